#pragma once

#include "answer/answer.hpp"
#include "search/box/compiled_system.hpp"

namespace racine::box {

/// Whether the box is proved to hold no solution but the point, which lies in it and solves each equation
/// exactly. The Jacobian may be singular there: this looks at the first terms of the Taylor series that
/// exact evaluation does not prove to vanish.
bool isAloneIn(const Box& box, const Solution& point, const Problem& problem);

}  // namespace racine::box
