// Bessel's functions at a point: by the power series, or far out by Hankel's expansions.
#include <utility>

#include "number/special/bessel.hpp"
#include "number/special/euler_constant.hpp"
#include "number/special/precision.hpp"

namespace racine::special {
namespace {

using enum BesselKind;

constexpr std::int64_t kGuardBits = 24;
/// Doubles that keep fewer bits than this give way to balls.
constexpr std::int64_t kLeastBitsInDoubles = 24;

/// The sum of (n - k - 1)! / k! (x/2)^(2k - n), with alternating signs for K, over k < n.
template <class Number>
Number polarPart(int n, const Number& half, const Number& signedSquare) {
  if (n == 0) return 0;
  Number term = 1 / half;
  for (int k = 1; k < n; ++k) term = term * double(k) / half;
  Number sum = term;
  for (int k = 1; k < n; ++k) {
    charge(2 * kCostOfTerm);
    term = term * -signedSquare / (double(k) * (n - k));
    sum = sum + term;
  }
  return sum;
}

/// DLMF 10.2.2, 10.8.1, 10.25.2 and 10.31.1. Term k of the second kind also has the weight H(k) + H(n + k),
/// which at most doubles from one k >= 1 to the next. So once each term is at most a quarter of the one
/// before, the rest of either sum is no larger than its last term.
template <class Number>
Number byPowerSeries(BesselKind kind, int n, const Number& x) {
  const Number half = 0.5 * x, ratio = isModified(kind) ? square(half) : -square(half);
  const Number one = atBits(Number(1), bitsOf(x));
  Number term = one, weight = 0;
  for (int k = 1; k <= n; ++k) {
    charge(kCostOfTerm);
    term = term * half / double(k);
    if (isSecondKind(kind)) weight = weight + one / double(k);
  }
  // The weighted terms follow a recurrence of their own, whose factors are short.
  Number weighted = weight * term, sum = term, weightedSum = weighted, largest = term;
  const double quartersFrom = square(inDoubles(x)).upper;
  for (double k = 1;; ++k) {
    charge(kCostOfTerm);
    const double divisor = k * (k + n);
    term = term * ratio / divisor;
    sum = sum + term;
    if (isSecondKind(kind)) {
      weighted = (weighted * ratio + term * (2 * k + n)) / divisor;
      weightedSum = weightedSum + weighted;
    }
    if (orderOf(term) > orderOf(largest)) largest = term;
    if (divisor >= quartersFrom && isLostIn(term, largest)) break;
  }
  sum = sum + plusOrMinus(term);
  if (!isSecondKind(kind)) return sum;
  const Number regular = 2 * (ln(half) + eulerConstant(x)) * sum - weightedSum + plusOrMinus(weighted);
  const Number polar = polarPart(n, half, ratio);
  return kind == kY ? (regular - polar) / kernel::piLike(x)
                    : 0.5 * (polar + (n % 2 == 0 ? -regular : regular));
}

/// DLMF 10.17.3, 10.17.4, 10.40.2 and 10.40.5. After l terms, each expansion errs by at most
/// 2 chi(l) exp(|n^2 - 1/4| pi / 2x) times the next (10.17.14 and 10.40.11), and chi(l) <= l + 1.
/// I is a continuation of K (10.34), less a multiple of K(x) that is purely imaginary at a whole order.
template <class Number>
Number byHankel(BesselKind kind, int n, const Number& x) {
  const Number one = atBits(Number(1), bitsOf(x)), step = 0.125 / x;
  const Number margin = exp((1.6 * n * n + 1) / atBits(x, Ball::kMinBits));
  const double fallsUntil = 2 * inDoubles(x).lower;
  Number term = one, even = one, odd = 0;
  int k = 1;
  for (;; ++k) {
    charge(kCostOfTerm);
    term = term * step * (4.0 * n * n - (2.0 * k - 1) * (2.0 * k - 1)) / double(k);
    if (k > fallsUntil || isLostIn(atBits(term, Ball::kMinBits) * margin, one)) break;
    Number& sum = k % 2 == 0 ? even : odd;
    sum = isModified(kind) || k % 4 < 2 ? sum + term : sum - term;
  }
  const Number error = plusOrMinus(2.0 * (k + 1) * margin * term), pi = kernel::piLike(x);
  if (kind == kI) return exp(x) / sqrt(2 * pi * x) * (even - odd + error);
  if (kind == kK) return exp(-x) * sqrt(pi / (2 * x)) * (even + odd + error);
  // The phase is x - pi/4, less some quarter turns. These are its cosine and sine, times sqrt 2.
  const Number sine = sin(x), cosine = cos(x);
  Number along = cosine + sine, across = sine - cosine;
  for (int turns = (n + (kind == kY ? 1 : 0)) % 4; turns > 0; --turns) along = std::exchange(across, -along);
  return (along * even - across * odd + 1.5 * error) / sqrt(pi * x);
}

/// The least term of Hankel's expansion is about exp(n^2 / 2x - 2x), and its bound exp(1.6 n^2 / x) times
/// that.
bool suitsHankel(int n, double x, std::int64_t bits) {
  return x > 1 && 2.88 * x - 3.1 * n * n / x > double(bits) + 6 && double(n) * n < x * double(bits);
}

}  // namespace

template <class Number>
Number besselAt(BesselKind kind, int n, const Number& x) {
  const double size = inDoubles(x).lower;
  if constexpr (kIsBall<Number>) {
    const std::int64_t bits = x.bits() + kGuardBits;
    if (suitsHankel(n, size, bits))
      return byHankel(kind, n, atBits(x, bits + std::int64_t(double(n) * n / size))).withBits(x.bits());
    // The largest term is below exp x, and K is near exp -x.
    const double cancelled = (kind == kI ? 0 : kind == kK ? 2.9 : 1.45) * size;
    return byPowerSeries(kind, n, atBits(x, bits + std::int64_t(cancelled))).withBits(x.bits());
  } else {
    constexpr double kFarthestSeries = 600;
    const bool isFar = suitsHankel(n, size, kind == kI ? 50 : kind == kK ? 21 : 32);
    const Interval value = isFar                    ? byHankel(kind, n, x)
                           : size < kFarthestSeries ? byPowerSeries(kind, n, x)
                                                    : Interval::entire();
    const double scale = isModified(kind) || size < n ? value.magnitude() : 1 / std::sqrt(1 + size);
    const bool hasNoCancellation = isFar && isModified(kind);
    if (hasNoCancellation || (value.isBounded() && value.width() <= std::ldexp(scale, -kLeastBitsInDoubles)))
      return value;
    return throughBalls([&](const Ball& ball) { return besselAt(kind, n, ball); }, x);
  }
}

template Interval besselAt(BesselKind, int, const Interval&);
template Ball besselAt(BesselKind, int, const Ball&);

}  // namespace racine::special
