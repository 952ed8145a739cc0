#pragma once

#include <vector>

#include "expression/build.hpp"
#include "expression/problem.hpp"

namespace racine {

// What the principal branches are made of.
Expression modulusOf(const ComplexParts& z);
/// -1 below the real line; 1 above it, and on it.
Expression sideOfCut(const ComplexParts& z);
/// Conditions that make `root` the principal one among the roots of that index.
std::vector<Condition> principalRoot(const Expression& root, int index);
/// |across| <= pi/2, with the half of each edge on which `along` does not have the opposite sign.
std::vector<Condition> principalStrip(const Expression& across, const Expression& along);

}  // namespace racine
