#include "polynomial/gaussian.hpp"

#include "polynomial/gcd.hpp"

namespace racine {

GaussianPolynomial GaussianPolynomial::coefficient(int power) const {
  return {Polynomial::monomial(real[power], 0), Polynomial::monomial(imaginary[power], 0)};
}

GaussianPolynomial operator-(const GaussianPolynomial& f) { return {-f.real, -f.imaginary}; }

GaussianPolynomial operator+(const GaussianPolynomial& f, const GaussianPolynomial& g) {
  return {f.real + g.real, f.imaginary + g.imaginary};
}

GaussianPolynomial operator*(const GaussianPolynomial& f, const GaussianPolynomial& g) {
  return {f.real * g.real - f.imaginary * g.imaginary, f.real * g.imaginary + f.imaginary * g.real};
}

GaussianPolynomial pow(const GaussianPolynomial& f, int exponent) {
  if (f.isReal() || exponent == 0) return {pow(f.real, exponent)};
  const GaussianPolynomial half = pow(f, exponent / 2);
  return exponent % 2 == 0 ? half * half : half * half * f;
}

GaussianPolynomial conjugate(const GaussianPolynomial& f) { return {f.real, -f.imaginary}; }

Polynomial norm(const GaussianPolynomial& f) { return f.real * f.real + f.imaginary * f.imaginary; }

GaussianSplit splitRealFactor(const GaussianPolynomial& nonZero) {
  const Polynomial common = gcd(nonZero.real, nonZero.imaginary);
  return {common, {*exactQuotient(nonZero.real, common), *exactQuotient(nonZero.imaginary, common)}};
}

}  // namespace racine
