#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "number/lanes.hpp"
#include "search/box/network.hpp"

namespace racine::box {

/// Forward-backward contraction (Benhamou, Goualard, Granvilliers and Puget, 1999) on the whole network at
/// once (Vu, Schichl and Sam-Haroud, 2009): it keeps a range for each node, and revisits only the nodes whose
/// operands have moved. Each method narrows without losing a solution, and returns false if nothing is left.
class Contractor {
 public:
  using Index = Network::Index;

  explicit Contractor(const Network& network);

  /// Forgets the last box.
  bool start(const Box& box);
  /// The same, but it only bounds each node, and demands nothing of any.
  bool bound(const Box& box);
  /// Takes in a part of the box that holds all its solutions.
  bool resume(const Box& box);
  /// Contracts slices of a node's range separately, and keeps the hull of what is left of them (Trombettoni
  /// and Chabert, 2007).
  bool shave(Index node);

  Interval range(Index node) const { return {-ranges_[node][0], ranges_[node][1]}; }
  bool narrow(Box& box) const;  ///< to the ranges of its unknowns; false if that changes nothing
  /// After a failure, an output that needs the node of which nothing was left.
  std::size_t lastOutput() const { return network_.nodes[last_].output; }

 private:
  /// The size of a term's weight, and its reciprocal, each widened to cover the rounding of the whole sum.
  struct Weight {
    DoublePair least, greatest, leastInverse, greatestInverse;
    Index node;
    bool isNegative;
  };
  struct Link {
    Opcode opcode;
    Index left, right, degree;  ///< a sum has the weights from `left` to before `right`
    Index firstUser, endOfUsers;
    DoublePair constant;
  };

  bool propagate();
  bool forward(Index node);
  bool backward(Index node);
  bool backwardThroughSum(Index node);
  bool backwardThroughPower(const Link& link, DoublePair result);
  bool backwardThroughStep(Index node);
  bool narrow(Index node, DoublePair bound, Index by);
  void wakeUsers(Index node, DoublePair before, Index except);
  DoublePair valueOf(const Weight& term) const;
  bool trySlice(Index node, const Interval& slice);

  const Network& network_;
  std::vector<Link> links_;
  std::vector<Weight> weights_;
  std::vector<Index> users_;
  std::vector<DoublePair> ranges_;
  std::vector<DoublePair> widest_;    ///< the ranges before any box is given
  std::vector<DoublePair> unsliced_;  ///< while shaving
  std::vector<DoublePair> kept_;      ///< the hull of the slices so far
  std::vector<DoublePair> partialSums_;
  std::vector<std::uint64_t> awake_;  ///< a bit for each node whose operands have moved
  std::vector<Index> narrowed_;       ///< nodes whose operands have yet to hear of it
  Index last_ = 0;
  Work work_ = 0;
};

}  // namespace racine::box
