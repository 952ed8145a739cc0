#include "search/box/contractor.hpp"

#include <cmath>

#include "functions/table.hpp"
#include "search/box/geometry.hpp"
#include "tape/step.hpp"

namespace racine::box {
namespace {

using enum Opcode;
using Remnant = std::optional<Interval>;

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
Remnant preimage(const Function& function, const Interval& x, const Interval& value) {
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

/// The closure of the domain of the left operand.
Interval domainOf(const Step& step) {
  if (step.opcode == kCall) return {step.onReals().domain.lower, step.onReals().domain.upper};
  return step.opcode == kPower && NegativeBase(step.parameter) == NegativeBase::kUndefined
             ? kNotNegative
             : Interval::entire();
}

}  // namespace

Contractor::Contractor(const CompiledSystem& system, const Evaluator<Interval>& evaluator)
    : system_(system), program_(system.tape.program()), narrowed_(program_.steps.size()) {
  for (const Bounded<Interval>& step : evaluator.steps()) values_.push_back(step.value);
}

bool Contractor::contract(Box& box, std::size_t firstOutput) {
  for (std::size_t output = firstOutput; output < system_.outputCount(); ++output) {
    if (!revise(box, output)) return false;
  }
  return true;
}

bool Contractor::shave(Box& box, std::size_t side) {
  const Interval whole = box[side];
  const double middle = cutPoint(whole);
  const double cuts[] = {whole.lower, cutPoint({whole.lower, middle}), middle,
                         cutPoint({middle, whole.upper}), whole.upper};
  Box kept;
  for (int i = 0; i < 4; ++i) {
    Box slice = box;
    slice[side] = {cuts[i], cuts[i + 1]};
    if (contract(slice)) kept = kept.empty() ? slice : hullOf(kept, slice);
  }
  if (kept.empty()) return false;
  box = kept;
  return true;
}

bool Contractor::revise(Box& box, std::size_t output) {
  const Tape::Program::Path& path = program_.paths[output];
  charge(path.cost);
  lastOutput_ = output;
  lastBounds_ = Interval::entire();
  for (const std::uint32_t index : path.steps) {
    const Step& step = program_.steps[index];
    narrowed_[index] = 0;
    if (step.opcode == kSide) {
      values_[index] = box[step.parameter];
    } else if (!forward(step, values_[index])) {
      return false;
    }
  }
  lastBounds_ = values_[program_.outputs[output]];
  if (!narrow(program_.outputs[output], system_.target(output))) return false;
  for (std::size_t place = path.steps.size(); place-- > 0;) {
    const std::uint32_t index = path.steps[place];
    const Step& step = program_.steps[index];
    if (narrowed_[index] == 0) continue;
    if (step.opcode == kSide) {
      box[step.parameter] = values_[index];
    } else if (!backward(step, values_[index])) {
      return false;
    }
  }
  return true;
}

bool Contractor::forward(const Step& step, Interval& result) {
  const Interval& a = values_[step.left];
  const Interval& b = values_[step.right];
  if (step.opcode == kAdd) {
    result = a + b;
  } else if (step.opcode == kSubtract) {
    result = a - b;
  } else if (step.opcode == kMultiply) {
    result = a * b;
  } else {
    if (!narrow(step.left, domainOf(step))) return false;
    const Bounded<Interval> bounds = boundStep(step, a, b);
    result = bounds.value;
    return bounds.regularity != Regularity::kUndefined;
  }
  return true;
}

bool Contractor::backward(const Step& step, const Interval& result) {
  charge(step.opcode == kCall && step.cost() > kCostOfArithmetic ? kCostOfTwoSeries : 45);
  const Interval& a = values_[step.left];
  const Interval& b = values_[step.right];
  switch (step.opcode) {
    case kAdd:
      return narrow(step.left, result - b) && narrow(step.right, result - a);
    case kSubtract:
      return narrow(step.left, result + b) && narrow(step.right, a - result);
    case kMultiply:
      return narrow(step.left, factor(a, b, result)) && narrow(step.right, factor(b, a, result));
    case kDivide:
      return narrow(step.left, result * b) && narrow(step.right, factor(b, result, a));
    case kPower:
      if (!narrow(step.left, base(a, b, NegativeBase(step.parameter), result))) return false;
      return !a.isPositive() || (result.upper > 0 && narrow(step.right, factor(b, ln(a), ln(result))));
    case kMin:
    case kMax: {
      const Interval reach = result + (step.opcode == kMin ? kNotNegative : -kNotNegative);
      return narrow(step.left, b.meets(result) ? reach : result) &&
             narrow(step.right, a.meets(result) ? reach : result);
    }
    case kNegate:
      return narrow(step.left, -result);
    case kWholePower:
      if (step.parameter == 2) return narrow(step.left, withSize(a, sqrt(result)));
      return narrow(step.left,
                    base(a, step.parameter,
                         step.parameter % 2 == 0 ? NegativeBase::kEven : NegativeBase::kOdd, result));
    case kCall:
      return narrow(step.left, preimage(*step.function, a, result));
      // clang-format off
    case kNumber: case kSide: case kPi: case kOpaque: break;
      // clang-format on
  }
  return true;
}

bool Contractor::narrow(std::uint32_t index, const Remnant& bound) {
  Interval& value = values_[index];
  if (!bound || !value.meets(*bound)) return false;
  if (bound->holds(value) || program_.steps[index].isConstant) return true;
  value = *intersect(value, *bound);
  narrowed_[index] = 1;
  return true;
}

}  // namespace racine::box
