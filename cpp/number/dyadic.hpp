#pragma once

#include <compare>
#include <cstdint>

#include "number/complex.hpp"
#include "number/integer.hpp"
#include "number/rational.hpp"

namespace racine {

enum class Rounding { kDown, kUp, kNearest };  ///< towards -inf, towards +inf, ties to even

/// mantissa * 2^exponent, not normalised. Operators are exact, so a sum of very unlike sizes is long.
struct Dyadic {
  Integer mantissa;
  std::int64_t exponent = 0;

  static Dyadic fromDouble(double finite);  ///< exact
  static Dyadic fromRational(const Rational& value, std::int64_t bits, Rounding rounding);

  int sign() const { return mantissa.sign(); }
  bool isZero() const { return mantissa.isZero(); }
  /// The m with 2^(m-1) <= |value| < 2^m, for a value other than zero.
  std::int64_t magnitude() const { return mantissa.bitLength() + exponent; }
  Rational toRational() const;
  double toDouble(Rounding rounding = Rounding::kNearest) const;  ///< true through overflow and underflow
  Integer toInteger(Rounding rounding) const;
  Dyadic rounded(std::int64_t bits, Rounding rounding) const;  ///< to that many significant bits
  Dyadic scaled(std::int64_t power) const;                     ///< times 2^power
};

Dyadic operator-(const Dyadic& a);
Dyadic operator+(const Dyadic& a, const Dyadic& b);
Dyadic operator-(const Dyadic& a, const Dyadic& b);
Dyadic operator*(const Dyadic& a, const Dyadic& b);
Dyadic abs(const Dyadic& a);
/// These two round to `bits` significant bits, and cost little whatever the exponents.
Dyadic add(const Dyadic& a, const Dyadic& b, std::int64_t bits, Rounding rounding);
Dyadic divide(const Dyadic& a, const Dyadic& b, std::int64_t bits, Rounding rounding);

int compare(const Dyadic& a, const Dyadic& b);
inline bool operator==(const Dyadic& a, const Dyadic& b) { return compare(a, b) == 0; }
inline std::strong_ordering operator<=>(const Dyadic& a, const Dyadic& b) { return compare(a, b) <=> 0; }

/// A closed interval known to hold some real number. The default is the point zero.
struct Enclosure {
  Dyadic lower;
  Dyadic upper;

  static Enclosure around(const Rational& value, std::int64_t bits);

  bool isPoint() const { return lower == upper; }
  bool holdsZero() const { return lower.sign() <= 0 && upper.sign() >= 0; }
  bool holds(const Enclosure& other) const { return lower <= other.lower && other.upper <= upper; }
  bool meets(const Enclosure& other) const { return lower <= other.upper && other.lower <= upper; }
  Dyadic midpoint() const { return (lower + upper).scaled(-1); }
  /// A p with width <= 2^-p times every number inside; 0 if it holds zero, and huge for a point.
  std::int64_t accuracy() const;
};

Enclosure operator-(const Enclosure& a);
Enclosure hull(const Enclosure& a, const Enclosure& b);
Enclosure intersection(const Enclosure& a, const Enclosure& b);  ///< of two that meet

using ComplexEnclosure = Complex<Enclosure>;

}  // namespace racine
