#pragma once

#include <optional>
#include <vector>

#include "search/box/search.hpp"
#include "systems/piece.hpp"

// Simple values are guessed from their digits, and then proved.
namespace racine::systems {

/// A point of the box at which exact evaluation proves every equation.
std::optional<box::ExactPoint> findExactPoint(const Problem& problem, const std::vector<Enclosure>& box);

/// Assigns their exact values to those unknowns of a real point that can be proved to have simple ones.
void recogniseValues(Piece& point, const Problem& problem);

}  // namespace racine::systems
