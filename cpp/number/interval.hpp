#pragma once

#include <limits>
#include <optional>

#include "number/dyadic.hpp"

namespace racine {

constexpr double kInfinity = std::numeric_limits<double>::infinity();

/// A set of real numbers, never empty, between two doubles. An infinite end means no bound on that side, and
/// no end is ever NaN. Operations round outward; exact sums, and products of short numbers, stay exact.
///
/// `Ball` has the same members and functions, so that one template serves both.
struct Interval {
  double lower = 0;
  double upper = 0;

  constexpr Interval() = default;
  constexpr Interval(double point) : lower(point), upper(point) {}
  constexpr Interval(double lowerEnd, double upperEnd) : lower(lowerEnd), upper(upperEnd) {}
  static constexpr Interval entire() { return {-kInfinity, kInfinity}; }
  static Interval of(const Enclosure& enclosure);

  int lowerSign() const { return (lower > 0) - (lower < 0); }
  int upperSign() const { return (upper > 0) - (upper < 0); }
  bool isPositive() const { return lower > 0; }
  bool isNegative() const { return upper < 0; }
  bool holdsZero() const { return lower <= 0 && upper >= 0; }
  bool isZero() const { return lower == 0 && upper == 0; }
  bool isPoint() const { return lower == upper; }
  bool isBounded() const { return lower > -kInfinity && upper < kInfinity; }
  bool holds(const Interval& other) const { return lower <= other.lower && other.upper <= upper; }
  bool holdsStrictly(const Interval& other) const { return lower < other.lower && other.upper < upper; }
  bool meets(const Interval& other) const { return lower <= other.upper && other.lower <= upper; }
  bool operator==(const Interval& other) const = default;

  double midpoint() const;  ///< some finite point inside, even when an end is infinite
  Interval centre() const { return midpoint(); }
  double width() const;                                                 ///< rounded up
  double magnitude() const { return -lower > upper ? -lower : upper; }  ///< the greatest |x|
  Enclosure enclosure() const;                                          ///< when bounded
};

inline Interval operator-(const Interval& a) { return {-a.upper, -a.lower}; }
Interval operator+(const Interval& a, const Interval& b);
Interval operator-(const Interval& a, const Interval& b);
Interval operator*(const Interval& a, const Interval& b);  ///< zero times anything is zero

Interval hull(const Interval& a, const Interval& b);
std::optional<Interval> intersect(const Interval& a, const Interval& b);
Interval min(const Interval& a, const Interval& b);
Interval max(const Interval& a, const Interval& b);
Interval abs(const Interval& x);
Interval square(const Interval& x);

// Each function below bounds its values at the points where it is defined: 1/[0, 2] is [1/2, inf]. Where
// there is no such point the result means nothing. An `Evaluator` tells these cases apart.

Interval operator/(const Interval& a, const Interval& b);
Interval pow(const Interval& x, std::uint32_t exponent);
Interval sqrt(const Interval& x);
Interval exp(const Interval& x);
Interval ln(const Interval& x);
Interval sin(const Interval& x);
Interval cos(const Interval& x);
Interval tan(const Interval& x);  ///< bounded only if x is proved to hold no pole
Interval asin(const Interval& x);
Interval acos(const Interval& x);
Interval atan(const Interval& x);
Interval sinh(const Interval& x);
Interval cosh(const Interval& x);
Interval tanh(const Interval& x);
Interval asinh(const Interval& x);
Interval acosh(const Interval& x);
Interval atanh(const Interval& x);

constexpr Interval kPiInterval(0x1.921fb54442d18p+1, 0x1.921fb54442d19p+1);

}  // namespace racine
