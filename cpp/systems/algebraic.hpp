#pragma once

#include "algebra/ring.hpp"
#include "algebra/variety.hpp"
#include "systems/piece.hpp"

namespace racine::systems {

/// Every zero, or every real one, of a basis that has finitely many and at least one.
Pieces zerosOf(const algebra::Polynomials& basis, const algebra::Ring& ring, bool complex);
Piece pointAt(const algebra::RealZero& zero, const algebra::Ring& ring);

}  // namespace racine::systems
