#pragma once

#include <vector>

#include "expression/problem.hpp"

namespace racine::line {

struct Requirement {
  Expression subject;
  Signs allowed = kAnySign;
};
Requirement requirementOf(const Condition& condition);

/// f is defined exactly where all of these hold, and analytic on any interval where none changes sign. Each
/// subject is defined where those before it hold. Constant parts are taken to be defined.
std::vector<Requirement> guardsOf(const Expression& f);

}  // namespace racine::line
