#pragma once

#include <optional>

#include "answer/answer.hpp"
#include "complex/complex_expansion.hpp"

namespace racine {

/// The answer when every equation holds wherever it is defined, or nothing if the conditions are too
/// involved.
std::optional<Answer> solveComplexIdentity(const Problem& problem, const ComplexExpansion& expansion,
                                           Progress& progress);

}  // namespace racine
