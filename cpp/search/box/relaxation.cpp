#include "search/box/relaxation.hpp"

#include <algorithm>
#include <cmath>

#include "tape/step.hpp"

namespace racine::box {
namespace {

constexpr std::size_t kMaxCoefficients = 2'000'000;

/// Above a sum of fewer than a hundred rounded products, none of them negative.
double roundedUp(double sum) { return sum * (1 + 0x1p-45) + 0x1p-1000; }

Interval around(double radius) { return {-radius, radius}; }

double radiusOf(const Interval& x, double centre) { return (x - centre).magnitude(); }

}  // namespace

Relaxation::Relaxation(const CompiledSystem& system)
    : system_(system), program_(system.tape.program()), size_(system.unknownCount()) {}

bool Relaxation::contract(Box& box, const Evaluator<Interval>& evaluator) {
  const std::size_t stepCount = program_.steps.size();
  if (stepCount * size_ > kMaxCoefficients) return true;
  charge(Work(program_.whole.steps.size() * (50 + 3 * size_)));
  if (forms_.empty()) {
    coefficients_.resize(stepCount * size_);
    forms_.resize(stepCount);
    for (std::uint32_t index = 0; index < stepCount; ++index) setRange(index, evaluator.steps()[index].value);
  }
  for (const std::uint32_t index : program_.whole.steps) {
    const Step& step = program_.steps[index];
    if (step.opcode == Opcode::kSide) {
      setRange(index, box[step.parameter]);
      std::swap(coefficients(index)[step.parameter], forms_[index].error);
    } else {
      linearise(index, evaluator);
    }
  }
  polytope_.reset(size_);
  for (std::size_t output = 0; output < system_.outputCount(); ++output) {
    const std::uint32_t index = program_.outputs[output];
    const Form& form = forms_[index];
    const Interval target = system_.target(output) - form.centre;
    if (!target.meets(around(form.radius))) {
      margin_ = abs(target + around(form.radius)).lower;
      return false;
    }
    if (form.radius < kInfinity)
      polytope_.constrain({coefficients(index), size_}, target + around(form.error));
  }
  const bool isFeasible = polytope_.tighten();
  margin_ = isFeasible ? 0 : polytope_.margin();
  if (!isFeasible) return false;
  for (std::size_t j = 0; j < size_; ++j) {
    const double centre = box[j].midpoint();
    const std::optional<Interval> side =
        intersect(box[j], centre + radiusOf(box[j], centre) * polytope_.side(j));
    if (!side) return false;
    box[j] = *side;
  }
  return true;
}

void Relaxation::setRange(std::uint32_t index, const Interval& range) {
  const double centre = range.midpoint();
  const double radius = radiusOf(range, centre);
  forms_[index] = {centre, radius, radius};
  std::fill_n(coefficients(index), size_, 0);
}

/// The step is in atCentres + leftFactor (left - its centre) + rightFactor (right - its centre).
/// Each new coefficient is rounded twice, so together they err by less than 2^-51 of `reach`.
void Relaxation::combine(std::uint32_t index, double leftFactor, double rightFactor,
                         const Interval& atCentres) {
  const Step& step = program_.steps[index];
  const Form& left = forms_[step.left];
  const Form& right = forms_[step.right];
  const double* ofLeft = coefficients(step.left);
  const double* ofRight = coefficients(step.right);
  double* result = coefficients(index);
  double sum = 0;
  for (std::size_t j = 0; j < size_; ++j) {
    result[j] = leftFactor * ofLeft[j] + rightFactor * ofRight[j];
    sum += std::fabs(result[j]);
  }
  const double reach = std::fabs(leftFactor) * left.radius + std::fabs(rightFactor) * right.radius;
  const double inherited = std::fabs(leftFactor) * left.error + std::fabs(rightFactor) * right.error;
  const double centre = atCentres.midpoint();
  const double error = roundedUp(inherited + 0x1p-51 * reach + radiusOf(atCentres, centre));
  forms_[index] = {centre, error, roundedUp(sum + error)};
}

void Relaxation::linearise(std::uint32_t index, const Evaluator<Interval>& evaluator) {
  const Step& step = program_.steps[index];
  const Form& a = forms_[step.left];
  const Form& b = forms_[step.right];
  const Interval& range = evaluator.steps()[index].value;
  if (!(a.radius + b.radius < kInfinity)) return setRange(index, range);
  if (step.opcode == Opcode::kAdd) {
    combine(index, 1, 1, Interval(a.centre) + b.centre);
  } else if (step.opcode == Opcode::kSubtract) {
    combine(index, 1, -1, Interval(a.centre) - b.centre);
  } else if (step.opcode == Opcode::kMultiply) {
    combine(index, b.centre, a.centre,
            Interval(a.centre) * b.centre + around(roundedUp(a.radius * b.radius)));
  } else if (step.opcode == Opcode::kWholePower && step.parameter == 2) {
    combine(index, a.centre, a.centre, square(Interval(a.centre)) + square(around(a.radius)));
  } else {
    // The mean-value theorem, on ranges that hold the operands and their centres.
    charge(step.cost() >= kCostOfSeries ? 1200 : 300);
    const auto rangeOf = [&](std::uint32_t operand) {
      const Form& form = forms_[operand];
      const Interval spread = form.centre + around(form.radius);
      return hull(intersect(spread, evaluator.steps()[operand].value).value_or(spread), form.centre);
    };
    const Interval x = rangeOf(step.left);
    const Interval y = rangeOf(step.right);
    const Bounded<Interval> value = boundStep(step, x, y);
    if (value.regularity < Regularity::kLipschitz) return setRange(index, range);
    const Interval byLeft = leftSlope(step, x, y, value.value);
    const Interval byRight = isBinary(step.opcode) && !y.isPoint() ? rightSlope(step, x, y, value.value) : 0;
    const double leftFactor = byLeft.midpoint();
    const double rightFactor = byRight.midpoint();
    combine(index, leftFactor, rightFactor,
            boundStep<Interval>(step, a.centre, b.centre).value + (byLeft - leftFactor) * (x - a.centre) +
                (byRight - rightFactor) * (y - b.centre));
  }
  const Form& form = forms_[index];
  if (!(form.radius < kInfinity) || 2 * form.error > range.upper - range.lower) setRange(index, range);
}

}  // namespace racine::box
