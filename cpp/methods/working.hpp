#pragma once

#include <array>
#include <string>
#include <vector>

#include "data/json.hpp"
#include "question/question.hpp"
#include "sets/sets.hpp"

namespace racine {

inline constexpr std::array kPapers{"vincent", "desboves", "hanegraeff", "euler", "sarrus"};
/// The last sets those of the papers side by side.
inline constexpr std::array kMethods{"steps", "vincent", "desboves", "hanegraeff",
                                     "euler", "sarrus",  "compare"};

struct WorkingRequest {
  std::string method;
  std::int64_t digits;
  sets::PlainSolver solver = nullptr;  ///< whose record `steps` tells
};

/// The methods worth offering for the problem, the most fitting first. Cheap: it runs none of them.
std::vector<std::string> fittingMethods(const Question& question, const Answer& answer);

/// The steps of `request.method`, or the reason why it does not apply. It spends the work that is left.
Json workingOf(const Question& question, const WorkingRequest& request);

/// Whether it is one equation in one unknown, with real values that depend on it.
bool isOneRealEquation(const Problem& problem);

}  // namespace racine
