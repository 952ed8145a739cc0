#include <algorithm>
#include <cmath>

#include "exact/exact.hpp"
#include "expression/build.hpp"
#include "functions/table.hpp"
#include "number/ball.hpp"
#include "number/budget.hpp"

namespace racine::exact {
namespace {

using enum Operation;

constexpr std::int64_t kMaxGuessBits = 512;

/// A root of some a x^2 + b x + c with small coefficients. Floating point looks, and balls confirm.
std::optional<Expression> simpleQuadratic(const Ball& ball) {
  constexpr int kMaxLeading = 16;
  constexpr int kMaxMiddle = 48;
  const double x = ball.interval().midpoint();
  if (ball.accuracy() < 40 || !(std::abs(x) > 1e-3 && std::abs(x) < 1e3)) return std::nullopt;
  charge(6 * kMaxLeading * kMaxMiddle);
  for (int a = 1; a <= kMaxLeading; ++a) {
    for (int b = -kMaxMiddle; b <= kMaxMiddle; ++b) {
      const double rest = (a * x + b) * x;
      const double c = -std::floor(rest + 0.5);
      if (std::abs(rest + c) > 1e-7 || !((Ball(a) * ball + Ball(b)) * ball + Ball(c)).holdsZero()) continue;
      const Integer discriminant = Integer(b * b) - Integer(4 * a) * static_cast<std::int64_t>(c);
      if (discriminant.sign() <= 0 || exactRoot(discriminant, 2)) continue;
      const Polynomial quadratic({static_cast<std::int64_t>(c), b, a});
      return QuadraticIrrational::rootOf(quadratic, 2 * a * x + b > 0).toExpression();
    }
  }
  return std::nullopt;
}

}  // namespace

std::vector<Expression> guessConstants(const Enclosure& enclosure) {
  const std::int64_t bits =
      std::clamp<std::int64_t>(enclosure.accuracy() + 16, Ball::kMinBits, kMaxGuessBits);
  const Ball x = Ball(enclosure, bits).withBits(bits);
  if (const auto value = simpleRational(x)) return {number(*value)};
  if (x.accuracy() < kChanceMarginBits) return {};
  if (const auto turns = simpleRational(x / Ball::pi(bits))) return {piTimes(*turns)};
  const auto withSign = [&](const Expression& size) { return x.isNegative() ? -size : size; };
  if (const auto value = simpleRational(square(x))) return {withSign(call(kSqrt, number(*value)))};
  if (const auto root = simpleQuadratic(x)) return {*root};
  std::vector<Expression> guesses;
  if (const auto value = simpleRational(exp(abs(x))); value && *value > 1) {
    guesses.push_back(withSign(call(kLn, number(*value))));
  }
  if (const auto value = simpleRational(ln(abs(x)))) {
    guesses.push_back(withSign(power(Expression::make(kE), number(*value))));
  }
  if (const auto value = simpleRational(pow(abs(x), 3))) {
    guesses.push_back(withSign(call(kCbrt, number(*value))));
  }
  return guesses;
}

}  // namespace racine::exact
