#pragma once

#include "data/json.hpp"
#include "expression/problem.hpp"

namespace racine::sarrus {

// Each gives the whole working, {"method": "sarrus", "applies": ..., "form": ...}, within the work left.

/// The table of intervals, for one real unknown: form "intervals".
Json intervalWorking(const Problem& problem);

/// The boxes under each of the three methods, for a system or a complex unknown: form "boxes".
Json boxWorking(const Problem& problem);

}  // namespace racine::sarrus
