#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "answer/answer.hpp"
#include "answer/family.hpp"

namespace racine {

/// Turns an answer into the fields of a result: digits, order, continued fractions.
class Report {
 public:
  Report(Answer answer, const Problem& problem);

  // Each of these three spends the work that is left, and keeps what it has reached if that runs out.
  void printDigits(std::int64_t digits, const std::function<void(double share)>& onStep);
  void separateCloseSolutions();
  void expandFractions(std::size_t terms);

  /// Prints the values that have no digits yet from their boxes as they are, which is all a snapshot does.
  void printTheRestAsIs(std::int64_t digits);

  /// The fields from "notes", which begin with those given, to "boxesExamined".
  Json toJson(std::vector<Message> notes, bool finished);

 private:
  Listing printed();  ///< the solutions that have digits
  Listing points();   ///< every solution, and then the values of the families

  Answer answer_;
  std::vector<std::string> unknowns_;
  bool complex_;
  std::vector<PrintedSolution> solutions_;
  std::vector<PrintedFamily> families_;
};

}  // namespace racine
