#pragma once

#include <optional>
#include <vector>

#include "data/message.hpp"
#include "search/line/point.hpp"

namespace racine::line {

/// An open interval, not empty. A missing end is infinite.
struct Stretch {
  std::optional<Point> lower;
  std::optional<Point> upper;

  static Stretch inside(const Ball& box);  ///< which is not a point

  bool isBounded() const { return lower && upper; }
  Ball hull() const;
  std::optional<bool> holds(const Point& point) const;  ///< nothing if that cannot be proved either way
  Point sample() const;                                 ///< a simple rational inside
};

/// Throws `exact::Unsettled` if two ends cannot be compared, as `without` and `Set::add` do.
std::optional<Stretch> intersect(const Stretch& a, const Stretch& b);

/// A closed box about which nothing is claimed.
struct Gap {
  Ball box;
  Message reason;
};

/// Disjoint points and stretches, each in increasing order, and whatever may lie in the gaps.
struct Set {
  std::vector<Point> points;
  std::vector<Stretch> stretches;
  std::vector<Gap> gaps;

  static Set of(const Stretch& stretch) { return {{}, {stretch}, {}}; }
  static Set undecided(const Stretch& stretch, const Message& reason) {
    return {{}, {}, {{stretch.hull(), reason}}};
  }

  bool isEmpty() const { return points.empty() && stretches.empty() && gaps.empty(); }
  void add(const Point& point);
  void addIfWithin(const Point& point, const Stretch& stretch);
  void add(Stretch stretch);
  void add(Gap gap);  ///< joins it to the gaps that it meets
  void add(const Set& other);
};

/// The open pieces that are left of the stretch when the set is taken from it, with its gaps and its ends.
std::vector<Stretch> without(const Stretch& stretch, const Set& set);

// runs.cpp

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
