#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "number/dyadic.hpp"

namespace racine {

/// digits * 10^exponent
struct Decimal {
  Integer digits;
  std::int64_t exponent = 0;

  Rational toRational() const { return Rational::fromDecimal(digits, exponent); }
  /// "-12.5", or "1.5e-300" where plain text would need many zeros. `trim` drops zeros after the point.
  std::string toString(bool trim = true) const;
};

/// Correctly rounded to `count` significant digits. Unless the value is zero, `digits` has exactly that many.
Decimal toDecimal(const Rational& value, std::int64_t count, Rounding rounding = Rounding::kNearest);
Decimal toDecimal(const Dyadic& value, std::int64_t count, Rounding rounding = Rounding::kNearest);
/// The whole expansion, if it ends.
std::optional<Decimal> exactDecimal(const Rational& value);

/// Places the point in a string of digits, as `Decimal::toString` does.
std::string decimalText(std::string digits, std::int64_t exponent, bool trim);

constexpr std::int64_t bitsForDigits(std::int64_t digits) { return digits * 3322 / 1000 + 1; }
constexpr std::int64_t digitsForBits(std::int64_t bits) { return bits * 30102 / 100000; }

}  // namespace racine
