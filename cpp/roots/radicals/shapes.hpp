#pragma once

#include <optional>
#include <variant>

#include "expression/expression.hpp"
#include "polynomial/gaussian.hpp"
#include "roots/complex/values.hpp"
#include "roots/radicals/sums.hpp"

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

plane::Narrowing offsetFrom(const plane::Narrowing& root, const Rational& real, const Rational& imaginary);
/// Of a part that is known not to be zero.
int signOfPart(const plane::Narrowing& number, Enclosure ComplexEnclosure::*part);
/// 4 cos^2 of an angle from 0 to 1 half-turn, if it is whole.
std::optional<int> squaredCosineInQuarters(const Rational& halfTurns);

// cubic.cpp
/// Of an irreducible cubic: three real roots in increasing order; or one, then those below and above the
/// axis.
std::vector<ComplexSum> cubicRoots(const Polynomial& f);
/// The index of a root in that list, unless it is the only real one.
std::size_t placeAmongCubicRoots(const Polynomial& f, const plane::Narrowing& root, bool isReal);

}  // namespace racine::radicals
