#pragma once

#include <functional>

#include "search/box/compiled_system.hpp"

namespace racine::box {

/// Any vector but zero is t u, with t > 0 and u on a face of the cube [-1, 1]^n. This says whether the faces,
/// as far as they lie in `directions`, can be cut into boxes that `settles` accepts, in that many cuts.
bool settleFaces(const Box& directions, int cuts, const std::function<bool(const Box&)>& settles);

}  // namespace racine::box
