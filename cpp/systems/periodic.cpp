
#include "functions/derivative.hpp"
#include "functions/domain.hpp"
#include "number/shares.hpp"
#include "systems/assembly.hpp"
#include "systems/evaluate.hpp"
#include "systems/system.hpp"

namespace racine::systems {
namespace {

using enum Operation;

constexpr int kMaxPeriods = 200;

/// The whole numbers that a real or complex expression can equal under the conditions, if they are few.
std::optional<std::vector<Expression>> wholeValuesOf(const Expression& expression, const Problem& problem) {
  const auto parts = partsOn({}, expression, problem.complex);
  if (!parts) return std::nullopt;
  std::vector<Expression> values;
  for (const std::vector<Side>& sides :
       coverOf({problem.unknowns, {}, problem.conditions, problem.complex}, 1)) {
    const Interval range = boundsOn(Piece::undecided({}, sides), {parts->real}, 0)[0].interval();
    if (!(range.width() <= kMaxPeriods && range.magnitude() < 1e9)) return std::nullopt;
    for (int k = int(range.lower) - 1; k <= range.upper; ++k)
      if (k >= range.lower) values.push_back(number(k));
  }
  return values;
}

/// The counter, with the sign that makes the argument's first unknown grow with it: x = pi*k, not -pi*k.
Expression countingUp(const std::string& counter, const Expression& argument, const Problem& problem) {
  Expression count = Expression::unknown(counter);
  for (const std::string& unknown : problem.unknowns) {
    if (!dependsOn(argument, unknown)) continue;
    const Expression slope = derivative(argument, unknown);
    return slope.isConstant() && allHold({{slope, Relation::kLess, {}}}, problem.complex) == Truth::kTrue
               ? -count
               : count;
  }
  return count;
}

/// Whether the counter was left whole and free, so that it can be held to the whole numbers.
bool leavesFree(const Piece& piece, const std::string& counter) {
  const auto isMadeOfIt = [&](const Expression& part) {
    return part.is(kUnknown) && part.name().find(counter) != std::string::npos;
  };
  const auto holdsIt = [&](const auto& relation) { return contains(relation.difference(), isMadeOfIt); };
  const auto bindsIt = [&](const Assignment& assignment) {
    return isMadeOfIt(Expression::unknown(assignment.unknown)) ||
           contains(assignment.value,
                    [&](const Expression& part) { return isMadeOfIt(part) && !isCounter(part.name()); });
  };
  return piece.isFamily() && !anyOf(piece.assignments, bindsIt) && !anyOf(piece.equations, holdsIt) &&
         !anyOf(piece.conditions, holdsIt);
}

/// The problem without an equation f(u) = y, and without the conditions that this settles.
Problem withoutSettled(const System& system, std::size_t index, const Equation& equation) {
  Problem rest = system.replacing(index, {});
  for (const Condition& implied : domainOf(equation.left, system.complex))
    std::erase(rest.conditions, implied);
  for (Condition& condition : rest.conditions)
    for (Expression* side : {&condition.left, &condition.right})
      *side = replacePart(*side, system.complex, equation.left, equation.right);
  return rest;
}

}  // namespace

Outcome followPeriods(const System& system, std::size_t index, const Equation& rewritten,
                      const Rewriting& rewriting) {
  noteRule(system.watch.record, rewriting.rule);
  const Problem rest = withoutSettled(system, index, rewritten);
  const std::string counter = counterName(rewriting.cases[0].equations[0].left);
  std::vector<Problem> cases;
  bool isEndless = false;
  for (const Case& each : rewriting.cases) {
    const auto& [argument, offset] = each.equations[0];
    Problem base = rest;
    const auto counts = wholeValuesOf((argument - offset) / *each.period, rest);
    if (!counts) base.unknowns.push_back(counter);
    isEndless = isEndless || !counts;
    for (const Expression& count : counts ? *counts : std::vector{countingUp(counter, argument, system)}) {
      cases.push_back(base);
      cases.back().equations.insert(cases.back().equations.begin(),
                                    {argument, offset + *each.period * count});
    }
  }
  Outcome pieces = within(isEndless ? shares::kPeriodicFamily : shares::kSearch, [&] {
    return solveCases(
        cases, isEndless ? system.watch.quiet() : system.watch,
        [&](Pieces& found, std::size_t) { multiplyMultiplicities(found, rewriting.cases[0].power, system); });
  });
  if (!pieces) return std::nullopt;
  for (Piece& piece : *pieces) {
    if (isEndless && !leavesFree(piece, counter)) return std::nullopt;
    piece.isPeriodic = piece.isPeriodic || isEndless;
  }
  return pieces;
}

}  // namespace racine::systems
