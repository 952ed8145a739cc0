#include "roots/complex/disc.hpp"

#include <algorithm>

#include "number/invariant.hpp"

namespace racine::plane {
namespace {

std::int64_t topOf(const Disc& a) { return exponentOf(a.greatestModulus()); }

bool isMultiple(const Integer& a, std::int64_t powerOfTwo) {
  return a.isZero() || a.trailingZeros() >= powerOfTwo;
}

}  // namespace

PlanePoint PlanePoint::near(const WideComplex& value, int bits) {
  if (value.isZero()) return {};
  const auto [real, imaginary] = value.mantissa;
  const int shift = bits - 1 - std::ilogb(std::max(std::fabs(real), std::fabs(imaginary)));
  const auto whole = [shift](double part) { return std::int64_t(std::rint(std::ldexp(part, shift))); };
  return {whole(real), whole(imaginary), std::int64_t{value.level} * WideComplex::kLevelBits - shift};
}

std::int64_t PlanePoint::length() const { return std::max(real.bitLength(), imaginary.bitLength()); }

PlanePoint PlanePoint::truncated(std::int64_t grid) const {
  if (grid <= exponent) return *this;
  return {real >> (grid - exponent), imaginary >> (grid - exponent), grid};
}

WideComplex PlanePoint::toWide() const {
  const Magnitude height = plane::toWide(imaginary, exponent);
  return toComplex(plane::toWide(real, exponent)) + WideComplex({0, height.mantissa}, height.level);
}

PlanePoint operator-(const PlanePoint& a) { return {-a.real, -a.imaginary, a.exponent}; }

PlanePoint operator+(const PlanePoint& a, const PlanePoint& b) {
  if (a.isZero() || b.isZero()) return a.isZero() ? b : a;
  if (a.exponent < b.exponent) return b + a;
  const std::int64_t shift = a.exponent - b.exponent;
  return {(a.real << shift) + b.real, (a.imaginary << shift) + b.imaginary, b.exponent};
}

PlanePoint operator-(const PlanePoint& a, const PlanePoint& b) { return a + -b; }

PlanePoint operator*(const PlanePoint& a, const PlanePoint& b) {
  return {a.real * b.real - a.imaginary * b.imaginary, a.real * b.imaginary + a.imaginary * b.real,
          a.exponent + b.exponent};
}

PlanePoint conjugate(const PlanePoint& a) { return {a.real, -a.imaginary, a.exponent}; }

Magnitude abs(const PlanePoint& a) { return abs(a.toWide()); }

Disc Disc::around(const ComplexEnclosure& box) {
  const Dyadic real = box.real.midpoint();
  const Dyadic imaginary = box.imaginary.midpoint();
  const Dyadic reach = (box.real.upper - real) + (box.imaginary.upper - imaginary);
  return {PlanePoint{real.mantissa, 0, real.exponent} + PlanePoint{0, imaginary.mantissa, imaginary.exponent},
          above(toWide(reach.mantissa, reach.exponent))};
}

Magnitude Disc::greatestModulus() const { return above(abs(centre) + radius); }

Magnitude Disc::leastModulus() const {
  const Magnitude modulus = below(abs(centre));
  return radius < modulus ? below(modulus - radius) : Magnitude();
}

Disc Disc::coarsened(std::int64_t grid) const {
  if (grid <= centre.exponent) return *this;
  const std::int64_t dropped = grid - centre.exponent;
  const bool exact = isMultiple(centre.real, dropped) && isMultiple(centre.imaginary, dropped);
  return {centre.truncated(grid), exact ? radius : above(radius + Magnitude(1.5).scaled(grid))};
}

ComplexEnclosure Disc::box() const {
  const Disc brief = radius.isZero() ? *this : coarsened(exponentOf(radius) - 6);
  const Dyadic reach = toDyadic(above(brief.radius)).rounded(5, Rounding::kUp);
  const auto side = [&](const Integer& part) {
    const Dyadic middle{part, brief.centre.exponent};
    return Enclosure{middle - reach, middle + reach};
  };
  return {side(brief.centre.real), side(brief.centre.imaginary)};
}

Disc operator-(const Disc& a) { return {-a.centre, a.radius}; }

Disc conjugate(const Disc& a) { return {conjugate(a.centre), a.radius}; }

Disc timesImaginaryUnit(const Disc& a) {
  return {{-a.centre.imaginary, a.centre.real, a.centre.exponent}, a.radius};
}

Disc add(const Disc& a, const Disc& b, std::int64_t bits) {
  const std::int64_t grid = std::max(topOf(a), topOf(b)) - bits;
  const Disc left = a.coarsened(grid);
  const Disc right = b.coarsened(grid);
  return {left.centre + right.centre, above(left.radius + right.radius)};
}

Disc multiply(const Disc& a, const Disc& b, std::int64_t bits) {
  const Disc product{a.centre * b.centre, above(abs(a.centre) * b.radius + a.radius * b.greatestModulus())};
  return product.coarsened(topOf(product) - bits);
}

Disc power(const Disc& base, int positiveExponent, std::int64_t bits) {
  RACINE_ASSERT(positiveExponent > 0);
  return bySquaring(base, positiveExponent,
                    [&](const Disc& a, const Disc& b) { return multiply(a, b, bits); });
}

std::optional<Disc> divide(const Disc& a, const Disc& b, std::int64_t bits) {
  const Disc dividend = a.coarsened(topOf(a) - bits - 4);
  const Disc divisor = b.coarsened(topOf(b) - bits - 4);
  if (!divisor.excludesZero()) return std::nullopt;

  const PlanePoint top = dividend.centre * conjugate(divisor.centre);
  const PlanePoint bottom = divisor.centre * conjugate(divisor.centre);
  const std::int64_t shift = std::max<std::int64_t>(0, bits + 2 + bottom.length() - top.length());
  Disc quotient{{(top.real << shift) / bottom.real, (top.imaginary << shift) / bottom.real,
                 top.exponent - bottom.exponent - shift}};
  if (!top.isZero()) quotient.radius = Magnitude(1.5).scaled(quotient.centre.exponent);
  const Magnitude spread = dividend.radius + quotient.greatestModulus() * divisor.radius;
  quotient.radius = above(quotient.radius + spread / divisor.leastModulus());
  return quotient;
}

}  // namespace racine::plane
