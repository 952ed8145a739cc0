#pragma once

#include "systems/piece.hpp"

namespace racine::systems {

/// Gives the solution its multiplicity, and marks it as singular, as far as these are proved.
void classify(Solution& solution, const Piece& point, const Problem& problem);

}  // namespace racine::systems
