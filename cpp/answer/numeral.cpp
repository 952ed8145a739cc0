#include "answer/numeral.hpp"

#include <algorithm>

namespace racine {
namespace {

std::int64_t length(const Numeral& numeral) { return static_cast<std::int64_t>(numeral.digits.size()); }

/// Moves the magnitude up by some units of the last digit.
Numeral increased(Numeral numeral, std::int64_t units) {
  for (std::size_t at = numeral.digits.size(); at-- > 0 && units > 0; units /= 10) {
    units += numeral.digits[at] - '0';
    numeral.digits[at] = static_cast<char>('0' + units % 10);
  }
  if (units > 0) numeral.digits.insert(0, std::to_string(units));
  return numeral;
}

std::int64_t boundDigits(std::int64_t count) { return std::max(count + 1, kMinBoundDigits); }

Digits withoutDigits(const Enclosure& enclosure) {
  return {.lower = Numeral::of(toDecimal(enclosure.lower, 3, Rounding::kDown)),
          .upper = Numeral::of(toDecimal(enclosure.upper, 3, Rounding::kUp))};
}

/// A numeral that rounds as the value does, to `count` digits or fewer.
Numeral standIn(const Rational& value, std::int64_t count) {
  const bool isShort = value.numerator().bitLength() + value.denominator().bitLength() < bitsForDigits(count);
  if (const auto whole = isShort ? exactDecimal(value) : std::nullopt) return Numeral::of(*whole);
  const Decimal below = toDecimal(abs(value), count, Rounding::kDown);
  const bool ends = below.digits == toDecimal(abs(value), count, Rounding::kUp).digits;
  // A last digit of 1 stands for whatever follows.
  return {value.sign(), below.digits.toString() + (ends ? '0' : '1'), below.exponent - 1};
}

}  // namespace

Numeral Numeral::of(const Decimal& decimal) {
  return {decimal.digits.sign(), abs(decimal.digits).toString(), decimal.exponent};
}

Numeral Numeral::rounded(std::int64_t count, Rounding rounding) const {
  if (length(*this) <= count) return *this;
  bool away =
      digits.find_first_not_of('0', count) != std::string::npos && (rounding == Rounding::kUp) == (sign > 0);
  if (rounding == Rounding::kNearest) {
    const bool tie = digits[count] == '5' && digits.find_first_not_of('0', count + 1) == std::string::npos;
    away = tie ? (digits[count - 1] - '0') % 2 != 0 : digits[count] >= '5';
  }
  // A carry out of the first digit leaves one digit too many, a zero.
  return increased({sign, digits.substr(0, count), exponent + length(*this) - count}, away ? 1 : 0)
      .rounded(count, rounding);
}

std::string Numeral::toString(bool trim) const {
  return (sign < 0 ? "-" : "") + decimalText(digits, exponent, trim);
}

int compare(const Numeral& a, const Numeral& b) {
  if (a.sign != b.sign) return a.sign < b.sign ? -1 : 1;
  const std::int64_t lead = length(a) + a.exponent - length(b) - b.exponent;
  if (lead != 0) return lead < 0 ? -a.sign : a.sign;
  const std::size_t shared = std::min(a.digits.size(), b.digits.size());
  const int order = a.digits.compare(0, shared, b.digits, 0, shared);
  if (order != 0) return order < 0 ? -a.sign : a.sign;
  if (a.digits.find_first_not_of('0', shared) != std::string::npos) return a.sign;
  return b.digits.find_first_not_of('0', shared) != std::string::npos ? -a.sign : 0;
}

Digits digitsOf(const Rational& value, std::int64_t count) {
  const std::int64_t bounds = boundDigits(count);
  const Numeral numeral = standIn(value, bounds);
  Numeral decimal = numeral.rounded(count, Rounding::kNearest);
  const bool exact = compare(decimal, numeral) == 0;
  return {std::move(decimal),
          numeral.rounded(bounds, Rounding::kDown),
          numeral.rounded(bounds, Rounding::kUp),
          exact,
          true,
          count};
}

Digits digitsOf(const Enclosure& enclosure, std::int64_t count) {
  if (enclosure.isPoint() && std::abs(enclosure.lower.exponent) < 1 << 20)
    return digitsOf(enclosure.lower.toRational(), count);
  // A relative width under 10^-good is under one unit of the last of `good` digits.
  const std::int64_t good =
      enclosure.isPoint() ? boundDigits(count) + 20 : digitsForBits(enclosure.accuracy());
  count = std::min(count, good - 1);
  if (count < 1 || enclosure.holdsZero()) return withoutDigits(enclosure);

  // One conversion serves for all three numbers: with two digits more, the ends are at most 102 units apart.
  const int sign = enclosure.lower.sign();
  Numeral near =
      Numeral::of(toDecimal(abs(sign > 0 ? enclosure.lower : enclosure.upper), good + 2, Rounding::kDown));
  near.sign = sign;
  const Numeral far = increased(near, 102);
  Numeral decimal = far.rounded(count, Rounding::kNearest);
  const bool correct = compare(near.rounded(count, Rounding::kNearest), decimal) == 0;
  return {std::move(decimal),
          (sign > 0 ? near : far).rounded(boundDigits(count), Rounding::kDown),
          (sign > 0 ? far : near).rounded(boundDigits(count), Rounding::kUp),
          false,
          correct,
          count};
}

}  // namespace racine
