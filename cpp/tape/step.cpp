#include "tape/step.hpp"

#include <algorithm>

namespace racine {
namespace {

using enum Opcode;
using enum Regularity;

/// Of a function that is smooth where `margin` is positive, and undefined where it is negative.
template <class Number>
Regularity beside(const Bounded<Number>& margin, bool edgeIsInside) {
  if (margin.isPositive()) return kSmooth;
  if (edgeIsInside && margin.value.lowerSign() >= 0) return kContinuous;
  return margin.isNegative() || (!edgeIsInside && margin.value.upperSign() <= 0) ? kUndefined : kUnknown;
}

template <class Number>
Regularity powerRegularity(const Bounded<Number>& base, const Bounded<Number>& exponent, NegativeBase rule) {
  const bool isEither = rule == NegativeBase::kEven || rule == NegativeBase::kOdd;
  if (isEither)
    return base.neverZero ? kSmooth : (exponent.value - 1).isPositive() ? kLipschitz : kContinuous;
  const Regularity regularity = beside(base, exponent.isPositive());
  if (regularity != kUndefined) return regularity;
  const bool zeroMayServe = !base.isNegative() && exponent.value.upperSign() > 0;
  return rule == NegativeBase::kUnsure || zeroMayServe ? kUnknown : kUndefined;
}

template <class Number>
Bounded<Number> boundsOfCall(const OnReals& function, const Bounded<Number>& x) {
  Number value = function.kernels.on(x.value).value(x);
  Regularity regularity = x.neverZero ? kSmooth : function.breaks.atZero;
  if (function.ownBreaks) {
    regularity = std::min(regularity, function.ownBreaks->on(x.value));
  } else if (function.breaks.poles != nullptr && !value.isBounded()) {
    return {std::move(value), kUnknown};
  }
  const RealRange& domain = function.domain;
  RACINE_ASSERT(!domain.isTimesPi);
  if (domain.lower > -kInfinity)
    regularity = std::min(
        regularity,
        beside(domain.lower == 0 ? x : Bounded<Number>::of(x.value - domain.lower), domain.isClosed));
  if (domain.upper < kInfinity)
    regularity = std::min(regularity, beside(Bounded<Number>::of(domain.upper - x.value), domain.isClosed));
  return {std::move(value), regularity};
}

template <class Number>
bool avoidsZeros(const KnownZeros& zeros, const Bounded<Number>& x) {
  if (zeros.noOtherWithin == 0 || (zeros.atOrigin && !x.neverZero)) return false;
  return zeros.noOtherWithin == kInfinity || (abs(x.value) - zeros.noOtherWithin).isNegative();
}

/// Whether the step cannot make zero of its operands, whatever their bounds allow.
template <class Number>
bool avoidsZero(const Step& step, const Bounded<Number>& a, const Bounded<Number>& b) {
  const auto oneSided = [&](int lowerSignOfB, int upperSignOfB) {
    const bool sameSide =
        (a.value.lowerSign() >= 0 && lowerSignOfB >= 0) || (a.value.upperSign() <= 0 && upperSignOfB <= 0);
    return sameSide && (a.neverZero || b.neverZero);
  };
  // clang-format off
  switch (step.opcode) {
    case kAdd: return oneSided(b.value.lowerSign(), b.value.upperSign());
    case kSubtract: return oneSided(-b.value.upperSign(), -b.value.lowerSign());
    case kMultiply: case kMin: case kMax: return a.neverZero && b.neverZero;
    case kDivide: case kNegate: case kWholePower: return a.neverZero;
    case kPower: return a.neverZero || b.value.upperSign() <= 0;
    case kCall: return avoidsZeros(step.onReals().zeros, a);
    case kNumber: case kSide: case kPi: case kOpaque: break;
  }
  // clang-format on
  return false;
}

/// The value and the regularity of the step itself, on the values of its operands.
template <class Number>
Bounded<Number> boundsOf(const Step& step, const Bounded<Number>& left, const Bounded<Number>& right) {
  const Number &a = left.value, &b = right.value;
  const auto rule = NegativeBase(step.parameter);
  // clang-format off
  switch (step.opcode) {
    case kAdd: return {a + b, kSmooth};
    case kSubtract: return {a - b, kSmooth};
    case kMultiply: return {a * b, kSmooth};
    case kDivide: return {a / b, right.neverZero ? kSmooth : b.isZero() ? kUndefined : kUnknown};
    case kPower: return {generalPower(a, b, rule), powerRegularity(left, right, rule)};
    case kMin: return {min(a, b), a.meets(b) ? kLipschitz : kSmooth};
    case kMax: return {max(a, b), a.meets(b) ? kLipschitz : kSmooth};
    case kNegate: return {-a, kSmooth};
    case kWholePower: return {step.parameter == 2 ? square(a) : pow(a, step.parameter), kSmooth};
    case kCall: return boundsOfCall(step.onReals(), left);
    case kNumber: case kSide: case kPi: case kOpaque: break;
  }
  // clang-format on
  return {Number::entire(), kUnknown};
}

/// For a base that is not negative.
template <class Number>
Number powerOfSize(const Number& size, const Number& exponent) {
  return size.isZero() ? size : exp(exponent * ln(size));
}

/// The slope of min(a, b) by a. At a tie it may be anything between 0 and 1.
template <class Number>
Number shareOfMinimum(const Number& a, const Number& b) {
  if (a.meets(b)) return hull(Number(0), Number(1));
  return (a - b).upperSign() <= 0 ? 1 : 0;
}

/// x^(c-1) is odd where x^c is even, and even where it is odd.
NegativeBase ruleOfSlope(NegativeBase rule) {
  if (rule == NegativeBase::kEven) return NegativeBase::kOdd;
  return rule == NegativeBase::kOdd ? NegativeBase::kEven : rule;
}

}  // namespace

template <class Number>
Number generalPower(const Number& base, const Number& exponent, NegativeBase rule) {
  if (rule == NegativeBase::kUnsure && base.isZero() && exponent.holdsZero()) return hull(base, Number(1));
  if (base.lowerSign() >= 0 || rule == NegativeBase::kUndefined)
    return powerOfSize(max(base, Number(0)), exponent);
  if (rule == NegativeBase::kEven) return powerOfSize(abs(base), exponent);
  Number values = -powerOfSize(-min(base, Number(0)), exponent);
  if (rule == NegativeBase::kUnsure) values = hull(values, -values);
  return base.upperSign() > 0 ? hull(values, powerOfSize(max(base, Number(0)), exponent)) : values;
}

template <class Number>
Bounded<Number> runStep(const Step& step, const Bounded<Number>& left, const Bounded<Number>& right) {
  Bounded<Number> result = boundsOf(step, left, right);
  result.regularity = std::min(std::min(left.regularity, right.regularity), result.regularity);
  if (step.isConstant && result.regularity >= kDefined) result.regularity = kSmooth;
  result.neverZero =
      !result.value.holdsZero() || result.regularity == kUndefined || avoidsZero(step, left, right);
  return result;
}

template <class Number>
Number leftSlope(const Step& step, const Number& left, const Number& right, const Number& result) {
  const Number& x = left;
  // clang-format off
  switch (step.opcode) {
    case kAdd: case kSubtract: return 1;
    case kMultiply: return right;
    case kDivide: return 1 / right;
    case kPower: return right * generalPower(x, right - 1, ruleOfSlope(NegativeBase(step.parameter)));
    case kMin: return shareOfMinimum(x, right);
    case kMax: return shareOfMinimum(right, x);
    case kNegate: return -1;
    case kWholePower: return step.parameter == 0 ? Number(0) : double(step.parameter) * pow(x, step.parameter - 1);
    case kCall: return step.onReals().kernels.on(x).slope(x, result);
    case kNumber: case kSide: case kPi: case kOpaque: break;
  }
  // clang-format on
  return Number::entire();
}

template <class Number>
Number rightSlope(const Step& step, const Number& left, const Number& right, const Number& result) {
  // clang-format off
  switch (step.opcode) {
    case kSubtract: return -1;
    case kDivide: return -result / right;
    case kPower: return result * ln(abs(left));
    case kAdd: case kMultiply: case kMin: case kMax: return leftSlope(step, right, left, result);
    case kNegate: case kWholePower: case kCall:
    case kNumber: case kSide: case kPi: case kOpaque: break;
  }
  // clang-format on
  return Number::entire();
}

template Interval generalPower(const Interval&, const Interval&, NegativeBase);
template Bounded<Interval> runStep(const Step&, const Bounded<Interval>&, const Bounded<Interval>&);
template Interval leftSlope(const Step&, const Interval&, const Interval&, const Interval&);
template Interval rightSlope(const Step&, const Interval&, const Interval&, const Interval&);
template Bounded<Ball> runStep(const Step&, const Bounded<Ball>&, const Bounded<Ball>&);
template Ball leftSlope(const Step&, const Ball&, const Ball&, const Ball&);
template Ball rightSlope(const Step&, const Ball&, const Ball&, const Ball&);

}  // namespace racine
