#pragma once

#include <optional>
#include <string>

#include "expression/expression.hpp"
#include "polynomial/polynomial.hpp"

namespace racine {

constexpr int kMaxExpandedDegree = 200'000;
constexpr double kMaxExpandedBits = 3e7;  ///< of all the coefficients of one expanded power

/// The expression is defined exactly where `excluded` is not zero, and there equals numerator / denominator.
struct RationalFunction {
  Polynomial numerator;
  Polynomial denominator;
  Polynomial excluded;  ///< vanishes at the zeros of every divisor as typed; zero if nothing is defined
};

/// Expands a quotient of polynomials in the unknown with rational coefficients. Gives nothing for any other
/// expression, and for one whose expansion would pass the limits on degree and size.
std::optional<RationalFunction> toRationalFunction(const Expression& expression, const std::string& unknown);

/// As a person would write it, highest power first.
Expression toExpression(const Polynomial& f, const std::string& unknown);

}  // namespace racine
