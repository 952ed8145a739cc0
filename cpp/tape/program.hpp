#pragma once

#include <cstdint>
#include <vector>

#include "functions/function.hpp"
#include "functions/power.hpp"
#include "number/budget.hpp"
#include "tape/tape.hpp"

namespace racine {

/// A function with no kernels, such as cot, is spelt out by its definition.
enum class Opcode : std::uint8_t {
  // No operand.
  kNumber,  ///< numbers[parameter]
  kSide,    ///< side `parameter` of the box
  kPi,
  kOpaque,  ///< nothing is known of it, not even whether it is a real number
  // Two.
  kAdd,
  kSubtract,
  kMultiply,
  kDivide,
  kPower,  ///< `parameter` is a `NegativeBase`
  kMin,
  kMax,
  // One.
  kNegate,
  kWholePower,  ///< to the exponent `parameter`
  kCall,        ///< of `function`, which has kernels
};

constexpr int operandCount(Opcode opcode) {
  using enum Opcode;
  // clang-format off
  switch (opcode) {
    case kNumber: case kSide: case kPi: case kOpaque: return 0;
    case kNegate: case kWholePower: case kCall: return 1;
    case kAdd: case kSubtract: case kMultiply: case kDivide: case kPower: case kMin: case kMax: break;
  }
  // clang-format on
  return 2;
}
constexpr bool hasOperands(Opcode opcode) { return operandCount(opcode) > 0; }
constexpr bool isBinary(Opcode opcode) { return operandCount(opcode) == 2; }

struct Step {
  Opcode opcode = Opcode::kOpaque;
  bool isConstant = true;
  std::uint32_t left = 0;   ///< an earlier step
  std::uint32_t right = 0;  ///< the same as `left` when there is one operand
  std::uint32_t parameter = 0;
  const Function* function = nullptr;

  const OnReals& onReals() const { return *function->onReals; }  ///< of a call
  Work cost() const;                                             ///< on intervals

  bool operator==(const Step& other) const = default;
};

struct Tape::Program {
  std::vector<Step> steps;
  std::vector<Rational> numbers;
  std::vector<std::uint32_t> outputs;
  std::size_t unknownCount = 0;

  /// The steps that vary and that something needs, in order, with the cost of running them on intervals.
  struct Path {
    std::vector<std::uint32_t> steps;
    Work cost = 0;
  };
  Path whole;
  std::vector<Path> paths;  ///< of each output
};

}  // namespace racine
