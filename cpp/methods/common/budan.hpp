#pragma once

#include <functional>
#include <vector>

#include "polynomial/polynomial.hpp"

namespace racine::methods {

/// The least whole number from `start` on that passes a test which, once passed, stays passed.
Integer firstPassing(const Integer& start, const std::function<bool(const Integer&)>& test);

/// Both a and a + 1, for each a >= start such that f(x + a + 1) has fewer sign variations than f(x + a).
/// The count never rises (Budan), so long runs are crossed by bisection instead of row by row.
std::vector<Integer> rowsAtLosses(const Polynomial& f, const Integer& start);

/// The rows that a table prints: the wanted ones, in order, with every short gap between them filled.
std::vector<Integer> rowsToShow(std::vector<Integer> wanted);

Integer powerOfTen(std::uint64_t exponent);

/// 10^(decimals n) f(x / 10^decimals), whose values at whole numbers are those of f at decimals.
Polynomial inUnitsOfDecimal(const Polynomial& f, std::int64_t decimals);

}  // namespace racine::methods
