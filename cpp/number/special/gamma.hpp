#pragma once

#include <cstddef>
#include <vector>

#include "number/ball.hpp"

// For an `Interval` or a `Ball`. Each bounds its values at the points of x where it is defined.
namespace racine::special {

/// False only if x holds none of 0, -1, -2 and so on.
template <class Number>
bool mayHoldPole(const Number& x);

template <class Number>
Number gamma(const Number& x);
template <class Number>
Number reciprocalGamma(const Number& x);  ///< zero at the poles
template <class Number>
Number lnGamma(const Number& x);  ///< of |gamma x|

/// The Taylor coefficients of digamma at x, of `count` degrees from `first` on.
template <class Number>
std::vector<Number> digammaTerms(const Number& x, std::size_t first, std::size_t count);

/// sin(pi x) and cos(pi x), which lose nothing beside a whole number.
template <class Number>
Number sinOfHalfTurns(const Number& x);
template <class Number>
Number cosOfHalfTurns(const Number& x);

}  // namespace racine::special
