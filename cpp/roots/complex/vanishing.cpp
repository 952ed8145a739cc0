#include "roots/complex/vanishing.hpp"

#include "polynomial/gcd.hpp"

namespace racine {

VanishingTest::VanishingTest(const Polynomial& f, const Polynomial& g)
    : common_(gcd(f, g)), cofactor_(exactQuotient(f, common_.polynomial()).value_or(f)) {}

bool VanishingTest::vanishesAt(const ComplexRoot& root) const {
  if (common_.polynomial().degree() == 0) return false;
  if (cofactor_.polynomial().degree() == 0) return true;
  return plane::whichVanishes({&common_, &cofactor_}, [&](std::int64_t bits) { return root.disc(bits); }) ==
         0;
}

}  // namespace racine
