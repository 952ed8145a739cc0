#include "algebra/complex_parts.hpp"

#include <utility>

#include "number/budget.hpp"

namespace racine::algebra {
namespace {

using Parts = exact::ComplexParts;
using enum Operation;

constexpr Work kNodeWork = 3000;

bool isZero(const Expression& a) { return a == Expression(); }
Expression number(int value) { return Expression::number(value); }
Expression negated(const Expression& a) { return isZero(a) ? a : -a; }
Expression plus(const Expression& a, const Expression& b) { return isZero(a) ? b : isZero(b) ? a : a + b; }
Expression squared(const Expression& a) { return isZero(a) ? a : power(a, number(2)); }
Expression over(const Expression& a, const Expression& b) { return isZero(a) ? a : a / b; }

Expression times(const Expression& a, const Expression& b) {
  if (isZero(a) || b == number(1)) return a;
  return isZero(b) || a == number(1) ? b : a * b;
}

/// For sin, cos, sinh, cosh and exp.
Expression applied(Operation function, const Expression& a) {
  return isZero(a) ? number(function == kSin || function == kSinh ? 0 : 1) : call(function, a);
}

Expression normOf(const Parts& z) { return plus(squared(z.real), squared(z.imaginary)); }
Expression modulusOf(const Parts& z) {
  return isZero(z.imaginary) ? call(kAbs, z.real) : call(kSqrt, normOf(z));
}
Parts conjugate(const Parts& z) { return {z.real, negated(z.imaginary)}; }

Parts operator*(const Parts& a, const Parts& b) {
  return {plus(times(a.real, b.real), negated(times(a.imaginary, b.imaginary))),
          plus(times(a.real, b.imaginary), times(a.imaginary, b.real))};
}

Parts operator/(const Parts& a, const Parts& b) {
  if (isZero(b.imaginary)) return {over(a.real, b.real), over(a.imaginary, b.real)};
  return a * conjugate(b) / Parts{normOf(b), {}};
}

Parts raised(const Parts& z, const Integer& exponent) {
  charge(kNodeWork);
  if (isZero(z.imaginary)) return {power(z.real, Expression::number(exponent)), {}};
  if (exponent.sign() <= 0)
    return exponent.isZero() ? Parts{number(1), {}} : Parts{number(1), {}} / raised(z, -exponent);
  if (exponent == 1) return z;
  if (exponent.isOdd()) return z * raised(z, exponent - 1);
  const Parts half = raised(z, exponent >> 1);
  return {plus(squared(half.real), negated(squared(half.imaginary))),
          times(number(2), times(half.real, half.imaginary))};
}

std::optional<Parts> applyFunction(Operation function, const Parts& z) {
  const auto product = [&](Operation ofReal, Operation ofImaginary) {
    return times(applied(ofReal, z.real), applied(ofImaginary, z.imaginary));
  };
  switch (function) {
    case kNegate:
      return Parts{negated(z.real), negated(z.imaginary)};
    case kRe:
      return Parts{z.real, {}};
    case kIm:
      return Parts{z.imaginary, {}};
    case kConj:
      return conjugate(z);
    case kAbs:
      return Parts{modulusOf(z), {}};
    case kSign:
      if (isZero(z.imaginary)) return Parts{call(kSign, z.real), {}};
      return z / Parts{modulusOf(z) + (number(1) - call(kSign, normOf(z))), {}};
    case kExp:
      return Parts{product(kExp, kCos), product(kExp, kSin)};
    case kSin:
      return Parts{product(kSin, kCosh), product(kCos, kSinh)};
    case kCos:
      return Parts{product(kCos, kCosh), negated(product(kSin, kSinh))};
    case kSinh:
      return Parts{product(kSinh, kCos), product(kCosh, kSin)};
    case kCosh:
      return Parts{product(kCosh, kCos), product(kSinh, kSin)};
    case kTan:
      return *applyFunction(kSin, z) / *applyFunction(kCos, z);
    case kCot:
      return *applyFunction(kCos, z) / *applyFunction(kSin, z);
    case kTanh:
      return *applyFunction(kSinh, z) / *applyFunction(kCosh, z);
    case kSec:
    case kCsc:
      return Parts{number(1), {}} / *applyFunction(function == kSec ? kCos : kSin, z);
    default:
      return std::nullopt;
  }
}

std::optional<Parts> splitPower(const Expression& base, const Expression& exponent) {
  if (base.is(kE)) return splitParts(call(kExp, exponent));
  if (base.isConstant()) return splitParts(call(kExp, exponent * call(kLn, base)));
  const auto count = rationalValue(exponent);
  const auto parts = splitParts(base);
  constexpr int kMaxExponentBits = 24;
  if (!count || !count->isInteger() || !parts || count->numerator().bitLength() > kMaxExponentBits)
    return std::nullopt;
  return raised(*parts, count->numerator());
}

std::optional<Parts> combine(Operation operation, const std::vector<Parts>& operands) {
  if (operands.size() == 1) return applyFunction(operation, operands[0]);
  if (operation == kQuotient) return operands[0] / operands[1];
  if (operation == kProduct) {
    Parts product{number(1), {}};
    for (const Parts& factor : operands) product = product * factor;
    return product;
  }
  std::vector<Expression> reals, imaginaries;
  for (const Parts& term : operands) {
    if (operation != kSum || !isZero(term.real)) reals.push_back(term.real);
    if (!isZero(term.imaginary)) imaginaries.push_back(term.imaginary);
  }
  // The least and the greatest are defined for real operands alone.
  if (operation != kSum) return Parts{Expression::make(operation, std::move(reals)), {}};
  return Parts{sumOf(std::move(reals)), sumOf(std::move(imaginaries))};
}

}  // namespace

std::string realPartName(const std::string& unknown) { return "re(" + unknown + ")"; }
std::string imaginaryPartName(const std::string& unknown) { return "im(" + unknown + ")"; }

std::optional<Parts> splitParts(const Expression& expression) {
  charge(kNodeWork);
  if (expression.is(kNumber)) return Parts{expression, {}};
  if (expression.isConstant()) return exact::complexParts(expression);
  if (expression.is(kUnknown))
    return Parts{Expression::unknown(realPartName(expression.name())),
                 Expression::unknown(imaginaryPartName(expression.name()))};
  if (expression.is(kPower)) return splitPower(expression[0], expression[1]);
  std::vector<Parts> operands;
  for (const Expression& operand : expression.operands()) {
    auto parts = splitParts(operand);
    if (!parts) return std::nullopt;
    operands.push_back(std::move(*parts));
  }
  return combine(expression.operation(), operands);
}

std::optional<Problem> realProblemOf(const Problem& problem) {
  const Problem named = nameBranches(problem);
  Problem real;
  for (const std::string& name : named.unknowns) {
    real.unknowns.push_back(realPartName(name));
    real.unknowns.push_back(imaginaryPartName(name));
  }
  const auto require = [&](const Expression& zero) {
    if (!isZero(zero)) real.equations.push_back({zero, {}});
  };
  for (const Equation& equation : named.equations) {
    const auto parts = splitParts(equation.difference());
    if (!parts) return std::nullopt;
    require(parts->real);
    require(parts->imaginary);
  }
  for (const Condition& condition : named.conditions) {
    const auto left = splitParts(condition.left), right = splitParts(condition.right);
    if (!left || !right) return std::nullopt;
    if (condition.relation == Relation::kNotEqual) {
      const Parts gap{plus(left->real, negated(right->real)),
                      plus(left->imaginary, negated(right->imaginary))};
      real.conditions.push_back({isZero(gap.imaginary) ? gap.real : normOf(gap), condition.relation, {}});
      continue;
    }
    require(left->imaginary);
    require(right->imaginary);
    real.conditions.push_back({left->real, condition.relation, right->real});
  }
  if (real.equations.empty()) real.equations.emplace_back();
  return real;
}

}  // namespace racine::algebra
