#pragma once

#include <optional>
#include <string>
#include <vector>

#include "answer/answer.hpp"
#include "expression/problem.hpp"

namespace racine {

/// Real roots of quotients of polynomials in one unknown with rational coefficients, under conditions of
/// the same kind. Gives nothing for any other problem.
std::optional<Answer> solveRealPolynomial(const Problem& problem, Progress& progress);

/// The same solver, as a step of another: every real root of an f other than zero, in increasing order, with
/// any exact form. `typed` is as for `addFactors`.
std::vector<RealRoot> exactRealRoots(const Polynomial& f, const Expression& typed,
                                     const std::string& unknown);

}  // namespace racine
