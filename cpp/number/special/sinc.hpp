#pragma once

#include "number/ball.hpp"

namespace racine::special {

/// Derivative n of sin x / x, for an `Interval` or a `Ball`.
template <class Number>
Number sinc(int n, const Number& x);

}  // namespace racine::special
