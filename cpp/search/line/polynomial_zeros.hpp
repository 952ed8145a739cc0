#pragma once

#include <optional>

#include "number/budget.hpp"
#include "search/line/set.hpp"

namespace racine::line {

/// The zeros of a quotient of polynomials with rational coefficients. Nothing for any other f, or if the
/// allowance is too small.
std::optional<Set> solvePolynomial(const Expression& f, const Stretch& stretch, Work allowance);

}  // namespace racine::line
