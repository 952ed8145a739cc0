#pragma once

#include <algorithm>

#include "polynomial/gcd.hpp"

namespace racine {

/// A polynomial over the Gaussian integers. Its conjugate is that of the coefficients.
using GaussianPolynomial = Complex<Polynomial>;

inline int degreeOf(const GaussianPolynomial& f) { return std::max(f.real.degree(), f.imaginary.degree()); }
inline bool isZero(const GaussianPolynomial& f) { return degreeOf(f) < 0; }
inline bool isReal(const GaussianPolynomial& f) { return f.imaginary.isZero(); }
inline GaussianPolynomial pow(const GaussianPolynomial& f, int exponent) {
  if (isReal(f) || exponent == 0) return {pow(f.real, exponent)};
  return bySquaring(f, exponent);
}

/// f = real * rest, where the rest shares no root with its conjugate: it has no real root and no conjugate
/// pair.
struct GaussianSplit {
  Polynomial real;
  GaussianPolynomial rest;
};
inline GaussianSplit splitRealFactor(const GaussianPolynomial& nonZero) {
  const Polynomial common = gcd(nonZero.real, nonZero.imaginary);
  return {common, {*exactQuotient(nonZero.real, common), *exactQuotient(nonZero.imaginary, common)}};
}

}  // namespace racine
