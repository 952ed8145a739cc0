#pragma once

#include <cstdint>

#include "expression/problem.hpp"

namespace racine {

/// What is proved of a function on a whole box. From `kDefined` up, each implies those before it.
enum class Regularity : std::uint8_t {
  kUndefined,   ///< at every point of the box
  kUnknown,     ///< it may be defined on all of the box, on part of it, or nowhere
  kDefined,     ///< at every point, but it may jump: sign x at 0
  kContinuous,  ///< on the box, but its slope may be infinite: sqrt x at 0
  kLipschitz,   ///< it may have corners (abs, min), but f(a) - f(b) lies in gradient . (a - b) on the box
  kSmooth,      ///< analytic on a neighbourhood of the box
};

/// What an evaluation proves of one expression.
template <class Number>
struct Bounded {
  Number value;  ///< covers the values at the points of the box where it is defined
  Regularity regularity = Regularity::kSmooth;
  /// It is zero nowhere on the box. True whenever `value` excludes zero or it is undefined, and also when
  /// zero is only a limit: exp x or 1/x on an unbounded side, or after underflow.
  bool neverZero = false;

  static Bounded of(const Number& value) { return {value, Regularity::kSmooth, !value.holdsZero()}; }
  bool isPositive() const { return neverZero && value.lowerSign() >= 0; }
  bool isNegative() const { return neverZero && value.upperSign() <= 0; }
  /// Those that it may have where it is defined.
  Signs signs() const {
    if (regularity == Regularity::kUndefined) return 0;
    return (value.lowerSign() < 0 ? signBit(-1) : 0) | (neverZero ? 0 : signBit(0)) |
           (value.upperSign() > 0 ? signBit(1) : 0);
  }
};

}  // namespace racine
