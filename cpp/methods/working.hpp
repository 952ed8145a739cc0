#pragma once

#include <array>
#include <string>
#include <vector>

#include "data/json.hpp"
#include "expression/problem.hpp"

namespace racine {

/// The last sets all the others side by side.
constexpr std::array kMethods{"vincent", "desboves", "hanegraeff", "euler", "sarrus", "compare"};

struct WorkingRequest {
  std::string method;
  std::int64_t digits;
};

/// The methods worth offering for the problem, the most fitting first. Cheap: it runs none of them.
std::vector<std::string> fittingMethods(const Problem& problem);

/// The steps of `request.method`, or the reason why it does not apply. It spends the work that is left.
Json workingOf(const Problem& problem, const WorkingRequest& request);

/// Whether it is one equation in one unknown, with real values that depend on it.
bool isOneRealEquation(const Problem& problem);

}  // namespace racine
