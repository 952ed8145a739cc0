#include <unordered_map>

#include "expression/build.hpp"
#include "expression/shape.hpp"
#include "functions/domain.hpp"
#include "number/matrix.hpp"
#include "systems/system.hpp"

namespace racine::systems {
namespace {

/// The part without its signs and its factors that are numbers, which are multiplied into `weight`.
Expression withoutWeight(const Expression& part, Rational& weight) {
  using enum Operation;
  if (part.is(kNumber)) {
    weight = weight * part.value();
    return number(1);
  }
  if (part.is(kNegate)) {
    weight = -weight;
    return withoutWeight(part[0], weight);
  }
  if (part.is(kQuotient)) return Expression::make(kQuotient, {withoutWeight(part[0], weight), part[1]});
  if (!part.is(kProduct)) return part;
  Expression rest = number(1);
  for (const Expression& factor : part.operands()) rest = rest * withoutWeight(factor, weight);
  return rest;
}

}  // namespace

Problem withoutRedundant(const Problem& problem) {
  // A row for each term, and a column for each equation.
  Matrix<Rational> weights;
  std::unordered_map<Expression, std::size_t, ExpressionHash> rowOf;
  const std::size_t count = problem.equations.size();
  for (std::size_t k = 0; k < count; ++k) {
    for (const auto& [term, sign] : signedTerms(problem.equations[k].difference())) {
      Rational weight = sign;
      const auto [place, isNew] = rowOf.emplace(withoutWeight(term, weight), weights.size());
      charge(isNew ? 50 * Work(count) : 200);
      if (isNew) weights.emplace_back(count);
      weights[place->second][k] = weights[place->second][k] + weight;
    }
  }
  std::vector<char> isNeeded(count);
  const auto merit = [](const Rational& entry) { return entry.isZero() ? kNoPivot : kPerfectPivot; };
  for (const Pivot& pivot : eliminate(weights, count, merit, byDivision())) isNeeded[pivot.column] = 1;
  Problem lean{problem.unknowns, {}, problem.conditions, problem.complex};
  for (std::size_t k = 0; k < count; ++k) {
    if (isNeeded[k] != 0) {
      lean.equations.push_back(problem.equations[k]);
    } else {
      requireDefined(problem.equations[k].difference(), problem.complex, lean.conditions);
    }
  }
  return lean;
}

}  // namespace racine::systems
