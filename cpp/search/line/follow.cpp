// How the line applies the shared rules to u = constant.
#include <utility>

#include "answer/answer.hpp"
#include "data/ranges.hpp"
#include "number/shares.hpp"
#include "rewrite/rules.hpp"
#include "search/line/agenda.hpp"
#include "search/line/guards.hpp"
#include "search/line/reasons.hpp"
#include "search/line/solver.hpp"

namespace racine::line {
namespace {

constexpr int kMaxTurns = 600;
/// Of endless turns, enough on each side to show their pattern.
constexpr int kTurnsOnEachSide = 10;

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
    std::optional<Set> set =
        each.period ? solveEachTurn(each, stretch) : solve(first.left, first.right, stretch, inner);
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

std::optional<Set> Solver::solveTwice(const rules::Composition& composition, const Stretch& stretch,
                                      Record* record) {
  const Expression outer = inStandardForm(composition.outer).equations[0].left;
  const Ball range = boundsOn(composition.inner, stretch.hull()).value.widened({1, -1});
  std::optional<Set> values;
  attempt(shareOf(shares::kMinorStep, spare()), [&] {
    Solver apart(shareOf(shares::kMainPart));
    values = apart.restrictToDomain(apart.zeros(outer, Stretch::inside(range)), outer);
    boxesExamined += apart.boxesExamined;
  });
  if (!values || !values->stretches.empty() || !values->gaps.empty() || !allOf(values->points, &Point::exact))
    return std::nullopt;
  Rewriting rewriting{composition.rule};
  for (const Point& value : values->points)
    rewriting.cases.push_back({.equations = {{composition.inner, *value.exact()}}, .power = 0});
  return follow(rewriting, stretch, record);
}

Set Solver::gapsWherePositive(const Expression& g, const Stretch& stretch, bool isEndless) {
  const Set beyond = restrict(restrictToDomain(Set::of(stretch), g), {g, signBit(1)});
  Set set{{}, {}, beyond.gaps};
  const Message near = isEndless ? reasons::accumulation() : reasons::tooManySolutions(kMaxTurns);
  for (const Stretch& part : beyond.stretches)
    set.add(Gap{part.hull(), part.isBounded() ? near : reasons::endlessTail()});
  for (const Point& point : beyond.points) set.add(Gap{point.ball(Ball::kMinBits), near});
  return set;
}

std::optional<Set> Solver::solveEachTurn(const Case& turning, const Stretch& stretch) {
  const Equation& equation = turning.equations[0];
  const Expression& period = *turning.period;
  const auto turnsOn = [&](const Ball& box) {
    const Ball range = boundsOn(equation.left, box).value;
    const auto bounds = [&](const Expression& constant) {
      return evaluateConstant(constant, range.bits()).value;
    };
    return (range - bounds(equation.right)) / bounds(period);
  };
  Ball turns = turnsOn(stretch.hull());
  const Expression neat = exact::simplify(equation.right);
  Set set;
  // Bounds find many simple roots more cheaply; but double ones, they cannot prove.
  const bool isDouble = turning.power == 2 && !isSymbolic_;
  if (!turns.isBounded() || turns.width() > Dyadic{isDouble ? int(kMaxRoots) : kMaxTurns}) {
    if (!isDouble) return std::nullopt;
    const Ball nearest = turnsOn(stretch.sample().ball(turns.bits()));
    const Integer middle = nearest.isBounded() ? nearest.lower()->toInteger(Rounding::kDown) : 0;
    const int reach = turns.isBounded() ? kMaxTurns : kTurnsOnEachSide;
    for (const int side : {-1, 1}) {
      const Expression edge = neat + number(Rational(middle + side * reach) + Rational(side, 2)) * period;
      set.add(gapsWherePositive(side > 0 ? equation.left - edge : edge - equation.left, stretch,
                                !turns.isBounded()));
    }
    const Ball peeled(Dyadic{middle - reach}, Dyadic{middle + reach}, turns.bits());
    turns = intersect(turns, peeled).value_or(peeled);
  }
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
