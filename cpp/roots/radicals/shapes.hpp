#pragma once

#include <optional>
#include <variant>
#include <vector>

#include "polynomial/gaussian.hpp"

namespace racine::radicals {

// Equations simple enough to be solved by radicals, each proved to hold at every root of some polynomial.

/// (z - centre)^order = value
struct Binomial {
  Rational centre;
  int order = 1;
  Rational value;
};

/// (z - centre - i centreHeight)^2 = middle + sqrt(discriminant), with either sign of that root.
struct Biquadratic {
  Rational centre;
  Rational centreHeight;
  Rational middle;
  Rational discriminant;
};

using Shape = std::variant<Binomial, Biquadratic>;

/// The mean of the roots.
Rational centroid(const Polynomial& f);

/// For an irreducible polynomial of degree 2 or more. It looks about zero, its centroid and one more centre.
std::optional<Shape> shapeOf(const Polynomial& irreducible, const Rational& otherCentre);
/// For a quadratic with two distinct roots.
Shape shapeOf(const GaussianPolynomial& quadratic);

}  // namespace racine::radicals
