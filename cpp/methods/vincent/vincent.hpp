#pragma once

#include <vector>

#include "data/json.hpp"
#include "methods/common/reference.hpp"
#include "methods/vincent/root.hpp"

namespace racine::methods::vincent {

constexpr std::size_t kMaxTableauxShown = 24;  ///< for each sign of x

/// The tableaux that separate the positive roots of an equation, each before those that it leads to.
struct Tree {
  std::vector<Tableau> tableaux;
  std::size_t leftOut = 0;  ///< worked, but not kept
};

struct VincentSteps {
  Tree positive;
  Tree negative;                   ///< of f(-x)
  std::vector<Row> rowsBelowZero;  ///< the first tableau, carried back to where no permanence is left
  std::vector<Root> roots;         ///< in increasing order
};

/// Vincent (1836): every real root, to `digits` significant digits. The leading coefficient is positive.
VincentSteps work(const Polynomial& squareFree, std::int64_t digits);

Json toJson(const VincentSteps& steps, const Reference& reference);

/// A step is a term of the continued fraction, then a line of the decimal stage.
std::vector<Approach> approaches(const VincentSteps& steps);

}  // namespace racine::methods::vincent
