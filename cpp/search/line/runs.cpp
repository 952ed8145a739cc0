#include <utility>

#include "search/line/set.hpp"

namespace racine::line {
namespace {

constexpr std::size_t kMaxMergedPoints = 400;

/// Removes the point from the set, if it is there.
bool take(Set& set, const std::optional<Point>& point) {
  for (auto other = set.points.begin(); point && other != set.points.end(); ++other) {
    if (compare(*other, *point) != 0) continue;
    set.points.erase(other);
    return true;
  }
  return false;
}

bool liesWithin(const Ball& box, const Stretch& stretch) {
  return (!stretch.lower || (box.lower() && stretch.lower->enclosure().upper < *box.lower())) &&
         (!stretch.upper || (box.upper() && *box.upper() < stretch.upper->enclosure().lower));
}

bool isAt(const std::optional<Point>& end, const Expression& place) {
  return end && end->exact() && exact::signOf(*end->exact() - place) == exact::Sign::kZero;
}

/// The point 0 stands for the period too.
void joinAround(std::vector<Run>& runs, Set& set, const Expression& period) {
  if (runs.empty() || !isAt(runs.back().inside.upper, period)) return;
  Run& last = runs.back();
  const bool startsAtZero = runs[0].holdsLower && isAt(runs[0].inside.lower, Expression());
  last.holdsUpper = startsAtZero || take(set, Point::of(Rational()));
  if (!startsAtZero) return;
  if (runs.size() == 1) {
    last = {};
  } else if (const std::optional<Point> lower = last.inside.lower->exact()
                                                    ? Point::of(*last.inside.lower->exact() - period)
                                                    : std::nullopt) {
    runs[0].inside.lower = lower;
    runs[0].holdsLower = last.holdsLower;
    runs.pop_back();
  }
}

bool repeatsAfter(const std::vector<Point>& points, std::size_t count, const Expression& step) {
  for (std::size_t index = count; index < points.size(); ++index) {
    if (!points[index - count].exact() || !isAt(points[index], *points[index - count].exact() + step))
      return false;
  }
  return true;
}

}  // namespace

std::vector<Run> takeRuns(Set& set, const std::optional<Expression>& period) {
  std::vector<Run> runs;
  for (const Stretch& stretch : std::exchange(set.stretches, {})) {
    std::erase_if(set.gaps, [&](const Gap& gap) { return liesWithin(gap.box, stretch); });
    if (!runs.empty() && runs.back().holdsUpper && compare(*runs.back().inside.upper, *stretch.lower) == 0) {
      runs.back().inside.upper = stretch.upper;
    } else {
      runs.push_back({stretch, take(set, stretch.lower)});
    }
    runs.back().holdsUpper = take(set, stretch.upper);
  }
  if (period) joinAround(runs, set, *period);
  return runs;
}

Repetition repetitionOf(const std::vector<Point>& points, const Expression& period) {
  for (std::size_t count = 1; count < points.size() && points.size() <= kMaxMergedPoints; ++count) {
    if (points.size() % count != 0) continue;
    const Expression share = period / Expression::number(points.size() / count);
    if (repeatsAfter(points, count, share)) return {count, exact::simplify(share)};
  }
  return {points.size(), period};
}

}  // namespace racine::line
