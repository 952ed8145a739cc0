#pragma once

#include <cstddef>
#include <optional>

#include "search/box/compiled_system.hpp"
#include "search/box/contractor.hpp"
#include "search/box/newton.hpp"
#include "search/box/relaxation.hpp"
#include "search/box/rota.hpp"
#include "search/box/search.hpp"

namespace racine::box {

enum class Fate { kExcluded, kIsolated, kSplit, kStuck };
enum class Test { kNone, kBounds, kSumOfSquares, kNewton, kContraction, kLinearParts, kTail, kPole };

/// What became of a box, and why.
struct BoxVerdict {
  Fate fate = Fate::kExcluded;
  Test test = Test::kNone;  ///< the one that decided, or that last shrank the box
  /// The output whose bounds excluded the box, or the side that was cut or that Newton's step missed.
  std::size_t index = 0;
  std::optional<Interval> bound;     ///< on that output, on the sum of squares, or on that side
  std::optional<IsolatedZero> zero;  ///< when isolated: no other point of the box is a solution
};

/// Examines one box at a time, in doubles.
class BoxExaminer {
 public:
  BoxExaminer(const CompiledSystem& system, Method method);

  /// The hull of what the conditions and domains allow.
  std::optional<Box> startingBox();
  /// Shrinks the box to a part that holds all its solutions, and says what to do with that.
  BoxVerdict examine(Box& box, std::size_t depth);
  /// Adds to a verdict on that box the bounds that a reader would want to see.
  BoxVerdict explained(BoxVerdict verdict, const Box& box);
  /// A zero found by Newton's iteration from the box, wherever it leads.
  std::optional<IsolatedZero> probe(const Box& box);
  /// Whether a curve or surface of solutions is proved, near where Newton's iteration leads from the box.
  bool provesCurve(const Box& box);
  /// Whether the Jacobian has full rank throughout, so that no solution in the box is an isolated point.
  bool hasFullRank(const Box& box);

 private:
  /// Whether every side is small, or has just lost most of its width: the mark of a regular zero.
  bool isConverging(const Box& before, const Box& after) const;
  // Each returns true once the verdict is final.
  bool byBounds(const Box& box, bool conditionsOnly);
  bool byTails(Box& box);
  bool bySumOfSquares(const Box& box);
  bool byNewton(Box& box);
  bool byAllMethods(Box& box);
  bool byIsolation(const Box& box);
  bool decide(Box& box);
  bool byContraction(Box& box, bool isAnyLeft);
  bool byShaving(Box& box);
  bool byNarrowing(Box& box);
  bool byLinearParts(Box& box);
  bool excludeByNewton(const Box& box, const Box& image);
  bool exclude(Test test, std::size_t index = 0, std::optional<Interval> bound = {});

  const CompiledSystem& system_;
  Method method_;
  Evaluator<Interval> evaluator_;
  const Network network_;
  Contractor contractor_;
  Relaxation relaxation_;
  BoxVerdict verdict_;
  bool isHeld_ = false;  ///< the contractor has made its demands of the present box
  std::size_t nextShaved_ = 0;
  Rota shaving_;
  Rota linearParts_;
};

// splitting.cpp
/// The side that most affects the outputs: the relative smear of Trombettoni, Araya, Neveu and Chabert
/// (2011). Nothing if doubles can learn no more by cutting the box, which the evaluator has last seen.
std::optional<std::size_t> sideToCut(const CompiledSystem& system, const Box& box, std::size_t depth,
                                     Evaluator<Interval>& evaluator);

// The two places where plain bounds are infinite and say nothing (infinities.cpp). The evaluator has last
// seen the box.

/// A radius beyond which the unbounded sides hold no solution, by Sarrus's inversion (1841, §51): the largest
/// of them is +-1/t, and the others are u/t with u in [-1, 1].
std::optional<double> boundTails(const CompiledSystem& system, const Box& box,
                                 const Evaluator<Interval>& evaluator);

/// Whether a box that may hold a pole is proved to hold no solution. The quantities whose vanishing makes the
/// pole are written u t, where t is the largest of their sizes.
bool excludePole(const CompiledSystem& system, const Evaluator<Interval>& evaluator);

}  // namespace racine::box
