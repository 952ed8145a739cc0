#pragma once

#include <optional>
#include <string>
#include <vector>

#include "answer/solution_json.hpp"

namespace racine {

/// The letter that stands for a family's counter of that index: k, m, n, k1, …, but never an unknown.
Expression counterLetter(std::size_t index, const std::vector<std::string>& unknowns);

struct Writing;

/// A family on its way to print.
class PrintedFamily {
 public:
  explicit PrintedFamily(Family family);

  Listing ends();    ///< the finite ends of its interval
  Listing values();  ///< those, its base and its steps: all must have digits before `toJson`

  Json toJson(const Columns& columns, bool complex) const;

 private:
  Writing shifted(const PrintedSolution& point, std::size_t unknown,
                  const std::vector<Expression>& counters) const;
  Writing formula(const std::vector<std::string>& unknowns, const std::vector<Expression>& counters) const;
  Json intervalJson(const Columns& columns) const;

  Family family_;
  std::optional<PrintedSolution> base_;
  std::optional<PrintedSolution> lower_;
  std::optional<PrintedSolution> upper_;
  std::vector<PrintedSolution> steps_;
};

}  // namespace racine
