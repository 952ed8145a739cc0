#pragma once

#include "answer/answer.hpp"
#include "expression/problem.hpp"

namespace racine {

/// Picks the solver that fits. Like each of them, it spends the work that is left, and returns what it has
/// proved if that runs out.
Answer solveProblem(const Problem& problem, Progress& progress);

}  // namespace racine
