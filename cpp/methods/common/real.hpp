#pragma once

#include <cstdint>
#include <string>

#include "methods/common/figures.hpp"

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

}  // namespace racine::methods
