#pragma once

#include "search/box/findings.hpp"

namespace racine::box {

/// Whether the box holds an exact point and nothing else, in which case the point is now in the findings.
bool settleExactly(const Box& cluster, const Problem& problem, Findings& findings);

/// Takes over where doubles can learn no more: by an exact point if there is one, else by a small search on
/// balls. What is still open goes into the findings as undecided.
void settleCluster(const Box& cluster, const Problem& problem, const CompiledSystem& system,
                   Findings& findings);

}  // namespace racine::box
