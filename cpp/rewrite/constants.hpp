#pragma once

#include <vector>

#include "expression/problem.hpp"

namespace racine {

enum class Truth { kFalse, kTrue, kUnknown };

constexpr Truth both(Truth a, Truth b) { return a == Truth::kFalse || b == Truth::kTrue ? a : b; }

// Of constants, by exact evaluation. What is undefined is false.
Truth isZeroConstant(const Expression& constant, bool complex);
Truth allHold(const std::vector<Condition>& conditions, bool complex);

}  // namespace racine
