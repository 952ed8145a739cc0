#pragma once

#include "answer/answer.hpp"
#include "expression/problem.hpp"

namespace racine {

using Solve = Answer (*)(const Problem& problem, Progress& progress);

/// Settles what each power means at a negative base, so that the solver need not. An exponent that is
/// rational in disguise is written plainly. Under one that is proved neither rational nor irrational, the
/// base is held to be positive or zero; whatever either sign of the power would add at a negative base is
/// undecided. So is what a base of zero would add, real or complex, under an exponent that may be zero.
Answer solveWithExponentsSettled(const Problem& problem, Progress& progress, Solve solver);

/// Its first step alone; and why that leaves the domain of some power unknown, if it does.
Problem withPlainExponents(const Problem& typed);
std::optional<Message> doubtOnExponents(const Problem& problem);

/// The note on negative bases, if it bears on the problem. An exponent of whole unknowns alone takes any
/// base.
std::vector<Message> notesOnPowers(const Problem& problem, const std::vector<std::string>& wholes = {});
/// Whether there is nothing of that kind to settle, and no note to give.
bool hasPlainExponents(const Problem& problem);

}  // namespace racine
