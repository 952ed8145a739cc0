// Hot path: signs and values of polynomials, at the least precision that proves them.
#include "polynomial/approximate.hpp"

#include <algorithm>
#include <bit>

#include "number/budget.hpp"

namespace racine {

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
  if (x.isZero() || f.isZero()) return f[0].bitLength();
  charge(50 + 6 * f.degree());
  const double log2X = log2Of(x);
  double largest = -0x1p60;
  for (int k = 0; k <= f.degree(); ++k) {
    const std::int64_t bits = f.coefficients()[k].bitLength();
    if (bits > 0) largest = std::max(largest, static_cast<double>(bits) + k * log2X);
  }
  return static_cast<std::int64_t>(largest);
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
