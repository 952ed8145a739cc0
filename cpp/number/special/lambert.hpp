#pragma once

#include "number/ball.hpp"

// For an `Interval` or a `Ball`. Each bounds its values at the points of x where it is defined.
namespace racine::special {

/// 1 + e x, which is zero where the two branches meet.
template <class Number>
Number lambertMargin(const Number& x);

/// The w with w exp w = x: from -1 up, or on the lower branch from -1 down.
template <class Number>
Number lambertW(const Number& x, bool isLower);

}  // namespace racine::special
