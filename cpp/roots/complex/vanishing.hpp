#pragma once

#include "roots/complex/complex_root.hpp"
#include "roots/complex/values.hpp"

namespace racine {

/// Decides exactly whether g vanishes at roots of the square-free f. Each of them is a root either of
/// gcd(f, g) or of its cofactor, so narrowing it shows in the end which of the two is not zero.
class VanishingTest {
 public:
  VanishingTest(const Polynomial& f, const Polynomial& g);

  bool vanishesAt(const ComplexRoot& root) const;

 private:
  plane::Values common_;
  plane::Values cofactor_;
};

}  // namespace racine
