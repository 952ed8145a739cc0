#include "functions/derivative.hpp"

#include <unordered_map>
#include <utility>
#include <vector>

#include "data/ranges.hpp"
#include "functions/table.hpp"
#include "number/budget.hpp"

namespace racine {
namespace {

using enum Operation;

Expression add(std::vector<Expression> terms) {
  std::erase_if(terms, [](const Expression& term) { return isNumber(term, 0); });
  return sumOf(std::move(terms));
}

Expression multiply(std::vector<Expression> factors) {
  charge(20 * Work(factors.size()));
  if (isIn(Expression(), factors)) return {};
  std::erase_if(factors, [](const Expression& factor) { return isNumber(factor, 1); });
  return productOf(std::move(factors));
}

/// A slope times the derivative of the inner function, with its sign and its divisor kept outermost.
Expression chained(const Expression& slope, const Expression& inner) {
  if (slope.is(kNegate)) return -chained(slope[0], inner);
  return slope.is(kQuotient) && isNumber(slope[0], 1) ? inner / slope[1] : multiply({slope, inner});
}

/// A value that no evaluation bounds.
Expression notKnown() { return call(kFactorial, number({1, 2})); }

Expression chainRule(const Expression& f, const Expression& inner) {
  const Function& function = *f.function();
  if (function.derivative) return chained((*function.derivative)(f[0], f), inner);
  if (!function.definition) return notKnown();
  const Expression u = Expression::unknown("u");
  return chained(replaced(derivative((*function.definition)(u), u.name()), u, f[0]), inner);
}

Expression powerRule(const Expression& f, const Expression& ofBase, const Expression& ofExponent) {
  const Expression& base = f[0];
  const Expression& exponent = f[1];
  const std::optional<Rational> value = rationalValue(exponent);
  const Expression lowered = value ? number(*value - 1) : exponent - number(1);
  const Expression lowerPower = isNumber(lowered, 0)   ? number(1)
                                : isNumber(lowered, 1) ? base
                                                       : power(base, lowered);
  return add({multiply({value ? number(*value) : exponent, lowerPower, ofBase}),
              multiply({f, base.is(kE) ? number(1) : call(kLn, base), ofExponent})});
}

Expression productRule(const std::vector<Expression>& factors, const std::vector<Expression>& slopes) {
  std::vector<Expression> terms;
  for (std::size_t i = 0; i < factors.size(); ++i) {
    if (isNumber(slopes[i], 0)) continue;
    std::vector<Expression> term = factors;
    term[i] = slopes[i];
    terms.push_back(multiply(std::move(term)));
  }
  return add(std::move(terms));
}

Expression combine(const Expression& f, const std::vector<Expression>& slopes) {
  switch (f.operation()) {
    case kSum:
      return add(slopes);
    case kProduct:
      return productRule(f.operands(), slopes);
    case kQuotient:
      return add({over(slopes[0], f[1]), negated(over(multiply({f[0], slopes[1]}), squared(f[1])))});
    case kPower:
      return powerRule(f, slopes[0], slopes[1]);
    case kMin:
    case kMax: {  // (a + b -+ |a - b|)/2
      const Expression corner = multiply({call(kSign, f[0] - f[1]), add({slopes[0], negated(slopes[1])})});
      return over(add({slopes[0], slopes[1], f.is(kMin) ? negated(corner) : corner}), number(2));
    }
    case kNegate:
      return negated(slopes[0]);
    case kCall:
      return isNumber(slopes[0], 0) ? slopes[0] : chainRule(f, slopes[0]);
      // clang-format off
    case kFactorial: case kNumber: case kUnknown: case kPi: case kE: case kImaginaryUnit: break;
      // clang-format on
  }
  return notKnown();
}

using Memo = std::unordered_map<Expression, Expression, ExpressionHash>;

Expression differentiate(const Expression& f, const std::string& unknown, Memo& known) {
  if (f.isConstant()) return {};
  if (f.is(kUnknown)) return number(f.name() == unknown ? 1 : 0);
  if (const auto found = known.find(f); found != known.end()) return found->second;
  charge(1000);
  std::vector<Expression> slopes;
  for (const Expression& operand : f.operands()) slopes.push_back(differentiate(operand, unknown, known));
  return known.emplace(f, combine(f, slopes)).first->second;
}

}  // namespace

Expression derivative(const Expression& expression, const std::string& unknown) {
  Memo known;
  return differentiate(expression, unknown, known);
}

}  // namespace racine
