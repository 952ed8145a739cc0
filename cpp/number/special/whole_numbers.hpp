#pragma once

#include "number/special/precision.hpp"

namespace racine::special {

/// The greatest whole numbers that are not above each end.
inline Interval floorOf(const Interval& x) { return {std::floor(x.lower), std::floor(x.upper)}; }
inline Ball floorOf(const Ball& x) {
  const auto down = [](const Ball::End& end) -> Ball::End {
    if (!end || end->exponent >= 0 || end->isZero()) return end;
    if (end->magnitude() < 0) return Dyadic{end->sign() < 0 ? -1 : 0};
    return Dyadic{end->toInteger(Rounding::kDown)};
  };
  return {down(x.lower()), down(x.upper()), x.bits()};
}

template <class Number>
bool holdsWholeNumber(const Number& x) {
  return !x.isBounded() || x.holds(floorOf(*upperEnd(x)));
}

}  // namespace racine::special
