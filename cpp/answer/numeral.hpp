#pragma once

#include <cstdint>
#include <string>

#include "number/decimal.hpp"

namespace racine {

/// A decimal held as text, so that rounding and comparing 100,000 digits needs no conversion.
struct Numeral {
  int sign = 0;
  std::string digits = "0";
  std::int64_t exponent = 0;

  static Numeral of(const Decimal& decimal);
  Numeral rounded(std::int64_t count, Rounding rounding) const;  ///< to significant digits
  std::string toString(bool trim) const;
};

int compare(const Numeral& a, const Numeral& b);

/// A real number as it is printed.
struct Digits {
  Numeral decimal;
  Numeral lower;
  Numeral upper;
  bool exact = false;      ///< `decimal` is the value
  bool correct = false;    ///< `decimal` is correctly rounded; if not, it is within a unit of its last digit
  std::int64_t count = 0;  ///< how many significant digits `decimal` stands for; 0 if none is known
};

/// The bounds have at least this many digits, so that a short answer still keeps its solution alone.
constexpr std::int64_t kMinBoundDigits = 21;

Digits digitsOf(const Rational& value, std::int64_t count);
/// Fewer than `count` digits if the enclosure is too wide for them.
Digits digitsOf(const Enclosure& enclosure, std::int64_t count);

}  // namespace racine
