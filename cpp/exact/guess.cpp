#include <algorithm>
#include <cmath>
#include <utility>

#include "exact/exact.hpp"
#include "expression/build.hpp"
#include "functions/table.hpp"
#include "number/ball.hpp"
#include "number/budget.hpp"
#include "number/kernels.hpp"

namespace racine::exact {
namespace {

using enum Operation;

constexpr std::int64_t kMaxGuessBits = 512;

/// Whether the range may hold a fraction of up to 38 bits in all. Its continued fraction, in doubles, rules
/// out nearly every number long before balls could.
bool mayHoldShortFraction(const Interval& range) {
  Interval rest = abs(range);
  double before = 0, denominator = 1;
  const double size = std::max(rest.lower, 0x1p-38);
  while (size * denominator * denominator < 0x1p38 && denominator < 0x1p38) {
    const double whole = std::floor(rest.upper);
    if (whole >= rest.lower) return true;
    rest = 1 / (rest - whole);
    before = std::exchange(denominator, std::floor(rest.lower) * denominator + before);
  }
  return false;
}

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
  const Interval rough = x.interval();
  const auto simple = [&](const auto& form) {
    return mayHoldShortFraction(form(rough)) ? simpleRational(form(x)) : std::nullopt;
  };
  if (x.accuracy() > 52 || mayHoldShortFraction(rough)) {
    if (const auto value = simpleRational(x)) return {number(*value)};
  }
  if (x.accuracy() < kChanceMarginBits) return {};
  if (const auto turns = simple([](const auto& u) { return u / kernel::piLike(u); }))
    return {piTimes(*turns)};
  const auto withSign = [&](const Expression& size) { return x.isNegative() ? -size : size; };
  if (const auto value = simple([](const auto& u) { return square(u); }))
    return {withSign(call(kSqrt, number(*value)))};
  if (const auto root = simpleQuadratic(x)) return {*root};
  std::vector<Expression> guesses;
  if (const auto value = simple([](const auto& u) { return exp(abs(u)); }); value && *value > 1) {
    guesses.push_back(withSign(call(kLn, number(*value))));
  }
  if (const auto value = simple([](const auto& u) { return ln(abs(u)); })) {
    guesses.push_back(withSign(power(Expression::make(kE), number(*value))));
  }
  if (const auto value = simple([](const auto& u) { return pow(abs(u), 3); })) {
    guesses.push_back(withSign(call(kCbrt, number(*value))));
  }
  return guesses;
}

}  // namespace racine::exact
