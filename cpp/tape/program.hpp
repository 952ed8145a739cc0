#pragma once

#include <cstdint>
#include <vector>

#include "number/budget.hpp"
#include "tape/tape.hpp"

namespace racine {

/// Fewer than the operations of an `Expression`: cot, log10, cbrt and the like are spelt out.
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
  kAbs,
  kSign,
  kSqrt,
  kExp,
  kLn,
  kSin,
  kCos,
  kTan,
  kAsin,
  kAcos,
  kAtan,
  kSinh,
  kCosh,
  kTanh,
  kAsinh,
  kAcosh,
  kAtanh,
};

constexpr bool hasOperands(Opcode opcode) { return opcode >= Opcode::kAdd; }
constexpr bool isBinary(Opcode opcode) { return opcode >= Opcode::kAdd && opcode <= Opcode::kMax; }

/// What x^c is for x < 0.
enum class NegativeBase : std::uint32_t {
  kUndefined,  ///< c varies, is irrational, or has an even denominator
  kEven,       ///< |x|^c
  kOdd,        ///< -|x|^c
  kUnsure,     ///< any of the three: c is a constant not known to be rational or irrational
};

struct Step {
  Opcode opcode = Opcode::kOpaque;
  bool isConstant = true;
  std::uint32_t left = 0;   ///< an earlier step
  std::uint32_t right = 0;  ///< the same as `left` when there is one operand
  std::uint32_t parameter = 0;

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
