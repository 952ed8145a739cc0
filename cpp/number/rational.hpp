#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <type_traits>

#include "number/integer.hpp"

namespace racine {

/// A fraction in lowest terms, with a positive denominator.
class Rational {
 public:
  Rational();
  Rational(Integer whole);
  template <class Whole, std::enable_if_t<std::is_integral_v<Whole>, int> = 0>
  Rational(Whole whole) : Rational(Integer(whole)) {}
  Rational(const Integer& numerator, const Integer& denominator);  ///< the denominator is not zero
  Rational(const Rational& other);
  Rational(Rational&& other) noexcept;
  Rational& operator=(const Rational& other);
  Rational& operator=(Rational&& other) noexcept;
  ~Rational();

  /// Skips the gcd, for a caller who knows that the fraction is in lowest terms.
  static Rational fromCoprime(Integer numerator, Integer positiveDenominator);
  /// digits * 10^exponent
  static Rational fromDecimal(const Integer& digits, std::int64_t exponent);

  const Integer& numerator() const { return numerator_; }
  const Integer& denominator() const { return denominator_; }
  int sign() const { return numerator_.sign(); }
  bool isZero() const { return numerator_.isZero(); }
  bool isInteger() const;
  Integer floor() const;
  Integer ceil() const;
  double toDouble() const;       ///< a guess, within a few units of the last place
  std::string toString() const;  ///< "3" or "-3/2"

  Rational& operator+=(const Rational& other);
  Rational& operator-=(const Rational& other);
  Rational& operator*=(const Rational& other);
  Rational& operator/=(const Rational& other);
  bool operator==(const Rational& other) const;

 private:
  Integer numerator_;
  Integer denominator_;
};

Rational operator-(const Rational& a);
Rational operator+(const Rational& a, const Rational& b);
Rational operator-(const Rational& a, const Rational& b);
Rational operator*(const Rational& a, const Rational& b);
Rational operator/(const Rational& a, const Rational& b);
Rational abs(const Rational& a);
Rational pow(const Rational& base, std::int64_t exponent);
std::optional<Rational> exactRoot(const Rational& a, std::uint64_t n);  ///< the real root, if rational

int compare(const Rational& a, const Rational& b);
inline std::strong_ordering operator<=>(const Rational& a, const Rational& b) { return compare(a, b) <=> 0; }

/// The fraction of least denominator in [lower, upper], and of least magnitude among those.
Rational simplestBetween(const Rational& lower, const Rational& upper);

}  // namespace racine
