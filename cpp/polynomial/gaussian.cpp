#include "polynomial/gaussian.hpp"

#include "polynomial/gcd.hpp"

namespace racine {

GaussianPolynomial pow(const GaussianPolynomial& f, int exponent) {
  if (isReal(f) || exponent == 0) return {pow(f.real, exponent)};
  return bySquaring(f, exponent);
}

GaussianSplit splitRealFactor(const GaussianPolynomial& nonZero) {
  const Polynomial common = gcd(nonZero.real, nonZero.imaginary);
  return {common, {*exactQuotient(nonZero.real, common), *exactQuotient(nonZero.imaginary, common)}};
}

}  // namespace racine
