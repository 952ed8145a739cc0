// The elementary functions at a double. Each reduces its argument in interval arithmetic, so the only error
// to bound by hand is that of `sum`.
#include <array>
#include <cmath>
#include <span>

#include "number/invariant.hpp"
#include "number/kernels.hpp"

namespace racine::kernel {
namespace {

// ln 2 and pi/2 in pieces. The leading pieces are short, so that their whole multiples are exact.
constexpr double kLnTwoHead = 0x1.62e42feep-1;
constexpr Interval kLnTwoTail(0x1.a39ef35793c76p-33, 0x1.a39ef35793c77p-33);
constexpr double kHalfPiHead = 0x1.921fb544p+0;
constexpr double kHalfPiMiddle = 0x1.0b4611a6p-34;
constexpr Interval kHalfPiTail(0x1.3198a2e037073p-69, 0x1.3198a2e037074p-69);

/// 1/first!, 1/(first + stride)!, ... Factorials up to 22! are doubles, so each is rounded once.
template <std::size_t Count>
constexpr std::array<double, Count> inverseFactorials(int first, int stride) {
  std::array<double, Count> coefficients{};
  for (std::size_t k = 0; k < Count; ++k) {
    double factorial = 1;
    for (int factor = 2; factor <= first + stride * int(k); ++factor) factorial *= factor;
    coefficients[k] = 1 / factorial;
  }
  return coefficients;
}

constexpr auto kExpSeries = inverseFactorials<14>(2, 1);  // (exp z - 1 - z)/z^2, for |z| <= 0.36
constexpr auto kSinSeries = inverseFactorials<9>(3, 2);   // (x - sin x)/x^3, for z = -x^2 >= -0.64
constexpr auto kCosSeries = inverseFactorials<10>(2, 2);  // (1 - cos x)/x^2, likewise
constexpr auto kAtanhSeries = [] {                        // (atanh x - x)/x^3, for z = x^2, |z| <= 0.18
  std::array<double, 22> coefficients{};
  for (std::size_t k = 0; k < coefficients.size(); ++k) coefficients[k] = 1.0 / double(2 * k + 3);
  return coefficients;
}();

/// A power series whose terms fall by a factor of four or more on z, cut where the rest is below u c0/4,
/// u being 2^-53. Horner's rule rounds term k at most 2k + 2 times, counting its coefficient, so it errs by
/// at most 1.01 u c0 sum (2k + 2)/4^k < 3.6 u c0. The slope is at most c1 sum k/4^(k-1) < 1.
Interval sum(std::span<const double> coefficients, const Interval& z) {
  double value = 0;
  for (std::size_t k = coefficients.size(); k-- > 0;) value = value * z.lower + coefficients[k];
  const double error = (Interval(0x1p-51 * coefficients[0]) + z.width()).upper;
  return value + Interval(-error, error);
}

Interval smallExpMinusOne(const Interval& z) { return z + square(z) * sum(kExpSeries, z); }

/// atanh x for z = x^2, and atan x for z = -x^2.
Interval smallInverseTangent(const Interval& x, const Interval& z) {
  return x + x * (z * sum(kAtanhSeries, z));
}

Interval smallLnOnePlus(const Interval& x) {
  const Interval ratio = x / (2 + x);
  return 2 * smallInverseTangent(ratio, square(ratio));
}

Interval smallAtan(const Interval& x) { return smallInverseTangent(x, -square(x)); }

}  // namespace

std::optional<Interval> lowerEnd(const Interval& x) {
  return x.lower > -kInfinity ? std::optional<Interval>(x.lower) : std::nullopt;
}

Interval piLike(const Interval& /*x*/) { return kPiInterval; }

Interval exp(const Interval& narrow) {
  RACINE_ASSERT(isNarrow(narrow));
  if (narrow.lower > 710) return {std::numeric_limits<double>::max(), kInfinity};
  if (narrow.lower < -746) return {0, std::numeric_limits<double>::denorm_min()};
  const int twos = int(std::rint(narrow.lower * 1.4426950408889634));
  const Interval rest = narrow - twos * kLnTwoHead - twos * kLnTwoTail;
  // 2^twos may be out of range, but its two halves are not.
  return (1 + smallExpMinusOne(rest)) * std::ldexp(1.0, twos / 2) * std::ldexp(1.0, twos - twos / 2);
}

Interval expMinusOne(const Interval& narrow) {
  return narrow.magnitude() < 0.35 ? smallExpMinusOne(narrow) : kernel::exp(narrow) - 1;
}

Interval ln(const Interval& narrow) {
  RACINE_ASSERT(isNarrow(narrow) && narrow.isPositive());
  int twos = 0;
  double fraction = std::frexp(narrow.lower, &twos);
  if (fraction < 0.7071) {
    fraction *= 2;
    --twos;
  }
  return twos * kLnTwoHead + (twos * kLnTwoTail + smallLnOnePlus(Interval(fraction) - 1));
}

Interval lnOnePlus(const Interval& narrow) {
  RACINE_ASSERT(narrow.lower >= 0);
  return narrow.lower < 1 ? smallLnOnePlus(narrow) : racine::ln(1 + narrow);
}

Interval atan(const Interval& narrow) {
  if (narrow.lower < 0) return -kernel::atan(-narrow);
  if (narrow.lower < 0.42) return smallAtan(narrow);
  if (narrow.lower < 2.4) return 0.25 * kPiInterval + smallAtan((narrow - 1) / (narrow + 1));
  return 0.5 * kPiInterval - smallAtan(1 / narrow);
}

std::optional<Angle<Interval>> reduce(const Interval& narrow) {
  if (narrow.magnitude() > 0x1p20) {
    const std::optional<Angle<Ball>> angle = reduce(Ball(narrow.lower));
    if (!angle) return std::nullopt;
    return Angle<Interval>{angle->quarters, angle->rest.interval()};
  }
  const int quarters = int(std::rint(narrow.lower * 0.6366197723675814));
  return Angle<Interval>{quarters & 7,
                         narrow - quarters * kHalfPiHead - quarters * kHalfPiMiddle - quarters * kHalfPiTail};
}

Interval sin(const Interval& rest) {
  const Interval z = -square(rest);
  return rest + rest * (z * sum(kSinSeries, z));
}

Interval cos(const Interval& rest) {
  const Interval z = -square(rest);
  return 1 + z * sum(kCosSeries, z);
}

}  // namespace racine::kernel
