#include "functions/power.hpp"

#include <algorithm>

#include "functions/table.hpp"

namespace racine {
namespace {

using enum Operation;

/// Rational operands, none of them a zero factor, cannot undo one irrational operand.
bool hasOneIrrationalOperand(const Expression& expression) {
  int irrationals = 0;
  for (const Expression& operand : expression.operands()) {
    const std::optional<Rational> value = rationalValue(operand);
    if (value ? value->isZero() && !expression.is(kSum) : !isPlainlyIrrational(operand)) return false;
    irrationals += value ? 0 : 1;
  }
  return irrationals == 1;
}

bool isIrrationalPower(const Expression& base, const std::optional<Rational>& exponent) {
  if (!exponent || exponent->isZero()) return false;
  if (base.is(kPi) || base.is(kE)) return true;
  const std::optional<Rational> value = rationalValue(base);
  if (!value) return abs(exponent->numerator()) == 1 && isPlainlyIrrational(base);
  const std::optional<std::int64_t> degree = exponent->denominator().toInt64();
  return degree && !exactRoot(abs(*value), *degree);
}

/// If the logarithm is rational, both numbers are powers of one fraction, which Euclid's algorithm finds.
bool isIrrationalLogarithm(const std::optional<Rational>& argument, const std::optional<Rational>& base) {
  if (!argument || !base || argument->sign() <= 0 || base->sign() <= 0) return false;
  Rational a = std::max(*argument, 1 / *argument);
  Rational b = std::max(*base, 1 / *base);
  while (a != 1 && b != 1) {
    if (a < b) std::swap(a, b);
    if (!(a.numerator() % b.numerator()).isZero() || !(a.denominator() % b.denominator()).isZero())
      return true;
    a /= b;
  }
  return false;
}

}  // namespace

bool isPlainlyIrrational(const Expression& constant) {
  if (constant.is(kPi) || constant.is(kE)) return true;
  if (constant.is(kPower)) return isIrrationalPower(constant[0], rationalValue(constant[1]));
  if (constant.is(kQuotient) && constant[0].is(kLn) && constant[1].is(kLn))
    return isIrrationalLogarithm(rationalValue(constant[0][0]), rationalValue(constant[1][0]));
  if (constant.is(kSum) || constant.is(kProduct) || constant.is(kQuotient) || constant.is(kNegate) ||
      constant.is(kAbs))
    return hasOneIrrationalOperand(constant);
  const Function* function = constant.function();
  if (function == nullptr) return false;
  if (const std::optional<Rational> argument = rationalValue(constant[0]); argument && function->exactValues)
    return function->exactValues->areIrrationalElsewhere && !function->exactValues->at(*argument);
  const std::optional<Expression> definition = definitionOf(constant);
  return definition && isPlainlyIrrational(*definition);
}

NegativeBase negativeBaseUnder(const Rational& exponent) {
  if (!exponent.denominator().isOdd()) return NegativeBase::kUndefined;
  return exponent.numerator().isOdd() ? NegativeBase::kOdd : NegativeBase::kEven;
}

NegativeBase negativeBaseUnder(const Expression& exponent) {
  if (const std::optional<Rational> value = rationalValue(exponent)) return negativeBaseUnder(*value);
  return !exponent.isConstant() || isPlainlyIrrational(exponent) ? NegativeBase::kUndefined
                                                                 : NegativeBase::kUnsure;
}

std::vector<Condition> domainOfPower(const Expression& base, const Expression& exponent, bool complex) {
  using enum Relation;
  if (base.is(kE) || (base.is(kNumber) && base.value().sign() > 0)) return {};
  if (const std::optional<Rational> value = rationalValue(exponent)) {
    const bool takesAnySign = complex || negativeBaseUnder(*value) != NegativeBase::kUndefined;
    if (value->sign() < 0) return {{base, takesAnySign ? kNotEqual : kGreater, {}}};
    if (takesAnySign) return {};
    return {{base, kGreaterOrEqual, {}}};
  }
  // A base of zero needs a positive exponent.
  if (complex) return {{Expression::make(kMax, {call(kAbs, base), call(kRe, exponent)}), kGreater, {}}};
  return {{base, kGreaterOrEqual, {}}, {Expression::make(kMax, {base, exponent}), kGreater, {}}};
}

}  // namespace racine
