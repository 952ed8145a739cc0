#include "tape/tape.hpp"

#include <algorithm>
#include <bit>
#include <stdexcept>
#include <unordered_map>
#include <utility>

#include "functions/power.hpp"
#include "functions/table.hpp"
#include "number/shares.hpp"
#include "tape/evaluator.hpp"
#include "tape/program.hpp"

namespace racine {
namespace {

using Index = std::uint32_t;
constexpr Work kNodeCost = 300;

struct StepHash {
  std::size_t operator()(const Step& step) const {
    return ((std::size_t(step.opcode) * 31 + step.parameter) * 1000003 + step.left) * 2654435761U +
           step.right;
  }
};

/// The exact value, unless it is too dear: bounds on 2^(10^9) cost far less than its digits.
std::optional<Rational> affordableValue(const Expression& expression, Work limit) {
  if (expression.is(Operation::kNumber)) return expression.value();
  std::optional<Rational> value;
  if (expression.isConstant()) attempt(limit, [&] { value = rationalValue(expression); });
  return value;
}

std::optional<Rational> exponentValue(const Expression& exponent) {
  if (!exponent.isConstant()) return std::nullopt;
  if (auto value = affordableValue(exponent, 20 * kMillisecondOfWork)) return value;
  const Bounded<Ball> bounds = evaluateConstant(exponent, Ball::kMinBits);
  if (bounds.regularity < Regularity::kDefined || !bounds.value.isPoint()) return std::nullopt;
  const Dyadic& point = *bounds.value.lower();
  return std::abs(point.exponent) < 4096 ? std::optional(point.toRational()) : std::nullopt;
}

NegativeBase ruleFor(const Expression& exponent) {
  if (!exponent.isConstant()) return negativeBaseUnder(exponent);
  NegativeBase rule = NegativeBase::kUnsure;
  attempt(20 * kMillisecondOfWork, [&] { rule = negativeBaseUnder(exponent); });
  return rule;
}

class Compiler {
 public:
  Compiler(Tape::Program& program, const std::vector<std::string>& unknowns)
      : program_(program), unknowns_(unknowns) {}

  Index compile(const Expression& expression) {
    charge(kNodeCost);
    if (const auto found = compiled_.find(expression); found != compiled_.end()) return found->second;
    const Index index = compileAfresh(expression);
    compiled_.emplace(expression, index);
    return index;
  }

 private:
  Index emit(Opcode opcode, Index left, Index right, std::uint32_t parameter = 0,
             const Function* function = nullptr) {
    if (opcode == Opcode::kMultiply && left == right) return emit(Opcode::kWholePower, left, left, 2);
    if ((opcode == Opcode::kAdd || opcode == Opcode::kMultiply) && left > right) std::swap(left, right);
    std::vector<Step>& steps = program_.steps;
    const bool isConstant =
        hasOperands(opcode) ? steps[left].isConstant && steps[right].isConstant : opcode != Opcode::kSide;
    const Step step{opcode, isConstant, left, right, parameter, function};
    const auto [place, isNew] = emitted_.emplace(step, Index(steps.size()));
    if (isNew) steps.push_back(step);
    return place->second;
  }

  Index apply(const Function& function, Index operand) {
    return emit(Opcode::kCall, operand, operand, 0, &function);
  }
  Index number(const Rational& value) { return compile(Expression::number(value)); }
  Index reciprocal(Index operand) { return emit(Opcode::kDivide, number(1), operand); }

  Index compileAfresh(const Expression& expression) {
    using enum Operation;
    if (expression.is(kNumber)) {
      program_.numbers.push_back(expression.value());
      return emit(Opcode::kNumber, 0, 0, program_.numbers.size() - 1);
    }
    const Work limit = expression.is(kFactorial) ? shareOf(shares::kMinorStep) : kMillisecondOfWork;
    if (const auto value = affordableValue(expression, limit)) return number(*value);
    // clang-format off
    switch (expression.operation()) {
      case kUnknown: return unknown(expression.name());
      case kPi: return emit(Opcode::kPi, 0, 0);
      case kE: return apply(kExp, number(1));
      case kSum: return sum(expression.operands());
      case kProduct: return chain(Opcode::kMultiply, expression);
      case kQuotient: return chain(Opcode::kDivide, expression);
      case kMin: return chain(Opcode::kMin, expression);
      case kMax: return chain(Opcode::kMax, expression);
      case kPower: return raise(expression[0], expression[1]);
      case kNegate: return emit(Opcode::kNegate, compile(expression[0]), compile(expression[0]));
      case kCall:
        if (expression.function()->onReals) return apply(*expression.function(), compile(expression[0]));
        if (const std::optional<Expression> definition = definitionOf(expression)) return compile(*definition);
        break;
      case kNumber: case kImaginaryUnit: case kFactorial: break;
    }
    // clang-format on
    // Two unknown values need not be equal, so each has a parameter of its own.
    return emit(Opcode::kOpaque, 0, 0, program_.steps.size());
  }

