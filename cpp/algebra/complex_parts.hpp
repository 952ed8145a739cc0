#pragma once

#include <optional>
#include <string>
#include <vector>

#include "exact/exact.hpp"
#include "expression/problem.hpp"

// Sarrus's reduction of complex unknowns to real ones (1841, §65).
namespace racine::algebra {

/// The real unknowns that stand for a complex one: "re(z)" and "im(z)".
std::string realPartName(const std::string& unknown);
std::string imaginaryPartName(const std::string& unknown);

/// The parts as real expressions in those of the unknowns, right wherever the whole is defined. Gives nothing
/// if a function with a branch cut is applied to an unknown, or if a constant is not proved to be defined.
std::optional<exact::ComplexParts> splitParts(const Expression& expression);

/// Conditions that make `root` the principal one among the roots of that index.
std::vector<Condition> principalRoot(const Expression& root, int index);

/// Whether it is a power of an unknown that is neither whole nor that of a root of small index.
bool isReadThroughLogarithm(const Expression& expression);

/// The same problem with each logarithm and root of an unknown named as a further unknown, which its inverse
/// function and its principal range pin down. No cut is left. A power that is read through the logarithm
/// loses the points where its base is zero.
Problem nameBranches(const Problem& problem);

/// A complex problem in the parts of its unknowns, with those that `nameBranches` adds.
std::optional<Problem> realProblemOf(const Problem& problem);

}  // namespace racine::algebra
