#pragma once

#include <optional>
#include <string>
#include <vector>

#include "expression/problem.hpp"
#include "expression/rational_function.hpp"
#include "picture/axis.hpp"
#include "tape/evaluator.hpp"

namespace racine::picture {

constexpr std::int64_t kMaxExtraBits = 8192;
/// Beyond this binary exponent a value is drawn as if it had it: its decimal form would cost too much.
constexpr std::int64_t kMaxMagnitude = 100'000;

// sampler.cpp
/// Evaluates an expression at places of a frame: in doubles where they give ten good bits, and otherwise in
/// balls of whatever precision does. With one axis, y is ignored.
class Sampler {
 public:
  Sampler(const Expression& expression, const std::vector<std::string>& unknowns, std::vector<Axis> axes);

  /// Nothing where it is undefined. A value that cancels at every precision tried is zero.
  std::optional<Dyadic> valueAt(PlotPoint place);

  struct Survey {
    Regularity regularity;
    bool neverZero;
  };
  /// What is proved on the box between two corners.
  Survey survey(PlotPoint from, PlotPoint to);

 private:
  Dyadic polynomialAt(double place);
  const Bounded<Interval>& inDoubles(PlotPoint from, PlotPoint to);
  const Bounded<Ball>& inBalls(PlotPoint from, PlotPoint to, std::size_t level);

  std::vector<Axis> axes_;
  std::vector<Interval> ends_;  ///< of each axis; empty unless doubles suit them all
  std::int64_t leastBits_ = Ball::kMinBits;
  Evaluator<Interval> doubles_;
  std::vector<Evaluator<Ball>> balls_;          ///< each level has twice the bits of the last
  std::optional<RationalFunction> polynomial_;  ///< a long one, for which Horner's rule is far cheaper
  std::int64_t cancelledBits_ = 0;
  std::size_t level_ = 0;  ///< that last sufficed
  int hopeless_ = 0;       ///< values in a row that no precision settled
};

// graph.cpp
struct Sample {
  double place;
  std::optional<Dyadic> value;
  bool joined = false;  ///< to the sample before it
};

struct Graph {
  std::vector<Sample> samples;  ///< in order
  bool coarse = false;          ///< the budget ended early
};

/// Samples a function across its axis, evenly and then towards each pole, jump and edge of its domain.
Graph sampleGraph(Sampler& sampler);

/// Those of the even samples, which weigh each part of the axis alike.
std::vector<Dyadic> evenValuesOf(const Graph& graph);

/// The heights of its maxima and minima, leaving out the flanks of poles.
std::vector<Dyadic> turnsOf(const Graph& graph);

Dyadic median(std::vector<Dyadic> values);  ///< zero, of none

/// A vertical axis that shows zero and the turning points, and lets steep ends and poles run off.
Axis fittingAxis(const std::vector<Graph>& graphs);

std::vector<Stroke> strokesOf(const Graph& graph, const Axis& y);

/// The single points that are missing from an otherwise unbroken curve, as for sin(x)/x.
Stroke holesOf(const Graph& graph, const Axis& y);

/// The ends of a curve's strokes that it does not reach, where it jumps at a simple fraction, as floor x
/// does. None if there are too many to draw.
Stroke openEndsOf(const Graph& graph, const Tape& function, const Axis& x, const Axis& y);

/// The stretches on which some condition fails, each as a point: x is its start and y its end.
Stroke stretchesRuledOut(const Problem& problem, const Axis& x);

// sides.cpp
/// The two sides of one equation, or the three of two that share one, as a chain's do. None if they are
/// otherwise, or if the comparison is with zero.
std::vector<Expression> sidesOf(const std::vector<Equation>& equations);

/// A sample has only ten good bits. So sides that vary little for their size are sampled less a baseline.
struct Footing {
  Dyadic baseline;
  std::int64_t bits;  ///< that tell their values apart
};
Footing footingOf(const std::vector<Expression>& sides, const std::vector<std::string>& unknowns,
                  const Axis& x);

/// Bounds the height at which the sides meet, for a problem that has some.
class HeightFinder {
 public:
  HeightFinder(const Problem& problem, std::int64_t bits);

  /// Of a solution between these ends. Nothing if no side is bounded there, or if they have no common value.
  std::optional<Enclosure> between(const Rational& lower, const Rational& upper);

 private:
  std::int64_t bits_;
  std::vector<Evaluator<Ball>> sides_;
};

/// A vertical axis that shows these heights, or else where the graphs come closest, and their shapes around.
/// It takes in `zero` when that is near.
Axis axisOfMeetings(const std::vector<Graph>& graphs, std::vector<Dyadic> meetings, const Dyadic& zero);

// contour.cpp
struct Contour {
  std::vector<Stroke> strokes;
  bool coarse = false;  ///< the budget ended early
};

constexpr int kFinestLevel = 8;

/// Where an expression in two unknowns is zero, by marching squares on a grid of 2^level cells a side. Cells
/// whose bounds exclude zero are never entered, and a change of sign across a pole or a jump is not drawn.
Contour traceZeros(const Expression& expression, const std::vector<std::string>& unknowns,
                   const std::vector<Axis>& axes, int level = kFinestLevel);

// region.cpp
/// Thin rectangles, each as two opposite corners, that fill where the conditions of some alternative hold.
std::vector<Stroke> stripsOf(const std::vector<Problem>& alternatives, const std::vector<Axis>& axes);

/// The parts of a condition's edge that border that region, joined into long strokes.
std::vector<Stroke> borderingStrokes(const std::vector<Stroke>& edge, bool isOpen,
                                     const std::vector<Problem>& alternatives, const std::vector<Axis>& axes);

// framing.cpp
/// For one unknown: the problem's own range with a margin, unless that would dwarf the suggested frame.
Axis fitToRange(const Problem& problem, const Axis& suggested);

/// For two: the suggested frame, doubled about its centre until a piece of every curve is in it.
std::vector<Axis> fitToCurves(const Problem& problem, const std::vector<Axis>& suggested);

}  // namespace racine::picture
