#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "exact/exact.hpp"
#include "expression/problem.hpp"

// Sarrus's reduction of complex unknowns to real ones (1841, §65).
namespace racine::rules {

enum class Cuts { kRefused, kCrossed };

/// The parts as real expressions in those of the unknowns, right wherever the whole is defined. Gives nothing
/// if a constant is not proved to be defined. The parts of a function with a cut jump, and those of a power
/// have no value at a base of zero, so both are refused unless cuts may be crossed.
std::optional<ComplexParts> splitParts(const Expression& expression, Cuts cuts = Cuts::kRefused);
/// The same equations and conditions, on the parts of the unknowns.
std::optional<Problem> inParts(const Problem& problem, Cuts cuts = Cuts::kRefused);

/// The same for a problem whose only cuts are those of logarithms, of which the parts are given.
using PartsOfLogarithm = std::function<ComplexParts(const ComplexParts& argument)>;
std::optional<Problem> inParts(const Problem& problem, const PartsOfLogarithm& logarithm);

/// Whether it is a power of an unknown that is neither whole nor that of a root of small index.
bool isReadThroughLogarithm(const Expression& expression);

/// The same problem with each logarithm and root of an unknown named as a further unknown, which its inverse
/// function and its principal range pin down. No cut is left. A power that is read through the logarithm
/// loses the points where its base is zero.
Problem nameBranches(const Problem& problem);

/// Cases that do not overlap, with no further unknown (sectors.cpp).
struct Sectors {
  std::vector<Problem> branchPoints;  ///< complex: the problem, where the base of some root is zero
  std::vector<Problem> inParts;       ///< real: the argument of each logarithm or root keeps to one sector
};
/// For a problem whose conditions include its domain. Nothing if it has no cut, or too many.
std::optional<Sectors> splitIntoSectors(const Problem& problem);

}  // namespace racine::rules
