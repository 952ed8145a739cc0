#pragma once

#include <cstdint>
#include <vector>

#include "polynomial/factor/hensel.hpp"

namespace racine {

/// How long the modulus must be for `recombine`.
std::int64_t bitsToRecombine(const Polynomial& f);

/// Zassenhaus's search for the products of lifted factors that divide f, fewest first, so that each one found
/// is irreducible. It tries only the degrees marked possible. f is primitive and square-free, and f(0) is not
/// zero.
void recombine(Polynomial f, const LiftedFactors& lifted, const std::vector<bool>& possibleDegrees,
               std::vector<Polynomial>& found);

}  // namespace racine
