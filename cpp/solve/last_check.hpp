#pragma once

#include "answer/answer.hpp"
#include "expression/problem.hpp"

namespace racine {

/// Evaluates each solution against the text as typed, whatever the solver made of that: each part must be
/// defined, the bounds of each equation must hold zero, and each condition must be possible. A point that is
/// refuted shows a fault in the engine, and becomes undecided. It takes nothing from the budget.
Answer checkedAgainst(const Problem& typed, Answer answer);

}  // namespace racine
