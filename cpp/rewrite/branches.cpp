#include <algorithm>
#include <utility>

#include "functions/branch_cuts.hpp"
#include "functions/power.hpp"
#include "functions/table.hpp"
#include "rewrite/complex_parts.hpp"
#include "syntax/print.hpp"

namespace racine::rules {
namespace {

using enum Operation;

/// Names each function that has a cut, and writes the others through their formulas.
class Namer {
 public:
  explicit Namer(const Problem& problem) : named{problem.unknowns, {}, {}, true} {}

  Problem named;

  Expression lower(const Expression& expression) {
    if (expression.isConstant() || expression.is(kUnknown)) return expression;
    std::vector<Expression> operands;
    for (const Expression& operand : expression.operands()) operands.push_back(lower(operand));
    Expression whole = Expression::make(expression.head(), std::move(operands));
    if (whole.is(kPower)) return lowerPower(whole);
    if (!whole.is(kCall) || !whole.function()->overComplex) return whole;
    if (const Fact<PrincipalBranch>& branch = whole.function()->overComplex->branch) {
      const Expression w = Expression::unknown(toText(whole));
      return declare(w, branch->equation(w, whole[0]), branch->conditions(w));
    }
    const std::optional<Expression> formula = definitionOf(whole, true);
    return formula ? lower(*formula) : whole;
  }

 private:
  Expression lowerPower(const Expression& whole) {
    const Expression& base = whole[0];
    if (isReadThroughLogarithm(whole)) return call(kExp, whole[1] * lower(call(kLn, base)));
    const auto ratio = rationalValue(whole[1]);
    if (!ratio || ratio->isInteger()) return whole;
    const int index = int(*ratio->denominator().toInt64());
    const Expression w = Expression::unknown(toText(index == 2   ? call(kSqrt, base)
                                                    : index == 3 ? call(kCbrt, base)
                                                                 : power(base, number({1, index}))));
    return power(declare(w, {power(w, number(index)), base}, principalRoot(w, index)),
                 number(ratio->numerator()));
  }

  Expression declare(const Expression& unknown, Equation equation, const std::vector<Condition>& conditions) {
    if (std::find(named.unknowns.begin(), named.unknowns.end(), unknown.name()) != named.unknowns.end())
      return unknown;
    named.unknowns.push_back(unknown.name());
    named.equations.push_back(std::move(equation));
    named.conditions.insert(named.conditions.end(), conditions.begin(), conditions.end());
    return unknown;
  }
};

}  // namespace

bool isReadThroughLogarithm(const Expression& expression) {
  if (!expression.is(kPower) || expression[0].isConstant()) return false;
  const auto ratio = rationalValue(expression[1]);
  return !ratio || ratio->denominator() > kMaxRootIndex;
}

Problem nameBranches(const Problem& problem) {
  Namer namer(problem);
  const Problem lowered = mapped(problem, [&](const Expression& side) { return namer.lower(side); });
  Problem& named = namer.named;
  named.equations.insert(named.equations.end(), lowered.equations.begin(), lowered.equations.end());
  named.conditions.insert(named.conditions.end(), lowered.conditions.begin(), lowered.conditions.end());
  return std::move(named);
}

}  // namespace racine::rules
