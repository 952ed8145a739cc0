#pragma once

#include <optional>
#include <vector>

#include "search/line/function.hpp"

namespace racine::line {

/// Wherever f is defined, it is zero exactly where one of the equations holds, and the requirement too.
struct Reduction {
  std::vector<Equation> equations;  ///< with constants on the right
  std::optional<Requirement> requirement;
};

/// Simpler equations from the normal form of f: by clearing denominators, taking out common factors, naming
/// an inner function as the unknown of a polynomial (Sarrus 1841, section 52), gathering logarithms, or
/// squaring a radical away.
std::optional<Reduction> reductionOf(const Expression& f);

}  // namespace racine::line
