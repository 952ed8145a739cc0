#pragma once

#include <string>
#include <vector>

#include "answer/arrangement.hpp"
#include "data/json.hpp"

namespace racine {

/// {"text", "latex"}.
Json formulaJson(const Expression& expression);
Json integersJson(const std::vector<Integer>& integers);
Json periodJson(const std::optional<Period>& period);
/// Rounded outward. A missing end is infinite.
Json endsJson(const std::optional<Dyadic>& lower, const std::optional<Dyadic>& upper, std::int64_t digits);
Json valueJson(const PrintedSolution& solution, std::size_t unknown);
Json toJson(const Listing& listing, const std::vector<std::string>& unknowns);
Json toJson(const Factored& factored);
Json toJson(const Undecided& undecided);
/// Each side as its two ends, rounded outward.
Json toJson(const std::vector<Side>& box);

}  // namespace racine
