#pragma once

#include "expression/expression.hpp"
#include "number/complex.hpp"

namespace racine {

// Small trees. The functions of two operands leave out a plain 0 or 1, and with it any domain that goes with
// it.
Expression number(const Rational& value);
Expression pi();
Expression piTimes(const Rational& factor);  ///< as a person writes it: -(2*pi/3)
Expression imaginaryUnit();
bool isNumber(const Expression& expression, int value);

Expression negated(const Expression& a);
Expression squared(const Expression& a);
Expression plus(const Expression& a, const Expression& b);
Expression minus(const Expression& a, const Expression& b);
Expression times(const Expression& a, const Expression& b);
Expression over(const Expression& a, const Expression& b);

/// A real and an imaginary part, both real expressions.
using ComplexParts = Complex<Expression>;
ComplexParts operator*(const ComplexParts& a, const ComplexParts& b);
ComplexParts operator/(const ComplexParts& a, const ComplexParts& b);
Expression normOf(const ComplexParts& z);

}  // namespace racine
