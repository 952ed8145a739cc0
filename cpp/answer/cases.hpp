#pragma once

#include <optional>
#include <string>
#include <vector>

#include "answer/family.hpp"

namespace racine {

/// What the solutions are, at some values of the parameters.
struct Harvest {
  std::optional<std::size_t> count;  ///< of distinct solutions; none if they are endless or undecided
  std::optional<std::vector<std::vector<Expression>>> formulas;  ///< each has a value for each unknown
  std::vector<Expression> progressions;  ///< of the only unknown, in the first `counterLetter`
  std::optional<Message> whyUndecided;

  static Harvest of(std::vector<std::vector<Expression>> formulas);
  static Harvest undecided(Message reason) { return {.whyUndecided = std::move(reason)}; }
  bool operator==(const Harvest& other) const;
};

struct ParameterCase {
  Harvest harvest;
  /// It holds where all the statements of one of these do; or, with one parameter, on the interval.
  std::vector<Problem> when;
  std::optional<Extent> interval;
  bool isPoint = false;   ///< the interval is
  bool isGeneral = true;  ///< it takes no coincidence between the parameters
};

/// The cases of a problem on their way to print.
class PrintedCases {
 public:
  PrintedCases(std::vector<ParameterCase> cases, std::vector<std::string> parameters);

  Listing values();  ///< all must have digits before `toJson`
  Json toJson(const Columns& columns) const;

 private:
  Json conditionJson(std::size_t index) const;

  std::vector<ParameterCase> cases_;
  std::vector<std::string> parameters_;
  std::vector<PrintedFamily> intervals_;  ///< one for each case, or none
};

}  // namespace racine
