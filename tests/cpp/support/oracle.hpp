#pragma once

#include <optional>
#include <string>
#include <vector>

#include "support/plain_problem.hpp"
#include "support/reply.hpp"

namespace racine::testing {

struct KnownSolution {
  Valuation point;  ///< an unknown that is left out may have any value
  std::optional<int> multiplicity;
  bool singular = false;  ///< known to be
};

/// What is known of a problem, apart from the answer that is judged.
struct Truth {
  std::vector<KnownSolution> solutions;  ///< some of them
  std::string plainText;                 ///< the problem without its disguises; if empty, as it was read
};

/// What a result lists, as knowledge by which to judge another.
std::vector<KnownSolution> solutionsOf(const Reply& reply);

/// The first false claim of a result or of its snapshots, in words; empty if none is found.
std::string falseClaimIn(const Reply& reply, const Truth& truth);

}  // namespace racine::testing
