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

GaussianValues::Pair GaussianValues::over(const plane::Disc& z, std::int64_t bits) const {
  const plane::Disc real = real_.over(z);
  const plane::Disc imaginary = timesImaginaryUnit(imaginary_.over(z));
  return {add(real, imaginary, bits + 16), add(real, -imaginary, bits + 16)};
}

plane::Magnitude GaussianValues::sumOfModuli() const {
  return above(real_.majorant(1) + imaginary_.majorant(1));
}

GaussianZeros::GaussianZeros(const Polynomial& f, const GaussianSplit& g) : rest_(g.rest) {
  for (const bool isOfNorm : {false, true}) {
    for (const Factor& part : squareFreeParts(isOfNorm ? norm(g.rest) : g.real)) {
      parts_.push_back({VanishingTest(f, part.polynomial), part.multiplicity, isOfNorm});
    }
  }
}

int GaussianZeros::orderAt(const ComplexRoot& root) const {
  int order = 0;
  for (const Part& part : parts_) {
    if (part.test.vanishesAt(root) && (!part.isOfNorm || restVanishesAt(root))) order += part.multiplicity;
  }
  return order;
}

/// The rest and its conjugate share no root, so exactly one of them vanishes at a root of their product.
bool GaussianZeros::restVanishesAt(const ComplexRoot& rootOfNorm) const {
  for (std::int64_t bits = 48;; bits *= 2) {
    const auto values = rest_.over(rootOfNorm.disc(bits), bits);
    if (values.plain.excludesZero()) return false;
    if (values.conjugated.excludesZero()) return true;
  }
}

}  // namespace racine
