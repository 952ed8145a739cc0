#pragma once

#include <optional>

#include "systems/piece.hpp"

// From pieces to an answer, in the unknowns of the problem.
namespace racine::systems {

/// Boxes that hold every solution, with the sides of an undecided box.
std::vector<std::vector<Side>> coverOf(Problem problem, std::size_t maxBoxes);

/// The family in words of mathematics, with boxes that cover it.
Family familyOf(const Piece& family, const Problem& problem);

/// It spends at most the work that is left, giving less detail when that is short.
Answer answerOf(const Pieces& pieces, const Problem& problem);

/// A partial answer, for which nothing is refined.
Answer snapshotOf(const Pieces& pieces, const Problem& problem);

}  // namespace racine::systems
