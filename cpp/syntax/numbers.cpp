#include <algorithm>
#include <cstdlib>
#include <string>

#include "syntax/limits.hpp"
#include "syntax/script.hpp"

namespace racine::syntax {
namespace {

std::size_t leadingDigits(const Script& script, std::size_t index) {
  return script.text.skip(script[index].begin, isDigit) - script[index].begin;
}

bool canLeadThousands(const Script& script, std::size_t index) {
  return script.isWholeNumber(index) && script[index].length <= 3 && script.firstCharacter(index) != '0';
}

bool isSpacedNumber(const Script& script, std::size_t index) {
  return script.is(index, Kind::kNumber) && script[index].gap == Spacing::kSpace;
}

/// Passes over the groups that follow the first decimals in 3.141 592 65.
std::size_t afterDecimalGroups(const Script& script, TextRange number, std::size_t limit) {
  const std::string_view typed = script.characters(number);
  const std::size_t point = typed.find_last_not_of("0123456789");
  if (point == typed.npos || !isOneOf(typed[point], ".,")) return number.end;
  const std::size_t width = typed.size() - point - 1;
  if (width != 3 && width != 5) return number.end;
  std::size_t end = number.end;
  while (end < limit && isSpacedNumber(script, end) && leadingDigits(script, end) <= width &&
         !isOneOf('.', script.characters(end))) {
    if (script[end++].length != width) break;
  }
  return end;
}

std::string without(std::string_view text, std::string_view dropped) {
  std::string kept;
  kept.reserve(text.size());
  for (const char c : text) {
    if (isDigit(c) || !isOneOf(c, dropped)) kept += c;
  }
  return kept;
}

/// Whether every comma is followed by exactly three digits, after a short first group.
bool looksLikeThousands(const Script& script, TextRange number) {
  if (!canLeadThousands(script, number.begin)) return false;
  for (std::size_t index = number.begin + 1; index < number.end; index += 2) {
    const bool last = index + 2 == number.end;
    if (!script.is(index, Kind::kComma) || leadingDigits(script, index + 1) != 3) return false;
    if (!last && !script.isWholeNumber(index + 1)) return false;
  }
  return true;
}

/// With a point as its only mark.
std::string plainSpelling(const Script& script, TextRange number, bool commaIsDecimal) {
  std::string plain = without(script.characters(number), " _");
  const std::size_t comma = plain.find(',');
  if (comma == plain.npos) return plain;
  const bool oneMark = plain.rfind(',') == comma && !isOneOf('.', plain);
  const bool thousands = looksLikeThousands(script, number);
  std::string whole = without(plain, ",");
  if (!oneMark && thousands) {
    script.note(remark::kThousands, number, whole);
    return whole;
  }
  if (!oneMark || plain.find_first_of("eE") < comma) script.fail(fault::kNumber, number);
  plain[comma] = '.';
  if (thousands && !commaIsDecimal) script.fail(fault::kAmbiguous, number, whole, plain);
  script.note(remark::kDecimalComma, number, plain);
  return plain;
}

/// Saturates far past any limit.
std::int64_t exponentValue(std::string_view text) {
  std::int64_t value = 0;
  for (const char c : text) {
    if (isDigit(c)) value = std::min<std::int64_t>(value * 10 + (c - '0'), 1'000'000'000);
  }
  return text.starts_with('-') ? -value : value;
}

}  // namespace

TextRange numberAt(const Script& script, std::size_t first, std::size_t limit, NumberStyle style) {
  std::size_t end = first + 1;
  if (!script.is(end, Kind::kNumber) && !script.is(end, Kind::kComma)) return {first, end};
  if (style.spaces && canLeadThousands(script, first)) {
    while (end < limit && script.isWholeNumber(end - 1) && isSpacedNumber(script, end) &&
           leadingDigits(script, end) == 3) {
      ++end;
    }
  }
  while (style.commas && end + 1 < limit && script.isDigitComma(end)) end += 2;
  return {first, style.spaces ? afterDecimalGroups(script, {first, end}, limit) : end};
}

Rational numberValue(const Script& script, TextRange number, bool commaIsDecimal) {
  const std::string_view typed = script.characters(number);
  if (typed.size() > kMaxDigits) script.fail(fault::kNumberLimit, number);
  if (number.end == number.begin + 1 && script.isWholeNumber(number.begin)) return Integer::parse(typed);

  std::string digits = plainSpelling(script, number, commaIsDecimal);
  std::int64_t exponent = 0;
  if (const std::size_t mark = digits.find_first_of("eE"); mark != digits.npos) {
    exponent = exponentValue(std::string_view(digits).substr(mark + 1));
    digits.resize(mark);
  }
  if (const std::size_t point = digits.find('.'); point != digits.npos) {
    exponent -= std::int64_t(digits.size() - point - 1);
    digits.erase(point, 1);
  }
  digits.erase(0, digits.find_first_not_of('0'));
  if (digits.empty()) return 0;
  if (std::abs(exponent + std::int64_t(digits.size()) - 1) > kMaxDigits)
    script.fail(fault::kNumberLimit, number);
  return Rational::fromDecimal(Integer::parse(digits), exponent);
}

bool usesDecimalCommas(const Script& script) {
  for (std::size_t index = 1; index < script.tokens.size(); index = script.after(index)) {
    if (!script.isDigitComma(index) || !script.isWholeNumber(index - 1) || script.isDigitComma(index - 2))
      continue;
    if (!looksLikeThousands(script, {index - 1, index + 2})) return true;
  }
  return false;
}

}  // namespace racine::syntax
