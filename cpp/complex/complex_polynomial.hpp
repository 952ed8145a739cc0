#pragma once

#include <optional>

#include "answer/answer.hpp"
#include "complex/complex_expansion.hpp"
#include "expression/problem.hpp"

namespace racine {

/// All roots of quotients of polynomials in one unknown with complex rational coefficients. Gives nothing for
/// any other problem.
std::optional<Answer> solveComplexPolynomial(const Problem& problem, Progress& progress);

// identity.cpp
/// The answer when every equation holds wherever it is defined, or nothing if the conditions are too
/// involved.
std::optional<Answer> solveComplexIdentity(const Problem& problem, const ComplexExpansion& expansion,
                                           Progress& progress);

}  // namespace racine
