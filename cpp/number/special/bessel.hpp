#pragma once

#include <cstdint>

#include "number/ball.hpp"

// Bessel's functions of a whole order n >= 0, for an `Interval` or a `Ball`.
namespace racine::special {

enum class BesselKind : std::uint8_t { kJ, kY, kI, kK };

constexpr bool isModified(BesselKind kind) { return kind == BesselKind::kI || kind == BesselKind::kK; }
/// Such a function is defined for x > 0 alone.
constexpr bool isSecondKind(BesselKind kind) { return kind == BesselKind::kY || kind == BesselKind::kK; }

/// Bounds the values at the points of x where it is defined.
template <class Number>
Number bessel(BesselKind kind, int n, const Number& x);

template <class Number>
Number slopeOfBessel(BesselKind kind, int n, const Number& x, const Number& value);

/// At one point x > 0 (bessel_sums.cpp).
template <class Number>
Number besselAt(BesselKind kind, int n, const Number& x);

}  // namespace racine::special
