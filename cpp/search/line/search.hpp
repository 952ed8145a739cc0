#pragma once

#include <cstdint>
#include <optional>

#include "search/line/solver.hpp"

namespace racine::line {

/// What to do on meeting a box where f seems to be zero throughout.
enum class OnFlat : std::uint8_t { kStop, kLeaveGap };

/// Sarrus's search: exclude by bounds, split, and prove. It takes an infinite end to be a tail that growth
/// could not settle, and goes only some way along it. Gives nothing if it stopped at a flat box.
std::optional<Set> searchByBounds(Solver& solver, const Expression& f, const Stretch& stretch, OnFlat onFlat);

}  // namespace racine::line
