#pragma once

#include <string>
#include <vector>

#include "answer/arrangement.hpp"
#include "data/json.hpp"

namespace racine {

/// {"text", "latex"}, or null.
Json formulaJson(const std::optional<Expression>& expression);
Json toJson(const Listing& listing, const std::vector<std::string>& unknowns);
Json toJson(const Family& family);
Json toJson(const Undecided& undecided);
/// Each side as its two ends, rounded outward.
Json toJson(const std::vector<Side>& box);

}  // namespace racine
