#include "complex/complex_expansion.hpp"

#include "data/ranges.hpp"
#include "expression/build.hpp"
#include "functions/table.hpp"

namespace racine {
namespace {

/// im(w) = re(-i w)
Expression turned(const Expression& w) { return -(imaginaryUnit() * w); }

/// A w such that the expression is re(w), if it is a sum of rational multiples of real and imaginary parts.
std::optional<Expression> asRealPart(const Expression& expression) {
  if (expression.is(kRe)) return expression[0];
  if (expression.is(kIm)) return turned(expression[0]);
  if (rationalValue(expression)) return expression;
  const bool isSum = expression.is(Operation::kSum) || expression.is(Operation::kNegate);
  const bool isQuotient = expression.is(Operation::kQuotient) && expression[1].isConstant();
  if (!isSum && !isQuotient && !expression.is(Operation::kProduct)) return std::nullopt;

  std::vector<Expression> operands;
  int parts = 0;
  for (const Expression& operand : expression.operands()) {
    const auto inner = asRealPart(operand);
    if (!inner) return std::nullopt;
    if (!rationalValue(operand)) ++parts;
    operands.push_back(*inner);
  }
  if (!isSum && (parts > 1 || (isQuotient && !rationalValue(expression[1])))) return std::nullopt;
  return Expression::make(expression.head(), operands);
}

/// A w such that the expression is abs(w), or else a negative number.
std::optional<Expression> asModulus(const Expression& expression) {
  if (expression.is(kAbs)) return expression[0];
  return rationalValue(expression) ? std::optional(expression) : std::nullopt;
}

bool isNegative(const Expression& expression) { return rationalValue(expression).value_or(0).sign() < 0; }

struct ComplexExpander {
  const std::string& unknown;
  ComplexExpansion result;

  std::optional<GaussianQuotient> expand(const Expression& w) {
    return toGaussianQuotient(w, unknown, result.excluded);
  }

  bool add(const Equation& equation) {
    auto quotient = expand(equation.difference());
    if (quotient) result.equations.push_back(std::move(*quotient));
    return quotient.has_value();
  }

  bool add(const Condition& condition) {
    const Signs allowed = signsOf(condition.relation);
    if (const auto difference = asRealPart(condition.difference())) return addRealPart(*difference, allowed);
    const auto left = asModulus(condition.left);
    const auto right = asModulus(condition.right);
    if (left && right && (isNegative(condition.left) || isNegative(condition.right))) {
      return expand(*left - *right) && addRealPart(number(isNegative(condition.left) ? -1 : 1), allowed);
    }
    if (left && right) return addModuli(*left, allowed, *right);
    if (condition.relation == Relation::kNotEqual) {
      const auto difference = expand(condition.difference());
      if (difference) result.avoided.push_back(difference->numerator);
      return difference.has_value();
    }
    // An inequality is false unless both its sides are real.
    return addRealPart(turned(condition.left), signBit(0)) &&
           addRealPart(turned(condition.right), signBit(0)) && addRealPart(condition.difference(), allowed);
  }

  bool addRealPart(const Expression& w, Signs allowed) {
    const auto quotient = expand(w);
    if (quotient) result.sides.push_back({{quotient->numerator, quotient->denominator}, allowed});
    return quotient.has_value();
  }

  /// |u|^2 - |v|^2 = re((u + v) conj(u - v))
  bool addModuli(const Expression& left, Signs allowed, const Expression& right) {
    const auto a = expand(left);
    const auto b = expand(right);
    if (!a || !b) return false;
    const GaussianPolynomial u = a->numerator * b->denominator;
    const GaussianPolynomial v = b->numerator * a->denominator;
    result.sides.push_back({{u + v, u + -v}, allowed});
    return true;
  }
};

}  // namespace

std::optional<ComplexExpansion> expandOverComplex(const Problem& problem) {
  ComplexExpander expansion{problem.unknowns[0]};
  const auto add = [&](const auto& statement) { return expansion.add(statement); };
  if (!allOf(problem.equations, add) || !allOf(problem.conditions, add)) return std::nullopt;
  return std::move(expansion.result);
}

}  // namespace racine
