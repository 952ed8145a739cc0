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
  switch (expression.operation()) {
    case Operation::kNumber:
      return expression.value();
    case Operation::kSum:
    case Operation::kProduct:
      return combined(expression, 0, expression.operands().size());
    case Operation::kNegate: {
      const auto value = rationalValue(expression[0]);
      return value ? std::optional(-*value) : std::nullopt;
    }
    case Operation::kFactorial: {
      const auto value = rationalValue(expression[0]);
      if (!value || !value->isInteger() || value->sign() < 0 || *value > kMaxBits / 18) return std::nullopt;
      return factorial(*value->numerator().toInt64());
    }
    case Operation::kQuotient:
    case Operation::kPower: {
      const auto left = rationalValue(expression[0]);
      const auto right = left ? rationalValue(expression[1]) : std::nullopt;
      if (!right) return std::nullopt;
      if (expression.is(Operation::kPower)) return wholePower(*left, *right);
      return right->isZero() ? std::nullopt : std::optional(*left / *right);
    }
    default:
      return std::nullopt;
  }
}

}  // namespace racine
