#include <utility>

#include "exact/exact.hpp"
#include "functions/branch_cuts.hpp"
#include "functions/domain.hpp"
#include "functions/power.hpp"
#include "functions/table.hpp"
#include "rewrite/constants.hpp"
#include "rewrite/rules.hpp"

namespace racine::rules {
namespace {

using enum Operation;

/// The cases under conditions on the right side, which are decided if that is constant.
std::optional<Rewriting> provided(const std::vector<Condition>& conditions, const Expression& value,
                                  bool complex, Rewriting rewriting) {
  if (!value.isConstant()) {
    for (Case& each : rewriting.cases) each.conditions = conditions;
    return rewriting;
  }
  const Truth truth = allHold(conditions, complex);
  if (truth == Truth::kFalse) rewriting.cases.clear();
  return truth == Truth::kUnknown ? std::nullopt : std::optional(std::move(rewriting));
}

bool isProvedNotZero(const Expression& real) {
  const exact::Sign sign = real.isConstant() ? exact::signOf(real) : exact::Sign::kUnknown;
  return sign == exact::Sign::kPositive || sign == exact::Sign::kNegative;
}

Rewriting rootTaken(const Expression& left, const Expression& right) {
  return {"invert-power", {{{{left, right}}}}};
}

std::optional<Rewriting> invertComplexPower(const Expression& base, const Expression& exponent,
                                            const Expression& y) {
  if (!y.isConstant()) return std::nullopt;
  if (base.isConstant())
    return isZeroConstant(base, true) == Truth::kFalse
               ? invertFunction({call(kExp, exponent * call(kLn, base)), y}, true)
               : std::nullopt;
  const std::optional<Rational> ratio = rationalValue(exponent);
  if (!ratio || ratio->numerator() != 1 || ratio->isInteger() || ratio->denominator() > INT32_MAX)
    return std::nullopt;
  const int index = int(*ratio->denominator().toInt64());
  return provided(principalRoot(y, index), y, true, rootTaken(base, power(y, number(index))));
}

std::optional<Rewriting> invertRationalPower(const Expression& base, const Rational& exponent,
                                             const Expression& y) {
  if (exponent.isZero()) return rootTaken(y, number(1));
  if (!y.isConstant() && exponent.numerator() != 1) return std::nullopt;
  const Expression root = power(y, number(1 / exponent));
  Rewriting rewriting = rootTaken(base, root);
  const NegativeBase below = negativeBaseUnder(exponent);
  if (below == NegativeBase::kOdd) return rewriting;
  if (below == NegativeBase::kEven) rewriting.cases.insert(rewriting.cases.begin(), {{{base, -root}}});
  return provided(kFromZero.holding(y), y, false, std::move(rewriting));
}

/// The cases of a function whose graph repeats, or is its own mirror image.
std::optional<std::vector<Case>> branchesOf(const Function& function, const Equation& principal,
                                            const Expression& y, bool complex) {
  const std::optional<Mirror>& mirror = function.inverse->mirror;
  Case first{{principal}};
  if (function.hasRealPeriod() || (complex && function.period.count != 0))
    first.period = function.period.toExpression();
  const bool isMirrored = mirror && (complex || !mirror->sum.isImaginary);
  if (!y.isConstant() && (first.period || isMirrored)) return std::nullopt;
  if (!isMirrored) return {{first}};
  if (first.period && mirror->alternates && isNumber(y, 0)) {
    first.period = HalfTurns(function.period.count / 2, function.period.isImaginary).toExpression();
    return {{first}};
  }
  const Truth meet = isZeroConstant(mirror->meeting(y), complex);
  if (meet == Truth::kUnknown) return std::nullopt;
  if (meet == Truth::kTrue) {
    first.power = function.pieces ? 0 : 2;
    return {{first}};
  }
  Case second = first;
  second.equations[0].right = minus(mirror->sum.toExpression(), principal.right);
  return {{first, second}};
}

}  // namespace

std::optional<Rewriting> invertPower(const Equation& equation, bool complex) {
  if (!equation.left.is(kPower)) return std::nullopt;
  const Expression &base = equation.left[0], &exponent = equation.left[1], &y = equation.right;
  if (complex) return invertComplexPower(base, exponent, y);
  const std::optional<Rational> ratio = rationalValue(exponent);
  if (isNumber(y, 0) && ratio != Rational()) {
    // Where a power is defined, it is zero exactly when its base is.
    Rewriting rewriting = rootTaken(base, y);
    if (ratio && ratio->isInteger() && *ratio != 1) rewriting.cases[0].power = 0;
    return rewriting;
  }
  if (ratio) return invertRationalPower(base, *ratio, y);
  // Any other exponent takes no negative base: see `domainOfPower`.
  const std::vector<Condition> positive = kPositiveReals.holding(y);
  if (base.isConstant() && isProvedNotZero(call(kLn, base)))
    return provided(positive, y, false, rootTaken(exponent, call(kLn, y) / call(kLn, base)));
  if (!y.isConstant()) return std::nullopt;
  if (isProvedNotZero(exponent))
    return provided(positive, y, false, rootTaken(base, power(y, number(1) / exponent)));
  return allHold(positive, false) == Truth::kFalse ? std::optional(Rewriting{"invert-power"}) : std::nullopt;
}

std::optional<Rewriting> invertFunction(const Equation& equation, bool complex) {
  const Function* function = equation.left.function();
  if (function == nullptr || !function->inverse) return std::nullopt;
  const Expression& y = equation.right;
  if (complex && (!y.isConstant() || !function->overComplex || !function->overComplex->isAnalytic))
    return std::nullopt;
  const Expression argument = function->inverse->principal(y);
  auto cases = branchesOf(*function, {equation.left[0], argument}, y, complex);
  if (!cases) return std::nullopt;
  Rewriting rewriting{"invert-function", std::move(*cases)};
  if (!complex) return provided(function->inverse->range.holding(y), y, false, std::move(rewriting));
  std::vector<Condition> conditions;
  requireDefined(argument, true, conditions);
  if (const Fact<PrincipalBranch>& branch = function->overComplex->branch) {
    for (const Condition& condition : branch->conditions(y)) conditions.push_back(condition);
  } else if (function->period.count == 0) {
    const Truth takesIt = isZeroConstant(call(*function, argument) - y, true);
    if (takesIt == Truth::kUnknown) return std::nullopt;
    if (takesIt == Truth::kFalse) rewriting.cases.clear();
  }
  return provided(conditions, y, true, std::move(rewriting));
}

std::optional<Rewriting> applyDefinition(const Equation& equation, bool complex) {
  const std::optional<Expression> definition = definitionOf(equation.left, complex);
  if (!definition || equation.left.function()->inverse) return std::nullopt;
  return Rewriting{"apply-definition", {{{{*definition, equation.right}}}}};
}

}  // namespace racine::rules
