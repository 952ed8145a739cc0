#pragma once

#include <cstdint>
#include <vector>

#include "expression/problem.hpp"

namespace racine::line {

/// A set of signs.
using Signs = std::uint8_t;
constexpr Signs signBit(int sign) { return static_cast<Signs>(1U << (sign + 1)); }
constexpr Signs kAnySign = 7;
constexpr Signs kNotZero = signBit(-1) | signBit(1);
constexpr Signs kNotNegative = signBit(0) | signBit(1);
constexpr Signs kNotPositive = signBit(0) | signBit(-1);

struct Requirement {
  Expression subject;
  Signs allowed = kAnySign;
};
Requirement requirementOf(const Condition& condition);

/// f is defined exactly where all of these hold, and analytic on any interval where none changes sign. Each
/// subject is defined where those before it hold. Constant parts are taken to be defined.
std::vector<Requirement> guardsOf(const Expression& f);

}  // namespace racine::line
