#pragma once

#include <vector>

#include "expression/expression.hpp"

namespace racine::radicals {

/// A rational number times irrational factors.
struct RadicalTerm {
  Rational coefficient = 1;
  std::vector<Expression> factors;
};

/// A real number: a rational, plus terms that each have a factor.
struct Sum {
  Sum(Rational value = {}) : rational(std::move(value)) {}
  Sum(RadicalTerm term);

  Rational rational;
  std::vector<RadicalTerm> terms;
};

RadicalTerm operator*(RadicalTerm a, const RadicalTerm& b);
Sum operator+(Sum a, const Sum& b);
Sum operator*(Sum a, const Rational& factor);

/// The positive root of a positive number, of the least order, with what powers are easily found taken out.
RadicalTerm radical(const Rational& radicand, int order);
/// sqrt(rational + sign * sqrt(square)), for a positive number, denested where it can be.
Sum nestedSquareRoot(const Rational& rational, int sign, const Rational& square);

/// As a person would write it: -1/2 + sqrt(3)/2*i.
Expression toExpression(const Sum& real, const Sum& imaginary = {});
/// centre + modulus * (cos(angle) + sin(angle)*i), with the angle in half-turns.
Expression polarExpression(const Rational& centre, const RadicalTerm& modulus, const Rational& halfTurns);

}  // namespace racine::radicals
