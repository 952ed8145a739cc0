#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "methods/common/monic.hpp"

namespace racine::methods::hanegraeff {

/// x = shift + scale y, or x = shift + 1/y.
struct Substitution {
  Real shift;
  Real scale = 1;
  bool inverted = false;
};

/// phi gives the largest roots, psi the smallest.
enum class SeriesSide { kPhi, kPsi };

/// What the terms about the index mu say of a factor.
struct RatioReading {
  std::int64_t mu = 0;
  std::optional<Monic> factor;  ///< in y; missing where a determinant is zero
  bool zeroOverZero = false;
  Monic cofactor;               ///< in y; empty in a rejected trial, or with no factor to divide by
  double remainderDecades = 0;  ///< see `Cofactor`
};

struct Trial {
  SeriesSide side = SeriesSide::kPhi;
  int degree = 1;
  std::vector<RatioReading> readings;
};

/// One substitution, and the factors sought after it.
struct Attempt {
  Substitution substitution;
  Monic equation;  ///< in y, with a constant term of 1 or -1
  std::vector<Real> phi;
  std::vector<Real> psi;
  std::vector<Trial> rejected;  ///< in the paper's order, each read at three indices in a row
  Trial best;                   ///< the one with the smallest remainder, read from mu = 1 on
  bool settled = false;
};

/// Seeks a factor that leaves a remainder below 10^-digits. With no shift the series is walked to mu = 256;
/// after one it is followed to 2^48. The shift is no root of f, and neither is 0 if there is none.
Attempt seekFactor(const Monic& f, const std::optional<Real>& shift, std::int64_t digits);

/// A polynomial in y, as one in x.
Monic inFirstUnknown(const Monic& g, const Substitution& substitution);

}  // namespace racine::methods::hanegraeff
