#pragma once

#include <cstdint>
#include <vector>

#include "polynomial/polynomial.hpp"

namespace racine {

/// For an f with `most` positive roots or fewer, all between 2^floorBits and 2^boundBits: seeks that many
/// changes of sign, which leave no room for another root. Gives a narrow enclosure of each, in increasing
/// order, or none at all. No root is at an end, but neighbours may share one.
std::vector<Enclosure> signChanges(const Polynomial& f, int most, std::int64_t floorBits,
                                   std::int64_t boundBits);

/// Narrows enclosures that hold one root each, as far as doubles can.
void narrowBySigns(const Polynomial& f, std::vector<Enclosure>& positiveRoots);

}  // namespace racine
