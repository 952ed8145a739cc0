#pragma once

#include <optional>
#include <vector>
#include "number/budget.hpp"
#include "search/line/set.hpp"

namespace racine::line {

/// The zeros of a quotient of polynomials with rational coefficients. Nothing for any other f, or if the
/// allowance is too small.
std::optional<Set> solvePolynomial(const Expression& f, const Stretch& stretch, Work allowance);

/// Equations of which one holds exactly where p(inner) = 0, with constants on the right: one for each root of
/// p that has an exact form, and one for the rest. Nothing if no root can be set apart.
std::optional<std::vector<Equation>> splitByRoots(const Polynomial& p, const Expression& inner);

}  // namespace racine::line
