#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "expression/expression.hpp"
#include "number/ball.hpp"

// How a function behaves far out, or just beside a point. Sarrus (1841, sections 43 to 45 and 51) maps each
// such place to one where a quantity X is infinite, and divides by what grows fastest.
namespace racine::line {

/// As X grows without bound, x is side * X, or centre + side / X.
struct Limit {
  std::optional<Expression> centre;
  int side = 1;
};

/// A k >= 1 such that f has no zero for any X >= 2^k, if its expansion proves one.
std::optional<std::int64_t> clearFrom(const Expression& f, const Limit& approach);

/// The sign that f has for every large X at which it is defined, if its expansion proves one.
std::optional<int> lastSign(const Expression& f, const Limit& approach);

struct Tendency {
  std::optional<Expression> value;  ///< none if it is infinite
};
/// The limit of a function that is defined for every large X, if its expansion proves one.
std::optional<Tendency> limitOf(const Expression& f, const Limit& approach);

/// For every X from some start on at which f is defined, it is the sum of the scales times some numbers
/// within the coefficients. The scales are functions of X, which is named x.
struct Truncation {
  std::vector<Expression> scales;
  std::vector<Ball> coefficients;
};
/// From X = 2^start.
std::optional<Truncation> truncationOf(const Expression& f, const Limit& approach, std::int64_t start);

/// Whether f has no zero in a narrow box where some divisor, or the like, passes through zero. That part is
/// taken for +-1 / X, so the place need not be known exactly.
bool isClearAroundSingularity(const Expression& f, const Ball& box);

/// The order to which f vanishes at a point where it is smooth.
std::optional<int> orderOfZero(const Expression& f, const Expression& centre);

}  // namespace racine::line
