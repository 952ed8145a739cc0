#pragma once

#include <cstddef>
#include <optional>

#include "search/box/compiled_system.hpp"

namespace racine::box {

/// The side that most affects the outputs: the relative smear of Trombettoni, Araya, Neveu and Chabert
/// (2011). Nothing if doubles can learn no more by cutting the box.
std::optional<std::size_t> sideToCut(const CompiledSystem& system, const Box& box, std::size_t depth,
                                     Evaluator<Interval>& evaluator);

}  // namespace racine::box
