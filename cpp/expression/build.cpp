#include "expression/build.hpp"

namespace racine {

Expression number(const Rational& value) { return Expression::number(value); }
Expression pi() { return Expression::make(Operation::kPi); }
Expression imaginaryUnit() { return Expression::make(Operation::kImaginaryUnit); }
bool isNumber(const Expression& expression, int value) {
  return expression.is(Operation::kNumber) && expression.value() == value;
}

Expression piTimes(const Rational& factor) {
  const Expression size = over(times(number(abs(factor.numerator())), pi()), number(factor.denominator()));
  return factor.sign() < 0 ? -size : size;
}

Expression negated(const Expression& a) { return a.is(Operation::kNumber) ? number(-a.value()) : -a; }
Expression squared(const Expression& a) { return isNumber(a, 0) ? a : power(a, number(2)); }
Expression plus(const Expression& a, const Expression& b) {
  return isNumber(a, 0) ? b : isNumber(b, 0) ? a : a + b;
}
Expression minus(const Expression& a, const Expression& b) { return plus(a, negated(b)); }
Expression over(const Expression& a, const Expression& b) {
  return isNumber(a, 0) || isNumber(b, 1) ? a : a / b;
}

Expression times(const Expression& a, const Expression& b) {
  if (isNumber(a, 0) || isNumber(b, 1)) return a;
  return isNumber(b, 0) || isNumber(a, 1) ? b : a * b;
}

ComplexParts operator*(const ComplexParts& a, const ComplexParts& b) {
  return {minus(times(a.real, b.real), times(a.imaginary, b.imaginary)),
          plus(times(a.real, b.imaginary), times(a.imaginary, b.real))};
}

ComplexParts operator/(const ComplexParts& a, const ComplexParts& b) {
  if (isNumber(b.imaginary, 0)) return {over(a.real, b.real), over(a.imaginary, b.real)};
  return a * ComplexParts{b.real, negated(b.imaginary)} / ComplexParts{normOf(b)};
}

Expression normOf(const ComplexParts& z) { return plus(squared(z.real), squared(z.imaginary)); }

}  // namespace racine
