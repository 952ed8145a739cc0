#pragma once

#include <optional>
#include <variant>

#include "expression/expression.hpp"
#include "polynomial/gaussian.hpp"
#include "roots/complex/values.hpp"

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

// forms.cpp
struct ExactForm {
  Expression value;
  std::optional<Rational> real;  ///< each part, where it is rational
  std::optional<Rational> imaginary;
};

/// The form of a number that solves the shape's equation and is not its centre. The equation has a few
/// solutions, and the enclosure only says which of them this is.
ExactForm exactForm(const Shape& shape, const plane::Narrowing& root);

}  // namespace racine::radicals
