
#include "functions/recurrences.hpp"
#include "tape/step.hpp"

namespace racine {
namespace {

using enum Opcode;

template <class Number>
std::vector<Number> seriesOfStep(const Step& step, const std::vector<Number>& a, const std::vector<Number>& b,
                                 const Number& value) {
  using namespace taylor;
  const auto slope = [&] { return leftSlope(step, a[0], b[0], value); };
  // clang-format off
  switch (step.opcode) {
    case kAdd: return plus(a, b);
    case kSubtract: return plus(a, affine(0, -1, b));
    case kMultiply: return times(a, b);
    case kDivide: return over(a, b, value);
    case kPower: return wave(times(b, integral(a, a, ln(abs(a[0])))), value, value, 1);
    case kMin: case kMax: return slope().isZero() ? b : a;
    case kNegate: return affine(0, -1, a);
    case kWholePower: return wholePower(a, step.parameter);
    case kCall:
      if (const auto series = step.onReals().kernels.on(value).series) return series(a, value, slope());
      break;
    case kNumber: case kSide: case kPi: case kOpaque: break;
  }
  // clang-format on
  return std::vector<Number>(a.size(), Number::entire());
}

}  // namespace

Interval curvature(const Step& step, const Interval& left, const Interval& right, const Interval& result) {
  if (const double degree = step.parameter; step.opcode == kWholePower && degree >= 2)
    return Interval(degree) * (0.5 * (degree - 1)) * pow(left, step.parameter - 2);
  return seriesOfStep<Interval>(step, {left, 1, 0}, {right, 0, 0}, result)[2];
}

template <class Number>
std::vector<Number> Evaluator<Number>::taylor(std::size_t order, std::size_t output) {
  using Series = std::vector<Number>;
  const Tape::Program& program = tape_.program();
  const Tape::Program::Path& path = program.paths[output];
  const std::size_t size = order + 1;
  chargeEstimate(double(path.cost) + double(path.steps.size()) * double(100 + 30 * size + 6 * size * size));

  // A series is dropped after its last use, so that a long sum needs little memory.
  std::vector<std::uint32_t> lastUse(steps_.size());
  for (const std::uint32_t index : path.steps) {
    const Step& step = program.steps[index];
    if (hasOperands(step.opcode)) lastUse[step.left] = lastUse[step.right] = index;
  }
  std::vector<Series> series(steps_.size());
  const auto seriesOf = [&](std::uint32_t index) -> Series& {
    if (series[index].empty()) series[index] = taylor::startingAt(steps_[index].value, size);
    return series[index];
  };
  for (const std::uint32_t index : path.steps) {
    const Step& step = program.steps[index];
    const Number& value = steps_[index].value;
    if (step.opcode == kSide) {
      if (step.parameter == 0 && order > 0) seriesOf(index)[1] = value * 0 + 1;  // 1, at its precision
      continue;
    }
    series[index] = seriesOfStep(step, seriesOf(step.left), seriesOf(step.right), value);
    series[index][0] = value;
    for (const std::uint32_t operand : {step.left, step.right}) {
      if (lastUse[operand] == index) series[operand] = Series();
    }
  }
  return std::move(seriesOf(program.outputs[output]));
}

template std::vector<Interval> Evaluator<Interval>::taylor(std::size_t, std::size_t);
template std::vector<Ball> Evaluator<Ball>::taylor(std::size_t, std::size_t);

}  // namespace racine
