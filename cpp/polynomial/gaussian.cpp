#include "polynomial/gaussian.hpp"

#include "polynomial/gcd.hpp"

namespace racine {

GaussianPolynomial pow(const GaussianPolynomial& f, int exponent) {
  if (isReal(f) || exponent == 0) return {pow(f.real, exponent)};
  const GaussianPolynomial half = pow(f, exponent / 2);
  return exponent % 2 == 0 ? half * half : half * half * f;
}

GaussianSplit splitRealFactor(const GaussianPolynomial& nonZero) {
  const Polynomial common = gcd(nonZero.real, nonZero.imaginary);
  return {common, {*exactQuotient(nonZero.real, common), *exactQuotient(nonZero.imaginary, common)}};
}

}  // namespace racine
