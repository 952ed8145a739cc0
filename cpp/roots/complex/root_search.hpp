#pragma once

#include <memory>
#include <vector>

#include "roots/complex/complex_root.hpp"
#include "roots/complex/nodes.hpp"

namespace racine {

/// The search for every complex root of a square-free polynomial, a round at a time. Each round evaluates the
/// polynomial, as precisely as it takes, at the guesses that are not settled, and improves them in doubles.
class ComplexRootSearch {
 public:
  struct Findings {
    std::vector<ComplexRoot> roots;           ///< in the order of `complexRoots`
    std::vector<ComplexEnclosure> undecided;  ///< boxes that cover all the others
  };

  explicit ComplexRootSearch(const Polynomial& squareFree);

  /// If the budget ends within a round, the search stays as it was before it.
  void advance();
  bool isFinished() const { return settled_ == degree(); }
  double shareSettled() const { return isFinished() ? 1 : double(settled_) / double(degree()); }
  Findings findings() const;

 private:
  std::size_t degree() const { return owner_->values.polynomial().degree(); }
  std::vector<plane::Node> firstNodes() const;
  bool restartStalledClusters(std::vector<plane::Node>& nodes);

  bool hasZeroRoot_;
  std::shared_ptr<const plane::Owner> owner_;  ///< without the root at zero
  std::vector<plane::Node> nodes_;             ///< surveyed; empty before the first round
  std::size_t settled_ = 0;
  std::vector<int> roundsInCluster_;  ///< for each node
};

/// A box that holds every root.
ComplexEnclosure boxAroundRoots(const Polynomial& f);

}  // namespace racine
