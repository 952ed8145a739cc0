#pragma once

#include "answer/answer.hpp"
#include "expression/problem.hpp"

namespace racine {

/// Any equations in one real unknown. Each family has a base or an interval.
Answer solveOneUnknown(const Problem& problem, Progress& progress);

}  // namespace racine
