#pragma once

#include <cmath>
#include <cstdint>

#include "number/interval.hpp"
#include "number/lanes.hpp"

// Intervals for the inner loop of contraction. They are kept as (-lower, upper), so both lanes round up.
// Those that are stored are `tame`: no product of two underflows or overflows, so each operation errs by at
// most 2^-53 of its result, and one more product covers that. Unlike `Interval`, this keeps only zero exact.
namespace racine::box::ends {

using Ends = DoublePair;

constexpr double kGreatest = 0x1p400;
constexpr double kLeast = 0x1p-400;

inline Ends both(double x) { return Ends{x, x}; }
inline Ends of(const Interval& x) { return Ends{-x.lower, x.upper}; }
inline Interval toInterval(Ends x) { return {-x[0], x[1]}; }
inline Ends opposite(Ends x) { return Ends{x[1], x[0]}; }
inline Ends hull(Ends a, Ends b) { return a < b ? b : a; }
inline Ends common(Ends a, Ends b) { return b < a ? b : a; }
inline double width(Ends x) { return x[0] + x[1]; }  ///< negative just when it is empty
inline bool holdsZero(Ends x) { return x[0] >= 0 && x[1] >= 0; }
inline bool any(WordPair lanes) { return (lanes[0] | lanes[1]) != 0; }

/// Raises each lane to zero, to infinity, or to a size between `kLeast` and `kGreatest`.
inline Ends tame(Ends x) {
  const Ends raised = x > both(0)         ? hull(x, both(kLeast))
                      : x > both(-kLeast) ? both(0)
                                          : hull(x, both(-kGreatest));
  return x > both(kGreatest) ? both(kInfinity) : raised;
}

/// Times any number between two positive ones, but for the rounding of this product.
inline Ends scaled(Ends x, Ends least, Ends greatest) { return hull(x * least, x * greatest); }

/// Covers two roundings, and its own.
inline Ends roundedUp(Ends x) { return scaled(x, both(1 - 0x1p-51), both(1 + 0x1p-51)); }

/// Zero times infinity is zero. An operand may have been rounded once.
inline Ends product(Ends a, Ends b) {
  Ends like = a * b;
  Ends unlike = a * opposite(b);
  like = like == like ? like : both(0);          // NOLINT(misc-redundant-expression): a test for NaN
  unlike = unlike == unlike ? unlike : both(0);  // NOLINT(misc-redundant-expression)
  const Ends below = hull(unlike, -like);
  const Ends above = hull(like, -unlike);
  return roundedUp(hull(Ends{below[0], above[0]}, Ends{below[1], above[1]}));
}

/// For a divisor that excludes zero.
inline Ends quotient(Ends a, Ends b) { return product(a, both(-1) / opposite(b)); }

inline Ends size(Ends x) { return Ends{common(common(x, opposite(x)), both(0))[0], hull(x, opposite(x))[0]}; }

constexpr std::uint32_t kMaxDegree = 64;

/// Each lane to that power, with its sign kept. It is rounded fewer than `degree` times.
inline Ends signedPower(Ends x, std::uint32_t degree) {
  const Ends base = hull(x, -x);
  Ends power = x;
  for (std::uint32_t k = 1; k < degree; ++k) power *= base;
  power = scaled(power, both(1 - 0x1p-52 * degree), both(1 + 0x1p-52 * degree));
  return x > both(0) ? hull(power, both(kLeast)) : power > both(-kLeast) ? both(0) : power;
}

/// Its inverse. The library's root is only a guess, which the power checks.
inline Ends signedRoot(Ends x, std::uint32_t degree) {
  Ends root = hull(x, -x);
  for (int lane = 0; lane < 2; ++lane) {
    const double size = root[lane];
    root[lane] = degree == 2 ? std::sqrt(size) : degree == 3 ? std::cbrt(size) : std::pow(size, 1.0 / degree);
  }
  root = x < both(0) ? -root : root;
  if (degree == 2) return roundedUp(root);
  root = scaled(root, both(1 - 0x1p-46), both(1 + 0x1p-46));
  return signedPower(-root, degree) <= -x ? root : both(kInfinity);
}

}  // namespace racine::box::ends
