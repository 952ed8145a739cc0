#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "answer/answer.hpp"
#include "answer/cases.hpp"

namespace racine {

/// An unknown whose value was put in before the rest was solved.
struct FixedValue {
  std::string name;
  Solution value;
  bool isGiven;
};

/// Turns an answer into the fields of a result: digits, order, continued fractions.
class Report {
 public:
  /// The answer is in the unknowns of the problem that are not fixed.
  Report(Answer answer, const Problem& problem, const std::vector<FixedValue>& fixed = {});

  /// With parameters the answer has only undecided boxes, and these say the rest.
  void setCases(PrintedCases cases) { cases_ = std::move(cases); }

  // Each of these three spends the work that is left, and keeps what it has reached if that runs out.
  void printDigits(std::int64_t digits, const std::function<void(double share)>& onStep);
  void separateCloseSolutions();
  void expandFractions(std::size_t terms);

  /// Prints the values that have no digits yet from their boxes as they are, which is all a snapshot does.
  void printTheRestAsIs(std::int64_t digits);

  /// The value of the only unknown of the only solution, or null.
  Json onlyValue();
  /// The fields from "notes", which begin with those given, to "boxesExamined". An answer with intervals has
  /// its "set" even if none is wanted.
  Json toJson(std::vector<Message> notes, bool finished, bool wantsSet = false);

 private:
  Listing printed();  ///< the solutions that have digits
  Listing points();   ///< the fixed values, every solution, and then the values of the families
  Columns columns() const;

  Answer answer_;
  std::vector<std::string> names_;
  std::vector<std::string> unknowns_;  ///< those of them that are not fixed
  std::vector<std::pair<Column, PrintedSolution>> fixed_;
  bool complex_;
  std::vector<PrintedSolution> solutions_;
  std::vector<PrintedFamily> families_;
  std::optional<PrintedCases> cases_;
};

}  // namespace racine
