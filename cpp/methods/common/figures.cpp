#include "methods/common/figures.hpp"

namespace racine::methods {

std::string roundedText(const Dyadic& value, std::int64_t digits, std::int64_t exponentOfTen) {
  Decimal rounded = toDecimal(value, digits);
  rounded.exponent += exponentOfTen;
  if (rounded.exponent <= 0 || value.isZero()) return rounded.toString();
  return Decimal{rounded.digits, 1 - digits}.toString() + "e" + std::to_string(rounded.exponent + digits - 1);
}

std::string entryText(const Decimal& value) {
  constexpr std::size_t kLongestEntry = 24;
  const std::string digits = abs(value.digits).toString();
  if (value.exponent == 0 && digits.size() <= kLongestEntry) return value.digits.toString();
  if (digits.find_last_not_of('0') + 1 <= kLongestEntry && value.exponent < 0) return value.toString();
  return roundedText({value.digits}, kEstimateDigits, value.exponent);
}

Json entriesJson(const std::vector<Integer>& entries, std::int64_t exponent) {
  return jsonArray(entries, [&](const Integer& entry) { return entryText({entry, exponent}); });
}

std::string plainText(const Decimal& value) {
  if (value.exponent >= 0) return value.toRational().toString();
  const std::size_t decimals = -value.exponent;
  std::string text = abs(value.digits).toString();
  if (text.size() <= decimals) text.insert(0, decimals + 1 - text.size(), '0');
  text.insert(text.size() - decimals, ".");
  return value.digits.sign() < 0 ? "-" + text : text;
}

}  // namespace racine::methods
