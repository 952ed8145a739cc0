#include <algorithm>

#include "number/ball.hpp"
#include "rewrite/constants.hpp"
#include "sets/sets.hpp"

namespace racine::sets {

Answer solveWithin(Work limit, const Problem& problem, PlainSolver solver) {
  Answer answer = nothingDecided(problem.unknowns, problem.complex, budgetSpentReason());
  Progress unheard;
  attempt(limit, [&] { answer = solver(problem, unheard); });
  return answer;
}

Problem withValue(const Problem& problem, const std::string& unknown, const Expression& value) {
  Problem smaller = mapped(problem, [&](const Expression& side) {
    return replacePart(side, problem.complex, Expression::unknown(unknown), value);
  });
  std::erase(smaller.unknowns, unknown);
  return smaller;
}

Rational simpleBetween(const std::optional<Dyadic>& lower, const std::optional<Dyadic>& upper) {
  if (!lower && !upper) return 0;
  if (!lower) return std::min<Integer>(upper->toInteger(Rounding::kUp) - 1, 0);
  if (!upper) return std::max<Integer>(lower->toInteger(Rounding::kDown) + 1, 0);
  const Rational margin = (*upper - *lower).toRational() / 16;
  return simplestBetween(lower->toRational() + margin, upper->toRational() - margin);
}

Solution pointWith(const std::vector<std::optional<Rational>>& coordinates, const Solution& rest) {
  const auto boxWith = [coordinates](const SolutionBox& others, std::int64_t bits) {
    SolutionBox box;
    std::size_t place = 0;
    for (const auto& value : coordinates)
      box.push_back(value ? ComplexEnclosure{Enclosure::around(*value, bits)} : others[place++]);
    return box;
  };
  Solution point{.box = boxWith(rest.box, Ball::kMinBits)};
  std::size_t place = 0;
  for (const auto& value : coordinates)
    point.values.push_back(value ? Value::of(*value) : rest.values[place++]);
  point.enclose = [boxWith, enclose = rest.enclose](std::int64_t bits) {
    return boxWith(enclose ? enclose(bits) : SolutionBox(), bits);
  };
  return point;
}

}  // namespace racine::sets
