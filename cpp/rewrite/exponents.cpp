#include "rewrite/exponents.hpp"

#include "exact/exact.hpp"
#include "functions/power.hpp"
#include "functions/table.hpp"
#include "rewrite/constants.hpp"

namespace racine::rules {

using enum Operation;

Expression withPlainExponents(const Expression& expression, bool complex) {
  return rewrite(expression, [&](const Expression& part) -> std::optional<Expression> {
    if (!part.is(kPower) || !part[1].isConstant() || rationalValue(part[1])) return std::nullopt;
    Expression exponent = withPlainExponents(part[1], complex);
    if (isZeroConstant(exponent, complex) == Truth::kTrue) {
      exponent = number(0);
    } else if (!isPlainlyIrrational(exponent)) {
      const Expression tidy = exact::simplify(exponent);
      if (const std::optional<Rational> value = exact::asRational(exponent)) {
        exponent = fraction(*value);
      } else if (isPlainlyIrrational(tidy) && exact::isDecided(exact::signOf(exponent))) {
        exponent = tidy;
      }
    }
    return power(withPlainExponents(part[0], complex), exponent);
  });
}

std::vector<Problem> otherReadings(const Problem& problem, const Expression& unsure) {
  const auto reading = [&](const Expression& value) {
    return mapped(problem, [&](const Expression& side) { return replaced(side, unsure, value); });
  };
  const Expression size = call(kExp, unsure[1] * call(kLn, -unsure[0]));
  std::vector<Problem> readings;
  if (!problem.complex) readings = {reading(size), reading(-size)};
  if (isZeroConstant(unsure[1], problem.complex) == Truth::kUnknown) {
    readings.push_back(reading(Expression::number(1)));
    readings.back().equations.push_back({unsure[0], {}});
  }
  return readings;
}

}  // namespace racine::rules
