#pragma once

#include <vector>

#include "polynomial/gcd.hpp"
#include "polynomial/polynomial.hpp"

namespace racine {

/// The factors of f that are irreducible over the rationals, whose product with multiplicities is f up to a
/// constant, by increasing degree. The work can be exponential in the degree: call it within an `attempt`.
std::vector<Factor> irreducibleFactors(const Polynomial& f);

/// The same for a primitive square-free polynomial with a positive leading coefficient. Each factor is added
/// to `found` as soon as it is proved, so a spent budget leaves some.
void findIrreducibleFactors(const Polynomial& squareFree, std::vector<Polynomial>& found);

/// By degree, and then by coefficients, so that x comes first, then x - 2, x - 1 and x + 1.
void sortFactors(std::vector<Factor>& factors);

}  // namespace racine
