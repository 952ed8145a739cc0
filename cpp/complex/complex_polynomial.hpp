#pragma once

#include <optional>

#include "answer/answer.hpp"
#include "expression/problem.hpp"

namespace racine {

/// All roots of quotients of polynomials in one unknown with complex rational coefficients. Gives nothing for
/// any other problem.
std::optional<Answer> solveComplexPolynomial(const Problem& problem, Progress& progress);

}  // namespace racine
