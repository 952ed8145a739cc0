#pragma once

#include <vector>

#include "expression/problem.hpp"

namespace racine::rules {

/// Writes each constant exponent as a fraction, or in a form that is plainly irrational, where that can be
/// proved.
Expression withPlainExponents(const Expression& expression);

/// The problem with each value that a real power may have, where the rule for irrational exponents gives it
/// none.
std::vector<Problem> otherReadings(const Problem& problem, const Expression& unsure);

}  // namespace racine::rules
