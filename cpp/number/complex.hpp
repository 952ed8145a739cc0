#pragma once

namespace racine {

/// A complex number over any kind of real: doubles, balls, expressions.
template <class Real>
struct Complex {
  Real real{};
  Real imaginary{};

  bool operator==(const Complex& other) const = default;
};

template <class Real>
Complex<Real> operator-(const Complex<Real>& z) {
  return {-z.real, -z.imaginary};
}

template <class Real>
Complex<Real> operator+(const Complex<Real>& a, const Complex<Real>& b) {
  return {a.real + b.real, a.imaginary + b.imaginary};
}

template <class Real>
Complex<Real> operator-(const Complex<Real>& a, const Complex<Real>& b) {
  return {a.real - b.real, a.imaginary - b.imaginary};
}

template <class Real>
Complex<Real> operator*(const Complex<Real>& a, const Complex<Real>& b) {
  return {a.real * b.real - a.imaginary * b.imaginary, a.real * b.imaginary + a.imaginary * b.real};
}

template <class Real>
Complex<Real> conjugate(const Complex<Real>& z) {
  return {z.real, -z.imaginary};
}

/// The square of the modulus.
template <class Real>
Real norm(const Complex<Real>& z) {
  return z.real * z.real + z.imaginary * z.imaginary;
}

}  // namespace racine
