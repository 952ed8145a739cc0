#pragma once

#include <cmath>
#include <cstdint>

#include "number/interval.hpp"
#include "number/lanes.hpp"

// Intervals for the inner loop of contraction. A span is (-lower, upper), so both lanes round up. Those that
// are stored are `tame`: no product of two underflows or overflows, so each operation errs by at most 2^-53
// of its result, and one more product covers that. Unlike `Interval`, this keeps only zero exact.
namespace racine::box::spans {

using Span = DoublePair;

constexpr double kGreatest = 0x1p400;
constexpr double kLeast = 0x1p-400;

inline Span both(double x) { return Span{x, x}; }
inline Span of(const Interval& x) { return Span{-x.lower, x.upper}; }
inline Interval toInterval(Span x) { return {-x[0], x[1]}; }
inline Span opposite(Span x) { return Span{x[1], x[0]}; }
inline Span hull(Span a, Span b) { return a < b ? b : a; }
inline Span common(Span a, Span b) { return b < a ? b : a; }
inline double width(Span x) { return x[0] + x[1]; }  ///< negative just when it is empty
inline bool holdsZero(Span x) { return x[0] >= 0 && x[1] >= 0; }
inline bool any(WordPair lanes) { return (lanes[0] | lanes[1]) != 0; }

/// Raises each lane to zero, to infinity, or to a size between `kLeast` and `kGreatest`.
inline Span tame(Span x) {
  const Span raised = x > both(0)         ? hull(x, both(kLeast))
                      : x > both(-kLeast) ? both(0)
                                          : hull(x, both(-kGreatest));
  return x > both(kGreatest) ? both(kInfinity) : raised;
}

/// Times any number between two positive ones, but for the rounding of this product.
inline Span scaled(Span x, Span least, Span greatest) { return hull(x * least, x * greatest); }

/// Covers two roundings, and its own.
inline Span roundedUp(Span x) { return scaled(x, both(1 - 0x1p-51), both(1 + 0x1p-51)); }

/// Zero times infinity is zero. An operand may have been rounded once.
inline Span product(Span a, Span b) {
  Span like = a * b;
  Span unlike = a * opposite(b);
  like = like == like ? like : both(0);          // NOLINT(misc-redundant-expression): a test for NaN
  unlike = unlike == unlike ? unlike : both(0);  // NOLINT(misc-redundant-expression)
  const Span below = hull(unlike, -like);
  const Span above = hull(like, -unlike);
  return roundedUp(hull(Span{below[0], above[0]}, Span{below[1], above[1]}));
}

/// For a divisor that excludes zero.
inline Span quotient(Span a, Span b) { return product(a, both(-1) / opposite(b)); }

inline Span size(Span x) { return Span{common(common(x, opposite(x)), both(0))[0], hull(x, opposite(x))[0]}; }

constexpr std::uint32_t kMaxDegree = 64;

/// Each lane to that power, with its sign kept. It is rounded fewer than `degree` times.
inline Span signedPower(Span x, std::uint32_t degree) {
  const Span base = hull(x, -x);
  Span power = x;
  for (std::uint32_t k = 1; k < degree; ++k) power *= base;
  power = scaled(power, both(1 - 0x1p-52 * degree), both(1 + 0x1p-52 * degree));
  return x > both(0) ? hull(power, both(kLeast)) : power > both(-kLeast) ? both(0) : power;
}

/// Its inverse. The library's root is only a guess, which the power checks.
inline Span signedRoot(Span x, std::uint32_t degree) {
  Span root = hull(x, -x);
  for (int lane = 0; lane < 2; ++lane) {
    const double size = root[lane];
    root[lane] = degree == 2 ? std::sqrt(size) : degree == 3 ? std::cbrt(size) : std::pow(size, 1.0 / degree);
  }
  root = x < both(0) ? -root : root;
  if (degree == 2) return roundedUp(root);
  root = scaled(root, both(1 - 0x1p-46), both(1 + 0x1p-46));
  return signedPower(-root, degree) <= -x ? root : both(kInfinity);
}

}  // namespace racine::box::spans
