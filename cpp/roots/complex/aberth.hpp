#pragma once

#include <vector>

#include "roots/complex/nodes.hpp"

namespace racine::plane {

/// Moves each surveyed node that is not settled to a root of their secular equation, as well as doubles can
/// find it. The nodes that move are left to be surveyed again.
std::vector<Node> afterAberth(const std::vector<Node>& nodes);

}  // namespace racine::plane
