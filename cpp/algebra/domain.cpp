#include "algebra/domain.hpp"

#include <algorithm>

#include "exact/exact.hpp"
#include "number/budget.hpp"

namespace racine::algebra {
namespace {

using enum Operation;
using enum Relation;

Expression number(int value) { return Expression::number(value); }
Expression squared(const Expression& u) { return power(u, number(2)); }

/// Inner parts come before the parts that hold them.
void forEachPart(const Expression& expression, const std::function<void(const Expression&)>& visit) {
  charge(50);
  for (const Expression& operand : expression.operands()) forEachPart(operand, visit);
  visit(expression);
}

std::optional<Rational> constantExponent(const Expression& exponent, bool complex) {
  if (auto value = rationalValue(exponent); value || complex || !exponent.isConstant()) return value;
  return exact::asRational(exponent);
}

std::vector<Condition> domainOfPower(const Expression& base, const Expression& exponent, bool complex) {
  if (base.is(kE) || (base.is(kNumber) && base.value().sign() > 0)) return {};
  if (const auto ratio = constantExponent(exponent, complex)) {
    const bool takesAnySign = complex || ratio->denominator().isOdd();
    if (ratio->sign() < 0) return {{base, takesAnySign ? kNotEqual : kGreater, {}}};
    if (takesAnySign) return {};
    return {{base, kGreaterOrEqual, {}}};
  }
  // A base of zero needs a positive exponent.
  if (complex) return {{Expression::make(kMax, {call(kAbs, base), call(kRe, exponent)}), kGreater, {}}};
  return {{base, kGreaterOrEqual, {}}, {Expression::make(kMax, {base, exponent}), kGreater, {}}};
}

std::vector<Condition> complexDomainOf(const Expression& part) {
  const Expression& u = part[0];
  switch (part.operation()) {
    case kLn:
    case kLog2:
    case kLog10:
      return {{u, kNotEqual, {}}};
    case kTanh:
      return {{call(kCosh, u), kNotEqual, {}}};
    case kAtan:
    case kAtanh:
      return {{squared(u), kNotEqual, number(part.is(kAtan) ? -1 : 1)}};
    case kMin:
    case kMax:
      return {{u, kLessOrEqual, u}, {part[1], kLessOrEqual, part[1]}};  // true of real numbers alone
    default:
      return {};
  }
}

std::vector<Condition> realDomainOf(const Expression& part) {
  const Expression& u = part[0];
  switch (part.operation()) {
    case kSqrt:
      return {{u, kGreaterOrEqual, {}}};
    case kLn:
    case kLog2:
    case kLog10:
      return {{u, kGreater, {}}};
    case kAsin:
    case kAcos:
      return {{u, kGreaterOrEqual, number(-1)}, {u, kLessOrEqual, number(1)}};
    case kAtanh:
      return {{u, kGreater, number(-1)}, {u, kLess, number(1)}};
    case kAcosh:
      return {{u, kGreaterOrEqual, number(1)}};
    default:
      return {};
  }
}

std::vector<Condition> domainOf(const Expression& part, bool complex) {
  if (part.operands().empty()) return {};
  switch (part.operation()) {
    case kQuotient:
      if (part[1].is(kNumber) && !part[1].value().isZero()) return {};
      return {{part[1], kNotEqual, {}}};
    case kPower:
      return domainOfPower(part[0], part[1], complex);
    case kTan:
    case kSec:
      return {{call(kCos, part[0]), kNotEqual, {}}};
    case kCot:
    case kCsc:
      return {{call(kSin, part[0]), kNotEqual, {}}};
    case kFactorial:
      return {{part, kGreater, {}}};
    default:
      return complex ? complexDomainOf(part) : realDomainOf(part);
  }
}

}  // namespace

bool areSame(const Condition& a, const Condition& b) {
  return a.relation == b.relation && a.left == b.left && a.right == b.right;
}

void requireDefined(const Expression& expression, bool complex, std::vector<Condition>& conditions) {
  forEachPart(expression, [&](const Expression& part) {
    for (const Condition& added : domainOf(part, complex)) {
      charge(20 * Work(conditions.size()));
      const auto isSame = [&](const Condition& known) { return areSame(known, added); };
      if (std::none_of(conditions.begin(), conditions.end(), isSame)) conditions.push_back(added);
    }
  });
}

Problem withDomain(Problem problem) {
  std::vector<Expression> parts;
  for (const Equation& equation : problem.equations) parts.push_back(equation.difference());
  for (const Condition& condition : problem.conditions) parts.push_back(condition.difference());
  requireDefined(sumOf(parts), problem.complex, problem.conditions);
  return problem;
}

bool isAnalytic(const Expression& expression) {
  return !contains(expression, [](const Expression& part) {
    return !part.isConstant() && (part.is(kRe) || part.is(kIm) || part.is(kConj) || part.is(kAbs) ||
                                  part.is(kSign) || part.is(kMin) || part.is(kMax));
  });
}

std::vector<Expression> edgesOfSmoothness(const Expression& expression, bool complex) {
  std::vector<Expression> edges;
  forEachPart(expression, [&](const Expression& part) {
    if (part.isConstant() || part.operands().empty()) return;
    const auto exponent = part.is(kPower) ? rationalValue(part[1]) : std::nullopt;
    const bool isWholePower = exponent && exponent->isInteger();
    if (part.is(kSqrt) || part.is(kCbrt) || part.is(kAbs) || part.is(kSign) ||
        (part.is(kPower) && !isWholePower))
      edges.push_back(part[0]);
    else if (part.is(kMin) || part.is(kMax))
      edges.push_back(part[0] - part[1]);
    else if (part.is(kAsin) || part.is(kAcos) || part.is(kAcosh) || (complex && part.is(kAsinh)))
      edges.push_back(squared(part[0]) + number(part.is(kAsinh) ? 1 : -1));
  });
  return edges;
}

}  // namespace racine::algebra
