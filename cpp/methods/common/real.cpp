#include "methods/common/real.hpp"

#include <algorithm>
#include <cmath>

#include "polynomial/approximate.hpp"

namespace racine::methods {
namespace {

constexpr double kDecadesOfZero = -1e30;
constexpr double kDecadesPerBit = 0.30102999566398120;

std::int64_t bitsOf(const Real& a, const Real& b) { return std::max(a.bits(), b.bits()); }

}  // namespace

Real::Real(Dyadic value, std::int64_t bits) : value_(std::move(value)), bits_(bits) {
  const std::int64_t excess = value_.mantissa.bitLength() - bits;
  if (isZero()) value_.exponent = 0;
  if (excess <= 0) return;
  value_.mantissa >>= excess;
  value_.exponent += excess;
}
Real::Real(const Rational& value, std::int64_t bits)
    : value_(Dyadic::fromRational(value, bits, Rounding::kNearest)), bits_(bits) {}

double Real::decades() const { return isZero() ? kDecadesOfZero : log2Of(value_) * kDecadesPerBit; }

Real operator-(const Real& a) { return {-a.value(), a.bits()}; }

Real operator+(const Real& a, const Real& b) {
  const std::int64_t bits = bitsOf(a, b);
  const std::int64_t lead = a.value().magnitude() - b.value().magnitude();
  if (a.isZero() || b.isZero() || std::abs(lead) <= bits) return {a.value() + b.value(), bits};
  return {(lead > 0 ? a : b).value(), bits};
}

Real operator-(const Real& a, const Real& b) { return a + -b; }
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

}  // namespace racine::methods
