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

/// Expands quotients of polynomials in one unknown with complex rational coefficients, and remembers where
/// they are undefined.
class GaussianExpander {
 public:
  explicit GaussianExpander(std::string unknown) : unknown_(std::move(unknown)) {}

  /// Gives nothing for any other expression, and for one whose expansion would pass the limits.
  std::optional<GaussianQuotient> expand(const Expression& expression);

  /// All that was expanded is defined exactly where none of these vanishes.
  const std::vector<GaussianPolynomial>& divisors() const { return divisors_; }
  void exclude(const GaussianPolynomial& divisor);

 private:
  std::optional<GaussianQuotient> expandReal(const Expression& expression);
  std::optional<GaussianQuotient> combine(const Expression& sumOrProduct);
  std::optional<GaussianQuotient> raised(const Expression& base, const Expression& exponent);
  GaussianQuotient inverse(const GaussianQuotient& value);

  std::string unknown_;
  std::vector<GaussianPolynomial> divisors_;
};

}  // namespace racine
