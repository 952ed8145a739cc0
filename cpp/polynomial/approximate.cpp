// Hot path: signs and values of polynomials, at the least precision that proves them.
#include "polynomial/approximate.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "number/budget.hpp"
#include "polynomial/horner.hpp"

namespace racine {
namespace {

std::int64_t largestTermBits(const Polynomial& f, double log2X) {
  charge(50 + 6 * f.degree());
  double largest = -0x1p60;
  for (int k = 0; k <= f.degree(); ++k) {
    const std::int64_t bits = f.coefficients()[k].bitLength();
    if (bits > 0) largest = std::max(largest, static_cast<double>(bits) + k * log2X);
  }
  return static_cast<std::int64_t>(largest);
}

}  // namespace

// ln f = 2 atanh((f - 1) / (f + 1)).
double log2Of(const Dyadic& x) {
  const auto limbs = x.mantissa.limbs();
  const double top = limbs.back() + (limbs.size() > 1 ? limbs[limbs.size() - 2] * 0x1p-32 : 0);
  const double fraction = top * 0x1p-32 * (1U << std::countl_zero(limbs.back()));
  const double ratio = (fraction - 1) / (fraction + 1);
  double series = 0;
  for (int k = 19; k > 0; k -= 2) series = series * ratio * ratio + 1.0 / k;
  return static_cast<double>(x.magnitude()) + 2 * ratio * series * 1.4426950408889634;
}

std::int64_t largestTermBits(const Polynomial& f, const Dyadic& x) {
  return x.isZero() || f.isZero() ? f[0].bitLength() : largestTermBits(f, log2Of(x));
}

Approximation approximate(const Polynomial& f, const Dyadic& x, std::int64_t errorBits) {
  if (x.isZero() || f.degree() < 1) return {{f[0]}, {}};
  const double log2X = log2Of(x);
  const int slack = 34 - std::countl_zero(static_cast<std::uint32_t>(f.degree()));
  // What is dropped at power k is later multiplied by x^k, so the unit slides the other way.
  const auto unitAt = [&](int k) {
    return (errorBits - slack - static_cast<std::int64_t>(std::ceil(k * log2X))) >> 5;
  };
  charge(600 + 6 * f.degree());

  HornerSum sum(unitAt(f.degree()));
  sum.add(f.leading());
  Multiplier factor;
  int gap = 0;
  std::int64_t powerBits = 0;
  for (int k = f.degree() - 1, last = f.degree(); k >= 0; --k) {
    if (k > 0 && f.coefficients()[k].isZero()) continue;
    if (last - k != gap) {
      gap = last - k;
      if (gap > 1 && powerBits == 0) {
        powerBits = std::max<std::int64_t>(largestTermBits(f, log2X) - errorBits + 3 * slack, 0) + 40;
      }
      factor = Multiplier(x, gap, powerBits);
    }
    sum.multiply(factor, unitAt(k));
    sum.add(f.coefficients()[k]);
    last = k;
  }
  return sum.result();
}

Dyadic valueAt(const Polynomial& f, const Dyadic& x, std::int64_t bits, std::int64_t errorBits) {
  while (true) {
    Approximation result = approximate(f, x, errorBits);
    if (result.isGoodTo(bits)) return std::move(result.value);
    if (result.isGoodTo(1)) {
      errorBits = std::min(errorBits, result.value.magnitude() - bits) - 8;
    } else {
      const std::int64_t largest = largestTermBits(f, x);
      errorBits = std::min(errorBits, largest) - std::max<std::int64_t>(64, largest - errorBits);
    }
  }
}

int signAt(const Polynomial& f, const Dyadic& x) {
  return valueAt(f, x, 0, largestTermBits(f, x) - 64).sign();
}

int signOn(const Polynomial& f, const Enclosure& enclosure) {
  if (enclosure.isPoint() || f.degree() < 1) return signAt(f, enclosure.lower);
  // By the mean value theorem f moves by at most the width times the sum of k |a_k| far^(k - 1).
  std::vector<Integer> slopes(f.degree());
  for (int k = 1; k <= f.degree(); ++k) slopes[k - 1] = abs(f[k]) * k;
  const Polynomial majorant(std::move(slopes));
  const Dyadic far = std::max(abs(enclosure.lower), abs(enclosure.upper)).rounded(60, Rounding::kUp);
  const Approximation slope = approximate(majorant, far, largestTermBits(majorant, far) - 8);
  const Dyadic swing =
      (slope.value + slope.error) * add(enclosure.upper, -enclosure.lower, 30, Rounding::kUp);
  const Approximation start = approximate(f, enclosure.lower, swing.magnitude() - 2);
  return abs(start.value) > add(swing, start.error, 30, Rounding::kUp) ? start.value.sign() : 0;
}

}  // namespace racine
