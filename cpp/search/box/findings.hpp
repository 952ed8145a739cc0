#pragma once

#include <string>
#include <vector>

#include "answer/answer.hpp"
#include "search/box/compiled_system.hpp"
#include "search/box/newton.hpp"
#include "search/box/search.hpp"

namespace racine::box {

/// The solutions and undecided spots of a search, each point listed once.
class Findings {
 public:
  Findings(const CompiledSystem& system, const std::vector<std::string>& unknowns, const Settings& settings);

  /// Tries the conditions, and the equations that the zero's square part left out.
  void add(IsolatedZero zero);
  /// Lists the point if it is a solution. False if it cannot be told from one that is listed.
  bool add(const ExactPoint& exact);
  /// Asks the caller for an exact point near the box, and checks that it lies within the limits.
  std::optional<ExactPoint> exactPointIn(const Balls& box, const Balls& limits) const;
  void leaveUndecided(const Balls& box, Message reason);

  Answer& answer() { return answer_; }

 private:
  void judge(const IsolatedZero& zero);
  template <class Number>
  bool isSettledOn(const std::vector<Number>& enclosure, const IsolatedZero& zero,
                   Evaluator<Number>& evaluator);

  const CompiledSystem& system_;
  const std::vector<std::string>& unknowns_;
  const Settings& settings_;
  Evaluator<Interval> evaluator_;
  std::vector<IsolatedZero> zeros_;
  std::vector<Balls> exactPoints_;  ///< narrow boxes around those that were listed as such
  Answer answer_;
};

/// How many decimal places of every equation are zero on the box last evaluated.
std::int64_t placesOfAgreement(const CompiledSystem& system, const Evaluator<Ball>& evaluator);

// cluster.cpp

/// Whether the box holds an exact point and nothing else, in which case the point is now in the findings.
bool settleExactly(const Box& cluster, const Problem& problem, Findings& findings);

/// Takes over where doubles can learn no more: by an exact point if there is one, else by a small search on
/// balls. What is still open goes into the findings as undecided.
void settleCluster(const Box& cluster, const Problem& problem, const CompiledSystem& system,
                   Findings& findings);

// singular.cpp
/// Whether the box is proved to hold no solution but the point, which lies in it and solves each equation
/// exactly. The Jacobian may be singular there: this looks at the first terms of the Taylor series that
/// exact evaluation does not prove to vanish.
bool isAloneIn(const Box& box, const Solution& point, const Problem& problem);

}  // namespace racine::box
