#pragma once

#include <cstdint>

#include "polynomial/polynomial.hpp"
#include "roots/complex/disc.hpp"

namespace racine::plane {

/// Past this length of z, a column of products could overflow.
constexpr std::int64_t kMaxFixedPointLength = 4000;

/// f(z) in a disc of radius at most 2^errorExponent, for z other than zero, on flat tables of digits.
/// The radius is zero if the error asked for is so small that nothing is rounded.
Disc evaluateInFixedPoint(const Polynomial& f, const PlanePoint& z, std::int64_t errorExponent);

}  // namespace racine::plane
