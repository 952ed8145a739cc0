#pragma once

#include <vector>

namespace racine {

struct UnitRoots {
  std::vector<double> cosines;
  std::vector<double> sines;
};

/// exp(i pi k / 2^level) for 0 <= k < 2^level, each within 4 * 2^-53 of the truth. Made once, off the budget.
const UnitRoots& unitRoots(int level);

}  // namespace racine
