#pragma once

#include <algorithm>

#include "polynomial/polynomial.hpp"

namespace racine {

/// real + i * imaginary: a polynomial over the Gaussian integers.
struct GaussianPolynomial {
  Polynomial real;
  Polynomial imaginary;

  int degree() const { return std::max(real.degree(), imaginary.degree()); }
  bool isZero() const { return degree() < 0; }
  bool isReal() const { return imaginary.isZero(); }
  GaussianPolynomial coefficient(int power) const;  ///< as a constant polynomial
  bool operator==(const GaussianPolynomial& other) const = default;
};

GaussianPolynomial operator-(const GaussianPolynomial& f);
GaussianPolynomial operator+(const GaussianPolynomial& f, const GaussianPolynomial& g);
GaussianPolynomial operator*(const GaussianPolynomial& f, const GaussianPolynomial& g);
GaussianPolynomial pow(const GaussianPolynomial& f, int exponent);
GaussianPolynomial conjugate(const GaussianPolynomial& f);  ///< of the coefficients
Polynomial norm(const GaussianPolynomial& f);               ///< f times its conjugate

/// f = real * rest, where the rest shares no root with its conjugate: it has no real root and no conjugate
/// pair.
struct GaussianSplit {
  Polynomial real;
  GaussianPolynomial rest;
};
GaussianSplit splitRealFactor(const GaussianPolynomial& nonZero);

}  // namespace racine
