#include "search/box/preimage.hpp"

#include <cmath>

#include "functions/table.hpp"
#include "tape/step.hpp"

namespace racine::box {
namespace {

using enum Opcode;

constexpr Interval kNotNegative(0, kInfinity);

Remnant join(const Remnant& a, const Remnant& b) { return a && b ? hull(*a, *b) : a ? a : b; }

/// What is left of x if x * other = product.
Remnant factor(const Interval& x, const Interval& other, const Interval& product) {
  if (!other.holdsZero()) return product / other;
  if (product.holdsZero()) return x;
  return join(other.lower < 0 ? intersect(x, product / Interval(other.lower, 0)) : Remnant(),
              other.upper > 0 ? intersect(x, product / Interval(0, other.upper)) : Remnant());
}

Remnant withSize(const Interval& x, const Interval& size) {
  return join(intersect(x, size), intersect(x, -size));
}

/// What is left of x if it lies in the piece, give or take whole periods.
Remnant periodic(const Interval& x, const Interval& piece, const Interval& period) {
  const Interval turns = (x - piece) / period;
  const Interval wholeTurns(std::ceil(turns.lower), std::floor(turns.upper));
  return wholeTurns.lower <= wholeTurns.upper ? intersect(x, piece + wholeTurns * period) : Remnant();
}

/// What is left of x if x^exponent = power, for an exponent that excludes zero.
Remnant base(const Interval& x, const Interval& exponent, NegativeBase rule, const Interval& power) {
  charge(1000);
  if (rule == NegativeBase::kUnsure || exponent.holdsZero()) return x;
  const Interval root = generalPower(power, 1 / exponent, rule);
  return rule == NegativeBase::kEven ? withSize(x, root) : root;
}

/// What is left of the argument of a function, given its value.
Remnant argument(const Function& function, const Interval& x, const Interval& value) {
  if (&function == &kSign) {
    if (value.lower > -1 && value.upper < 1 && !value.holdsZero()) return std::nullopt;
    return Interval(value.lower > -1 ? 0 : -kInfinity, value.upper < 1 ? 0 : kInfinity);
  }
  if (const Fact<Staircase>& stairs = function.onReals->staircase) {
    const double least = std::ceil(value.lower), greatest = std::floor(value.upper);
    if (least > greatest) return std::nullopt;
    return Interval(least, greatest) + Interval(stairs->rise - 1, stairs->rise);
  }
  if (!function.inverse || !function.onReals->principalInverse) return x;
  const Inverse& inverse = *function.inverse;
  if (!inverse.range.isClosed && !inverse.range.isTimesPi &&
      (value.upper <= inverse.range.lower || value.lower >= inverse.range.upper))
    return std::nullopt;
  const auto around = [&](const Interval& piece) {
    return function.hasRealPeriod() ? periodic(x, piece, function.period.count * kPiInterval)
                                    : intersect(x, piece);
  };
  const Interval principal = (*function.onReals->principalInverse)(value);
  if (!inverse.mirror || inverse.mirror->sum.isImaginary) return around(principal);
  return join(around(principal), around(inverse.mirror->sum.count * kPiInterval - principal));
}

/// What is left of one operand of min or max.
Interval extreme(const Step& step, const Interval& other, const Interval& result) {
  return other.meets(result) ? result + (step.opcode == kMin ? kNotNegative : -kNotNegative) : result;
}

}  // namespace

Interval domainOf(const Step& step) {
  if (step.opcode == kCall) return {step.onReals().domain.lower, step.onReals().domain.upper};
  return step.opcode == kPower && NegativeBase(step.parameter) == NegativeBase::kUndefined
             ? kNotNegative
             : Interval::entire();
}

Remnant leftPreimage(const Step& step, const Interval& a, const Interval& b, const Interval& result) {
  // clang-format off
  switch (step.opcode) {
    case kMultiply: return factor(a, b, result);
    case kDivide: return result * b;
    case kPower: return base(a, b, NegativeBase(step.parameter), result);
    case kMin: case kMax: return extreme(step, b, result);
    case kWholePower:
      return base(a, step.parameter, step.parameter % 2 == 0 ? NegativeBase::kEven : NegativeBase::kOdd, result);
    case kCall:
      charge(step.cost() > kCostOfArithmetic ? kCostOfTwoSeries : 45);
      return argument(*step.function, a, result);
    case kAdd: case kSubtract: case kNegate: case kNumber: case kSide: case kPi: case kOpaque: break;
  }
  // clang-format on
  return a;
}

Remnant rightPreimage(const Step& step, const Interval& a, const Interval& b, const Interval& result) {
  if (step.opcode == kDivide) return factor(b, result, a);
  if (step.opcode != kPower) return leftPreimage(step, b, a, result);
  if (!a.isPositive()) return b;
  return result.upper > 0 ? factor(b, ln(a), ln(result)) : std::nullopt;
}

}  // namespace racine::box
