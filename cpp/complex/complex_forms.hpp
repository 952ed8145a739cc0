#pragma once

#include <cstddef>
#include <vector>

#include "answer/answer.hpp"

namespace racine {

/// Gives forms to one unknown of the solutions, at each of which f is zero, if f is a polynomial that
/// radicals solve, in that unknown or in an exponential of it, with any constant coefficients: x^5 = pi + i.
void addComplexForms(const Expression& f, const std::vector<Solution*>& solutions, std::size_t unknown);

}  // namespace racine
