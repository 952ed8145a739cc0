#pragma once

#include <string>
#include <vector>

#include "data/json.hpp"
#include "expression/problem.hpp"
#include "solve/options.hpp"

namespace racine {

/// The methods worth offering for the problem, the most fitting first. Cheap: it runs none of them.
std::vector<std::string> fittingMethods(const Problem& problem);

/// The steps of `options.method`, or the reason why it does not apply. It spends the work that is left.
Json workingOf(const Problem& problem, const Options& options);

}  // namespace racine
