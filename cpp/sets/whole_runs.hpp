#pragma once

#include <optional>
#include <vector>

#include "rewrite/constants.hpp"
#include "sets/sets.hpp"

namespace racine::sets {

/// The whole numbers between two ends, which it holds. A missing end is infinite.
struct WholeRun {
  std::optional<Integer> lower;
  std::optional<Integer> upper;

  static WholeRun within(const std::optional<Dyadic>& lower, const std::optional<Dyadic>& upper);
  std::optional<Integer> count() const;  ///< nothing if it is endless
};
using WholeRuns = std::vector<WholeRun>;

/// In increasing order, with none empty and none that touch.
WholeRuns merged(WholeRuns runs);

/// The whole solutions of a real problem in one unknown.
struct WholeLine {
  WholeRuns runs;
  std::vector<std::pair<Integer, Integer>> progressions;  ///< a member and the step
  std::vector<std::pair<WholeRun, Message>> undecided;
};
void addWholeSolutions(const Problem& problem, PlainSolver solver, WholeLine& line);

/// A problem over the reals that has every whole solution of some case of another.
struct RealCase {
  Problem problem;
  bool isFaithful = true;  ///< it has no other whole solution
};
std::vector<RealCase> realCasesOf(const Problem& problem, const std::vector<std::string>& wholes);

/// Runs that hold every whole value that one unknown takes in the answer.
WholeRuns valuesIn(const Answer& answer, const Problem& problem, const std::string& unknown);
WholeRuns valuesIn(const Cover& boxes, const std::string& unknown);

/// Of a problem with no unknown.
Truth truthOf(const Problem& constants);
Message unboundedReason();
Message unprovedReason();

}  // namespace racine::sets
