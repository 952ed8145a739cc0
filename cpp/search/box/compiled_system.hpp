#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "data/ranges.hpp"
#include "expression/problem.hpp"
#include "tape/evaluator.hpp"
#include "tape/program.hpp"

namespace racine::box {

using Box = std::vector<Interval>;
using Balls = std::vector<Ball>;

/// A problem on one tape. The outputs are left - right of each equation, then of each condition.
struct CompiledSystem {
  explicit CompiledSystem(const Problem& problem)
      : tape(differencesOf(problem), problem.unknowns),
        equationCount(problem.equations.size()),
        allowed(equationCount, signBit(0)) {
    for (const Condition& condition : problem.conditions) allowed.push_back(signsOf(condition.relation));
    Evaluator<Interval> evaluator(tape);
    evaluator.evaluate(Box(unknownCount(), Interval::entire()));
    for (std::size_t output = 0; output < equationCount; ++output) {
      if (!isSatisfied(output, evaluator)) equations.push_back(output);
    }
  }

  std::size_t outputCount() const { return tape.outputCount(); }
  std::size_t unknownCount() const { return tape.unknownCount(); }
  /// The closure of the values that a solution may give the output.
  Interval target(std::size_t output) const {
    return {(allowed[output] & signBit(-1)) != 0 ? -kInfinity : 0,
            (allowed[output] & signBit(1)) != 0 ? kInfinity : 0};
  }

  /// Whether the output is a condition that compares one unknown with a constant.
  bool isRange(std::size_t output) const {
    const Tape::Program& program = tape.program();
    return output >= equationCount && allOf(program.paths[output].steps, [&](std::uint32_t index) {
             const Step& step = program.steps[index];
             return step.opcode == Opcode::kSide ||
                    (step.opcode == Opcode::kSubtract &&
                     (program.steps[step.left].isConstant || program.steps[step.right].isConstant));
           });
  }

  /// Whether these bounds on the output leave room for a solution.
  template <class Number>
  bool admits(std::size_t output, const Bounded<Number>& bounds) const {
    return (bounds.signs() & allowed[output]) != 0;
  }

  /// An output whose bounds prove that the box last evaluated holds no solution.
  template <class Number>
  std::optional<std::size_t> refutation(const Evaluator<Number>& evaluator) const {
    for (std::size_t output = 0; output < outputCount(); ++output) {
      if (!admits(output, evaluator.output(output))) return output;
    }
    return std::nullopt;
  }

  /// Whether the output is proved defined, and as a solution needs it, on all of the box last evaluated.
  template <class Number>
  bool isSatisfied(std::size_t output, const Evaluator<Number>& evaluator) const {
    const Bounded<Number>& bounds = evaluator.output(output);
    return bounds.regularity >= Regularity::kDefined && (bounds.signs() & ~allowed[output]) == 0;
  }

  Tape tape;
  std::size_t equationCount;
  std::vector<Signs> allowed;          ///< that a solution may give each output
  std::vector<std::size_t> equations;  ///< those that say something: 0 = 0 is left out
};

}  // namespace racine::box
