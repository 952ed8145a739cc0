#include <algorithm>
#include <cmath>
#include <cstdint>
#include <functional>
#include <vector>

#include "data/ranges.hpp"
#include "functions/table.hpp"
#include "search/box/examiner.hpp"
#include "search/box/geometry.hpp"
#include "tape/step.hpp"

namespace racine::box {
namespace {

using enum Opcode;

/// A quantity that lies in factor * t^(order/kUnit) for every small t > 0.
struct ScaledBound {
  static constexpr std::int64_t kUnit = 5040;  ///< so that the usual roots have whole orders
  Interval factor;
  std::int64_t order = 0;
};

/// A step whose term is given, not worked out.
struct Seed {
  std::uint32_t step;
  ScaledBound term;
};

constexpr std::int64_t kMaxOrder = std::int64_t{1} << 30;

/// exp y >= (y/k)^k, with k large enough to outgrow any power likely to stand beside it.
std::optional<ScaledBound> exponential(const ScaledBound& x) {
  if (x.order >= 0 || x.factor.holdsZero()) return std::nullopt;
  const std::int64_t count = std::min<std::int64_t>(32, 32 * ScaledBound::kUnit / -x.order + 1);
  const Interval factor(pow(abs(x.factor) / double(count), count).lower, kInfinity);
  return x.factor.isPositive() ? ScaledBound{factor, x.order * count}
                               : ScaledBound{1 / factor, -x.order * count};
}

/// Bounds where something becomes infinite. Sarrus (1841, §43-45) divides an equation by its highest power;
/// here each step of the tape keeps its leading power of t apart from a bounded factor.
class Growth {
 public:
  /// It speaks only of points in the box that the evaluator has last seen.
  Growth(const CompiledSystem& system, const Evaluator<Interval>& evaluator)
      : system_(system), program_(system.tape.program()), evaluator_(evaluator) {
    charge(20 * Work(program_.steps.size()));
    for (const Bounded<Interval>& step : evaluator.steps()) {
      terms_.push_back({step.value});
      values_.push_back(step.value);
    }
  }

  /// Whether it is proved that no solution gives the seeds such values, for any t in (0, reach].
  bool excludes(const std::vector<Seed>& seeds, double reach) {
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
        if (!system_.admits(output, Bounded<Interval>::of(bounds))) return true;
      }
    }
    return false;
  }

 private:
  /// The values of t^(order/kUnit), for an order that is not negative.
  Interval powerOfReach(std::int64_t order) const {
    if (order == 0) return 1;
    const double twos = std::ceil(-double(halvings_ * order) / ScaledBound::kUnit);
    return {0, twos > 1000 ? kInfinity : std::ldexp(1.0, int(std::max(twos, -1070.0)))};
  }

  Interval plain(const ScaledBound& term) const {
    return term.order >= 0 ? term.factor * powerOfReach(term.order) : term.factor / powerOfReach(-term.order);
  }

  ScaledBound sum(const ScaledBound& a, const ScaledBound& b) const {
    if (a.factor.isZero() || b.factor.isZero()) return a.factor.isZero() ? b : a;
    if (a.order > b.order) return sum(b, a);
    return {a.factor + b.factor * powerOfReach(b.order - a.order), a.order};
  }

  std::optional<ScaledBound> leading(const Step& step, const ScaledBound& a, const ScaledBound& b) const {
    if (a.order == 0 && b.order == 0) return std::nullopt;
    // clang-format off
    switch (step.opcode) {
      case kAdd: return sum(a, b);
      case kSubtract: return sum(a, {-b.factor, b.order});
      case kMultiply: return ScaledBound{a.factor * b.factor, a.order + b.order};
      case kDivide: return ScaledBound{a.factor / b.factor, a.order - b.order};
      case kMin: case kMax: {
        const std::int64_t order = std::min(a.order, b.order);
        const Interval left = plain({a.factor, a.order - order}), right = plain({b.factor, b.order - order});
        return ScaledBound{boundStep(step, left, right).value, order};
      }
      case kNegate: return ScaledBound{-a.factor, a.order};
      case kWholePower: case kPower: return power(step, a);
      case kCall: return function(step, a);
      case kNumber: case kSide: case kPi: case kOpaque: break;
    }
    // clang-format on
    return std::nullopt;
  }

  std::optional<ScaledBound> power(const Step& step, const ScaledBound& base) const {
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
      if (exponent.numerator().bitLength() > 30 || exponent.denominator().bitLength() > 30)
        return std::nullopt;
      numerator = *exponent.numerator().toInt64();
      denominator = *exponent.denominator().toInt64();
    }
    if (base.order * numerator % denominator != 0) return std::nullopt;
    return ScaledBound{boundStep(step, base.factor, values_[step.right]).value,
                       base.order * numerator / denominator};
  }

  std::optional<ScaledBound> function(const Step& step, const ScaledBound& x) const {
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

  const CompiledSystem& system_;
  const Tape::Program& program_;
  const Evaluator<Interval>& evaluator_;
  std::vector<ScaledBound> terms_;
  std::vector<Interval> values_;
  int halvings_ = 0;  ///< t <= 2^-halvings
};

