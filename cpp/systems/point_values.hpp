#pragma once

#include <optional>
#include <vector>

#include "search/box/search.hpp"
#include "systems/piece.hpp"

namespace racine::systems {

/// The point with its exact values, where they are known. Gives nothing if it cannot be enclosed.
std::optional<Solution> solutionAt(Piece point, const Problem& problem);

/// The point with nothing but its digits.
std::optional<Solution> plainSolution(const Piece& point, const std::vector<Expression>& coordinates,
                                      bool complex, bool mayRefine);

// recognise.cpp
/// A point of the box at which exact evaluation proves every equation.
std::optional<box::ExactPoint> findExactPoint(const Problem& problem, const std::vector<Enclosure>& box);

/// Assigns their exact values to those unknowns of a real point that can be proved to have simple ones.
void recogniseValues(Piece& point, const Problem& problem);

// singularity.cpp

/// Gives the solution its multiplicity, and marks it as singular, as far as these are proved.
void classify(Solution& solution, const Piece& point, const Problem& problem);

}  // namespace racine::systems
