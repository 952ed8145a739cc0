#pragma once

#include <optional>
#include <vector>

#include "exact/normaliser.hpp"
#include "roots/radicals/sums.hpp"

namespace racine {

/// Lowest power first. The last is not zero.
using FormPolynomial = std::vector<Complex<exact::Form>>;

radicals::ComplexSum sumOfForms(exact::Normaliser& forms, const Complex<exact::Form>& z);
Complex<exact::Form> productOfForms(exact::Normaliser& forms, const Complex<exact::Form>& a,
                                    const Complex<exact::Form>& b);
Complex<exact::Form> inverseOfForm(exact::Normaliser& forms, const Complex<exact::Form>& notZero);

/// Numbers among which is every root of a polynomial with any constant coefficients; or every real root, if
/// those are real. Nothing unless shifts and powers bring it down to a cubic, or to a real quartic.
std::optional<std::vector<radicals::ComplexSum>> candidateRoots(exact::Normaliser& forms, FormPolynomial f,
                                                                bool realOnly);

}  // namespace racine
