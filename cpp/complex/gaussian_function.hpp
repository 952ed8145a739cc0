#pragma once

#include <optional>
#include <string>
#include <vector>

#include "expression/expression.hpp"
#include "polynomial/gaussian.hpp"

namespace racine {

struct GaussianQuotient {
  GaussianPolynomial numerator;
  GaussianPolynomial denominator{Polynomial::monomial(1, 0)};
};

/// Expands a quotient of polynomials in the unknown with complex rational coefficients. It adds divisors,
/// such that the expression is defined exactly where none of them vanishes. Gives nothing for any other
/// expression, and for one whose expansion would pass the limits.
std::optional<GaussianQuotient> toGaussianQuotient(const Expression& expression, const std::string& unknown,
                                                   std::vector<GaussianPolynomial>& divisors);

}  // namespace racine
