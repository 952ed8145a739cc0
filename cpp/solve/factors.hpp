#pragma once

#include <string>
#include <vector>

#include "answer/answer.hpp"
#include "number/budget.hpp"
#include "polynomial/gcd.hpp"

namespace racine {

/// Adds the factorisation of `constant` times the parts, and to each solution, a root of one of the parts,
/// its minimal polynomial and any exact form. It spends a share of `workOnRoots`, and omits what is too hard.
/// The products in `typed`, the equation as it was written, give it a start.
void addFactors(Answer& answer, const Rational& constant, const std::vector<Factor>& squareFreeParts,
                const std::string& unknown, Work workOnRoots, const Expression& typed = {});

}  // namespace racine
