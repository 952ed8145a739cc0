#include "systems/singularity.hpp"

#include <algorithm>
#include <bit>

#include "algebra/domain.hpp"
#include "expression/derivative.hpp"
#include "systems/evaluate.hpp"

namespace racine::systems {
namespace {

constexpr std::size_t kMaxSizeOfExactJacobian = 5;

Expression minorOf(const std::vector<std::vector<Expression>>& rows, unsigned rowSet, std::size_t column) {
  if (column == rows[0].size()) return Expression::number(1);
  std::vector<Expression> terms;
  bool isOdd = false;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    if (!(rowSet >> row & 1)) continue;
    if (rows[row][column] != Expression()) {
      const Expression term = rows[row][column] * minorOf(rows, rowSet & ~(1U << row), column + 1);
      terms.push_back(isOdd ? -term : term);
    }
    isOdd = !isOdd;
  }
  return sumOf(std::move(terms));
}

/// Sarrus's added equations (§46-48): every largest minor of the Jacobian is zero.
Truth losesRank(const Piece& point, const Problem& problem) {
  const std::size_t equations = problem.equations.size(), unknowns = problem.unknowns.size();
  const std::size_t height = std::max(equations, unknowns), width = std::min(equations, unknowns);
  if (height > kMaxSizeOfExactJacobian) return Truth::kUnknown;
  std::vector<std::vector<Expression>> rows(height, std::vector<Expression>(width));
  for (std::size_t e = 0; e < equations; ++e) {
    const Expression zero = problem.equations[e].difference();
    if (problem.complex && !algebra::isAnalytic(zero)) return Truth::kUnknown;
    for (std::size_t v = 0; v < unknowns; ++v)
      (equations < unknowns ? rows[v][e] : rows[e][v]) = derivative(zero, problem.unknowns[v]);
  }
  Truth all = Truth::kTrue;
  for (unsigned rowSet = 0; rowSet < 1U << height && all != Truth::kFalse; ++rowSet) {
    if (std::popcount(rowSet) != int(width)) continue;
    if (const Truth zero = isZeroAt(point, minorOf(rows, rowSet, 0), problem.complex); zero != Truth::kTrue)
      all = zero;
  }
  return all;
}

}  // namespace

// The rules keep the multiplicity of a point at which the equations as typed are smooth.
void classify(Solution& solution, const Piece& point, const Problem& problem) {
  for (const Equation& equation : problem.equations)
    for (const Expression& edge : algebra::edgesOfSmoothness(equation.difference(), problem.complex))
      if (isZeroAt(point, edge, problem.complex) != Truth::kFalse) return;
  solution.multiplicity = point.multiplicity;
  const Truth isSingular = !point.multiplicity       ? losesRank(point, problem)
                           : *point.multiplicity > 1 ? Truth::kTrue
                                                     : Truth::kFalse;
  solution.singular = isSingular == Truth::kTrue && problem.unknowns.size() > 1;
  if (isSingular == Truth::kFalse && problem.equations.size() >= problem.unknowns.size())
    solution.multiplicity = 1;
}

}  // namespace racine::systems
