#pragma once

#include <vector>

#include "polynomial/gcd.hpp"
#include "polynomial/polynomial.hpp"

namespace racine {

/// The factors over the rationals of a primitive square-free polynomial with a positive leading coefficient.
/// The work can be exponential in the degree, so call it within an `attempt`: each factor is added to `found`
/// as soon as it is proved.
void findIrreducibleFactors(const Polynomial& squareFree, std::vector<Polynomial>& found);

/// By degree, and then by coefficients, so that x comes first, then x - 2, x - 1 and x + 1.
void sortFactors(std::vector<Factor>& factors);

}  // namespace racine
