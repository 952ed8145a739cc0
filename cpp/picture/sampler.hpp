#pragma once

#include <optional>
#include <string>
#include <vector>

#include "expression/rational_function.hpp"
#include "picture/axis.hpp"
#include "tape/evaluator.hpp"

namespace racine::picture {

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

}  // namespace racine::picture
