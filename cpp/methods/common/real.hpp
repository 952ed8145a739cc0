#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "methods/common/figures.hpp"
#include "polynomial/polynomial.hpp"

namespace racine::methods {

/// An estimate, never a proof: each operation truncates to the greater precision of its operands.
class Real {
 public:
  static constexpr std::int64_t kMinBits = 96;

  Real(int whole = 0) : value_{whole}, bits_(kMinBits) {}
  Real(Dyadic value, std::int64_t bits);
  Real(const Rational& value, std::int64_t bits);

  const Dyadic& value() const { return value_; }
  std::int64_t bits() const { return bits_; }
  int sign() const { return value_.sign(); }
  bool isZero() const { return value_.isZero(); }
  /// About log10 |value|, whatever the exponent; very negative for zero.
  double decades() const;
  std::string toString(std::int64_t digits = kEstimateDigits) const { return roundedText(value_, digits); }

 private:
  Dyadic value_;
  std::int64_t bits_;
};

Real operator-(const Real& a);
Real operator+(const Real& a, const Real& b);
Real operator-(const Real& a, const Real& b);
Real operator*(const Real& a, const Real& b);
Real operator/(const Real& a, const Real& b);  ///< b is not zero
bool operator<(const Real& a, const Real& b);
Real magnitude(const Real& a);
Real nthRoot(const Real& a, int n);  ///< of |a|

using Estimate = Complex<Real>;  ///< of a root

/// About log10 |a - b|.
double decadesBetween(const Estimate& a, const Estimate& b);

// monic.cpp
/// Estimated coefficients, constant term first. The last is 1.
using Monic = std::vector<Real>;

inline int degreeOf(const Monic& f) { return static_cast<int>(f.size()) - 1; }

std::vector<Real> realCoefficients(const Polynomial& f, std::int64_t bits);
Monic monicOf(const Polynomial& f, std::int64_t bits);

Real valueAt(const std::vector<Real>& f, const Real& x);
/// The coefficients of f(x + a); f need not be monic.
std::vector<Real> shiftedBy(std::vector<Real> f, const Real& a);
Monic withRootsTimes(Monic f, const Real& factor);
Monic withRootsInverted(const Monic& f);  ///< zero is no root

/// Returns the quotient, and leaves the remainder in f, which need not be monic.
std::vector<Real> divideInPlace(std::vector<Real>& f, const Monic& divisor);

/// Of a polynomial of degree 1 or 2: in increasing order, or the lower of a complex pair first.
std::vector<Estimate> rootsOf(const Monic& f);

/// With 0 for each coefficient that is too small to matter in that many digits.
Monic withoutNoise(Monic f, std::int64_t digits);

Json monicJson(const Monic& f, std::int64_t digits = kEstimateDigits);
/// As the entries of a table; or, for a polynomial that stands for one with real coefficients, monic.
Json coefficientsJson(const Polynomial& f, bool isRounded);

}  // namespace racine::methods