  Index unknown(const std::string& name) {
    const auto place = std::find(unknowns_.begin(), unknowns_.end(), name);
    if (place == unknowns_.end()) throw std::logic_error("the tape was not told of the unknown " + name);
    return emit(Opcode::kSide, 0, 0, place - unknowns_.begin());
  }

  Index sum(const std::vector<Expression>& terms) {
    Index total = compile(terms[0]);
    for (std::size_t i = 1; i < terms.size(); ++i) {
      const bool isSubtracted = terms[i].is(Operation::kNegate);
      total = emit(isSubtracted ? Opcode::kSubtract : Opcode::kAdd, total,
                   compile(isSubtracted ? terms[i][0] : terms[i]));
    }
    return total;
  }

  Index chain(Opcode opcode, const Expression& expression) {
    Index result = compile(expression[0]);
    for (std::size_t i = 1; i < expression.operands().size(); ++i)
      result = emit(opcode, result, compile(expression[i]));
    return result;
  }

  Index raise(const Expression& base, const Expression& exponent) {
    if (base.is(Operation::kE)) return apply(kExp, compile(exponent));
    const Index compiledBase = compile(base);
    if (const auto value = exponentValue(exponent)) return rationalPower(compiledBase, *value);
    return emit(Opcode::kPower, compiledBase, compile(exponent), std::uint32_t(ruleFor(exponent)));
  }

  Index rationalPower(Index base, const Rational& exponent) {
    if (exponent.sign() < 0) return reciprocal(rationalPower(base, -exponent));
    if (exponent == 1) return base;
    if (exponent.denominator() == 2) return rationalPower(apply(kSqrt, base), exponent.numerator());
    if (exponent.isInteger() && exponent.numerator().bitLength() < 32) {
      return emit(Opcode::kWholePower, base, base, *exponent.numerator().toInt64());
    }
    return emit(Opcode::kPower, base, number(exponent), std::uint32_t(negativeBaseUnder(exponent)));
  }

  Tape::Program& program_;
  const std::vector<std::string>& unknowns_;
  std::unordered_map<Expression, Index, ExpressionHash> compiled_;
  std::unordered_map<Step, Index, StepHash> emitted_;
};

Tape::Program::Path pathTo(const std::vector<Step>& steps, std::span<const Index> ends) {
  charge(Work(steps.size()));
  std::vector<char> needed(steps.size());
  for (const Index end : ends) needed[end] = 1;
  Tape::Program::Path path;
  for (Index index = steps.size(); index-- > 0;) {
    const Step& step = steps[index];
    if (needed[index] == 0 || step.isConstant) continue;
    path.steps.push_back(index);
    path.cost += step.cost();
    if (hasOperands(step.opcode)) needed[step.left] = needed[step.right] = 1;
  }
  std::reverse(path.steps.begin(), path.steps.end());
  return path;
}

}  // namespace

Work Step::cost() const {
  if (opcode == Opcode::kCall) return onReals().cost;
  if (opcode == Opcode::kPower) return kCostOfTwoSeries;
  return kCostOfArithmetic * (opcode == Opcode::kWholePower ? std::bit_width(parameter | 1) : 1);
}

Tape::Tape(const std::vector<Expression>& outputs, const std::vector<std::string>& unknowns) {
  auto program = std::make_shared<Program>();
  program->unknownCount = unknowns.size();
  Compiler compiler(*program, unknowns);
  for (const Expression& output : outputs) program->outputs.push_back(compiler.compile(output));
  program->whole = pathTo(program->steps, program->outputs);
  for (const Index& output : program->outputs) program->paths.push_back(pathTo(program->steps, {&output, 1}));
  program_ = std::move(program);
}

std::size_t Tape::size() const { return program_->steps.size(); }
std::size_t Tape::outputCount() const { return program_->outputs.size(); }
std::size_t Tape::unknownCount() const { return program_->unknownCount; }

}  // namespace racine
