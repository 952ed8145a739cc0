#include <algorithm>

#include "methods/common/budan.hpp"
#include "methods/vincent/vincent.hpp"

namespace racine::methods::vincent {
namespace {

/// The largest of the ten candidates at which f is not yet positive.
Decimal nextDigitBySigns(const Polynomial& f, const Decimal& g) {
  const Polynomial finer = inUnitsOfDecimal(f, 1 - g.exponent);
  const auto isPast = [&](const Integer& candidate) { return evaluate(finer, candidate).sign() > 0; };
  return {firstPassing(g.digits * 10 + 1, isPast) - 1, g.exponent - 1};
}

}  // namespace

NewtonStep newtonStep(const Polynomial& f, const Decimal& g, std::int64_t mostDecimals) {
  const std::int64_t known = -g.exponent;
  const Polynomial scaled = inUnitsOfDecimal(f, known);
  const Polynomial first = derivative(scaled);
  const Polynomial second = derivative(first);
  const std::int64_t exponent = -known * f.degree();
  NewtonStep step{.g = g,
                  .value = {evaluate(scaled, g.digits), exponent},
                  .slope = {evaluate(first, g.digits), exponent + known},
                  .halfCurvature = {evaluate(second, g.digits) >> 1, exponent + 2 * known}};
  const Integer& slope = step.slope.digits;
  const Integer unit = powerOfTen(known);
  if (slope.sign() > 0) {
    step.bound = Rational(evaluate(second, g.digits + 1) * unit, slope * 2);
    step.boundDigits =
        step.bound->isZero() ? -mostDecimals : toDecimal(*step.bound, 1, Rounding::kDown).exponent + 1;
  }
  if (!step.bound || known <= step.boundDigits) {
    step.next = nextDigitBySigns(f, g);
    return step;
  }
  step.h = Rational(-step.value.digits, slope * unit);
  const std::int64_t decimals = std::min(2 * known - step.boundDigits, mostDecimals);
  const Integer finer = powerOfTen(decimals - known);
  step.next = {floorDivide((g.digits * slope - step.value.digits) * finer, slope), -decimals};
  // The error is below M h^2 < 10^(nu - 2n), so one unit is all that the truncated value can be over.
  step.overshot = evaluate(inUnitsOfDecimal(f, decimals), step.next.digits).sign() > 0;
  if (step.overshot) step.next.digits -= 1;
  return step;
}

}  // namespace racine::methods::vincent
