#pragma once

#include <cstddef>
#include <vector>

#include "roots/complex/nodes.hpp"

namespace racine::plane {

/// Sets `nearest` of one node, and returns the product of its differences from all the others.
WideComplex measureDistances(std::vector<Node>& nodes, std::size_t index);

}  // namespace racine::plane
