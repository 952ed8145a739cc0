#pragma once

#include <optional>
#include <string>
#include <vector>

#include "answer/answer.hpp"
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

/// offset + k period, for every whole k.
struct Progression {
  Point offset;
  Expression period;
};

/// The fewest progressions of one period that give these points of [0, period) and their translates.
std::vector<Progression> progressionsOf(const std::vector<Point>& points, const Expression& period);

Family familyOf(const Progression& progression, const std::string& unknown);
Family familyOf(const Run& run, const std::optional<Expression>& period, const std::string& unknown);

}  // namespace racine::line
