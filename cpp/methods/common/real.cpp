#include "methods/common/real.hpp"

#include <algorithm>
#include <cmath>

#include "methods/common/figures.hpp"
#include "polynomial/approximate.hpp"

namespace racine::methods {
namespace {

constexpr double kDecadesOfZero = -1e30;
constexpr double kDecadesPerBit = 0.30102999566398120;

std::int64_t bitsOf(const Real& a, const Real& b) { return std::max(a.bits(), b.bits()); }

/// In place and truncated, where `add` would copy and round: the series of the methods are made of these.
Real combine(const Real& a, const Real& b, bool subtracts) {
  const std::int64_t bits = bitsOf(a, b);
  const Dyadic& left = a.value();
  const Dyadic& right = b.value();
  const std::int64_t lead = left.magnitude() - right.magnitude();
  if (b.isZero() || (!a.isZero() && lead > bits)) return {left, bits};
  if (a.isZero() || lead < -bits) return {subtracts ? -right : right, bits};
  const bool shiftsLeft = left.exponent >= right.exponent;
  Integer sum = (shiftsLeft ? left : right).mantissa << std::abs(left.exponent - right.exponent);
  const Integer& other = (shiftsLeft ? right : left).mantissa;
  if (subtracts) {
    sum -= other;
    if (!shiftsLeft) sum.negate();
  } else {
    sum += other;
  }
  return {Dyadic{std::move(sum), std::min(left.exponent, right.exponent)}, bits};
}

}  // namespace

Real::Real(int whole) : value_{whole}, bits_(kMinBits) {}
Real::Real(Dyadic value, std::int64_t bits) : value_(std::move(value)), bits_(bits) {
  const std::int64_t excess = value_.mantissa.bitLength() - bits;
  if (isZero()) value_.exponent = 0;
  if (excess <= 0) return;
  value_.mantissa >>= excess;
  value_.exponent += excess;
}
Real::Real(const Rational& value, std::int64_t bits)
    : value_(Dyadic::fromRational(value, bits, Rounding::kNearest)), bits_(bits) {}
Real::Real(const Real& other) = default;
Real::Real(Real&& other) noexcept = default;
Real& Real::operator=(const Real& other) = default;
Real& Real::operator=(Real&& other) noexcept = default;
Real::~Real() = default;

double Real::decades() const { return isZero() ? kDecadesOfZero : log2Of(value_) * kDecadesPerBit; }

std::string Real::toString(std::int64_t digits) const { return roundedText(value_, digits); }

Real operator-(const Real& a) { return {-a.value(), a.bits()}; }

Real operator+(const Real& a, const Real& b) { return combine(a, b, false); }
Real operator-(const Real& a, const Real& b) { return combine(a, b, true); }

Real operator*(const Real& a, const Real& b) { return {a.value() * b.value(), bitsOf(a, b)}; }

Real operator/(const Real& a, const Real& b) {
  const Dyadic& above = a.value();
  const Dyadic& below = b.value();
  const std::int64_t shift = bitsOf(a, b) + below.mantissa.bitLength() - above.mantissa.bitLength();
  return {Dyadic{(above.mantissa << shift) / below.mantissa, above.exponent - below.exponent - shift},
          bitsOf(a, b)};
}

bool operator<(const Real& a, const Real& b) { return compare(a.value(), b.value()) < 0; }

Real magnitude(const Real& a) { return a.sign() < 0 ? -a : a; }

Real nthRoot(const Real& a, int n) {
  if (a.isZero()) return a;
  const std::int64_t exponent = a.value().magnitude() / n - a.bits() - 2;
  const Integer radicand = abs(a.value().mantissa) << (a.value().exponent - n * exponent);
  return {Dyadic{floorRoot(radicand, n), exponent}, a.bits()};
}

double decadesBetween(const Estimate& a, const Estimate& b) {
  return std::max((a.real - b.real).decades(), (a.imaginary - b.imaginary).decades());
}

std::array<Estimate, 2> quadraticRoots(const Real& linear, const Real& constant) {
  const Real middle = -linear / 2;
  const Real discriminant = middle * middle - constant;
  const Real radius = nthRoot(discriminant, 2);
  if (discriminant.sign() <= 0) return {{{middle, -radius}, {middle, radius}}};
  // The root nearer zero comes from the product, since a difference would cancel.
  const Real outer = middle.sign() < 0 ? middle - radius : middle + radius;
  const Real inner = constant / outer;
  return {{{std::min(inner, outer)}, {std::max(inner, outer)}}};
}

}  // namespace racine::methods
