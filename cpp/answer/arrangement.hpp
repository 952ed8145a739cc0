#pragma once

#include <utility>
#include <vector>

#include "answer/printed_solution.hpp"

namespace racine {

using Listing = std::vector<PrintedSolution*>;

/// The pairs that print does not tell apart: in no part do both their boxes and their decimals differ.
std::vector<std::pair<PrintedSolution*, PrintedSolution*>> clashes(const Listing& listing);

/// Gives close solutions as many more digits as tell them apart.
void separate(const Listing& listing);

/// Real solutions first, then by each part in turn, overlapping enclosures counting as tied.
void putInOrder(Listing& listing);

}  // namespace racine