using Seeds = std::vector<Seed>;

constexpr double kMinReach = 0x1p-1000;

bool settleAllFaces(Seeds seeds, int cuts, const std::function<bool(const Seeds&)>& settles) {
  const Box directions = listOf(seeds, [](const Seed& seed) { return seed.term.factor; });
  return settleFaces(directions, cuts, [&](const Box& face) {
    for (std::size_t i = 0; i < face.size(); ++i) seeds[i].term.factor = face[i];
    return settles(seeds);
  });
}

/// Goes down from a step that may be zero to the smallest parts that make it so.
void addVanishingParts(Seeds& seeds, std::uint32_t index, const Evaluator<Interval>& evaluator,
                       int& visitsLeft) {
  const Step& step = evaluator.tape().program().steps[index];
  const auto vanishes = [&](std::uint32_t other) { return !evaluator.steps()[other].neverZero; };
  if (step.isConstant || !vanishes(index) || --visitsLeft < 0) return;
  const bool isSum = step.opcode == kAdd || step.opcode == kSubtract;
  const bool isInherited = hasOperands(step.opcode) && (isSum ? vanishes(step.left) && vanishes(step.right)
                                                              : vanishes(step.left) || vanishes(step.right));
  if (isInherited) {
    addVanishingParts(seeds, step.left, evaluator, visitsLeft);
    if (isBinary(step.opcode)) addVanishingParts(seeds, step.right, evaluator, visitsLeft);
  } else if (!anyOf(seeds, [&](const Seed& seed) { return seed.step == index; })) {
    const Interval& value = evaluator.steps()[index].value;
    seeds.push_back({index, {{double(value.lowerSign()), double(value.upperSign())}, ScaledBound::kUnit}});
  }
}

}  // namespace

std::optional<double> boundTails(const CompiledSystem& system, const Box& box,
                                 const Evaluator<Interval>& evaluator) {
  const Tape::Program& program = system.tape.program();
  Seeds seeds;
  double radius = 2;
  for (const std::uint32_t index : program.whole.steps) {
    const Step& step = program.steps[index];
    if (step.opcode != kSide || box[step.parameter].isBounded()) continue;
    const Interval& side = box[step.parameter];
    // Past this radius, a finite end keeps u within 1/1024 of its own side of zero.
    const auto limit = [&](double end) {
      if (std::isinf(end)) return 1.0;
      radius = std::max(radius, end > 0 ? 1024 * end : -end);
      return end > 0 ? 0x1p-10 : 0;
    };
    seeds.push_back({index, {{-limit(-side.lower), limit(side.upper)}, -ScaledBound::kUnit}});
  }
  const Box unbounded = thoseOf(box, [](const Interval& side) { return !side.isBounded(); });
  if (seeds.size() != unbounded.size() || radius > 1e290) return std::nullopt;
  double reach = std::ldexp(0.5, -std::ilogb(radius));
  Growth growth(system, evaluator);
  const auto settles = [&](const Seeds& face) {
    if (!growth.excludes(face, kMinReach)) return false;
    while (reach > kMinReach && !growth.excludes(face, reach)) reach = std::max(reach * reach, kMinReach);
    return true;
  };
  return settleAllFaces(seeds, 100, settles) ? std::optional(1 / reach) : std::nullopt;
}

bool excludePole(const CompiledSystem& system, const Evaluator<Interval>& evaluator) {
  const Tape::Program& program = system.tape.program();
  Seeds seeds;
  int visitsLeft = 200;
  for (const std::uint32_t index : program.whole.steps) {
    const Step& step = program.steps[index];
    if (step.opcode == kDivide) addVanishingParts(seeds, step.right, evaluator, visitsLeft);
    if (step.function == &kLn) addVanishingParts(seeds, step.left, evaluator, visitsLeft);
  }
  double reach = kMinReach;
  for (const Seed& seed : seeds) reach = std::max(reach, evaluator.steps()[seed.step].value.magnitude());
  if (seeds.empty() || reach > 1e100) return false;
  Growth growth(system, evaluator);
  Seeds atPole = seeds;
  for (Seed& seed : atPole) seed.term = {};
  return growth.excludes(atPole, 1) &&
         settleAllFaces(seeds, 20, [&](const Seeds& face) { return growth.excludes(face, reach); });
}

}  // namespace racine::box
