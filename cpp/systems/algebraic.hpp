#pragma once

#include "algebra/ring.hpp"
#include "algebra/variety.hpp"
#include "systems/piece.hpp"

namespace racine::systems {

/// Every zero, or every real one.
Pieces pointsOf(const std::shared_ptr<const algebra::Zeros>& representation, const algebra::Ring& ring,
                bool complex);
Piece pointAt(const algebra::RealZero& zero, const algebra::Ring& ring);

}  // namespace racine::systems
