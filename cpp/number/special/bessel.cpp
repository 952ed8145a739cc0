// Bessel's functions on any interval or ball, from their values at points.
#include "number/special/bessel.hpp"

#include "number/special/precision.hpp"

namespace racine::special {
namespace {

using enum BesselKind;

/// For x >= 0, where the function is monotonic: I and K everywhere (DLMF 10.37), and J and Y up to max(n, 1),
/// which is before the first zero of their derivatives (10.21.3).
template <class Number>
Number whereMonotonic(BesselKind kind, int n, const Number& x) {
  const double atZero = n == 0 ? 1 : 0;
  if (x.isZero() && !isSecondKind(kind)) return atBits(Number(atZero), bitsOf(x));
  const Interval range = kind == kJ   ? Interval(0, 1)
                         : kind == kY ? Interval(-kInfinity, 1)
                                      : Interval(kind == kI ? atZero : 0, kInfinity);
  return fromEnds([&](const Number& end) { return besselAt(kind, n, end); }, x, {0, kInfinity}, range,
                  kind != kK && (kind != kJ || n > 0));
}

/// J or Y, for x >= max(n, 1). There Bessel's equation gives |y''| <= |y| + |y'|, and lets y^2 + y'^2 grow at
/// no more than 3 times its size. And J^2 + Y^2 falls for all x > 0, by Nicholson's integral (DLMF 10.9.30).
template <class Number>
Number whereOscillating(BesselKind kind, int n, const Number& x) {
  if (x.isPoint()) return besselAt(kind, n, x);
  if (!x.isBounded() || inDoubles(x - x.centre()).magnitude() > 0.75) {
    const Number start = *lowerEnd(atBits(x, Ball::kMinBits));
    return plusOrMinus(sqrt(square(besselAt(kJ, n, start)) + square(besselAt(kY, n, start))));
  }
  const Number centre = x.centre(), offset = x - centre, value = besselAt(kind, n, centre);
  // The slope is needed only as well as the offset is small.
  const Number rough = kernel::isNarrow(x)
                           ? atBits(centre, Ball::kMinBits + std::max<std::int64_t>(orderOf(x), 0)).centre()
                           : centre;
  const Number atRough = kernel::isNarrow(x) ? besselAt(kind, n, rough) : value;
  const Number slope = double(n) * atRough / rough - besselAt(kind, n + 1, rough);
  const Number reach = abs(x - rough);
  const Number bend =
      plusOrMinus(sqrt(2 * (square(atRough) + square(slope))) * exp(1.5 * atBits(reach, Ball::kMinBits)));
  return value + (slope + bend * abs(centre - rough)) * offset + 0.5 * bend * square(offset);
}

}  // namespace

template <class Number>
Number bessel(BesselKind kind, int n, const Number& x) {
  if (x.lowerSign() < 0) {
    if (isSecondKind(kind)) return bessel(kind, n, max(x, Number(0)));
    Number mirrored = (n % 2 == 0 ? 1 : -1) * bessel(kind, n, -min(x, Number(0)));
    return x.upperSign() > 0 ? hull(mirrored, bessel(kind, n, max(x, Number(0)))) : mirrored;
  }
  const Number turn = std::max(n, 1);
  if (isModified(kind) || (x - turn).upperSign() <= 0) return whereMonotonic(kind, n, x);
  Number beyond = whereOscillating(kind, n, max(x, turn));
  return (x - turn).lowerSign() >= 0 ? beyond : hull(whereMonotonic(kind, n, min(x, turn)), beyond);
}

// DLMF 10.6.1, 10.6.2, 10.29.1 and 10.29.2. The form with two neighbours has no divisor to cancel, and the
// other is cheaper.
template <class Number>
Number slopeOfBessel(BesselKind kind, int n, const Number& x, const Number& value) {
  Number above = (kind == kI ? 1 : -1) * bessel(kind, n + 1, x);
  if (n == 0) return above;
  if (kernel::isNarrow(x) && !x.holdsZero()) return double(n) * value / x + above;
  return 0.5 * ((kind == kK ? -1 : 1) * bessel(kind, n - 1, x) + above);
}

template Interval bessel(BesselKind, int, const Interval&);
template Ball bessel(BesselKind, int, const Ball&);
template Interval slopeOfBessel(BesselKind, int, const Interval&, const Interval&);
template Ball slopeOfBessel(BesselKind, int, const Ball&, const Ball&);

}  // namespace racine::special
