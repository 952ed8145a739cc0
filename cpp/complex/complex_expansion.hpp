#pragma once

#include <optional>
#include <string>
#include <vector>

#include "expression/expression.hpp"
#include "expression/problem.hpp"
#include "polynomial/gaussian.hpp"

namespace racine {

struct GaussianQuotient {
  GaussianPolynomial numerator;
  GaussianPolynomial denominator{Polynomial::monomial(1, 0)};
};

/// The curve re(p(z) conj(q(z))) = 0. Each bound on a real part, an imaginary part or a modulus is one side
/// of one.
struct Locus {
  GaussianPolynomial p;
  GaussianPolynomial q;
};

/// A demand on the sign that a locus gives to a point.
struct SideCondition {
  Locus locus;
  Signs allowed;
};

/// A problem in one complex unknown, as polynomials.
struct ComplexExpansion {
  std::vector<GaussianQuotient> equations;
  std::vector<GaussianPolynomial> excluded;  ///< something is undefined at their roots
  std::vector<GaussianPolynomial> avoided;   ///< a condition says that these are not zero
  std::vector<SideCondition> sides;
};

/// Gives nothing unless the equations are quotients of polynomials, and each condition compares two of those,
/// or sums of multiples of their real and imaginary parts, or their moduli.
std::optional<ComplexExpansion> expandOverComplex(const Problem& problem);

// gaussian_function.cpp

/// Expands a quotient of polynomials in the unknown with complex rational coefficients. It adds divisors,
/// such that the expression is defined exactly where none of them vanishes. Gives nothing for any other
/// expression, and for one whose expansion would pass the limits.
std::optional<GaussianQuotient> toGaussianQuotient(const Expression& expression, const std::string& unknown,
                                                   std::vector<GaussianPolynomial>& divisors);

}  // namespace racine
