#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <type_traits>

#include "number/budget.hpp"
#include "number/kernels.hpp"

// What lets one text of a special function serve intervals and balls. Precisions, guesses and counts of terms
// decide only how sharp a result is: every sum and every remainder is in outward-rounded arithmetic.
namespace racine::special {

template <class Number>
constexpr bool kIsBall = std::is_same_v<Number, Ball>;

/// Of one term of a sum on intervals. Balls charge for themselves.
constexpr Work kCostOfTerm = 80;

inline std::int64_t bitsOf(const Interval&) { return 53; }
inline std::int64_t bitsOf(const Ball& x) { return x.bits(); }
inline Interval atBits(const Interval& x, std::int64_t) { return x; }
inline Ball atBits(const Ball& x, std::int64_t bits) {
  charge(bits / 8);
  return x.withBits(bits);
}
inline Interval inDoubles(const Interval& x) { return x; }
inline Interval inDoubles(const Ball& x) { return x.interval(); }

template <class Number>
Number between(double lower, double upper) {
  if constexpr (kIsBall<Number>) {
    return {Interval(lower, upper), Ball::kMinBits};
  } else {
    return {lower, upper};
  }
}

template <class Number>
Number plusOrMinus(const Number& size) {
  return hull(size, -size);
}

/// The common part of two bounds on one set of values.
template <class Number>
Number bothOf(const Number& a, const Number& b) {
  return intersect(a, b).value_or(b);
}

using kernel::lowerEnd;
template <class Number>
std::optional<Number> upperEnd(const Number& x) {
  const std::optional<Number> end = lowerEnd(-x);
  return end ? std::optional(-*end) : std::nullopt;
}

/// About log2 |x|.
inline std::int64_t orderOf(const Ball& x) {
  return !x.isBounded() ? Ball::kMaxExponent : x.isZero() ? -Ball::kMaxExponent : x.magnitude().magnitude();
}
inline std::int64_t orderOf(const Interval& x) {
  int order = 0;
  std::frexp(x.magnitude(), &order);
  return !x.isBounded() ? Ball::kMaxExponent : x.magnitude() < 0x1p-1060 ? -Ball::kMaxExponent : order;
}

/// Whether a term is too small to change a sum of that size.
template <class Number>
bool isLostIn(const Number& term, const Number& sum) {
  return !sum.isBounded() || orderOf(term) < std::max(orderOf(sum) - bitsOf(sum), 3 - Ball::kMaxExponent);
}

/// The values of a monotonic function, from those at points. They lie in the range, whose ends it nears at
/// the ends of its open domain.
template <class Number, class AtPoint>
Number fromEnds(const AtPoint& atPoint, const Number& x, const Interval& domain, const Interval& range,
                bool rises = true) {
  const Number all = between<Number>(range.lower, range.upper);
  const auto isInside = [&](const std::optional<Number>& end) {
    return end && (domain.lower == -kInfinity || (*end - domain.lower).isPositive()) &&
           (domain.upper == kInfinity || (*end - domain.upper).isNegative());
  };
  const std::optional<Number> first = lowerEnd(x), last = upperEnd(x);
  if (x.isPoint() && isInside(first)) return bothOf(atPoint(x), all);
  Number result = atBits(all, bitsOf(x));
  if (isInside(first)) result = rises ? max(result, atPoint(*first)) : min(result, atPoint(*first));
  if (isInside(last)) result = rises ? min(result, atPoint(*last)) : max(result, atPoint(*last));
  return bothOf(result, all);
}

/// Runs a function of balls on an interval, where doubles have lost too much.
template <class OnBalls>
Interval throughBalls(const OnBalls& function, const Interval& x) {
  return function(Ball(x, Ball::kMinBits)).interval();
}

}  // namespace racine::special
