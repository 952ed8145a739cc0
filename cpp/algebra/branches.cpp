#include <algorithm>
#include <utility>

#include "algebra/complex_parts.hpp"
#include "algebra/ring.hpp"
#include "syntax/print.hpp"

namespace racine::algebra {
namespace {

using enum Operation;

Expression number(int value) { return Expression::number(value); }

/// `inside` is positive; or it is zero, and `onEdge` is not negative.
std::vector<Condition> insideOrOnEdge(const Expression& inside, const Expression& onEdge) {
  const Expression either =
      Expression::make(kMax, {call(kSign, inside) - Expression::number({1, 2}), onEdge});
  return {{inside, Relation::kGreaterOrEqual, {}}, {either, Relation::kGreaterOrEqual, {}}};
}

/// Rewrites the functions that have cuts in terms of logarithms, roots, asin and atan, and names those.
class Namer {
 public:
  explicit Namer(const Problem& problem) : named{problem.unknowns, {}, {}, true} {}

  Problem named;

  Expression lower(const Expression& expression) {
    if (expression.isConstant() || expression.is(kUnknown)) return expression;
    std::vector<Expression> operands;
    for (const Expression& operand : expression.operands()) operands.push_back(lower(operand));
    if (expression.is(kPower)) return lowerPower(operands[0], operands[1]);
    if (operands.size() == 1) return lowerFunction(expression.operation(), operands[0]);
    return Expression::make(expression.operation(), std::move(operands));
  }

 private:
  Expression lowerPower(const Expression& base, const Expression& exponent) {
    Expression whole = power(base, exponent);
    if (isReadThroughLogarithm(whole)) return call(kExp, exponent * logarithm(base));
    const auto ratio = rationalValue(exponent);
    if (!ratio || ratio->isInteger()) return whole;
    return power(root(base, ratio->denominator().toInt64().value_or(0)),
                 Expression::number(ratio->numerator()));
  }

  Expression lowerFunction(Operation function, const Expression& u) {
    const Expression i = Expression::make(kImaginaryUnit), one = number(1), two = number(2);
    switch (function) {
      case kSqrt:
      case kCbrt:
        return root(u, function == kSqrt ? 2 : 3);
      case kLn:
        return logarithm(u);
      case kLog2:
      case kLog10:
        return logarithm(u) / call(kLn, number(function == kLog2 ? 2 : 10));
      case kAsin:
      case kAtan:
        return arc(function, u);
      case kAsinh:
      case kAtanh:
        return i * arc(function == kAsinh ? kAsin : kAtan, -i * u);
      case kAcos:
        return Expression::make(kPi) / two - arc(kAsin, u);
      case kAcosh: {
        const Expression above = root(u + one, 2);
        return logarithm(u + above * root(u - one, 2));
      }
      case kTan:
        return call(kSin, u) / call(kCos, u);
      case kCot:
        return call(kCos, u) / call(kSin, u);
      case kTanh:
        return call(kSinh, u) / call(kCosh, u);
      case kSec:
      case kCsc:
        return one / call(function == kSec ? kCos : kSin, u);
      default:
        return call(function, u);
    }
  }

  /// Whether the unknown is new.
  bool declare(const Expression& unknown) {
    if (std::find(named.unknowns.begin(), named.unknowns.end(), unknown.name()) != named.unknowns.end())
      return false;
    named.unknowns.push_back(unknown.name());
    return true;
  }

  Expression logarithm(const Expression& u) {
    Expression w = Expression::unknown(toText(call(kLn, u)));
    if (!declare(w)) return w;
    const Expression pi = Expression::make(kPi);
    named.equations.push_back({call(kExp, w), u});
    named.conditions.push_back({call(kIm, w), Relation::kGreater, -pi});
    named.conditions.push_back({call(kIm, w), Relation::kLessOrEqual, pi});
    return w;
  }

  /// Both cover the strip |re w| <= pi/2, and take opposite halves of its edges.
  Expression arc(Operation function, const Expression& u) {
    Expression w = Expression::unknown(toText(call(function, u)));
    if (!declare(w)) return w;
    named.equations.push_back({call(kSin, w), function == kAsin ? u : u * call(kCos, w)});
    const Expression slant = call(kRe, w) * call(kIm, w);
    const Expression inside = Expression::make(kPi) / number(2) - call(kAbs, call(kRe, w));
    for (const Condition& condition : insideOrOnEdge(inside, function == kAsin ? -slant : slant))
      named.conditions.push_back(condition);
    return w;
  }

  Expression root(const Expression& u, int index) {
    Expression w =
        Expression::unknown(toText(index == 2 ? call(kSqrt, u) : power(u, Expression::number({1, index}))));
    if (!declare(w)) return w;
    named.equations.push_back({power(w, number(index)), u});
    for (const Condition& condition : principalRoot(w, index)) named.conditions.push_back(condition);
    return w;
  }
};

}  // namespace

bool isReadThroughLogarithm(const Expression& expression) {
  if (!expression.is(kPower) || expression[0].isConstant()) return false;
  const auto ratio = rationalValue(expression[1]);
  return !ratio || ratio->denominator() > kMaxRootIndex;
}

// The argument lies in (-pi/index, pi/index]: inside a sector, or on its upper edge.
std::vector<Condition> principalRoot(const Expression& root, int index) {
  const Expression real = call(kRe, root), imaginary = call(kIm, root);
  const Expression inside =
      index == 2 ? real : real * call(kTan, Expression::make(kPi) / number(index)) - call(kAbs, imaginary);
  return insideOrOnEdge(inside, imaginary);
}

Problem nameBranches(const Problem& problem) {
  Namer namer(problem);
  for (const Equation& equation : problem.equations) {
    Equation lowered{namer.lower(equation.left), namer.lower(equation.right)};
    namer.named.equations.push_back(std::move(lowered));
  }
  for (const Condition& condition : problem.conditions) {
    Condition lowered{namer.lower(condition.left), condition.relation, namer.lower(condition.right)};
    namer.named.conditions.push_back(std::move(lowered));
  }
  return std::move(namer.named);
}

}  // namespace racine::algebra
