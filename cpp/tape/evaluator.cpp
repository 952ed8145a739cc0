#include "tape/evaluator.hpp"

#include <algorithm>
#include <type_traits>
#include <utility>

#include "tape/step.hpp"

namespace racine {
namespace {

Ball atPrecision(const Ball& x, std::int64_t bits) { return x.withBits(bits); }
Interval atPrecision(const Interval& x, std::int64_t) { return x; }

/// An exact result, such as a sign, comes at the least precision; the steps after it need the working one.
template <class Number>
Bounded<Number> resultOf(const Step& step, const std::vector<Bounded<Number>>& steps, std::int64_t bits) {
  Bounded<Number> result = runStep(step, steps[step.left], steps[step.right]);
  if constexpr (std::is_same_v<Number, Ball>) {
    if (result.value.bits() < bits) result.value = result.value.withBits(bits);
  }
  return result;
}

template <class Number>
Bounded<Number> leafOf(const Step& step, const Tape::Program& program, std::int64_t bits) {
  if (step.opcode == Opcode::kOpaque) return {Number::entire(), Regularity::kUnknown};
  const bool isPi = step.opcode == Opcode::kPi;
  const bool neverZero = isPi || !program.numbers[step.parameter].isZero();
  if constexpr (std::is_same_v<Number, Ball>) {
    return {isPi ? Ball::pi(bits) : Ball::of(program.numbers[step.parameter], bits), Regularity::kSmooth,
            neverZero};
  } else {
    return {isPi ? kPiInterval : Interval::of(Enclosure::around(program.numbers[step.parameter], 64)),
            Regularity::kSmooth, neverZero};
  }
}

}  // namespace

template <class Number>
Evaluator<Number>::Evaluator(Tape tape, std::int64_t bits) : tape_(std::move(tape)), bits_(bits) {
  const Tape::Program& program = tape_.program();
  charge(Work(program.steps.size()) * 30);
  steps_.resize(program.steps.size());
  for (std::size_t index = 0; index < steps_.size(); ++index) {
    const Step& step = program.steps[index];
    if (!step.isConstant) continue;
    steps_[index] =
        hasOperands(step.opcode) ? resultOf(step, steps_, bits_) : leafOf<Number>(step, program, bits);
  }
}

template <class Number>
const Bounded<Number>& Evaluator<Number>::evaluate(std::span<const Number> box) {
  const Tape::Program& program = tape_.program();
  charge(program.whole.cost);
  for (const std::uint32_t index : program.whole.steps) {
    const Step& step = program.steps[index];
    if (step.opcode == Opcode::kSide) {
      const Number& side = box[step.parameter];
      steps_[index] = {atPrecision(side, bits_), Regularity::kSmooth, !side.holdsZero()};
    } else {
      steps_[index] = resultOf(step, steps_, bits_);
    }
  }
  return output(0);
}

template <class Number>
const Bounded<Number>& Evaluator<Number>::output(std::size_t index) const {
  return steps_[tape_.program().outputs[index]];
}

// The chain rule from the output back: the adjoint of a step is the output's derivative by it.
template <class Number>
void Evaluator<Number>::gradient(std::size_t output, std::span<Number> partials) {
  const Tape::Program& program = tape_.program();
  const Tape::Program::Path& path = program.paths[output];
  charge(path.cost + 20 * Work(path.steps.size()));
  const Number zero;
  std::fill(partials.begin(), partials.end(), zero);
  adjoints_.resize(steps_.size());
  for (const std::uint32_t index : path.steps) adjoints_[index] = zero;
  adjoints_[program.outputs[output]] = atPrecision(Number(1), bits_);
  for (std::size_t place = path.steps.size(); place-- > 0;) {
    const std::uint32_t index = path.steps[place];
    const Step& step = program.steps[index];
    const Number& adjoint = adjoints_[index];
    if (step.opcode == Opcode::kSide) {
      if (step.parameter < partials.size()) partials[step.parameter] = adjoint;
      continue;
    }
    const Number& left = steps_[step.left].value;
    const Number& right = steps_[step.right].value;
    const Number& result = steps_[index].value;
    const bool isSum = step.opcode == Opcode::kAdd || step.opcode == Opcode::kSubtract;
    if (!program.steps[step.left].isConstant) {
      adjoints_[step.left] =
          adjoints_[step.left] + (isSum ? adjoint : adjoint * leftSlope(step, left, right, result));
    }
    if (isBinary(step.opcode) && !program.steps[step.right].isConstant) {
      const bool passes = step.opcode == Opcode::kAdd;
      adjoints_[step.right] =
          adjoints_[step.right] + (passes ? adjoint : adjoint * rightSlope(step, left, right, result));
    }
  }
}

template <class Number>
Number Evaluator<Number>::derivative(std::size_t output) {
  Number partial;
  gradient(output, {&partial, 1});
  return partial;
}

template class Evaluator<Interval>;
template class Evaluator<Ball>;

Bounded<Ball> evaluateConstant(const Expression& constant, std::int64_t bits) {
  return Evaluator<Ball>(Tape({constant}, {}), bits).output(0);
}

std::optional<Enclosure> encloseConstant(const Expression& constant, std::int64_t bits) {
  const Tape tape({constant}, {});
  // Past this precision, an edge of the domain or an overflow is not going to go away.
  const std::int64_t hopeless = 4 * bits + 4096;
  for (std::int64_t working = bits + 32;; working *= 2) {
    const Bounded<Ball> bounds = Evaluator<Ball>(tape, working).output(0);
    const Ball& value = bounds.value;
    if (bounds.regularity == Regularity::kUndefined) return std::nullopt;
    if (bounds.regularity == Regularity::kUnknown || !value.isBounded()) {
      if (working > hopeless) return std::nullopt;
      continue;
    }
    if (value.accuracy() >= bits) return value.enclosure();
    if (working > 4 * bits && value.holdsZero() && value.width().magnitude() <= -4 * bits)
      return value.enclosure();
    if (working > 32 * hopeless) return std::nullopt;
  }
}

}  // namespace racine
