#include "answer/writing.hpp"

#include <algorithm>

#include "expression/shape.hpp"
#include "number/budget.hpp"

namespace racine {
namespace {

constexpr std::size_t kMaxShortSize = 16;

Writing written(const Digits& number, std::int64_t count) {
  count = std::min(count, number.count);
  const bool isExact = number.exact && number.count <= count;
  const std::string digits = number.decimal.rounded(count, Rounding::kNearest).toString(isExact);
  const std::size_t mark = std::min(digits.find('e'), digits.size());
  Writing lead = Writing(digits.substr(0, mark).c_str()) + (isExact ? "" : Writing("...", "\\ldots"));
  if (mark == digits.size()) return lead;
  return lead + Writing(digits.substr(mark), " \\cdot 10^{" + digits.substr(mark + 1) + "}");
}

}  // namespace

Writing digitsOf(const PrintedSolution& point, std::size_t unknown, std::int64_t count) {
  Writing real = written(point.parts()[2 * unknown], count);
  if (point.solution().values[unknown].isReal) return real;
  Digits imaginary = point.parts()[2 * unknown + 1];
  const char* sign = std::exchange(imaginary.decimal.sign, 1) < 0 ? " - " : " + ";
  return real + sign + written(imaginary, count) + Writing("*i", "\\, i");
}

Json toJson(const Writing& writing) {
  return Json::object().set("text", writing.text).set("latex", writing.latex);
}

bool hasShortForm(const Value& value) {
  bool isShort = false;
  if (value.exact)
    attemptApart(kMillisecondOfWork, [&] { isShort = writtenSize(*value.exact) <= kMaxShortSize; });
  return isShort;
}

Writing briefly(const PrintedSolution& point, std::size_t unknown, std::int64_t count) {
  const Value& value = point.solution().values[unknown];
  return hasShortForm(value) ? *value.exact : digitsOf(point, unknown, count);
}

Writing bracketed(const std::optional<Writing>& lower, bool holdsLower, const std::optional<Writing>& upper,
                  bool holdsUpper) {
  return Writing("", "\\left") + (holdsLower ? "[" : "(") + lower.value_or(Writing("-inf", "-\\infty")) +
         ", " + upper.value_or(Writing("inf", "\\infty")) + Writing("", " \\right") +
         (holdsUpper ? "]" : ")");
}

Writing bounding(const Writing& unknown, const std::optional<Writing>& lower, bool holdsLower,
                 const std::optional<Writing>& upper, bool holdsUpper, bool isPoint) {
  const auto below = [](bool holds) { return holds ? Writing(" <= ", " \\le ") : " < "; };
  if (isPoint) return unknown + " = " + *lower;
  if (upper) return (lower ? *lower + below(holdsLower) : "") + unknown + below(holdsUpper) + *upper;
  return lower ? unknown + (holdsLower ? Writing(" >= ", " \\ge ") : " > ") + *lower : "";
}

}  // namespace racine
