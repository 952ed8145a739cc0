#pragma once

#include <optional>

#include "answer/answer.hpp"
#include "expression/problem.hpp"

namespace racine {

/// Real roots of quotients of polynomials in one unknown with rational coefficients, under conditions of
/// the same kind. Gives nothing for any other problem.
std::optional<Answer> solveRealPolynomial(const Problem& problem, Progress& progress);

}  // namespace racine
