

#include "complex/complex_polynomial.hpp"
#include "data/ranges.hpp"
#include "expression/build.hpp"
#include "expression/rational_function.hpp"
#include "search/line/line_problem.hpp"

namespace racine {
namespace {

Expression toExpression(const GaussianPolynomial& f, const std::string& unknown) {
  Expression real = toExpression(f.real, unknown);
  if (isReal(f)) return real;

  const bool isNegative = f.imaginary.leading().sign() < 0;
  const Expression height = toExpression(isNegative ? -f.imaginary : f.imaginary, unknown);
  Expression imaginary = times(height, imaginaryUnit());
  if (isNegative) imaginary = -imaginary;
  return f.real.isZero() ? imaginary : real + imaginary;
}

Family wholePlane(const std::string& unknown, const ComplexExpansion& expansion) {
  Family family{.kind = Family::Kind::kLinear,
                .statement = {{unknown}, {}, {}, true},
                .free = {Expression::unknown(unknown)}};
  for (const auto* divisors : {&expansion.excluded, &expansion.avoided}) {
    for (const GaussianPolynomial& f : *divisors)
      family.statement.conditions.push_back({toExpression(f, unknown), Relation::kNotEqual, {}});
  }
  family.isImplicit = !family.statement.conditions.empty();
  return family;
}

/// Whether some inequality has the unknown itself for a side, and the problem reads the same over the reals.
bool isRealProblem(const Problem& problem) {
  const auto isReal = [&](const Expression& a) {
    return toRationalFunction(a, problem.unknowns[0]).has_value();
  };
  bool confined = false;
  for (const Condition& condition : problem.conditions) {
    if (!isReal(condition.difference())) return false;
    const bool hasBareSide =
        condition.left.is(Operation::kUnknown) || condition.right.is(Operation::kUnknown);
    confined = confined || (hasBareSide && condition.relation != Relation::kNotEqual);
  }
  return confined &&
         allOf(problem.equations, [&](const Equation& equation) { return isReal(equation.difference()); });
}

}  // namespace

std::optional<Answer> solveComplexIdentity(const Problem& problem, const ComplexExpansion& expansion,
                                           Progress& progress) {
  if (expansion.sides.empty()) return Answer{.families = {wholePlane(problem.unknowns[0], expansion)}};
  if (!isRealProblem(problem)) return std::nullopt;
  Problem real = problem;
  real.complex = false;
  return solveOneUnknown(real, progress);
}

}  // namespace racine
