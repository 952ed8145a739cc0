#pragma once

#include <string>
#include <vector>

#include "answer/answer.hpp"
#include "number/budget.hpp"
#include "polynomial/gcd.hpp"
#include "roots/radicals/shapes.hpp"

namespace racine {

/// Adds the factorisation of `constant` times the parts, and to each solution, a root of one of the parts,
/// its minimal polynomial and any exact form. It spends a share of `workOnRoots`, and omits what is too hard.
/// `typed` is the equation as it was written, which the parts divide; its products give the search a start.
void addFactors(Answer& answer, const Rational& constant, const std::vector<Factor>& squareFreeParts,
                const std::string& unknown, Work workOnRoots, const Expression& typed = {});

/// Gives an exact form to a solution in one unknown that is proved to solve the shape's equation.
void addExactForm(Solution& solution, const radicals::Shape& shape);

// factorisation.cpp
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
