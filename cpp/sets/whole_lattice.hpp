#pragma once

#include <optional>
#include <vector>

#include "expression/problem.hpp"

namespace racine::sets {

/// The base plus every sum of whole multiples of the steps, each point in one way only.
struct WholeLattice {
  std::optional<std::vector<Rational>> base;  ///< none if it is empty
  std::vector<std::vector<Rational>> steps;
};

/// The solutions of the equations alone, wherever they are defined, at which those unknowns are whole.
/// Nothing unless they are linear with rational coefficients, and give every other unknown from the whole
/// ones.
std::optional<WholeLattice> wholeLatticeOf(const Problem& problem, const std::vector<std::string>& wholes);

}  // namespace racine::sets
