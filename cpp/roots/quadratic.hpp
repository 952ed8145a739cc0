#pragma once

#include <cstdint>

#include "expression/expression.hpp"
#include "number/dyadic.hpp"
#include "polynomial/polynomial.hpp"

namespace racine {

/// rational + coefficient * sqrt(radicand): the coefficient is not zero, the radicand positive and no square.
struct QuadraticIrrational {
  Rational rational;
  Rational coefficient;
  Integer radicand;

  /// The lesser or greater root of an irreducible quadratic with real roots.
  static QuadraticIrrational rootOf(const Polynomial& quadratic, bool greater);

  Enclosure enclose(std::int64_t bits) const;  ///< to an accuracy of at least `bits`
  Polynomial minimalPolynomial() const;
  Expression toExpression() const;  ///< such as (1 - 3*sqrt(5))/2
};

}  // namespace racine
