#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "expression/problem.hpp"
#include "tape/evaluator.hpp"

namespace racine::box {

using Box = std::vector<Interval>;
using Balls = std::vector<Ball>;

/// A problem on one tape. The outputs are left - right of each equation, then of each condition.
struct CompiledSystem {
  explicit CompiledSystem(const Problem& problem);

  std::size_t outputCount() const { return tape.outputCount(); }
  std::size_t unknownCount() const { return tape.unknownCount(); }
  /// Whether a solution may give the output this sign.
  bool allows(std::size_t output, int sign) const;
  /// The closure of the values that a solution may give the output.
  Interval target(std::size_t output) const;
  /// Whether these bounds on the output leave room for a solution.
  template <class Number>
  bool admits(std::size_t output, const Bounded<Number>& bounds) const;

  /// An output whose bounds prove that the box last evaluated holds no solution.
  template <class Number>
  std::optional<std::size_t> refutation(const Evaluator<Number>& evaluator) const;
  /// Whether the output is proved defined, and as a solution needs it, on all of the box last evaluated.
  template <class Number>
  bool isSatisfied(std::size_t output, const Evaluator<Number>& evaluator) const;

  Tape tape;
  std::size_t equationCount;
  std::vector<Relation> relations;
  std::vector<std::size_t> equations;  ///< those that say something: 0 = 0 is left out
};

}  // namespace racine::box
