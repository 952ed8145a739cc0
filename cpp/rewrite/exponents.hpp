#pragma once

#include <vector>

#include "expression/problem.hpp"

namespace racine::rules {

/// Writes each constant exponent as a fraction, or in a form that is plainly irrational, where that can be
/// proved.
Expression withPlainExponents(const Expression& expression, bool complex);

/// The problem with each value that a power may have where `domainOfPower` gives it none: at a negative real
/// base, and at a base of zero if the exponent may be zero.
std::vector<Problem> otherReadings(const Problem& problem, const Expression& unsure);

}  // namespace racine::rules
