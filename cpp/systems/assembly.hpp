#pragma once

#include "systems/piece.hpp"

// From pieces to an answer, in the unknowns of the problem.
namespace racine::systems {

/// Boxes that hold every solution, with the sides of an undecided box.
Cover coverOf(Problem problem, std::size_t maxBoxes);

/// The names under which a piece may assign an unknown: its own, and those of its two parts.
std::vector<std::string> namesOf(const std::string& unknown);

/// The family as a statement, with neither steps nor boxes.
Family statedFamily(const Piece& family, const Problem& problem);

/// It spends at most the work that is left, giving less detail when that is short.
Answer answerOf(const Pieces& pieces, const Problem& problem);

/// A partial answer, for which nothing is refined.
Answer snapshotOf(const Pieces& pieces, const Problem& problem);

}  // namespace racine::systems
