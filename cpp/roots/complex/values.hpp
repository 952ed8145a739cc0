#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <vector>

#include "polynomial/polynomial.hpp"
#include "roots/complex/disc.hpp"

namespace racine::plane {

/// The values of a polynomial at complex points, each in a proved disc, by the cheapest arithmetic that will
/// do.
class Values {
 public:
  explicit Values(Polynomial f);

  const Polynomial& polynomial() const { return *polynomial_; }
  const std::shared_ptr<const Polynomial>& sharedPolynomial() const { return polynomial_; }

  /// The sum of |a[k]| modulus^k, from above.
  Magnitude majorant(const Magnitude& modulus) const;
  /// With a radius of at most 2^errorExponent.
  Disc at(const PlanePoint& z, std::int64_t errorExponent) const;
  /// With a radius of at most 2^-bits of the value, which is guessed to be about 2^expectedExponent.
  Disc accuratelyAt(const PlanePoint& z, std::int64_t bits, std::int64_t expectedExponent) const;
  /// In doubles, over a small disc.
  Disc roughlyOver(const Disc& z) const;
  /// Over a disc, so that the result shrinks in step with it.
  Disc over(const Disc& z) const;

 private:
  struct Term {
    int power;
    Magnitude coefficient;
  };

  Disc inFloatingPoint(const PlanePoint& z, std::int64_t bits) const;
  Magnitude variationOver(const Disc& z) const;

  std::shared_ptr<const Polynomial> polynomial_;
  std::vector<Term> terms_;  ///< those other than zero, highest first, and always the constant
  int products_ = 0;         ///< how many an evaluation takes if it jumps the gaps by squaring
};

/// Discs around one number, of about 2^-bits of its modulus.
using Narrowing = std::function<Disc(std::int64_t bits)>;

/// The index of the candidate that vanishes at the number. There must be exactly one.
std::size_t whichVanishes(const std::vector<const Values*>& candidates, const Narrowing& number);

// fixed_point.cpp
/// Past this length of z, a column of products could overflow.
constexpr std::int64_t kMaxFixedPointLength = 4000;

/// f(z) in a disc of radius at most 2^errorExponent, for z other than zero, on flat tables of digits.
/// The radius is zero if the error asked for is so small that nothing is rounded.
Disc evaluateInFixedPoint(const Polynomial& f, const PlanePoint& z, std::int64_t errorExponent);

}  // namespace racine::plane
