// Functions with floor, ceil or round in them. The line is cut by the values of one such step, until bounds
// give the sign, or the step is a constant that can be put in.
#include <algorithm>
#include <deque>
#include <utility>

#include "answer/answer.hpp"
#include "data/ranges.hpp"
#include "functions/table.hpp"
#include "search/line/growth.hpp"
#include "search/line/periods.hpp"
#include "search/line/reasons.hpp"
#include "search/line/solver.hpp"

namespace racine::line {
namespace {

/// Of single values of the step that are tried: where it has endless ones, and in all.
constexpr int kMaxLevelsOfEndless = 40;
constexpr int kMaxLevels = 1200;
/// Endless values are followed this many doublings from where they begin.
constexpr int kMaxDoublings = 80;
constexpr std::int64_t kMaxValueBits = 4096;
constexpr const char* kLevel = "level";

/// A part of the line, on which the step takes whole values within `values`.
struct Flight {
  Set where;
  Ball values;
  int doublings = 0;
};

Ball hullOf(const Set& set) {
  std::vector<Ball> parts = listOf(set.stretches, &Stretch::hull);
  for (const Point& point : set.points) parts.emplace_back(point.enclosure(), Ball::kMinBits);
  Ball all = parts[0];
  for (const Ball& part : parts) all = hull(all, part);
  return all;
}

/// The bits of its largest finite end.
std::int64_t sizeOfEnds(const Ball& values) {
  const auto size = [](const Ball::End& end) { return end && !end->isZero() ? end->magnitude() : 0; };
  return std::max(size(values.lower()), size(values.upper()));
}

/// Enough to tell one value from the next.
std::int64_t bitsFor(const Ball& values) {
  return 2 * Ball::kMinBits + std::min(sizeOfEnds(values), kMaxValueBits);
}

/// The last value of the lower half. An endless range loses a piece as long as its end is large.
Integer lastOfLowerHalf(const Ball& values) {
  const auto whole = [](const Ball::End& end) { return end->toInteger(Rounding::kDown); };
  if (values.isBounded()) return (whole(values.lower()) + whole(values.upper())) >> 1;
  if (values.lowerSign() >= 0) return 2 * whole(values.lower()) + 1;
  return values.upperSign() < 0 ? 2 * whole(values.upper()) - 1 : Integer(-1);
}

Message reasonToLeave(const Ball& box, const Ball& values, bool seemsEndless) {
  if (values.isBounded()) return reasons::tooManySteps();
  if (box.isBounded()) return seemsEndless ? reasons::accumulation() : reasons::singularity();
  return seemsEndless ? reasons::endlessTail() : reasons::unsettledTail();
}

}  // namespace

/// Moves the tails on which an expansion proves the sign into the table, and returns what is left.
Set Solver::withoutSignedTails(const Stretch& stretch, const Expression& g, SignTable& table) {
  Set rest = Set::of(stretch);
  for (const int side : {-1, 1}) {
    if (side < 0 ? stretch.lower : stretch.upper) continue;
    const std::optional<std::int64_t> start = clearFrom(g, {std::nullopt, side});
    const std::optional<int> sign = start ? lastSign(g, {std::nullopt, side}) : std::nullopt;
    if (!sign) continue;
    SignTable sides = partition(rest, number(side) * variable() - number(Integer(1) << *start));
    table.of(*sign).add(sides.positive);
    append(table.gaps, sides.gaps);
    rest = std::move(sides.negative);
    rest.add(sides.zero);
  }
  return rest;
}

SignTable Solver::partitionInSteps(const Stretch& stretch, const Expression& g, const Expression& step,
                                   Wanted wanted) {
  const Staircase& stairs = *step.function()->onReals->staircase;
  const Tape general({replaced(g, step, Expression::unknown(kLevel))}, {kVariable, kLevel});
  SignTable table;
  const Set domain = restrictToDomain(withoutSignedTails(stretch, g, table), step[0]);
  append(table.gaps, domain.gaps);
  std::deque<Flight> flights{{{domain.points, domain.stretches, {}}, Ball::entire()}};
  int levels = 0, endless = 0;
  for (; !flights.empty(); flights.pop_front()) {
    const Flight& flight = flights.front();
    if (flight.where.isEmpty()) continue;
    charge(10 * Work(flights.size()));
    const Ball box = hullOf(flight.where);
    const Ball values = intersect(boundsOn(step, box).value, flight.values).value_or(flight.values);
    const Ball sides[] = {box, values};
    const Bounded<Ball> bounds = Evaluator<Ball>(general, bitsFor(values)).evaluate(sides);
    if (bounds.isPositive() || bounds.isNegative() || (bounds.neverZero && wanted == Wanted::kZeros)) {
      if (wanted == Wanted::kSigns) table.of(bounds.isPositive() ? 1 : -1).add(flight.where);
      continue;
    }
    const bool isEndless =
        !values.isBounded() || anyOf(flights, [](const Flight& other) { return other.doublings > 0; });
    const bool isTooFar =
        flight.doublings > kMaxDoublings || flights.size() > kMaxLevels || sizeOfEnds(values) > kMaxValueBits;
    if (spare() <= 0 || levels >= kMaxLevels || endless >= kMaxLevelsOfEndless || isTooFar) {
      table.gaps.push_back({box, spare() <= 0 ? budgetSpentReason()
                                              : reasonToLeave(box, values, endless >= kMaxLevelsOfEndless)});
      continue;
    }
    if (values.isPoint()) {
      ++levels;
      const Expression level = replaced(g, step, number(values.lower()->toRational()));
      SignTable part = wanted == Wanted::kSigns ? partition(flight.where, level)
                                                : SignTable{.zero = zeros(level, flight.where)};
      if (isEndless && !part.zero.isEmpty()) ++endless;
      for (const int sign : {-1, 0, 1}) table.of(sign).add(part.of(sign));
      append(table.gaps, part.gaps);
      continue;
    }
    const Integer last = lastOfLowerHalf(values);
    SignTable halves = partition(flight.where, step[0] - number(stairs.riseAfter(last)));
    append(table.gaps, halves.gaps);
    halves.of(stairs.takesUpperValue(last) ? 1 : -1).add(halves.zero);
    const int doublings = flight.doublings + 1;
    flights.push_back(
        {halves.negative, {values.lower(), Dyadic{last}, values.bits()}, values.lower() ? 0 : doublings});
    flights.push_back(
        {halves.positive, {Dyadic{last + 1}, values.upper(), values.bits()}, values.upper() ? 0 : doublings});
  }
  return table;
}

}  // namespace racine::line
