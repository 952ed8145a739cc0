#include <algorithm>

#include "answer/solution_json.hpp"
#include "expression/shape.hpp"
#include "methods/sarrus/sarrus.hpp"
#include "number/decimal.hpp"
#include "syntax/print.hpp"

namespace racine::sarrus {

Rational powerOfTen(std::int64_t exponent) { return Rational::fromDecimal(1, exponent); }

std::int64_t decadeOf(const Rational& x) { return toDecimal(abs(x), 1, Rounding::kDown).exponent; }

Rational rounded(const Rational& x, std::int64_t digits, Rounding rounding) {
  return toDecimal(x, digits, rounding).toRational();
}

ExactSpan roundedOutward(const ExactSpan& span, std::int64_t digits) {
  return {rounded(span.lower, digits, Rounding::kDown), rounded(span.upper, digits, Rounding::kUp)};
}

Ball ballOf(const Range& range, std::int64_t bits) {
  return {range.lower ? Ball::of(*range.lower, bits).lower() : std::nullopt,
          range.upper ? Ball::of(*range.upper, bits).upper() : std::nullopt, bits};
}

Ball ballOf(const ExactSpan& span, std::int64_t bits) { return ballOf(Range{span.lower, span.upper}, bits); }

ExactSpan spanOf(const Ball& bounded) {
  return {bounded.lower()->toRational(), bounded.upper()->toRational()};
}

Rational shortMiddle(const ExactSpan& span) {
  Rational middle = (span.lower + span.upper) / 2;
  const Rational leeway = span.width() / 5;
  if (middle.isZero() || leeway.isZero()) return middle;
  for (auto digits = std::max<std::int64_t>(1, decadeOf(middle) - decadeOf(leeway) - 1);; ++digits) {
    if (Rational near = rounded(middle, digits); abs(near - middle) <= leeway) return near;
  }
}

Rational cutOf(const ExactSpan& span) {
  if (span.upper.sign() <= 0) return -cutOf({-span.upper, -span.lower});
  if (span.lower.sign() < 0) return 0;
  const std::int64_t top = decadeOf(span.upper);
  // Squaring the upper end reaches a root of any smallness in a few rounds.
  if (span.lower.isZero()) return span.upper > 1 ? 1 : powerOfTen(std::min(top - 1, 2 * top));
  const std::int64_t bottom = decadeOf(span.lower);
  return top - bottom >= 2 ? powerOfTen(bottom + (top - bottom) / 2) : shortMiddle(span);
}

std::string exactText(const Rational& x) {
  const std::optional<Decimal> decimal = exactDecimal(x);
  return decimal ? decimal->toString() : x.toString();
}

Json toJson(const ExactSpan& span) {
  return Json::array().push(exactText(span.lower)).push(exactText(span.upper));
}

Json toJson(const CurveBounds& bounds) {
  constexpr std::int64_t kDigits = 6;
  if (bounds.exact) return toJson(roundedOutward(*bounds.exact, kDigits));
  return endsJson(bounds.ball.lower(), bounds.ball.upper(), kDigits);
}

Json shortFormulaJson(const Expression& expression) {
  constexpr std::size_t kLongest = 400;
  const bool isLong = writtenSize(expression) > kLongest || toText(expression).size() > kLongest;
  return isLong ? Json() : formulaJson(expression);
}

}  // namespace racine::sarrus
