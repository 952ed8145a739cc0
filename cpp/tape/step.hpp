#pragma once

#include "tape/evaluator.hpp"
#include "tape/program.hpp"

namespace racine {

/// The result of a step that has operands.
template <class Number>
Bounded<Number> runStep(const Step& step, const Bounded<Number>& left, const Bounded<Number>& right);

/// The same, for operands of which only the bounds are known. The regularity is that of the step alone.
template <class Number>
Bounded<Number> boundStep(const Step& step, const Number& left, const Number& right) {
  return runStep<Number>(step, Bounded<Number>::of(left), Bounded<Number>::of(right));
}

/// The partial derivative of a step by its left operand, and by its right one. At a corner, each covers the
/// slopes on both sides.
template <class Number>
Number leftSlope(const Step& step, const Number& left, const Number& right, const Number& result);
template <class Number>
Number rightSlope(const Step& step, const Number& left, const Number& right, const Number& result);

/// Half the second derivative of a step by its left operand, where it is smooth.
Interval curvature(const Step& step, const Interval& left, const Interval& right, const Interval& result);

/// base^exponent, at the points where the rule makes it defined.
template <class Number>
Number generalPower(const Number& base, const Number& exponent, NegativeBase rule);

}  // namespace racine
