#pragma once

#include <vector>

#include "answer/answer.hpp"
#include "expression/problem.hpp"

namespace racine {

/// offset + k period, for every whole k.
struct PeriodicFamily {
  Solution offset;
  Expression period;
};

struct LineAnswer {
  Answer answer;
  /// The first families of the answer, as data. Any others are intervals.
  std::vector<PeriodicFamily> periodic;
};

/// Any equations in one real unknown.
Answer solveOneUnknown(const Problem& problem, Progress& progress);
/// What `solveOneUnknown` gives, for a caller that carries the families further.
LineAnswer solveOnLine(const Problem& problem, Progress& progress);

}  // namespace racine
