#include <algorithm>

#include "functions/derivative.hpp"
#include "functions/domain.hpp"
#include "number/matrix.hpp"
#include "systems/evaluate.hpp"
#include "systems/point_values.hpp"
#include "systems/system.hpp"

namespace racine::systems {
namespace {

/// Sarrus's added equations (§46-48) say that every largest minor of the Jacobian is zero. That is so if
/// elimination runs out of pivots early, and all that it leaves is zero.
Truth losesRank(const Piece& point, const Problem& problem) {
  const auto plain = [&](const Expression& e) { return e.isConstant() ? tidy(e, problem.complex) : e; };
  // Exact values keep the entries short, but would hide from elimination a point that is only partly exact.
  const std::vector<Expression> coordinates = coordinatesOn(point, problem);
  const bool isExact =
      allOf(coordinates, [&](const Expression& e) { return withExactValues(point, e).isConstant(); });
  Matrix<Expression> rows;
  for (const Equation& equation : problem.equations) {
    const Expression zero = equation.difference();
    if (problem.complex && !isAnalytic(zero)) return Truth::kUnknown;
    rows.emplace_back();
    for (const std::string& unknown : problem.unknowns) {
      const Expression slope = point.resolve(derivative(zero, unknown), problem.complex);
      rows.back().push_back(plain(isExact ? withExactValues(point, slope) : slope));
    }
  }
  const auto isZero = [&](const Expression& entry) { return isZeroAt(point, entry, problem.complex); };
  const auto merit = [&](const Expression& entry) {
    return isZero(entry) == Truth::kFalse ? kPerfectPivot : kNoPivot;
  };
  const std::vector<Pivot> pivots = eliminate(rows, problem.unknowns.size(), merit, byDivision(plain));
  if (pivots.size() == std::min(rows.size(), problem.unknowns.size())) return Truth::kFalse;
  for (const Pivot& pivot : pivots) rows[pivot.row].clear();
  const auto vanishes = [&](const Expression& entry) { return isZero(entry) == Truth::kTrue; };
  return allOf(rows, [&](const auto& row) { return allOf(row, vanishes); }) ? Truth::kTrue : Truth::kUnknown;
}

}  // namespace

// The rules keep the multiplicity of a point at which the equations as typed are smooth.
void classify(Solution& solution, const Piece& point, const Problem& problem) {
  for (const Equation& equation : problem.equations)
    for (const Expression& edge : edgesOfSmoothness(equation.difference(), problem.complex))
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
