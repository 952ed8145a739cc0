#include "search/box/examiner.hpp"

#include <algorithm>
#include <utility>

#include "search/box/geometry.hpp"

namespace racine::box {
namespace {

constexpr int kMaxRounds = 30;
constexpr double kWorthRepeating = 0.7;
constexpr double kSmallBox = 0x1p-12;

}  // namespace

BoxExaminer::BoxExaminer(const CompiledSystem& system, Method method)
    : system_(system),
      method_(method),
      evaluator_(system.tape),
      network_(system, evaluator_),
      contractor_(network_),
      relaxation_(network_) {}

std::optional<Box> BoxExaminer::startingBox() {
  Box box(system_.unknownCount(), Interval::entire());
  for (std::size_t side = 0; side < box.size(); ++side) box[side] = network_.nodes[side].range;
  if (network_.isContradictory) return std::nullopt;
  bool isAllRanges = true;
  for (std::size_t output = system_.equationCount; output < system_.outputCount(); ++output)
    isAllRanges = isAllRanges && system_.isRange(output);
  if (isAllRanges) return box;
  const Network conditions(system_, evaluator_, system_.equationCount);
  Contractor contractor(conditions);
  if (!contractor.start(box)) return std::nullopt;
  contractor.narrow(box);
  return box;
}

BoxVerdict BoxExaminer::explained(BoxVerdict verdict, const Box& box) {
  verdict_ = std::move(verdict);
  if (verdict_.fate == Fate::kExcluded && verdict_.test == Test::kContraction && !byBounds(box, false))
    verdict_.bound = evaluator_.output(verdict_.index).value;
  return std::move(verdict_);
}

BoxVerdict BoxExaminer::examine(Box& box, std::size_t depth) {
  charge(1000 + 200 * Work(box.size()));
  verdict_ = {};
  if (decide(box)) return std::move(verdict_);
  if (method_ != Method::kCombined) evaluator_.evaluate(box);
  std::optional<std::size_t> side = sideToCut(system_, box, depth, evaluator_);
  if (side && method_ == Method::kCombined && !isBounded(box)) {
    if (byContraction(box, contractor_.resume(box) && contractor_.shave(*side))) return verdict_;
    if (isTiny(box, *side)) {
      evaluator_.evaluate(box);
      side = sideToCut(system_, box, depth, evaluator_);
    }
  }
  if (!side && byIsolation(box)) return std::move(verdict_);
  verdict_.fate = side ? Fate::kSplit : Fate::kStuck;
  verdict_.index = side.value_or(0);
  return verdict_;
}

bool BoxExaminer::decide(Box& box) {
  if (method_ == Method::kCombined) return byAllMethods(box);
  if (byBounds(box, method_ != Method::kEachEquation) || byTails(box)) return true;
  if (method_ == Method::kSumOfSquares) return bySumOfSquares(box);
  return method_ == Method::kNewton && byNewton(box);
}

bool BoxExaminer::isConverging(const Box& before, const Box& after) const {
  for (std::size_t i = 0; i < after.size(); ++i) {
    // A coordinate that is zero has no size of its own to be small beside.
    const Interval& range = network_.nodes[i].range;
    const double scale =
        after[i].holdsZero() ? 0x1p-10 * (range.isBounded() ? range.width() : 1) : after[i].magnitude();
    const double width = after[i].width();
    if (!after[i].isBounded() ||
        (width > 0.3 * before[i].width() && width > 0x1p-20 * scale && !isTiny(after, i)))
      return false;
  }
  return true;
}

bool BoxExaminer::exclude(Test test, std::size_t index, std::optional<Interval> bound) {
  verdict_ = {Fate::kExcluded, test, index, bound};
  return true;
}

bool BoxExaminer::excludeByNewton(const Box& box, const Box& image) {
  for (std::size_t j = 0; j < box.size(); ++j) {
    if (!box[j].meets(image[j])) return exclude(Test::kNewton, j, image[j]);
  }
  return exclude(Test::kNewton);
}

bool BoxExaminer::byContraction(Box& box, bool isAnyLeft) {
  if (!isAnyLeft) return exclude(Test::kContraction, contractor_.lastOutput());
  if (contractor_.narrow(box)) verdict_.test = Test::kContraction;
  return false;
}

bool BoxExaminer::byShaving(Box& box) {
  for (int turns = shaving_.grant(box.size(), linearParts_); turns > 0; --turns) {
    const std::size_t side = nextShaved_++ % box.size();
    if (!isTiny(box, side) && byContraction(box, contractor_.shave(side))) return true;
  }
  return false;
}

bool BoxExaminer::byLinearParts(Box& box) {
  const Box before = box;
  if (!relaxation_.contract(box, contractor_))
    return exclude(Test::kLinearParts, 0, Interval(relaxation_.margin(), kInfinity));
  if (box != before) verdict_.test = Test::kLinearParts;
  return false;
}

bool BoxExaminer::byBounds(const Box& box, bool conditionsOnly) {
  evaluator_.evaluate(box);
  for (std::size_t output = 0; output < system_.outputCount(); ++output) {
    const Bounded<Interval>& bounds = evaluator_.output(output);
    if (bounds.regularity == Regularity::kUndefined) return exclude(Test::kBounds, output);
    if (conditionsOnly && output < system_.equationCount) continue;
    if (!system_.admits(output, bounds)) return exclude(Test::kBounds, output, bounds.value);
  }
  return false;
}

bool BoxExaminer::byTails(Box& box) {
  const std::optional<double> radius = isBounded(box) ? std::nullopt : boundTails(system_, box, evaluator_);
  if (!radius) return false;
  verdict_.test = Test::kTail;
  for (Interval& side : box) {
    if (!side.isBounded()) side = *intersect(side, {-*radius, *radius});
  }
  return false;
}

// V, a weighted sum of the squares, is bounded directly and by the mean-value theorem. Each function is
// divided by its spread on the box, so that the scale of an equation does not matter.
bool BoxExaminer::bySumOfSquares(const Box& box) {
  Interval direct;
  Box slopes(box.size());
  Box partials(box.size());
  std::vector<double> scales(system_.equationCount);
  bool hasSlopes = isBounded(box);
  for (const std::size_t equation : system_.equations) {
    const Bounded<Interval>& bounds = evaluator_.output(equation);
    const double scale = scales[equation] = 1 / std::clamp(bounds.value.width(), 1e-300, 1e300);
    const Interval value = scale * bounds.value;
    direct = direct + square(value);
    hasSlopes = hasSlopes && bounds.regularity >= Regularity::kLipschitz;
    evaluator_.gradient(equation, partials);
    for (std::size_t j = 0; j < box.size(); ++j) slopes[j] = slopes[j] + 2 * value * (scale * partials[j]);
  }
  if (hasSlopes) {
    const Box centre = centreOf(box);
    evaluator_.evaluate(centre);
    Interval centred;
    for (const std::size_t equation : system_.equations)
      centred = centred + square(scales[equation] * evaluator_.output(equation).value);
    for (std::size_t j = 0; j < box.size(); ++j) centred = centred + slopes[j] * (box[j] - centre[j]);
    direct = intersect(direct, centred).value_or(direct);
  }
  return direct.isPositive() && exclude(Test::kSumOfSquares, 0, direct);
}

bool BoxExaminer::byNewton(Box& box) {
  if (!isBounded(box)) return false;
  const Box before = box;
  const auto byLinearPartsAlone = [&] {
    isHeld_ = false;
    return contractor_.bound(box) ? byLinearParts(box) : byContraction(box, false);
  };
  if (system_.equations.size() != box.size())
    return byLinearPartsAlone() || (isConverging(before, box) && byIsolation(box));
  const auto newton = Newton<Interval>::on(box, system_.equations, evaluator_);
  if (!newton) return byLinearPartsAlone();
  Box image = box;
  const auto outcome = newton->step(image, newton->correction(box, evaluator_));
  if (outcome == Newton<Interval>::Outcome::kNoZero) return excludeByNewton(box, image);
  for (std::size_t j = 0; j < box.size(); ++j) box[j] = *intersect(box[j], image[j]);
  if (box != before) verdict_.test = Test::kNewton;
  return (outcome == Newton<Interval>::Outcome::kOneZero || isConverging(before, box)) && byIsolation(box);
}

// The dearer ways are tried only where the cheaper ones stall.
bool BoxExaminer::byNarrowing(Box& box) {
  const Box before = box;
  const auto hasStalled = [&] { return bestShrinkage(before, box) > kWorthRepeating; };
  if (linearParts_.grant(1, shaving_) > 0 &&
      linearParts_.take(box, [this](Box& part) { return byLinearParts(part); }))
    return true;
  if (isConverging(before, box) && byIsolation(box)) return true;
  if (!hasStalled()) return false;
  if (byContraction(box, contractor_.resume(box)) ||
      shaving_.take(box, [this](Box& part) { return byShaving(part); }))
    return true;
  // The network may lose digits that the text as typed keeps.
  return hasStalled() && (network_.isBadlyScaled || isBelow(box, kSmallBox)) && byNewton(box);
}

bool BoxExaminer::byAllMethods(Box& box) {
  bool triedTails = false;
  isHeld_ = false;
  for (int round = 0; round < kMaxRounds; ++round) {
    Box before = box;
    if (byContraction(box, isHeld_ ? contractor_.resume(box) : contractor_.start(box))) return true;
    isHeld_ = true;
    if (isBounded(box)) {
      before = box;
      if (byNarrowing(box)) return true;
    } else if (!triedTails && bestShrinkage(before, box) > 0) {
      triedTails = true;
      if (byBounds(box, false) || byTails(box)) return true;
    }
    if (bestShrinkage(before, box) > kWorthRepeating) break;
  }
  return byBounds(box, false) || (excludePole(system_, evaluator_) && exclude(Test::kPole));
}

bool BoxExaminer::byIsolation(const Box& box) {
  if (system_.equations.size() < box.size()) return false;
  std::optional<UniqueZero<Interval>> isolation = isolate(box, system_.equations, evaluator_);
  if (!isolation) return false;
  IsolatedZero zero = IsolatedZero::of(system_.tape, std::move(*isolation), evaluator_);
  if (!meet(zero.outline, box)) return excludeByNewton(box, zero.outline);
  verdict_ = {Fate::kIsolated, Test::kNewton, 0, {}, std::move(zero)};
  return true;
}

std::optional<IsolatedZero> BoxExaminer::probe(const Box& box) {
  auto isolation = isolateFrom(box, system_.equations, evaluator_);
  if (!isolation) return std::nullopt;
  return IsolatedZero::of(system_.tape, std::move(*isolation), evaluator_);
}

// Inflation gives every parameter a range, and each of its values has a zero.
bool BoxExaminer::provesCurve(const Box& box) {
  auto isolation = isolateFrom(box, system_.equations, evaluator_);
  if (!isolation) return false;
  evaluator_.evaluate(isolation->enclosure);
  for (std::size_t output = system_.equationCount; output < system_.outputCount(); ++output) {
    if (!system_.isSatisfied(output, evaluator_)) return false;
  }
  return true;
}

// A matrix whose diagonal dominates each row is regular.
bool BoxExaminer::hasFullRank(const Box& box) {
  const auto newton = Newton<Interval>::on(box, system_.equations, evaluator_);
  const std::size_t size = system_.equations.size();
  for (std::size_t i = 0; newton && i < size; ++i) {
    Interval margin = abs(newton->slopes[i * size + i]);
    for (std::size_t j = 0; j < size; ++j) margin = margin - (j == i ? 0 : abs(newton->slopes[i * size + j]));
    if (!margin.isPositive()) return false;
  }
  return newton.has_value();
}

}  // namespace racine::box
