// The count of real solutions can change only where the solutions stop being a finite flat cover of the
// parameter's line, where two of them meet, or where one meets a condition's edge (Lazard and Rouillier
// 2007). Two that meet differ nearby in some coordinate, so a discriminant of that coordinate's polynomial is
// zero.

#include <algorithm>

#include "algebra/common_factors.hpp"
#include "algebra/groebner.hpp"
#include "algebra/ring.hpp"
#include "algebra/variety.hpp"
#include "data/ranges.hpp"
#include "expression/build.hpp"
#include "expression/rational_function.hpp"
#include "functions/domain.hpp"
#include "number/shares.hpp"
#include "parameters/parameters.hpp"
#include "polynomial/factor/factor.hpp"
#include "univariate/real_polynomial.hpp"

namespace racine::parameters {
namespace {

using namespace algebra;

/// Polynomials in the parameter, which is the first variable, among whose roots every threshold is.
std::optional<Polynomials> criticalPolynomials(const Parametric& task) {
  std::vector<std::string> names = task.parameters;
  append(names, task.sought);
  Ring ring(names, false);
  Polynomials equations, walls, excluded;
  for (const Equation& equation : task.problem.equations)
    if (const Sparse f = ring.expand(equation.difference()).numerator; !f.isZero()) equations.push_back(f);
  for (const Condition& condition : withDomain(task.problem).conditions) {
    const Fraction side = ring.expand(condition.difference());
    append(walls, {side.numerator, side.denominator});
    if (condition.relation == Relation::kNotEqual) excluded.push_back(side.numerator);
  }
  if (!ring.isAlgebraic()) return std::nullopt;
  for (const Radical& radical : ring.radicals()) {
    walls.push_back(Sparse::variable(radical.variable));
    excluded.push_back(radical.radicand.denominator);
  }
  walls = coprimeFactors(walls);
  // In one unknown and with no radical, the roots of all these part the plane into cells.
  if (ring.size() == 2) return append(walls, equations), project(coprimeFactors(walls), 1);

  const Variables others = firstVariables(ring.size()) & ~only(0);
  Polynomials basis = groebnerBasis(ring.withRelations(equations));
  for (const Sparse& factor : coprimeFactors(excluded)) basis = saturate(basis, factor);
  if (Polynomials own = eliminate(basis, others); !own.empty()) return own;
  Polynomials critical = leadingCoefficientsOver(basis, only(0));
  for (int v = 1; v < ring.size(); ++v) {
    const Polynomials plane = eliminate(basis, others & ~only(v));
    if (plane.empty()) return std::nullopt;
    const auto isSimpler = [v](const Sparse& f, const Sparse& g) {
      return f.degree(only(v)) < g.degree(only(v));
    };
    append(critical, project(coprimeFactors({*std::min_element(plane.begin(), plane.end(), isSimpler)}), v));
  }
  // On the branches that saturation removes, the wall is zero throughout.
  for (const Sparse& wall : walls) append(critical, eliminate(with(saturate(basis, wall), wall), others));
  return critical;
}

std::vector<RealRoot> rootsOf(const Polynomials& critical, const std::string& parameter) {
  std::vector<RealRoot> roots;
  for (const Sparse& part : coprimeFactors(critical)) {
    std::vector<Polynomial> factors;
    if (!attempt(shareOf(shares::kGlance), [&] { findIrreducibleFactors(toDense(part), factors); }))
      factors = {toDense(part)};
    for (const Polynomial& factor : factors)
      append(roots, exactRealRoots(factor, toExpression(factor, parameter), parameter));
  }
  sortRoots(roots);
  return roots;
}

/// An irrational threshold is one more unknown, which its polynomial and its enclosure fix.
Problem problemAt(const RealRoot& root, const Parametric& task) {
  const std::string& name = task.parameters[0];
  if (root.rational) return sets::withValue(task.problem, name, number(*root.rational));
  Problem problem = task.problem;
  problem.equations.push_back({toExpression(root.polynomial(), name), {}});
  problem.conditions.push_back(
      {Expression::unknown(name), Relation::kGreaterOrEqual, number(root.enclosure().lower.toRational())});
  problem.conditions.push_back(
      {Expression::unknown(name), Relation::kLessOrEqual, number(root.enclosure().upper.toRational())});
  return problem;
}

}  // namespace

std::optional<Cutting> cutByElimination(const Parametric& task) {
  const std::optional<Polynomials> critical = criticalPolynomials(task);
  if (!critical) return std::nullopt;
  const std::string& name = task.parameters[0];
  const std::vector<RealRoot> roots = rootsOf(*critical, name);
  Cutting cutting{listOf(roots, Solution::of)};
  const auto solve = [&](const Problem& problem) {
    Answer answer = sets::solveWithin(shareOf(shares::kMinorStep), problem, task.solver);
    const std::size_t place = indexOf(problem.unknowns, name);
    for (Solution& solution : answer.solutions)
      if (place < problem.unknowns.size())
        solution.values.erase(solution.values.begin() + std::ptrdiff_t(place));
    return harvestOf(answer);
  };
  for (std::size_t k = 0; k <= roots.size(); ++k) {
    const Rational inside =
        sets::simpleBetween(k > 0 ? std::optional(roots[k - 1].enclosure().upper) : std::nullopt,
                            k < roots.size() ? std::optional(roots[k].enclosure().lower) : std::nullopt);
    cutting.harvests.push_back(solve(sets::withValue(task.problem, name, number(inside))));
    cutting.harvests.back().formulas.reset();
    if (k < roots.size()) cutting.harvests.push_back(solve(problemAt(roots[k], task)));
  }
  return cutting;
}

}  // namespace racine::parameters
