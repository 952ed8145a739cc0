#pragma once

#include <vector>

#include "expression/problem.hpp"
#include "picture/axis.hpp"

namespace racine::picture {

/// For one unknown: the problem's own range with a margin, unless that would dwarf the suggested frame.
Axis fitToRange(const Problem& problem, const Axis& suggested);

/// For two: the suggested frame, doubled about its centre until a piece of every curve is in it.
std::vector<Axis> fitToCurves(const Problem& problem, const std::vector<Axis>& suggested);

}  // namespace racine::picture
