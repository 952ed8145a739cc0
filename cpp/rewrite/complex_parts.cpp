#include "rewrite/complex_parts.hpp"

#include <utility>

#include "functions/table.hpp"
#include "number/budget.hpp"

namespace racine::rules {
namespace {

using enum Operation;

constexpr Work kNodeWork = 3000;
constexpr int kMaxExponentBits = 24;

ComplexParts raised(const ComplexParts& z, const Integer& exponent) {
  charge(kNodeWork);
  const ComplexParts one{number(1)};
  if (isNumber(z.imaginary, 0)) return {power(z.real, number(exponent))};
  if (exponent.sign() <= 0) return exponent.isZero() ? one : one / raised(z, -exponent);
  if (exponent == 1) return z;
  if (exponent.isOdd()) return z * raised(z, exponent - 1);
  const ComplexParts half = raised(z, exponent >> 1);
  return {minus(squared(half.real), squared(half.imaginary)),
          times(number(2), times(half.real, half.imaginary))};
}

/// In a function's formula, the unknown stands for `argument`.
struct PartsFinder {
  Cuts cuts;
  const PartsOfLogarithm* logarithm = nullptr;
  const ComplexParts* argument = nullptr;

  std::optional<ComplexParts> split(const Expression& expression) const {
    charge(kNodeWork);
    if (expression.is(kNumber)) return ComplexParts{expression};
    if (expression.isConstant()) return exact::complexParts(expression);
    if (expression.is(kUnknown) && argument != nullptr) return *argument;
    if (expression.is(kUnknown))
      return ComplexParts{Expression::unknown(realPartName(expression.name())),
                          Expression::unknown(imaginaryPartName(expression.name()))};
    if (expression.is(kPower)) return splitPower(expression[0], expression[1]);
    std::vector<ComplexParts> operands;
    for (const Expression& operand : expression.operands()) {
      auto parts = split(operand);
      if (!parts) return std::nullopt;
      operands.push_back(std::move(*parts));
    }
    return expression.is(kCall) ? apply(*expression.function(), operands[0])
                                : combine(expression.operation(), operands);
  }

  std::optional<ComplexParts> splitPower(const Expression& base, const Expression& exponent) const {
    if (base.is(kE)) return split(call(kExp, exponent));
    const auto count = rationalValue(exponent);
    if (!count || !count->isInteger()) return split(call(kExp, exponent * call(kLn, base)));
    const auto parts = split(base);
    if (!parts || count->numerator().bitLength() > kMaxExponentBits) return std::nullopt;
    return raised(*parts, count->numerator());
  }

  std::optional<ComplexParts> apply(const Function& function, const ComplexParts& z) const {
    if (!function.overComplex) return std::nullopt;
    const OverComplex& known = *function.overComplex;
    if (logarithm != nullptr && function == kLn) return (*logarithm)(z);
    if (known.branch && cuts == Cuts::kRefused) return std::nullopt;
    if (known.parts) return (*known.parts)(z);
    return known.formula ? PartsFinder{cuts, logarithm, &z}.split((*known.formula)(Expression::unknown("u")))
                         : std::nullopt;
  }

  static std::optional<ComplexParts> combine(Operation operation, const std::vector<ComplexParts>& operands) {
    if (operation == kNegate) return ComplexParts{negated(operands[0].real), negated(operands[0].imaginary)};
    if (operation == kQuotient) return operands[0] / operands[1];
    // The least and the greatest are defined for real operands alone.
    if (operation == kMin || operation == kMax)
      return ComplexParts{Expression::make(operation, {operands[0].real, operands[1].real})};
    if (operation == kProduct) {
      ComplexParts product{number(1)};
      for (const ComplexParts& factor : operands) product = product * factor;
      return product;
    }
    if (operation != kSum) return std::nullopt;
    std::vector<Expression> reals, imaginaries;
    for (const ComplexParts& term : operands) {
      if (!isNumber(term.real, 0)) reals.push_back(term.real);
      if (!isNumber(term.imaginary, 0)) imaginaries.push_back(term.imaginary);
    }
    return ComplexParts{sumOf(std::move(reals)), sumOf(std::move(imaginaries))};
  }
};

std::optional<Problem> splitProblem(const Problem& problem, const PartsFinder& finder) {
  Problem real;
  for (const std::string& name : problem.unknowns) {
    real.unknowns.push_back(realPartName(name));
    real.unknowns.push_back(imaginaryPartName(name));
  }
  const auto require = [&](const Expression& zero) {
    if (!isNumber(zero, 0)) real.equations.push_back({zero, {}});
  };
  for (const Equation& equation : problem.equations) {
    const auto parts = finder.split(equation.difference());
    if (!parts) return std::nullopt;
    require(parts->real);
    require(parts->imaginary);
  }
  for (const Condition& condition : problem.conditions) {
    const auto left = finder.split(condition.left), right = finder.split(condition.right);
    if (!left || !right) return std::nullopt;
    if (condition.relation == Relation::kNotEqual) {
      const ComplexParts gap{minus(left->real, right->real), minus(left->imaginary, right->imaginary)};
      real.conditions.push_back(
          {isNumber(gap.imaginary, 0) ? gap.real : normOf(gap), condition.relation, {}});
      continue;
    }
    require(left->imaginary);
    require(right->imaginary);
    real.conditions.push_back({left->real, condition.relation, right->real});
  }
  if (real.equations.empty()) real.equations.emplace_back();
  return real;
}

}  // namespace

std::optional<ComplexParts> splitParts(const Expression& expression, Cuts cuts) {
  return PartsFinder{cuts}.split(expression);
}

std::optional<Problem> inParts(const Problem& problem, Cuts cuts) { return splitProblem(problem, {cuts}); }

std::optional<Problem> inParts(const Problem& problem, const PartsOfLogarithm& logarithm) {
  return splitProblem(problem, {Cuts::kRefused, &logarithm});
}

}  // namespace racine::rules
