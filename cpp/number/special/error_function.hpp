#pragma once

#include "number/ball.hpp"

// For an `Interval` or a `Ball`. Each bounds its values at the points of x where it is defined, and keeps the
// relative accuracy of tiny ones.
namespace racine::special {

template <class Number>
Number erf(const Number& x);
template <class Number>
Number erfc(const Number& x);
template <class Number>
Number slopeOfErf(const Number& x);

template <class Number>
Number erfinv(const Number& y);
template <class Number>
Number erfcinv(const Number& y);

}  // namespace racine::special
