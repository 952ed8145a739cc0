#pragma once

#include <optional>
#include <vector>

#include "data/json.hpp"
#include "methods/common/reference.hpp"
#include "methods/hanegraeff/attempt.hpp"
#include "polynomial/gcd.hpp"

namespace racine::methods::hanegraeff {

/// One polynomial, and its parting into two if the last attempt settled.
struct Split {
  Monic polynomial;
  std::vector<Attempt> attempts;
  Monic factor;
  Monic cofactor;
};

/// Linear or quadratic, unless every attempt on it failed.
struct FinalFactor {
  Monic polynomial;
  int multiplicity = 1;
};

struct HanegraeffSteps {
  std::vector<Factor> parts;  ///< square-free, with x on its own
  /// What the series do while the repeated roots are still there, if they fail to settle.
  std::optional<Attempt> unreduced;
  std::vector<Split> splits;
  std::vector<FinalFactor> factors;
};

/// Hanegraeff (1854): parts a polynomial of positive degree into real linear and quadratic factors.
HanegraeffSteps work(const Polynomial& f);

Json toJson(const HanegraeffSteps& steps, const Reference& reference);

/// A step is one more term of the series that gave the root's linear or quadratic factor.
std::vector<Approach> approaches(const HanegraeffSteps& steps);

}  // namespace racine::methods::hanegraeff
