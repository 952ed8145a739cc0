#include "expression/irrational.hpp"

#include <algorithm>

namespace racine {
namespace {

using enum Operation;

/// Rational operands, none of them a zero factor, cannot undo one irrational operand.
bool hasOneIrrationalOperand(const Expression& expression) {
  int irrationals = 0;
  for (const Expression& operand : expression.operands()) {
    const std::optional<Rational> value = rationalValue(operand);
    if (value ? value->isZero() && !expression.is(kSum) : !isPlainlyIrrational(operand)) return false;
    irrationals += value ? 0 : 1;
  }
  return irrationals == 1;
}

bool isIrrationalPower(const Expression& base, const std::optional<Rational>& exponent) {
  if (!exponent || exponent->isZero()) return false;
  if (base.is(kPi) || base.is(kE)) return true;
  const std::optional<Rational> value = rationalValue(base);
  if (!value) return abs(exponent->numerator()) == 1 && isPlainlyIrrational(base);
  const std::optional<std::int64_t> degree = exponent->denominator().toInt64();
  return degree && !(exactRoot(abs(value->numerator()), *degree) && exactRoot(value->denominator(), *degree));
}

/// If the logarithm is rational, both numbers are powers of one fraction, which Euclid's algorithm finds.
bool isIrrationalLogarithm(const std::optional<Rational>& argument, const std::optional<Rational>& base) {
  if (!argument || !base || argument->sign() <= 0 || base->sign() <= 0) return false;
  Rational a = std::max(*argument, 1 / *argument);
  Rational b = std::max(*base, 1 / *base);
  while (a != 1 && b != 1) {
    if (a < b) std::swap(a, b);
    if (!(a.numerator() % b.numerator()).isZero() || !(a.denominator() % b.denominator()).isZero())
      return true;
    a /= b;
  }
  return false;
}

}  // namespace

bool isPlainlyIrrational(const Expression& constant) {
  switch (constant.operation()) {
    case kPi:
    case kE:
      return true;
    case kQuotient:
      if (constant[0].is(kLn) && constant[1].is(kLn))
        return isIrrationalLogarithm(rationalValue(constant[0][0]), rationalValue(constant[1][0]));
      return hasOneIrrationalOperand(constant);
    case kSum:
    case kProduct:
    case kNegate:
    case kAbs:
      return hasOneIrrationalOperand(constant);
    case kPower:
      return isIrrationalPower(constant[0], rationalValue(constant[1]));
    case kSqrt:
    case kCbrt:
      return isIrrationalPower(constant[0], Rational(1, constant.is(kSqrt) ? 2 : 3));
    case kLog2:
    case kLog10:
      return isIrrationalLogarithm(rationalValue(constant[0]), Rational(constant.is(kLog2) ? 2 : 10));
    default:
      break;
  }
  // By Lindemann's theorem, each of the other functions is rational at one rational argument at most.
  if (constant.operation() < kExp || constant.operation() > kAtanh) return false;
  const std::optional<Rational> argument = rationalValue(constant[0]);
  return argument && *argument != (constant.is(kLn) || constant.is(kAcos) || constant.is(kAcosh) ? 1 : 0);
}

}  // namespace racine
