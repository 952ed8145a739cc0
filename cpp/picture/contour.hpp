#pragma once

#include <string>
#include <vector>

#include "expression/expression.hpp"
#include "picture/axis.hpp"

namespace racine::picture {

struct Contour {
  std::vector<Stroke> strokes;
  bool coarse = false;  ///< the budget ended early
};

constexpr int kFinestLevel = 8;

/// Where an expression in two unknowns is zero, by marching squares on a grid of 2^level cells a side. Cells
/// whose bounds exclude zero are never entered, and a change of sign across a pole or a jump is not drawn.
Contour traceZeros(const Expression& expression, const std::vector<std::string>& unknowns,
                   const std::vector<Axis>& axes, int level = kFinestLevel);

}  // namespace racine::picture
