#include "number/decimal.hpp"

#include <algorithm>
#include <cmath>

namespace racine {
namespace {

Rounding mirrored(Rounding rounding) {
  if (rounding == Rounding::kNearest) return rounding;
  return rounding == Rounding::kUp ? Rounding::kDown : Rounding::kUp;
}

/// numerator / denominator, both positive, rounded to a whole number.
Integer divideRounded(const Integer& numerator, const Integer& denominator, Rounding rounding) {
  const Division division = divide(numerator, denominator);
  if (rounding == Rounding::kDown || division.remainder.isZero()) return division.quotient;
  const int side = rounding == Rounding::kUp ? 1 : compare(division.remainder << 1, denominator);
  return division.quotient + (side > 0 || (side == 0 && division.quotient.isOdd()) ? 1 : 0);
}

Dyadic powerOfFive(std::uint64_t exponent, std::int64_t bits, Rounding rounding) {
  return bySquaring(Dyadic{5}, exponent,
                    [&](const Dyadic& a, const Dyadic& b) { return (a * b).rounded(bits, rounding); });
}

/// value / 10^exponent, rounded to a whole number of about `wholeBits` bits, for a positive value.
Integer inUnits(const Dyadic& value, std::int64_t exponent, std::int64_t wholeBits, Rounding rounding) {
  const Dyadic halved = value.scaled(-exponent);
  const std::int64_t fives = std::abs(exponent);
  // Where the power of five is far longer than the result, bounds on it nearly always settle the rounding.
  for (std::int64_t bits = wholeBits + 128; bits < fives / 2; bits *= 2) {
    const auto bound = [&](Rounding side) {
      if (exponent < 0) return (halved * powerOfFive(fives, bits, side)).toInteger(rounding);
      return divide(halved, powerOfFive(fives, bits, mirrored(side)), bits, side).toInteger(rounding);
    };
    Integer lower = bound(Rounding::kDown);
    if (lower == bound(Rounding::kUp)) return lower;
  }
  const Integer power = pow(Integer(5), fives);
  if (exponent <= 0) return (halved * Dyadic{power}).toInteger(rounding);
  return divideRounded(halved.mantissa << std::max<std::int64_t>(halved.exponent, 0),
                       power << std::max<std::int64_t>(-halved.exponent, 0), rounding);
}

/// At most the number of digits before the point of a value of at least 2^(magnitude - 1), and close to it.
std::int64_t leastDigitsBeforePoint(std::int64_t magnitude) {
  const Integer log10Of2 = 5553023288523357132;  // times 2^64, rounded down
  return *((Integer(magnitude - 1) * (magnitude > 0 ? log10Of2 : log10Of2 + 1)) >> 64).toInt64() + 1;
}

/// `rounded(exponent)` is the positive value in units of 10^exponent.
template <class Rounded>
Decimal withDigits(std::int64_t magnitude, std::int64_t count, Rounded rounded) {
  const Integer limit = pow(Integer(10), count);
  for (std::int64_t exponent = leastDigitsBeforePoint(magnitude) - count;; ++exponent) {
    Integer digits = rounded(exponent);
    if (digits < limit) return {std::move(digits), exponent};
  }
}

Decimal negated(Decimal decimal) {
  decimal.digits.negate();
  return decimal;
}

}  // namespace

Decimal toDecimal(const Rational& value, std::int64_t count, Rounding rounding) {
  if (value.isZero()) return {};
  if (value.sign() < 0) return negated(toDecimal(-value, count, mirrored(rounding)));
  const std::int64_t magnitude = value.numerator().bitLength() - value.denominator().bitLength();
  return withDigits(magnitude, count, [&](std::int64_t exponent) {
    const Integer power = pow(Integer(10), std::abs(exponent));
    if (exponent < 0) return divideRounded(value.numerator() * power, value.denominator(), rounding);
    return divideRounded(value.numerator(), value.denominator() * power, rounding);
  });
}

Decimal toDecimal(const Dyadic& value, std::int64_t count, Rounding rounding) {
  if (value.isZero()) return {};
  if (value.sign() < 0) return negated(toDecimal(-value, count, mirrored(rounding)));
  return withDigits(value.magnitude(), count, [&](std::int64_t exponent) {
    return inUnits(value, exponent, bitsForDigits(count), rounding);
  });
}

std::optional<Decimal> exactDecimal(const Rational& value) {
  const std::int64_t twos = value.denominator().trailingZeros();
  const Integer odd = value.denominator() >> twos;
  // 5^k has floor(k log2 5) + 1 bits, which leaves one candidate for k.
  const auto fives =
      static_cast<std::int64_t>(std::ceil(static_cast<double>(odd.bitLength() - 1) / 2.321928094887362));
  if (pow(Integer(5), fives) != odd) return std::nullopt;
  const std::int64_t places = std::max(twos, fives);
  return Decimal{value.numerator() * pow(Integer(5), places - fives) << (places - twos), -places};
}

std::string decimalText(std::string digits, std::int64_t exponent, bool trim) {
  if (digits.front() == '-') return '-' + decimalText(digits.substr(1), exponent, trim);
  if (digits == "0") return digits;
  const auto given = static_cast<std::int64_t>(digits.size());
  const std::int64_t beforePoint = given + exponent;
  if (trim) digits.erase(digits.find_last_not_of('0') + 1);
  const auto length = static_cast<std::int64_t>(digits.size());
  // Untrimmed digits are all significant, so padding them with zeros would claim more than is known.
  const bool plain = beforePoint > -6 && beforePoint <= std::max<std::int64_t>(length, trim ? 21 : 0);
  if (!plain) {
    if (length > 1) digits.insert(1, ".");
    return digits + "e" + std::to_string(beforePoint - 1);
  }
  if (beforePoint <= 0) return "0." + std::string(-beforePoint, '0') + digits;
  if (beforePoint >= length) return digits + std::string(beforePoint - length, '0');
  return digits.insert(beforePoint, ".");
}

std::string Decimal::toString(bool trim) const { return decimalText(digits.toString(), exponent, trim); }

}  // namespace racine
