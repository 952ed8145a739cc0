#pragma once

#include <vector>

#include "expression/problem.hpp"

namespace racine {

enum class Truth { kFalse, kTrue, kUnknown };

constexpr Truth both(Truth a, Truth b) { return a == Truth::kFalse || b == Truth::kTrue ? a : b; }

// Of constants, by exact evaluation. What is undefined is false.
Truth isZeroConstant(const Expression& constant, bool complex);
Truth allHold(const std::vector<Condition>& conditions, bool complex);

/// As `rewrite`, on the parts that vary. Over the complex numbers a power that varies is principal, while an
/// odd root of a negative constant is real; so a power that becomes constant is taken of its base's square
/// root.
Expression replaceParts(const Expression& expression, bool complex, const Replacement& replacement);
Expression replacePart(const Expression& expression, bool complex, const Expression& part,
                       const Expression& value);

}  // namespace racine
