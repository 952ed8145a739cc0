#pragma once

#include <string>
#include <vector>

#include "answer/arrangement.hpp"
#include "data/json.hpp"

namespace racine {

/// {"text", "latex"}.
Json formulaJson(const Expression& expression);
Json valueJson(const PrintedSolution& solution, std::size_t unknown);
Json toJson(const Listing& listing, const std::vector<std::string>& unknowns);
Json toJson(const Factored& factored);
Json toJson(const Undecided& undecided);
/// Each side as its two ends, rounded outward.
Json toJson(const std::vector<Side>& box);

}  // namespace racine
