#pragma once

#include <optional>
#include <vector>

#include "complex/gaussian_function.hpp"
#include "complex/locus.hpp"
#include "expression/problem.hpp"

namespace racine {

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

}  // namespace racine
