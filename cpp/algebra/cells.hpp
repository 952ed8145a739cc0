#pragma once

#include <functional>
#include <vector>

#include "algebra/sparse.hpp"

namespace racine::algebra {

/// A rational point, as one linear equation for each of its coordinates.
using CellPoint = Polynomials;

/// Whether the test passes at one of some rational points, chosen so that each connected piece of the real
/// space on which no wall is zero holds at least one. They come from the open cells of a cylindrical
/// decomposition (Collins 1975; Strzeboński 2000).
bool anyCell(const Polynomials& walls, Variables space, const std::function<bool(const CellPoint&)>& test);

}  // namespace racine::algebra
