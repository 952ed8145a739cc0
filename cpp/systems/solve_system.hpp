#pragma once

#include "answer/answer.hpp"
#include "expression/problem.hpp"

namespace racine {

/// Several unknowns, or a complex one outside polynomials.
Answer solveSystem(const Problem& problem, Progress& progress);

}  // namespace racine
