#pragma once

#include <optional>
#include <vector>

#include "expression/expression.hpp"
#include "number/complex.hpp"

// Sums of radicals, and how they are written.
namespace racine::radicals {

/// A rational number times irrational factors.
struct RadicalTerm {
  Rational coefficient = 1;
  std::vector<Expression> factors;
};

/// A real number: a rational, plus terms that each have a factor.
struct Sum {
  Sum(Rational value = {});
  Sum(RadicalTerm term);

  bool isPlainlyZero() const { return terms.empty() && rational.isZero(); }

  Rational rational;
  std::vector<RadicalTerm> terms;
};

using ComplexSum = Complex<Sum>;

RadicalTerm operator*(RadicalTerm a, const RadicalTerm& b);
Sum operator+(Sum a, const Sum& b);
Sum operator*(Sum a, const Rational& factor);

/// The positive root of a positive number, of the least order, with what powers are easily found taken out.
RadicalTerm radical(const Rational& radicand, int order);
/// sqrt(rational + sign * sqrt(square)), for a positive number, denested where it can be.
Sum nestedSquareRoot(const Rational& rational, int sign, const Rational& square);
/// The root that is not negative, of a sum that is not negative.
RadicalTerm rootOfSum(const Sum& radicand, int order);
/// The sum as one term, with a bracket if it needs one.
RadicalTerm asTerm(const Sum& sum);

/// The term, such as 3*sqrt(5)/2, and then the last factor if there is one. Its sign stands outside.
Expression signedProduct(const RadicalTerm& term, const std::optional<Expression>& last = {});
/// As a book writes it: (-3 + sqrt(17))/4, or -1/2 + sqrt(3)/2*i.
Expression writeSum(const Sum& real, const Sum& imaginary = {});

}  // namespace racine::radicals
