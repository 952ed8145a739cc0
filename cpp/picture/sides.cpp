#include <algorithm>
#include <cstdlib>
#include <utility>

#include "data/ranges.hpp"
#include "number/shares.hpp"
#include "picture/drawing.hpp"

namespace racine::picture {
namespace {

constexpr std::size_t kMaxSides = 3;
constexpr int kProbes = 9;
constexpr int kGoodBits = 10;

bool isDrawable(const Bounded<Ball>& bounds) {
  if (bounds.regularity == Regularity::kUndefined || !bounds.value.isBounded()) return false;
  return bounds.value.isZero() || std::abs(bounds.value.magnitude().magnitude()) < kMaxMagnitude;
}

Dyadic distance(const Dyadic& a, const Dyadic& b) { return abs(add(a, -b, 53, Rounding::kNearest)); }

/// The heights of the first two graphs where they come closest; or any one, if they share no place.
std::vector<Dyadic> closestApproach(const std::vector<Graph>& graphs) {
  std::vector<Dyadic> heights;
  auto other = graphs[1].samples.begin();
  const auto end = graphs[1].samples.end();
  for (const Sample& sample : graphs[0].samples) {
    while (other != end && other->place < sample.place) ++other;
    if (other == end || other->place != sample.place || !sample.value || !other->value) continue;
    if (heights.empty() || distance(*sample.value, *other->value) < distance(heights[0], heights[1]))
      heights = {*sample.value, *other->value};
  }
  for (const Graph& graph : graphs)
    if (heights.empty() && !evenValuesOf(graph).empty()) heights = {median(evenValuesOf(graph))};
  return heights;
}

/// How far from that height the graphs commonly are. A steep one may not flatten a gentle one.
Dyadic reachAround(const Dyadic& middle, const std::vector<Graph>& graphs) {
  std::vector<Dyadic> reaches;
  for (const Graph& graph : graphs) {
    const std::vector<Dyadic> values = evenValuesOf(graph);
    if (allOf(values, [&](const Dyadic& value) { return value == values[0]; })) continue;
    const Dyadic reach = median(listOf(values, [&](const Dyadic& value) { return distance(value, middle); }));
    if (!reach.isZero()) reaches.push_back(reach);
  }
  if (reaches.empty()) return {};
  const auto [least, most] = std::minmax_element(reaches.begin(), reaches.end());
  return std::min(*most * Dyadic{2}, *least * Dyadic{6});
}

}  // namespace

std::vector<Expression> sidesOf(const std::vector<Equation>& equations) {
  std::vector<Expression> sides;
  for (const Equation& equation : equations)
    for (const Expression& side : {equation.left, equation.right})
      if (!isIn(side, sides)) sides.push_back(side);
  const auto isShared = [&](const Expression& side) {
    return side != Expression() &&
           allOf(equations, [&](const Equation& each) { return each.left == side || each.right == side; });
  };
  const bool isAgainstZero = sides.size() == 2 && isIn(Expression(), sides);
  if (sides.size() < 2 || sides.size() > kMaxSides || isAgainstZero || !anyOf(sides, isShared)) return {};
  return sides;
}

Footing footingOf(const std::vector<Expression>& sides, const std::vector<std::string>& unknowns,
                  const Axis& x) {
  const std::int64_t leastBits = x.sharedBits() + 2 * Ball::kMinBits;
  Footing footing{{}, leastBits};
  const auto settles = [&](std::int64_t bits) {
    std::vector<Dyadic> values;
    std::vector<Dyadic> errors;
    for (const Expression& side : sides) {
      Evaluator<Ball> evaluator(Tape({side}, unknowns), bits);
      for (int probe = 0; probe < kProbes; ++probe) {
        const Bounded<Ball>& bounds = evaluator.evaluate(Ball(x.at((probe + 0.5) / kProbes), bits));
        if (!isDrawable(bounds)) continue;
        values.push_back(bounds.value.midpoint());
        errors.push_back(bounds.value.width());
      }
    }
    if (values.empty()) return true;
    // Quartiles, since a probe may fall beside a pole.
    std::sort(values.begin(), values.end());
    const Dyadic spread = distance(values[values.size() / 4], values[values.size() * 3 / 4]);
    const Dyadic& middle = values[values.size() / 2];
    footing = {abs(middle) > spread * Dyadic{4} ? middle : Dyadic(), bits};
    std::sort(errors.begin(), errors.end());
    return errors[errors.size() * 3 / 4].scaled(kGoodBits) <= spread;
  };
  attempt(shareOf(shares::kMainPart), [&] {
    for (std::int64_t bits = leastBits; !settles(bits) && bits < 2 * leastBits + kMaxExtraBits;) bits *= 2;
  });
  return footing;
}

HeightFinder::HeightFinder(const Problem& problem, std::int64_t bits) : bits_(bits) {
  // Of a chain, only the side that its equations share is known to pass through each solution.
  for (const Expression& side : {problem.equations[0].left, problem.equations[0].right}) {
    const auto has = [&](const Equation& equation) {
      return equation.left == side || equation.right == side;
    };
    if (!allOf(problem.equations, has)) continue;
    if (side.isConstant()) sides_.clear();
    sides_.emplace_back(Tape({side}, problem.unknowns), bits);
    if (side.isConstant()) break;
  }
}

std::optional<Enclosure> HeightFinder::between(const Rational& lower, const Rational& upper) {
  const Ball x = hull(Ball::of(lower, bits_), Ball::of(upper, bits_));
  std::optional<Ball> height = Ball::entire();
  for (Evaluator<Ball>& side : sides_) {
    const Bounded<Ball>& bounds = side.evaluate(x);
    if (height && isDrawable(bounds)) height = intersect(*height, bounds.value);
  }
  if (!height || !height->isBounded()) return std::nullopt;
  return height->enclosure();
}

Axis axisOfMeetings(const std::vector<Graph>& graphs, std::vector<Dyadic> meetings, const Dyadic& zero) {
  if (meetings.empty()) meetings = closestApproach(graphs);
  if (meetings.empty()) return {Rational(-1), Rational(1)};
  const auto [lowest, highest] = std::minmax_element(meetings.begin(), meetings.end());
  const Dyadic middle = add(*lowest, *highest, 53, Rounding::kNearest).scaled(-1);
  Dyadic reach = std::max(reachAround(middle, graphs), distance(*lowest, *highest) * Dyadic{5, -3});
  if (reach.isZero()) reach = std::max(distance(middle, zero), Dyadic{1});

  // In units of the reach, from the middle.
  const Axis unit(middle, reach);
  double from = unit.placeOf(*lowest);
  double to = unit.placeOf(*highest);
  const auto show = [&](double place) {
    from = std::min(from, place);
    to = std::max(to, place);
  };
  const auto showIfNear = [&](const Dyadic& value) {
    if (std::abs(unit.placeOf(value)) < 2) show(unit.placeOf(value));
  };
  showIfNear(zero);
  for (const Graph& graph : graphs) {
    for (const Dyadic& value : evenValuesOf(graph)) show(std::clamp(unit.placeOf(value), -1.0, 1.0));
    for (const Dyadic& turn : turnsOf(graph)) showIfNear(turn);
  }
  // The numbers of the other axis take room at the bottom.
  const double height = to > from ? to - from : 1;
  return unit.part(from - 0.14 * height, to + 0.08 * height);
}

}  // namespace racine::picture
