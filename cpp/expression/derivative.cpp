#include "expression/derivative.hpp"

#include <unordered_map>
#include <utility>
#include <vector>

#include "number/budget.hpp"

namespace racine {
namespace {

using enum Operation;

Expression number(const Rational& value) { return Expression::number(value); }
bool isNumber(const Expression& x, int value) { return x.is(kNumber) && x.value() == value; }

Expression add(std::vector<Expression> terms) {
  std::erase_if(terms, [](const Expression& term) { return isNumber(term, 0); });
  return sumOf(std::move(terms));
}

Expression multiply(std::vector<Expression> factors) {
  charge(20 * Work(factors.size()));
  for (const Expression& factor : factors) {
    if (isNumber(factor, 0)) return factor;
  }
  std::erase_if(factors, [](const Expression& factor) { return isNumber(factor, 1); });
  return productOf(std::move(factors));
}

Expression negate(const Expression& x) { return x.is(kNumber) ? number(-x.value()) : -x; }
Expression divide(const Expression& a, const Expression& b) { return isNumber(a, 0) ? a : a / b; }
Expression squared(const Expression& x) { return power(x, number(2)); }

/// The derivative of f(x), given that of x.
Expression chainRule(const Expression& f, const Expression& inner) {
  const Expression& x = f[0];
  const Expression one = number(1);
  const auto times = [&](const Expression& slope) { return multiply({slope, inner}); };
  // clang-format off
  switch (f.operation()) {
    case kNegate: return negate(inner);
    case kSqrt: return inner / (number(2) * f);
    case kCbrt: return inner / (number(3) * squared(f));
    case kExp: return times(f);
    case kLn: return inner / x;
    case kLog10: return inner / (x * call(kLn, number(10)));
    case kLog2: return inner / (x * call(kLn, number(2)));
    case kSin: return times(call(kCos, x));
    case kCos: return -times(call(kSin, x));
    case kTan: return times(one + squared(f));
    case kCot: return -times(one + squared(f));
    case kSec: return times(f * call(kTan, x));
    case kCsc: return -times(f * call(kCot, x));
    case kAsin: return inner / call(kSqrt, one - squared(x));
    case kAcos: return -(inner / call(kSqrt, one - squared(x)));
    case kAtan: return inner / (one + squared(x));
    case kSinh: return times(call(kCosh, x));
    case kCosh: return times(call(kSinh, x));
    case kTanh: return inner / squared(call(kCosh, x));
    case kAsinh: return inner / call(kSqrt, squared(x) + one);
    case kAcosh: return inner / call(kSqrt, squared(x) - one);
    case kAtanh: return inner / (one - squared(x));
    case kAbs: return times(call(kSign, x));
    case kRe: case kIm: case kConj: return call(f.operation(), inner);
    default: return {};
  }
  // clang-format on
}

Expression powerRule(const Expression& f, const Expression& ofBase, const Expression& ofExponent) {
  const Expression& base = f[0];
  const Expression& exponent = f[1];
  const std::optional<Rational> value = exponent.isConstant() ? rationalValue(exponent) : std::nullopt;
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
      return add({divide(slopes[0], f[1]), negate(divide(multiply({f[0], slopes[1]}), squared(f[1])))});
    case kPower:
      return powerRule(f, slopes[0], slopes[1]);
    case kMin:
    case kMax: {  // (a + b -+ |a - b|)/2
      const Expression corner = multiply({call(kSign, f[0] - f[1]), add({slopes[0], negate(slopes[1])})});
      return divide(add({slopes[0], slopes[1], f.is(kMin) ? negate(corner) : corner}), number(2));
    }
    default:
      return isNumber(slopes[0], 0) ? slopes[0] : chainRule(f, slopes[0]);
  }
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
