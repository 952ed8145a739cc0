// The elementary functions on a narrow ball: the value at its lower end, plus a bound on the slope times its
// width. All but `sumSeries` is ball arithmetic, so guard bits affect sharpness only, never truth.
#include <algorithm>
#include <cmath>

#include "number/kernels.hpp"

namespace racine::kernel {
namespace {

constexpr std::int64_t kGuardBits = 32;
constexpr std::int64_t kMaxAngleBits = 1 << 18;

Ball start(const Ball& x, std::int64_t extraBits) { return {*x.lower(), x.bits() + extraBits}; }
Ball travel(const Ball& x) { return {Dyadic(), x.width(), Ball::kMinBits}; }
Ball rough(const Ball& x) { return x.withBits(Ball::kMinBits); }

/// The m with |x| < 2^m; very low for zero.
std::int64_t sizeOf(const Ball& x) { return x.isZero() ? -Ball::kMaxExponent : x.magnitude().magnitude(); }

/// Halving an argument shortens the series but costs a squaring; the sum is least near the cube root.
std::int64_t halvingsFor(const Ball& x) {
  std::int64_t target = 2;
  while (8 * target * target * target < x.bits()) ++target;
  return std::max<std::int64_t>(0, target + sizeOf(x));
}

Ball nearestMultiple(const Ball& x, const Ball& unit) {
  return {Dyadic{(x / unit).lower()->toInteger(Rounding::kNearest)}, Ball::kMinBits};
}

Ball expBySquaring(const Ball& x) {
  const std::int64_t halvings = halvingsFor(x);
  Ball value = sumSeries(x.withBits(x.bits() + halvings).scaled(-halvings), [](std::int64_t k) {
    return TermRatio{1, k};
  });
  for (std::int64_t i = 0; i < halvings; ++i) value = square(value);
  return value;
}

/// 1 - cos x, for |x| < 2. Doubling the angle takes v to 2v(2 - v), which keeps its relative accuracy.
Ball versine(const Ball& x) {
  const std::int64_t halvings = halvingsFor(x);
  const Ball z = square(x.scaled(-halvings));
  Ball value = z.scaled(-1) * sumSeries(-z, [](std::int64_t k) {
                 return TermRatio{1, (2 * k + 1) * (2 * k + 2)};
               });
  for (std::int64_t i = 0; i < halvings; ++i) value = (value * (2 - value)).scaled(1);
  return value;
}

Ball sineFromVersine(const Ball& x, const Ball& versed) {
  const Ball size = sqrt(versed * (2 - versed));
  return x.isNegative() ? -size : size;
}

/// atanh x for z = x^2, and atan x for z = -x^2.
Ball smallInverseTangent(const Ball& x, const Ball& z) {
  return x * sumSeries(z, [](std::int64_t k) { return TermRatio{2 * k - 1, 2 * k + 1}; });
}

/// A double near a function's value, from which a short series finishes; zero if the value is small.
Ball seed(const Interval& estimate, std::int64_t bits) {
  return {Dyadic::fromDouble(estimate.magnitude() < 0x1p-16 ? 0 : estimate.lower), bits};
}

/// With |x| < 2^-bits, exp x - 1 and ln(1 + x) are within x^2 of x.
bool isNegligible(const Ball& x) { return sizeOf(x) < -x.bits(); }
Ball firstOrder(const Ball& x) { return x.widened(square(rough(x)).magnitude()); }

/// Enough precision for 1 + x to lose nothing of x.
Ball besideOne(const Ball& x) { return x.withBits(x.bits() + 2 + std::max<std::int64_t>(0, -sizeOf(x))); }

}  // namespace

bool isNarrow(const Ball& x) { return x.isPoint() || (x.accuracy() >= 32 && x.width().magnitude() <= -32); }

std::optional<Ball> lowerEnd(const Ball& x) { return x.lower() ? std::optional(start(x, 0)) : std::nullopt; }

Ball piLike(const Ball& x) { return Ball::pi(x.bits()); }

Ball exp(const Ball& narrow) {
  const std::int64_t size = sizeOf(narrow);
  if (size > 49) {  // |x| > 2^48, so exp |x| > 2^(2^48)
    const Ball huge(Dyadic{1, std::int64_t{1} << 48}, std::nullopt, narrow.bits());
    return narrow.isPositive() ? huge : 1 / huge;
  }
  Ball x = start(narrow, kGuardBits);
  std::int64_t twos = 0;
  if (size > 3) {
    const Ball count = nearestMultiple(rough(x), lnTwo(Ball::kMinBits));
    twos = *count.lower()->toInteger(Rounding::kDown).toInt64();
    x = x - count * lnTwo(x.bits() + size);
  }
  const Ball value = expBySquaring(x).scaled(twos);
  const Ball step = travel(narrow);  // exp w - 1 <= w + w^2
  return (value + rough(value) * (step + square(step))).withBits(narrow.bits());
}

Ball expMinusOne(const Ball& narrow) {
  if (isNegligible(narrow)) return firstOrder(narrow);
  return (kernel::exp(besideOne(narrow)) - 1).withBits(narrow.bits());
}

// ln x = y + 2 atanh((x - exp y)/(x + exp y)) for any y.
Ball ln(const Ball& narrow) {
  const std::int64_t twos = std::abs(sizeOf(narrow)) > 3 ? sizeOf(narrow) : 0;
  const Ball x(narrow.lower()->scaled(-twos), narrow.bits() + kGuardBits);
  const Ball guess = seed(racine::ln(x.interval()), x.bits());
  const Ball power = expBySquaring(guess);
  const Ball ratio = (x - power) / (x + power);
  Ball value = guess + smallInverseTangent(ratio, square(ratio)).scaled(1);
  if (twos != 0) value = value + double(twos) * lnTwo(x.bits());
  return (value + travel(narrow) / rough(narrow)).withBits(narrow.bits());
}

Ball lnOnePlus(const Ball& narrow) {
  if (isNegligible(narrow)) return firstOrder(narrow);
  return racine::ln(1 + besideOne(narrow)).withBits(narrow.bits());
}

// atan x = y + atan((x cos y - sin y)/(cos y + x sin y)) for y near it.
Ball atan(const Ball& narrow) {
  const Ball x = start(narrow, kGuardBits);
  const Ball guess = seed(racine::atan(x.interval()), x.bits());
  const Ball versed = versine(guess);
  const Ball sine = sineFromVersine(guess, versed);
  const Ball cosine = 1 - versed;
  const Ball ratio =
      sizeOf(x) > 1 ? (cosine - sine / x) / (cosine / x + sine) : (x * cosine - sine) / (cosine + x * sine);
  const Ball value = guess + smallInverseTangent(ratio, -square(ratio));
  return (value + travel(narrow) / (1 + square(rough(narrow)))).withBits(narrow.bits());
}

std::optional<Angle<Ball>> reduce(const Ball& narrow) {
  const std::int64_t size = sizeOf(narrow);
  if (size > kMaxAngleBits + narrow.bits()) return std::nullopt;
  if (narrow.interval().magnitude() < 0.79) return Angle<Ball>{0, narrow};
  const std::int64_t countBits = size + Ball::kMinBits;
  const Ball count = nearestMultiple(narrow.withBits(countBits), Ball::pi(countBits).scaled(-1));
  const Ball rest = narrow - count * Ball::pi(narrow.bits() + countBits).scaled(-1);
  return Angle<Ball>{int(count.lower()->mantissa.modulo(8)), rest.withBits(narrow.bits())};
}

Ball sin(const Ball& rest) {
  const Ball x = start(rest, kGuardBits);
  const Ball value =
      sizeOf(x) < -x.bits() ? x * (1 - hull(Ball(), square(x))) : sineFromVersine(x, versine(x));
  return (value + travel(rest)).withBits(rest.bits());
}

Ball cos(const Ball& rest) {
  // The slope -sin x lies between 0 and -x.
  return (1 - versine(start(rest, kGuardBits)) - travel(rest) * rough(rest)).withBits(rest.bits());
}

}  // namespace racine::kernel
