#include "search/box/growth.hpp"

#include <algorithm>
#include <cmath>

#include "functions/table.hpp"
#include "tape/step.hpp"

namespace racine::box {
namespace {

using enum Opcode;

constexpr std::int64_t kMaxOrder = std::int64_t{1} << 30;

/// exp y >= (y/k)^k, with k large enough to outgrow any power likely to stand beside it.
std::optional<ScaledBound> exponential(const ScaledBound& x) {
  if (x.order >= 0 || x.factor.holdsZero()) return std::nullopt;
  const std::int64_t count = std::min<std::int64_t>(32, 32 * ScaledBound::kUnit / -x.order + 1);
  const Interval factor(pow(abs(x.factor) / double(count), count).lower, kInfinity);
  return x.factor.isPositive() ? ScaledBound{factor, x.order * count}
                               : ScaledBound{1 / factor, -x.order * count};
}

}  // namespace

Growth::Growth(const CompiledSystem& system, const Evaluator<Interval>& evaluator)
    : system_(system), program_(system.tape.program()), evaluator_(evaluator) {
  charge(20 * Work(program_.steps.size()));
  for (const Bounded<Interval>& step : evaluator.steps()) {
    terms_.push_back({step.value});
    values_.push_back(step.value);
  }
}

bool Growth::excludes(const std::vector<Seed>& seeds, double reach) {
  charge(program_.whole.cost + 150 * Work(program_.whole.steps.size()));
  halvings_ = -std::ilogb(reach * (2 - 0x1p-52));
  for (const std::uint32_t index : program_.whole.steps) {
    const Step& step = program_.steps[index];
    const Interval& onBox = evaluator_.steps()[index].value;
    std::optional<Interval> value = onBox;
    std::optional<ScaledBound> term;
    if (hasOperands(step.opcode)) {
      const Bounded<Interval> bounds = boundStep(step, values_[step.left], values_[step.right]);
      value = intersect(onBox, bounds.value);
      if (!value || bounds.regularity == Regularity::kUndefined) return true;
      term = leading(step, terms_[step.left], terms_[step.right]);
    }
    for (const Seed& seed : seeds) {
      if (seed.step == index) term = seed.term;
    }
    if (term && std::abs(term->order) > kMaxOrder) term.reset();
    if (term) value = intersect(*value, plain(*term));
    if (!value) return true;
    values_[index] = *value;
    terms_[index] =
        !term || term->order == 0 || (term->order < 0 && value->isBounded()) ? ScaledBound{*value} : *term;
  }
  for (std::size_t output = 0; output < system_.outputCount(); ++output) {
    const std::uint32_t index = program_.outputs[output];
    for (const Interval& bounds : {terms_[index].factor, values_[index]}) {
      if (!system_.admits<Interval>(output, {bounds, Regularity::kSmooth, !bounds.holdsZero()})) return true;
    }
  }
  return false;
}

/// The values of t^(order/kUnit), for an order that is not negative.
Interval Growth::powerOfReach(std::int64_t order) const {
  if (order == 0) return 1;
  const double twos = std::ceil(-double(halvings_ * order) / ScaledBound::kUnit);
  return {0, twos > 1000 ? kInfinity : std::ldexp(1.0, int(std::max(twos, -1070.0)))};
}

Interval Growth::plain(const ScaledBound& term) const {
  return term.order >= 0 ? term.factor * powerOfReach(term.order) : term.factor / powerOfReach(-term.order);
}

ScaledBound Growth::sum(const ScaledBound& a, const ScaledBound& b) const {
  if (a.factor.isZero() || b.factor.isZero()) return a.factor.isZero() ? b : a;
  if (a.order > b.order) return sum(b, a);
  return {a.factor + b.factor * powerOfReach(b.order - a.order), a.order};
}

std::optional<ScaledBound> Growth::leading(const Step& step, const ScaledBound& a,
                                           const ScaledBound& b) const {
  if (a.order == 0 && b.order == 0) return std::nullopt;
  // clang-format off
  switch (step.opcode) {
    case kAdd: return sum(a, b);
    case kSubtract: return sum(a, {-b.factor, b.order});
    case kMultiply: return ScaledBound{a.factor * b.factor, a.order + b.order};
    case kDivide: return ScaledBound{a.factor / b.factor, a.order - b.order};
    case kMin: case kMax: {
      const std::int64_t order = std::min(a.order, b.order);
      return ScaledBound{boundStep(step, plain({a.factor, a.order - order}), plain({b.factor, b.order - order})).value, order};
    }
    case kNegate: return ScaledBound{-a.factor, a.order};
    case kWholePower: case kPower: return power(step, a);
    case kCall: return function(step, a);
    case kNumber: case kSide: case kPi: case kOpaque: break;
  }
  // clang-format on
  return std::nullopt;
}

std::optional<ScaledBound> Growth::power(const Step& step, const ScaledBound& base) const {
  std::int64_t numerator = step.opcode == kWholePower ? step.parameter : 1;
  std::int64_t denominator = step.function == &kSqrt ? 2 : 1;
  if (step.opcode == kPower) {
    const Step& exponentStep = program_.steps[step.right];
    if (exponentStep.opcode != kNumber) {  // exp(exponent * ln base)
      const ScaledBound& exponent = terms_[step.right];
      if (!values_[step.left].isPositive()) return std::nullopt;
      const ScaledBound product{exponent.factor * ln(values_[step.left]), exponent.order};
      return exponential(product);
    }
    const Rational& exponent = program_.numbers[exponentStep.parameter];
    if (exponent.numerator().bitLength() > 30 || exponent.denominator().bitLength() > 30) return std::nullopt;
    numerator = *exponent.numerator().toInt64();
    denominator = *exponent.denominator().toInt64();
  }
  if (base.order * numerator % denominator != 0) return std::nullopt;
  return ScaledBound{boundStep(step, base.factor, values_[step.right]).value,
                     base.order * numerator / denominator};
}

std::optional<ScaledBound> Growth::function(const Step& step, const ScaledBound& x) const {
  const Interval& value = values_[step.left];
  if (step.function == &kSqrt) return power(step, x);
  if (step.function == &kAbs) return ScaledBound{abs(x.factor), x.order};
  if (step.function == &kSign) return ScaledBound{boundStep(step, x.factor, x.factor).value};
  if (step.function == &kLn) {
    // ln x = ln factor + order ln t, and t^(1/4) ln t lies in [-4/e, 0] for t <= 1.
    if (halvings_ < 0 || !x.factor.isPositive() || !x.factor.isBounded()) return std::nullopt;
    return sum({Interval(-1.5, 0) * double(x.order) / ScaledBound::kUnit, -ScaledBound::kUnit / 4},
               {ln(x.factor)});
  }
  if (x.order > 0) {  // f(x) = f'(somewhere between 0 and x) x, if f(0) = 0
    const Interval between = hull(value, 0);
    const Bounded<Interval> bounds = boundStep(step, between, between);
    if (bounds.regularity < Regularity::kSmooth || !boundStep<Interval>(step, 0, 0).value.isZero())
      return std::nullopt;
    return ScaledBound{leftSlope(step, between, between, bounds.value) * x.factor, x.order};
  }
  if (step.function == &kExp) return exponential(x);
  const Fact<AtInfinity>& far = step.function->atInfinity;
  if (!far || !far->overExponential) return std::nullopt;
  std::optional<ScaledBound> term = exponential({abs(x.factor), x.order});
  if (term) term->factor = term->factor * (*far->overExponential)(value);
  return term;
}

}  // namespace racine::box
