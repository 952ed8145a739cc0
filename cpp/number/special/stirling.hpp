#pragma once

#include <cstddef>
#include <vector>

#include "number/ball.hpp"

// Stirling's series, for a bounded, positive and narrow `Interval` or `Ball`.
namespace racine::special {

template <class Number>
Number lnGammaByStirling(const Number& x);

/// The Taylor coefficients of digamma at x, of `count` degrees from `first` on.
template <class Number>
std::vector<Number> digammaTermsByStirling(const Number& x, std::size_t first, std::size_t count);

}  // namespace racine::special
