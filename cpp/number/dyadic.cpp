#include "number/dyadic.hpp"

#include <algorithm>
#include <cfloat>
#include <cmath>

#include "number/invariant.hpp"

namespace racine {
namespace {

bool bitAt(const Integer& a, std::int64_t position) {
  return position < a.bitLength() && (a.limbs()[position / 32] >> (position % 32) & 1) != 0;
}

/// The 32 bits from a position up, which may be negative.
Limb limbFrom(std::span<const Limb> limbs, std::int64_t position) {
  const auto limb = [&](std::int64_t k) -> std::uint64_t {
    return k >= 0 && k < static_cast<std::int64_t>(limbs.size()) ? limbs[k] : 0;
  };
  return static_cast<Limb>((limb((position >> 5) + 1) << 32 | limb(position >> 5)) >> (position & 31));
}

/// a / 2^bits, rounded to a whole number.
Integer shiftRounded(const Integer& a, std::int64_t bits, Rounding rounding) {
  Integer floor = a >> bits;
  if (rounding == Rounding::kDown || a.isZero() || a.trailingZeros() >= bits) return floor;
  bool up = true;
  if (rounding == Rounding::kNearest) {
    up = a.trailingZeros() == bits - 1 ? floor.isOdd() : bitAt(a, bits - 1) == (a.sign() > 0);
  }
  if (up) floor += 1;
  return floor;
}

}  // namespace

Dyadic Dyadic::fromDouble(double finite) {
  RACINE_ASSERT(std::isfinite(finite));
  if (finite == 0) return {};
  int exponent = 0;
  const auto mantissa = static_cast<std::int64_t>(std::frexp(finite, &exponent) * 0x1p53);
  const int zeros = __builtin_ctzll(mantissa);
  return {mantissa >> zeros, exponent - 53 + zeros};
}

Dyadic Dyadic::fromRational(const Rational& value, std::int64_t bits, Rounding rounding) {
  const Integer& denominator = value.denominator();
  if (denominator.trailingZeros() + 1 == denominator.bitLength()) {
    return Dyadic{value.numerator(), -denominator.trailingZeros()}.rounded(bits, rounding);
  }
  return divide(Dyadic{value.numerator()}, Dyadic{denominator}, bits, rounding);
}

Rational Dyadic::toRational() const {
  if (isZero()) return 0;
  if (exponent + mantissa.trailingZeros() >= 0) return mantissa << exponent;
  const std::int64_t zeros = mantissa.trailingZeros();
  return Rational::fromCoprime(mantissa >> zeros, Integer(1) << (-exponent - zeros));
}

double Dyadic::toDouble(Rounding rounding) const {
  if (isZero()) return 0;
  if (magnitude() > 1024) {
    const bool inward = rounding == (sign() > 0 ? Rounding::kDown : Rounding::kUp);
    return sign() * (inward ? DBL_MAX : HUGE_VAL);
  }
  const std::int64_t unit = std::max<std::int64_t>(magnitude() - 53, -1074);
  const std::int64_t units = *shiftRounded(mantissa, unit - exponent, rounding).toInt64();
  return std::ldexp(static_cast<double>(units), static_cast<int>(unit));
}

Integer Dyadic::toInteger(Rounding rounding) const { return shiftRounded(mantissa, -exponent, rounding); }

Dyadic Dyadic::rounded(std::int64_t bits, Rounding rounding) const {
  const std::int64_t excess = mantissa.bitLength() - bits;
  if (excess <= 0) return *this;
  return {shiftRounded(mantissa, excess, rounding), exponent + excess};
}

Dyadic Dyadic::scaled(std::int64_t power) const { return {mantissa, exponent + power}; }

Dyadic operator-(const Dyadic& a) { return {-a.mantissa, a.exponent}; }

Dyadic operator+(const Dyadic& a, const Dyadic& b) {
  if (a.isZero() || b.isZero()) return a.isZero() ? b : a;
  if (a.exponent == b.exponent) return {a.mantissa + b.mantissa, a.exponent};
  if (a.exponent < b.exponent) return b + a;
  Dyadic sum{a.mantissa << (a.exponent - b.exponent), b.exponent};
  sum.mantissa += b.mantissa;
  return sum;
}

Dyadic operator-(const Dyadic& a, const Dyadic& b) { return a + -b; }

Dyadic operator*(const Dyadic& a, const Dyadic& b) {
  if (a.isZero() || b.isZero()) return {};
  return {a.mantissa * b.mantissa, a.exponent + b.exponent};
}

Dyadic abs(const Dyadic& a) { return {abs(a.mantissa), a.exponent}; }

Dyadic add(const Dyadic& a, const Dyadic& b, std::int64_t bits, Rounding rounding) {
  if (a.isZero() || b.isZero()) return (a.isZero() ? b : a).rounded(bits, rounding);
  if (a.magnitude() < b.magnitude()) return add(b, a, bits, rounding);
  // Below both a's last bit and the place of rounding, only the sign of b matters.
  const std::int64_t negligible = std::min(a.exponent, a.magnitude() - bits) - 3;
  return (b.magnitude() < negligible ? a + Dyadic{b.sign(), negligible} : a + b).rounded(bits, rounding);
}

Dyadic divide(const Dyadic& a, const Dyadic& b, std::int64_t bits, Rounding rounding) {
  RACINE_ASSERT(!b.isZero());
  if (a.isZero()) return {};
  const std::int64_t shift =
      std::max<std::int64_t>(0, bits + 2 + b.mantissa.bitLength() - a.mantissa.bitLength());
  Division division = divide(a.mantissa << shift, b.mantissa);
  // One more bit stands for the remainder, so that the quotient rounds as the true value does.
  division.quotient <<= 1;
  if (!division.remainder.isZero()) division.quotient += a.sign() * b.sign();
  return Dyadic{std::move(division.quotient), a.exponent - b.exponent - shift - 1}.rounded(bits, rounding);
}

int compare(const Dyadic& a, const Dyadic& b) {
  if (a.sign() != b.sign()) return a.sign() < b.sign() ? -1 : 1;
  if (a.isZero()) return 0;
  if (a.magnitude() != b.magnitude()) return a.magnitude() < b.magnitude() ? -a.sign() : a.sign();
  if (a.exponent == b.exponent) return compare(a.mantissa, b.mantissa);
  // Limb by limb from the top, with no copy: comparing neither allocates nor charges.
  const auto firstLimbs = a.mantissa.limbs();
  const auto secondLimbs = b.mantissa.limbs();
  const std::int64_t firstBits = a.mantissa.bitLength();
  const std::int64_t secondBits = b.mantissa.bitLength();
  for (std::int64_t depth = 32; depth < std::max(firstBits, secondBits) + 32; depth += 32) {
    const Limb first = limbFrom(firstLimbs, firstBits - depth);
    const Limb second = limbFrom(secondLimbs, secondBits - depth);
    if (first != second) return first < second ? -a.sign() : a.sign();
  }
  return 0;
}

Enclosure Enclosure::around(const Rational& value, std::int64_t bits) {
  return {Dyadic::fromRational(value, bits + 3, Rounding::kDown),
          Dyadic::fromRational(value, bits + 3, Rounding::kUp)};
}

Enclosure operator-(const Enclosure& a) { return {-a.upper, -a.lower}; }

Enclosure hull(const Enclosure& a, const Enclosure& b) {
  return {std::min(a.lower, b.lower), std::max(a.upper, b.upper)};
}

Enclosure intersection(const Enclosure& a, const Enclosure& b) {
  RACINE_ASSERT(a.meets(b));
  return {std::max(a.lower, b.lower), std::min(a.upper, b.upper)};
}

std::int64_t Enclosure::accuracy() const {
  if (isPoint()) return std::int64_t{1} << 60;
  if (holdsZero()) return 0;
  const Dyadic width = add(upper, -lower, 8, Rounding::kUp);
  return std::max<std::int64_t>(0, std::min(lower.magnitude(), upper.magnitude()) - 1 - width.magnitude());
}

}  // namespace racine
