#pragma once

#include <cstdint>

#include "polynomial/polynomial.hpp"

namespace racine {

/// The true value is within `error` of `value`.
struct Approximation {
  Dyadic value;
  Dyadic error;

  /// Whether the error is below 2^-bits of the value, or nil. Even at 0 bits that proves the sign.
  bool isGoodTo(std::int64_t bits) const { return error.isZero() || error.scaled(bits) < abs(value); }
};

/// About log2 |x|, for an x other than zero: by IEEE operations alone, so that it is the same everywhere.
double log2Of(const Dyadic& x);

/// About log2 of the largest term of f(x).
std::int64_t largestTermBits(const Polynomial& f, const Dyadic& x);

/// f(x), keeping only the bits that weigh about 2^errorBits or more. Sparse polynomials cost little.
Approximation approximate(const Polynomial& f, const Dyadic& x, std::int64_t errorBits);

/// f(x) to `bits` good bits. It begins at an error of 2^errorBits, and goes lower until that is enough.
Dyadic valueAt(const Polynomial& f, const Dyadic& x, std::int64_t bits, std::int64_t errorBits);

/// The exact sign of f(x), at the least precision that shows it.
int signAt(const Polynomial& f, const Dyadic& x);

/// The sign that f has on the whole enclosure, or 0 where its bounds do not show one.
int signOn(const Polynomial& f, const Enclosure& enclosure);

}  // namespace racine
