#pragma once

#include <optional>
#include <vector>

#include "systems/piece.hpp"

namespace racine::systems {

/// The point with its exact values, where they are known. Gives nothing if it cannot be enclosed.
std::optional<Solution> solutionAt(Piece point, const Problem& problem);

/// The point with nothing but its digits.
std::optional<Solution> plainSolution(const Piece& point, const std::vector<Expression>& coordinates,
                                      bool complex, bool mayRefine);

}  // namespace racine::systems
