// Hot path: every digit of a real root comes from these evaluations.
#include "polynomial/approximate.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "number/budget.hpp"

namespace racine {
namespace {

/// Covers the rounding of the few operations on doubles that update an error bound.
constexpr double kRoundUp = 1 + 0x1p-48;

/// An upper bound on |x|, as fraction * 2^exponent with the fraction in [1/2, 1].
struct Size {
  double fraction;
  std::int64_t exponent;
};

Size sizeOf(const Dyadic& x) {
  return {Dyadic{abs(x.mantissa), -x.mantissa.bitLength()}.toDouble(Rounding::kUp), x.magnitude()};
}

/// A guess, by IEEE operations alone so that it is the same everywhere: ln f = 2 atanh((f - 1) / (f + 1)).
double log2Of(Size size) {
  const double ratio = (size.fraction - 1) / (size.fraction + 1);
  double series = 0;
  for (int k = 19; k > 0; k -= 2) series = series * ratio * ratio + 1.0 / k;
  return static_cast<double>(size.exponent) + 2 * ratio * series * 1.4426950408889634;
}

/// bound * 2^shift, never rounded down to less.
double rescaled(double bound, std::int64_t shift) {
  if (bound == 0) return 0;
  return std::max(0x1p-900,
                  std::ldexp(bound, static_cast<int>(std::clamp<std::int64_t>(shift, -2000, 2000))));
}

/// x^count, and a bound on its relative error in units of 2^-bits.
struct Power {
  Dyadic value;
  Size size;
  double error = 0;
};

Power raise(const Dyadic& x, int count, std::int64_t bits) {
  Power power{x};
  for (int bit = 30 - std::countl_zero(static_cast<std::uint32_t>(count)); bit >= 0; --bit) {
    power.value = power.value * power.value;
    if ((count >> bit & 1) != 0) power.value = power.value * x;
    // Squaring doubles the error and rounding adds under one unit; the rest covers their products.
    if (power.error > 0 || power.value.mantissa.bitLength() > bits + 2) power.error = 2.01 * power.error + 1;
    power.value = power.value.rounded(bits + 2, Rounding::kDown);
  }
  power.size = sizeOf(power.value);
  return power;
}

/// Horner's running value, and a bound on its error in units of 2^unit.
struct Running {
  Dyadic value;
  double error = 0;
  std::int64_t unit = 0;

  void multiply(const Power& power, std::int64_t powerBits, std::int64_t newUnit) {
    error = rescaled(error * power.size.fraction, unit + power.size.exponent - newUnit);
    value = value * power.value;
    if (power.error > 0) {
      error *= 1 + rescaled(power.error, -powerBits);
      if (!value.isZero()) error += rescaled(power.error, value.magnitude() - powerBits - newUnit);
    }
    unit = newUnit;
    truncate(value);
    error *= kRoundUp;
  }

  void add(const Integer& coefficient) {
    Dyadic term{coefficient};
    truncate(term);
    if (value.isZero()) {
      value = std::move(term);
    } else if (term.exponent >= value.exponent) {
      value.mantissa += term.mantissa <<= term.exponent - value.exponent;
    } else {
      value = value + term;
    }
  }

  void truncate(Dyadic& number) {
    if (number.isZero() || number.exponent >= unit) return;
    if (number.exponent + number.mantissa.trailingZeros() < unit) error += 1;
    number.mantissa >>= unit - number.exponent;
    number.exponent = unit;
  }
};

std::int64_t largestTermBits(const Polynomial& f, double log2X) {
  charge(50 + 4 * f.degree());
  double largest = -0x1p60;
  for (int k = 0; k <= f.degree(); ++k) {
    const std::int64_t bits = f.coefficients()[k].bitLength();
    if (bits > 0) largest = std::max(largest, static_cast<double>(bits) + k * log2X);
  }
  return static_cast<std::int64_t>(largest);
}

}  // namespace

std::int64_t largestTermBits(const Polynomial& f, const Dyadic& x) {
  return x.isZero() || f.isZero() ? f[0].bitLength() : largestTermBits(f, log2Of(sizeOf(x)));
}

Approximation approximate(const Polynomial& f, const Dyadic& x, std::int64_t errorBits) {
  if (x.isZero() || f.degree() < 1) return {{f[0]}, {}};
  const double log2X = log2Of(sizeOf(x));
  const int slack = 34 - std::countl_zero(static_cast<std::uint32_t>(f.degree()));
  const std::int64_t powerBits =
      std::max<std::int64_t>(largestTermBits(f, log2X) - errorBits + 3 * slack, 64);
  // What is dropped at power k is later multiplied by x^k, so the unit slides the other way.
  const auto unitAt = [&](int k) {
    return errorBits - slack - static_cast<std::int64_t>(std::ceil(k * log2X));
  };

  Running running{.unit = unitAt(f.degree())};
  running.add(f.leading());
  Power power;
  int powerCount = 0;
  for (int k = f.degree() - 1, last = f.degree(); k >= 0; --k) {
    if (k > 0 && f.coefficients()[k].isZero()) continue;
    if (last - k != powerCount) power = raise(x, powerCount = last - k, powerBits);
    charge(40);
    running.multiply(power, powerBits, unitAt(k));
    running.add(f.coefficients()[k]);
    last = k;
  }
  if (!std::isfinite(running.error)) detail::giveUp();
  return {std::move(running.value), Dyadic::fromDouble(running.error * kRoundUp).scaled(running.unit)};
}

Dyadic valueAt(const Polynomial& f, const Dyadic& x, std::int64_t bits, std::int64_t errorBits) {
  while (true) {
    Approximation result = approximate(f, x, errorBits);
    if (result.isGoodTo(bits)) return std::move(result.value);
    if (result.isGoodTo(1)) {
      errorBits = std::min(errorBits, result.value.magnitude() - bits) - 8;
    } else {
      errorBits -= std::max<std::int64_t>(64, largestTermBits(f, x) - errorBits);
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
