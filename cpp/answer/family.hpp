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

  Json endsJson(const std::string& unknown) const;  ///< of its interval

  const Family& family() const { return family_; }
  // Each is null if there is none.
  const PrintedSolution* base() const { return base_ ? &*base_ : nullptr; }
  const PrintedSolution* lower() const { return lower_ ? &*lower_ : nullptr; }
  const PrintedSolution* upper() const { return upper_ ? &*upper_ : nullptr; }
  /// One unknown of the point, plus each step times its counter. With `digits`, it is written briefly.
  Writing shifted(const PrintedSolution& point, std::size_t unknown, const std::vector<Expression>& counters,
                  std::int64_t digits = 0) const;

 private:
  Writing formula(const std::vector<std::string>& unknowns, const std::vector<Expression>& counters) const;
  Json intervalJson(const Columns& columns) const;

  Family family_;
  std::optional<PrintedSolution> base_;
  std::optional<PrintedSolution> point_;
  std::optional<PrintedSolution> lower_;
  std::optional<PrintedSolution> upper_;
  std::vector<PrintedSolution> steps_;
};

// line_set.cpp
/// All the solutions in one real unknown as one set; null if they have no such form, or too long a one.
Json lineSetJson(const Listing& solutions, const std::vector<PrintedFamily>& families,
                 const Columns& columns);

}  // namespace racine
