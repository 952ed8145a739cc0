#pragma once

#include <vector>

#include "methods/common/real.hpp"
#include "polynomial/polynomial.hpp"

namespace racine::methods {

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

}  // namespace racine::methods
