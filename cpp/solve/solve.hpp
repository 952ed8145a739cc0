#pragma once

#include <optional>

#include "answer/answer.hpp"
#include "expression/problem.hpp"

namespace racine {

// Each solver spends the work that is left, and returns what it has proved if that runs out.

/// Picks the solver that fits.
Answer solveProblem(const Problem& problem, Progress& progress);

/// Real roots of quotients of polynomials in one unknown with rational coefficients, under conditions of
/// the same kind. Gives nothing for any other problem.
std::optional<Answer> solveRealPolynomial(const Problem& problem, Progress& progress);

/// The same over the complex numbers, where coefficients may be complex rationals.
std::optional<Answer> solveComplexPolynomial(const Problem& problem, Progress& progress);

/// Any equations in one real unknown.
Answer solveOneUnknown(const Problem& problem, Progress& progress);

/// Several unknowns, or a complex one outside polynomials.
Answer solveSystem(const Problem& problem, Progress& progress);

}  // namespace racine
