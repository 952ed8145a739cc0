#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

#include "functions/table.hpp"
#include "number/budget.hpp"
#include "syntax/builder.hpp"

namespace racine::syntax {
namespace {

constexpr double kUnknownSize = std::numeric_limits<double>::quiet_NaN();

/// sign * exp(logarithm)
struct Estimate {
  double sign;
  double logarithm;

  /// Finite, so that a huge exponent gives a huge result and not an undefined one.
  double value() const { return sign * std::exp(std::min(logarithm, 700.0)); }
};

Estimate estimate(const Expression& constant);

double logarithmOf(const Integer& whole) {
  const std::int64_t dropped = std::max<std::int64_t>(whole.bitLength() - 64, 0);
  return std::log(std::abs((whole >> dropped).toDouble())) + double(dropped) * std::numbers::ln2;
}

Estimate add(Estimate a, Estimate b) {
  if (a.sign == 0) return b;
  if (b.sign == 0) return a;
  if (a.logarithm < b.logarithm) std::swap(a, b);
  const double ratio = 1 + a.sign * b.sign * std::exp(b.logarithm - a.logarithm);
  const bool cancels = ratio < 1e-6;
  return {a.sign, cancels ? kUnknownSize : a.logarithm + std::log(ratio)};
}

Estimate multiply(Estimate a, Estimate b) { return {a.sign * b.sign, a.logarithm + b.logarithm}; }

Estimate fold(const Expression& constant, Estimate (*combine)(Estimate, Estimate)) {
  Estimate total = estimate(constant[0]);
  for (std::size_t index = 1; index < constant.operands().size(); ++index) {
    total = combine(total, estimate(constant[index]));
  }
  return total;
}

Estimate raise(Estimate base, Estimate exponent) {
  const double times = exponent.value();
  const bool odd = std::fmod(std::round(times), 2) != 0;
  return {base.sign < 0 && !odd ? 1 : base.sign, base.logarithm * times};
}

Estimate estimate(const Expression& constant) {
  using enum Operation;
  charge(100);
  switch (constant.operation()) {
    case kNumber:
      return {double(constant.value().sign()),
              logarithmOf(constant.value().numerator()) - logarithmOf(constant.value().denominator())};
    case kPi:
      return {1, std::log(std::numbers::pi)};
    case kE:
      return {1, 1};
    case kSum:
      return fold(constant, add);
    case kProduct:
      return fold(constant, multiply);
    case kQuotient:
      return fold(constant, [](Estimate a, Estimate b) { return multiply(a, {b.sign, -b.logarithm}); });
    case kPower:
      return fold(constant, raise);
    case kNegate:
      return multiply({-1, 0}, estimate(constant[0]));
    case kCall:
      if (constant.is(kAbs)) return {1, estimate(constant[0]).logarithm};
      if (constant.is(kSqrt)) return {1, estimate(constant[0]).logarithm / 2};
      return {1, constant.is(kExp) ? estimate(constant[0]).value() : kUnknownSize};
    case kFactorial: {
      const double n = std::max(estimate(constant[0]).value(), 1.0);
      return {1, n * std::log(n) - n + std::log(2 * std::numbers::pi * n) / 2 + 1 / (12 * n)};  // Stirling
    }
    default:
      return {1, kUnknownSize};
  }
}

}  // namespace

double decimalMagnitude(const Expression& constant) {
  const Estimate size = estimate(constant);
  return size.sign == 0 || std::isinf(size.logarithm) ? kUnknownSize : size.logarithm / std::numbers::ln10;
}

}  // namespace racine::syntax
