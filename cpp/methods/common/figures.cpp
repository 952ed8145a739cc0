#include "methods/common/figures.hpp"

namespace racine::methods {
namespace {

constexpr std::size_t kLongestEntry = 24;

}  // namespace

std::string roundedText(const Decimal& value) {
  Decimal rounded = toDecimal(Dyadic{value.digits}, kEstimateDigits);
  rounded.exponent += value.exponent;
  return rounded.toString();
}

std::string entryText(const Decimal& value) {
  const std::string digits = abs(value.digits).toString();
  if (value.exponent == 0 && digits.size() <= kLongestEntry) return value.digits.toString();
  if (digits.find_last_not_of('0') + 1 <= kLongestEntry && value.exponent < 0) return value.toString();
  return roundedText(value);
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

Json integersJson(const std::vector<Integer>& integers) {
  return jsonArray(integers, [](const Integer& integer) { return integer.toString(); });
}

}  // namespace racine::methods
