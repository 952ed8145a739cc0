#pragma once

#include <algorithm>

#include "polynomial/polynomial.hpp"

namespace racine {

/// A polynomial over the Gaussian integers. Its conjugate is that of the coefficients.
using GaussianPolynomial = Complex<Polynomial>;

inline int degreeOf(const GaussianPolynomial& f) { return std::max(f.real.degree(), f.imaginary.degree()); }
inline bool isZero(const GaussianPolynomial& f) { return degreeOf(f) < 0; }
inline bool isReal(const GaussianPolynomial& f) { return f.imaginary.isZero(); }
GaussianPolynomial pow(const GaussianPolynomial& f, int exponent);

/// f = real * rest, where the rest shares no root with its conjugate: it has no real root and no conjugate
/// pair.
struct GaussianSplit {
  Polynomial real;
  GaussianPolynomial rest;
};
GaussianSplit splitRealFactor(const GaussianPolynomial& nonZero);

}  // namespace racine
