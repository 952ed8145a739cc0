#pragma once

#include <cstdint>

#include "polynomial/polynomial.hpp"

namespace racine {

/// A k such that every complex root has modulus below 2^k.
std::int64_t rootBoundBits(const Polynomial& f);

/// A k such that every positive root is below 2^k. The coefficients must have a sign variation.
std::int64_t positiveRootBoundBits(const Polynomial& f);

/// A k such that every positive root is above 2^k. The coefficients must have a sign variation.
std::int64_t positiveRootFloorBits(const Polynomial& f);

}  // namespace racine
