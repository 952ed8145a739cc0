#pragma once

#include <vector>

#include "roots/complex/wide.hpp"

namespace racine::plane {

/// A guess at each root of a polynomial whose coefficients have these moduli, constant term first: each edge
/// of the Newton polygon spreads its share of the points over a circle (Bini 1996). The moduli never
/// decrease.
std::vector<WideComplex> startingPoints(const std::vector<Magnitude>& coefficients);

}  // namespace racine::plane
