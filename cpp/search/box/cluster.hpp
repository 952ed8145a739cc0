#pragma once

#include "answer/answer.hpp"
#include "search/box/compiled_system.hpp"
#include "search/box/findings.hpp"

namespace racine::box {

/// Whether the box holds an exact point and nothing else, in which case the point is now in the findings.
bool settleExactly(const Box& cluster, const Problem& problem, Findings& findings);

/// Takes over where doubles can learn no more: by an exact point if there is one, else by a small search on
/// balls. What is still open goes into the findings as undecided.
void settleCluster(const Box& cluster, const Problem& problem, const CompiledSystem& system,
                   Findings& findings);

// singular.cpp
/// Whether the box is proved to hold no solution but the point, which lies in it and solves each equation
/// exactly. The Jacobian may be singular there: this looks at the first terms of the Taylor series that
/// exact evaluation does not prove to vanish.
bool isAloneIn(const Box& box, const Solution& point, const Problem& problem);

}  // namespace racine::box
