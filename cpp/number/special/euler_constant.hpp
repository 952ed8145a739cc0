#pragma once

#include "number/ball.hpp"

namespace racine::special {

/// Euler's 0.577..., at the precision of the argument.
Ball eulerConstant(const Ball& like);
inline Interval eulerConstant(const Interval&) { return {0x1.2788cfc6fb618p-1, 0x1.2788cfc6fb619p-1}; }

}  // namespace racine::special
