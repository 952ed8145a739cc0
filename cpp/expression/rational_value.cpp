#include <algorithm>

#include "expression/expression.hpp"
#include "number/budget.hpp"

namespace racine {
namespace {

/// A power or factorial longer than this has no value here, and is left to arithmetic that rounds.
constexpr std::int64_t kMaxBits = std::int64_t{1} << 23;

std::optional<Rational> wholePower(const Rational& base, const Rational& exponent) {
  if (!exponent.isInteger() || (base.isZero() && exponent.sign() < 0)) return std::nullopt;
  if (exponent.isZero()) return 1;
  const std::int64_t bits = std::max(base.numerator().bitLength(), base.denominator().bitLength());
  if (bits == 1) return exponent.numerator().isOdd() ? base : abs(base);
  const auto count = exponent.numerator().toInt64();
  if (!count || std::abs(*count) > kMaxBits / (bits - 1)) return std::nullopt;
  return pow(base, *count);
}

/// By halves, so that a long product or a sum of unlike fractions has operands of even size.
std::optional<Rational> combined(const Expression& expression, std::size_t first, std::size_t count) {
  if (count == 1) return rationalValue(expression[first]);
  const auto left = combined(expression, first, count / 2);
  const auto right = left ? combined(expression, first + count / 2, count - count / 2) : std::nullopt;
  if (!right) return std::nullopt;
  return expression.is(Operation::kSum) ? *left + *right : *left * *right;
}

}  // namespace

std::optional<Rational> rationalValue(const Expression& expression) {
  if (!expression.isConstant()) return std::nullopt;
  charge(30);
  using enum Operation;
  if (expression.is(kNumber)) return expression.value();
  if (expression.is(kSum) || expression.is(kProduct))
    return combined(expression, 0, expression.operands().size());
  const bool isBinary = expression.is(kQuotient) || expression.is(kPower);
  if (!isBinary && !expression.is(kNegate) && !expression.is(kFactorial)) return std::nullopt;
  const auto a = rationalValue(expression[0]);
  if (!a) return std::nullopt;
  if (expression.is(kNegate)) return -*a;
  if (expression.is(kFactorial)) {
    if (!a->isInteger() || a->sign() < 0 || *a > kMaxBits / 18) return std::nullopt;
    return factorial(*a->numerator().toInt64());
  }
  const auto b = rationalValue(expression[1]);
  if (b && expression.is(kPower)) return wholePower(*a, *b);
  return b && !b->isZero() ? std::optional(*a / *b) : std::nullopt;
}

}  // namespace racine
