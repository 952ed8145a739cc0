#pragma once

#include <vector>

#include "expression/problem.hpp"

namespace racine::line {

struct Requirement {
  Expression subject;
  Signs allowed = kAnySign;
};

/// Without the jumps of floor and its kin, guards show the domain but not where f is analytic.
enum class Jumps : std::uint8_t { kKept, kLeftOut };

Requirement requirementOf(const Condition& condition);

/// f is defined exactly where all of these hold, and analytic on any interval where none changes sign. Each
/// subject is defined where those before it hold. Constant parts are taken to be defined.
std::vector<Requirement> guardsOf(const Expression& f, Jumps ofSteps = Jumps::kKept);

}  // namespace racine::line
