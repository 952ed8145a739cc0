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
/// An unknown of the text. One whose value was put in has that value here, and no place in the solutions.
struct Column {
  std::string name;
  const PrintedSolution* fixed = nullptr;
  bool isGiven = false;
};
using Columns = std::vector<Column>;

std::vector<std::string> soughtAmong(const Columns& columns);
Json valuesJson(const PrintedSolution& solution, const Columns& columns);
/// The sides that the fixed values add to a box.
std::vector<Side> withFixedSides(const std::vector<Side>& box, const Columns& columns, bool complex);
Json toJson(const Listing& listing, const Columns& columns);
Json toJson(const Factored& factored);
Json toJson(const Undecided& undecided);
/// Each side as its two ends, rounded outward.
Json toJson(const std::vector<Side>& box);

}  // namespace racine
