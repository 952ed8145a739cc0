// How the line applies the shared rules to u = constant.
#include <utility>

#include "answer/answer.hpp"
#include "rewrite/rules.hpp"
#include "search/line/guards.hpp"
#include "search/line/reasons.hpp"
#include "search/line/solver.hpp"

namespace racine::line {
namespace {

constexpr int kMaxTurns = 600;

Set pointAt(const Expression& constant, const Stretch& stretch) {
  Set set;
  const Bounded<Ball> bounds = evaluateConstant(constant, Ball::kMinBits);
  if (!bounds.value.meets(stretch.hull())) return set;
  if (const std::optional<Point> point = Point::of(constant)) {
    set.addIfWithin(*point, stretch);
  } else {
    set.add(Gap{bounds.value,
                bounds.value.isBounded() ? reasons::unprovedCoincidence() : reasons::beyondPrecision()});
  }
  return set;
}

}  // namespace

std::optional<Set> Solver::peel(const Equation& equation, const Stretch& stretch, Record* record) {
  using namespace rules;
  if (equation.left.is(Operation::kUnknown)) return pointAt(equation.right, stretch);
  for (const Rule rule : {moveConstants, zeroProduct, invertPower, invertFunction, applyDefinition})
    if (const std::optional<Rewriting> rewriting = rule(equation, false))
      return follow(*rewriting, stretch, record);
  return std::nullopt;
}

std::optional<Set> Solver::follow(const Rewriting& rewriting, const Stretch& stretch, Record* record) {
  noteRule(record, rewriting.rule);
  Set all;
  for (const Case& each : rewriting.cases) {
    const Equation& first = each.equations[0];
    Record* inner = addCase(record, each);
    std::optional<Set> set = each.period ? solveEachTurn(first, *each.period, stretch)
                                         : solve(first.left, first.right, stretch, inner);
    if (!set) {
      noteRule(record, {});
      return std::nullopt;
    }
    for (std::size_t index = 1; index < each.equations.size(); ++index) {
      const Expression other = each.equations[index].difference();
      set = zeros(other, restrictToDomain(*std::move(set), other));
    }
    for (const Condition& condition : each.conditions)
      set = restrict(restrictToDomain(*std::move(set), condition.difference()), requirementOf(condition));
    if (rewriting.cases.size() == 1) return set;
    all.add(*set);
  }
  return all;
}

std::optional<Set> Solver::solveEachTurn(const Equation& equation, const Expression& period,
                                         const Stretch& stretch) {
  const Ball range = boundsOn(equation.left, stretch.hull()).value;
  const auto bounds = [&](const Expression& constant) {
    return evaluateConstant(constant, range.bits()).value;
  };
  const Ball turns = (range - bounds(equation.right)) / bounds(period);
  if (!turns.isBounded() || turns.width() > Dyadic{kMaxTurns}) return std::nullopt;
  const Expression neat = exact::simplify(equation.right);
  Set set;
  for (Integer k = turns.lower()->toInteger(Rounding::kUp); Dyadic{k} <= *turns.upper(); k += 1) {
    if (spare() <= 0) {
      set.add(Gap{stretch.hull(), budgetSpentReason()});
      break;
    }
    set.add(solve(equation.left, neat + number(k) * period, stretch));
    if (listener) listener(set.points);
  }
  return set;
}

}  // namespace racine::line
