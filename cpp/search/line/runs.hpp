#pragma once

#include <optional>
#include <vector>

#include "search/line/set.hpp"

namespace racine::line {

/// An interval with the ends that belong to it.
struct Run {
  Stretch inside;
  bool holdsLower = false;
  bool holdsUpper = false;

  bool isWholeLine() const { return !inside.lower && !inside.upper; }
};

/// Joins the stretches of the set, with the points at their ends, into the longest intervals, and leaves
/// only the isolated points. With a period, the set lies in [0, period), and its two ends may join.
std::vector<Run> takeRuns(Set& set, const std::optional<Expression>& period);

/// The first `count` points, plus every whole multiple of the step.
struct Repetition {
  std::size_t count;
  Expression step;
};

/// The shortest that gives these points of [0, period) and their translates.
Repetition repetitionOf(const std::vector<Point>& points, const Expression& period);

}  // namespace racine::line
