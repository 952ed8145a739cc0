#include "number/rational.hpp"

#include <stdexcept>
#include <utility>

#include "number/dyadic.hpp"
#include "number/invariant.hpp"

namespace racine {

Rational::Rational() : denominator_(1) {}
Rational::Rational(Integer whole) : numerator_(std::move(whole)), denominator_(1) {}
Rational::Rational(const Rational& other) = default;
Rational::Rational(Rational&& other) noexcept = default;
Rational& Rational::operator=(const Rational& other) = default;
Rational& Rational::operator=(Rational&& other) noexcept = default;
Rational::~Rational() = default;

Rational::Rational(const Integer& numerator, const Integer& denominator) {
  if (denominator.isZero()) throw std::domain_error("division by zero");
  Integer common = gcd(numerator, denominator);
  if (denominator.sign() < 0) common.negate();
  numerator_ = numerator / common;
  denominator_ = denominator / common;
}

Rational Rational::fromCoprime(Integer numerator, Integer positiveDenominator) {
  RACINE_ASSERT(positiveDenominator.sign() > 0);
  Rational result(std::move(numerator));
  result.denominator_ = std::move(positiveDenominator);
  return result;
}

Rational Rational::fromDecimal(const Integer& digits, std::int64_t exponent) {
  if (exponent == 0 || digits.isZero()) return digits;
  if (exponent > 0) return digits * pow(Integer(10), exponent);
  if (digits.modulo(5) == 0) return {digits, pow(Integer(10), -exponent)};
  const std::int64_t twos = std::min(digits.trailingZeros(), -exponent);
  return fromCoprime(digits >> twos, pow(Integer(10), -exponent) >> twos);
}

bool Rational::isInteger() const { return denominator_.bitLength() == 1; }
Integer Rational::floor() const { return floorDivide(numerator_, denominator_); }
Integer Rational::ceil() const {
  Division division = divide(numerator_, denominator_);
  return division.remainder.sign() > 0 ? division.quotient + 1 : std::move(division.quotient);
}
double Rational::toDouble() const { return Dyadic::fromRational(*this, 53, Rounding::kNearest).toDouble(); }

std::string Rational::toString() const {
  return isInteger() ? numerator_.toString() : numerator_.toString() + "/" + denominator_.toString();
}

Rational& Rational::operator+=(const Rational& other) { return *this = *this + other; }
Rational& Rational::operator-=(const Rational& other) { return *this = *this - other; }
Rational& Rational::operator*=(const Rational& other) { return *this = *this * other; }
Rational& Rational::operator/=(const Rational& other) { return *this = *this / other; }

Rational operator-(const Rational& a) { return Rational::fromCoprime(-a.numerator(), a.denominator()); }

// Sums and products take gcds of the smallest numbers that will do (Knuth, The Art of Computer Programming,
// §4.5.1).
Rational operator+(const Rational& a, const Rational& b) {
  if (a.isInteger() && b.isInteger()) return a.numerator() + b.numerator();
  const Integer shared = gcd(a.denominator(), b.denominator());
  const Integer restOfA = a.denominator() / shared;
  const Integer sum = a.numerator() * (b.denominator() / shared) + b.numerator() * restOfA;
  const Integer common = gcd(sum, shared);
  return Rational::fromCoprime(sum / common, restOfA * (b.denominator() / common));
}

Rational operator*(const Rational& a, const Rational& b) {
  if (a.isInteger() && b.isInteger()) return a.numerator() * b.numerator();
  const Integer first = gcd(a.numerator(), b.denominator());
  const Integer second = gcd(b.numerator(), a.denominator());
  return Rational::fromCoprime((a.numerator() / first) * (b.numerator() / second),
                               (a.denominator() / second) * (b.denominator() / first));
}

Rational operator-(const Rational& a, const Rational& b) { return a + -b; }
Rational operator/(const Rational& a, const Rational& b) { return a * pow(b, -1); }
Rational abs(const Rational& a) { return a.sign() < 0 ? -a : a; }

Rational pow(const Rational& base, std::int64_t exponent) {
  if (exponent >= 0)
    return Rational::fromCoprime(pow(base.numerator(), exponent), pow(base.denominator(), exponent));
  if (base.isZero()) throw std::domain_error("division by zero");
  const Rational inverse = Rational::fromCoprime(base.sign() < 0 ? -base.denominator() : base.denominator(),
                                                 abs(base.numerator()));
  return exponent == -1 ? inverse : pow(inverse, -exponent);
}

std::optional<Rational> exactRoot(const Rational& a, std::uint64_t n) {
  const auto top = exactRoot(a.numerator(), n);
  const auto bottom = top ? exactRoot(a.denominator(), n) : std::nullopt;
  return top && bottom ? std::optional(Rational::fromCoprime(*top, *bottom)) : std::nullopt;
}

int compare(const Rational& a, const Rational& b) {
  if (a.sign() != b.sign()) return a.sign() < b.sign() ? -1 : 1;
  if (a.denominator() == b.denominator()) return compare(a.numerator(), b.numerator());
  return compare(a.numerator() * b.denominator(), b.numerator() * a.denominator());
}

bool Rational::operator==(const Rational& other) const = default;

Rational simplestBetween(const Rational& lower, const Rational& upper) {
  RACINE_ASSERT(lower <= upper);
  if (upper.sign() < 0) return -simplestBetween(-upper, -lower);
  if (lower.sign() <= 0) return 0;
  // Follow the continued fraction that the ends share, until a whole number lies between them.
  Integer lowTop = lower.numerator(), lowBottom = lower.denominator();
  Integer highTop = upper.numerator(), highBottom = upper.denominator();
  Integer top = 1, bottom = 0, earlierTop = 0, earlierBottom = 1;
  for (bool last = false; !last;) {
    Division low = divide(lowTop, lowBottom);
    Integer highRest = highTop - low.quotient * highBottom;
    last = low.remainder.isZero() || highRest >= highBottom;
    if (last && !low.remainder.isZero()) low.quotient += 1;
    earlierTop = std::exchange(top, low.quotient * top + earlierTop);
    earlierBottom = std::exchange(bottom, low.quotient * bottom + earlierBottom);
    highTop = std::exchange(lowBottom, std::move(highRest));
    lowTop = std::exchange(highBottom, std::move(low.remainder));
  }
  return Rational::fromCoprime(std::move(top), std::move(bottom));
}

}  // namespace racine
