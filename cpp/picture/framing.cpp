#include <algorithm>
#include <optional>

#include "data/ranges.hpp"
#include "picture/drawing.hpp"
#include "tape/evaluator.hpp"

namespace racine::picture {

Axis fitToRange(const Problem& problem, const Axis& suggested) {
  std::optional<Dyadic> lower;
  std::optional<Dyadic> upper;
  for (const auto& [left, relation, right] : problem.conditions) {
    const bool unknownFirst = left.is(Operation::kUnknown);
    const Expression& bound = unknownFirst ? right : left;
    if (!(unknownFirst ? left : right).is(Operation::kUnknown) || !bound.isConstant()) continue;
    const auto enclosure = encloseConstant(bound, 256);
    if (!enclosure || relation == Relation::kNotEqual) continue;
    if (holds(relation, 1) == unknownFirst) {
      lower = std::max(lower.value_or(enclosure->lower), enclosure->lower);
    } else {
      upper = std::min(upper.value_or(enclosure->upper), enclosure->upper);
    }
  }
  if (lower && upper && *lower < *upper && suggested.placeOf(*upper) - suggested.placeOf(*lower) < 50) {
    return Axis(*lower, add(*upper, -*lower, 60, Rounding::kUp)).part(-0.0625, 1.0625);
  }
  // A frame that is wholly ruled out slides to the nearest end of the range.
  if (lower && suggested.placeOf(*lower) > 0.9) return Axis(*lower, abs(*lower) + Dyadic{1}).part(-0.25, 1);
  if (upper && suggested.placeOf(*upper) < 0.1) return Axis(*upper, abs(*upper) + Dyadic{1}).part(-1, 0.25);
  return suggested;
}

std::vector<Axis> fitToCurves(const Problem& problem, const std::vector<Axis>& suggested) {
  constexpr int kMaxDoublings = 12;
  constexpr int kLevel = 5;
  std::vector<Axis> axes = suggested;
  const auto shows = [&](const Equation& equation) {
    return !traceZeros(equation.difference(), problem.unknowns, axes, kLevel).strokes.empty();
  };
  for (int doublings = 0; doublings <= kMaxDoublings; ++doublings) {
    const bool found = allOf(problem.equations, shows);
    if (found && doublings == 0) break;
    // A curve that has just come into view is at the edge: one more doubling shows its shape.
    for (Axis& axis : axes) axis = axis.part(-0.5, 1.5);
    if (found) return axes;
  }
  return suggested;
}

}  // namespace racine::picture
