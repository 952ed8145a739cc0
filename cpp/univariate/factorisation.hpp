#pragma once

#include <string>
#include <vector>

#include "answer/answer.hpp"
#include "number/budget.hpp"
#include "polynomial/gcd.hpp"

namespace racine {

struct FoundFactor {
  Factor factor;
  bool isIrreducible = false;
  Rational centre;  ///< the mean root of the polynomial that it was split from
};

/// Coprime factors of a polynomial, split as far as the budget allowed.
using Factorisation = std::vector<FoundFactor>;

/// Takes the typed products apart, then the factors of degree 1 and 2 that the solutions show, and then
/// spends `share` on the rest. Everyday polynomials get more, since to a user they take no time either way.
Factorisation factorise(const std::vector<Factor>& squareFreeParts, const std::vector<Solution>& solutions,
                        const Expression& typed, const std::string& unknown, Work share);

}  // namespace racine
