#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "search/box/compiled_system.hpp"
#include "tape/program.hpp"

namespace racine::box {

/// A system as relations between nodes, for narrowing: sums are flattened with like terms joined, constant
/// factors are drawn out of products, and equal parts are one node. Every solution gives each node a value
/// in its range; the converse may fail, so the tape alone can prove that a solution exists.
struct Network {
  using Index = std::uint32_t;

  /// No weight holds zero, and its size lies between this and its reciprocal.
  static constexpr double kMaxWeight = 0x1p100;

  struct Term {
    Index node;
    Interval weight;
  };

  struct Node {
    /// On earlier nodes. But `kAdd` is `constant` plus the terms, and `kNumber` is known only by its range.
    Step step;
    Interval range = Interval::entire();
    Interval constant;
    std::vector<Term> terms;  ///< of any other step, its operands
    std::vector<Index> users;
    std::size_t output = 0;      ///< one that needs it
    bool isConstrained = false;  ///< it is an output, but for a constant factor and term
  };

  /// The evaluator lends the values of the constant steps.
  Network(const CompiledSystem& system, const Evaluator<Interval>& evaluator, std::size_t firstOutput = 0);

  std::vector<Node> nodes;  ///< the unknowns come first
  std::size_t unknownCount;
  bool isContradictory = false;
  bool isBadlyScaled = false;  ///< some factor is too large or too small to be a weight
};

}  // namespace racine::box
