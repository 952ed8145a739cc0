#include "methods/common/real.hpp"

#include <algorithm>
#include <cmath>

#include "methods/common/figures.hpp"

namespace racine::methods {
namespace {

constexpr double kDecadesOfZero = -1e30;
constexpr double kDecadesPerBit = 0.30102999566398120;

std::int64_t bitsOf(const Real& a, const Real& b) { return std::max(a.bits(), b.bits()); }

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

/// log2 on [1/2, 1], to six decimals. The platform's logarithm could make two machines print differently.
double binaryLogarithm(double x) {
  const double t = (x - 1) / (x + 1);
  const double square = t * t;
  return 2.8853900817779268 * t *
         (1 + square * (1. / 3 + square * (1. / 5 + square * (1. / 7 + square / 9))));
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

double Real::decades() const {
  if (isZero()) return kDecadesOfZero;
  const std::span<const Limb> limbs = value_.mantissa.limbs();
  const double top = limbs.back() + (limbs.size() > 1 ? (limbs[limbs.size() - 2] >> 12) * 0x1p-20 : 0);
  int exponent = 0;
  const double fraction = std::frexp(top, &exponent);
  return (static_cast<double>(value_.magnitude()) + binaryLogarithm(fraction)) * kDecadesPerBit;
}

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
