#pragma once

#include <cstddef>
#include <vector>

#include "roots/complex/nodes.hpp"

namespace racine::plane {

using Cluster = std::vector<std::size_t>;  ///< indices of nodes

/// The groups of two or more unsettled nodes that their inclusion discs chain together.
std::vector<Cluster> findClusters(const std::vector<Node>& nodes);

/// Aberth's iteration only creeps towards m roots that lie close together. This finds their centre by
/// Newton's method on the derivative of order m - 1, and starts the nodes afresh from the Newton polygon
/// there. Returns false, and changes nothing, unless that draws the cluster much tighter.
bool restartCluster(std::vector<Node>& nodes, const Cluster& unsettled, const Values& f);

}  // namespace racine::plane
