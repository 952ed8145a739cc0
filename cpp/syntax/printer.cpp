// Hot path: a text may have millions of tokens.
#include "syntax/printer.hpp"

#include "expression/build.hpp"
#include "functions/table.hpp"
#include "number/decimal.hpp"

namespace racine::syntax {

using enum Operation;

namespace {

/// Whether the printed form begins with a minus sign that applies to all of it.
bool isNegative(const Expression& expression) {
  const Expression* leading = &expression;
  while (leading->is(kProduct) || leading->is(kQuotient)) leading = &(*leading)[0];
  return leading->is(kNumber) ? leading->value().sign() < 0 : leading->is(kNegate);
}

Expression withoutSign(const Expression& negative) {
  if (negative.is(kNegate)) return negative[0];
  if (negative.is(kNumber)) return number(-negative.value());
  std::vector<Expression> operands = negative.operands();
  operands[0] = withoutSign(operands[0]);
  return Expression::make(negative.operation(), std::move(operands));
}

std::string wholeDigits(const Integer& whole) {
  constexpr std::size_t kMaxZeros = 20;
  std::string digits = whole.toString();
  const std::size_t significant = digits.find_last_not_of('0') + 1;
  const std::size_t zeros = digits.size() - significant;
  if (zeros <= kMaxZeros || zeros < significant) return digits;
  return digits.substr(0, significant) + "e" + std::to_string(zeros);
}

}  // namespace

bool isFactorial(const Expression& expression) {
  return expression.is(kFactorial) || expression.is(kRealFactorial);
}

Binding bindingOf(const Expression& expression) {
  if (isNegative(expression)) return Binding::kNegation;
  if (asPairCall(expression)) return Binding::kAtom;
  if (isFactorial(expression)) return Binding::kPower;
  switch (expression.operation()) {
    case kNumber:
      return expression.value().isInteger() || exactDecimal(expression.value()) ? Binding::kAtom
                                                                                : Binding::kProduct;
    case kSum:
      return Binding::kSum;
    case kProduct:
    case kQuotient:
      return Binding::kProduct;
    case kPower:
      return Binding::kPower;
    default:
      return Binding::kAtom;
  }
}

void Printer::print(const Expression& expression) {
  if (isNegative(expression)) {
    write("-");
    return printMagnitude(expression);
  }
  if (expression.is(kNumber)) return printNumber(expression.value());
  if (expression.is(kE)) return write("e");
  if (expression.is(kImaginaryUnit)) return write("i");
  if (const std::optional<PairCall> pair = asPairCall(expression)) return printPair(*pair);
  if (!expression.is(kSum)) return printOperation(expression);
  print(expression[0]);
  for (std::size_t index = 1; index < expression.operands().size(); ++index) {
    const Expression& term = expression[index];
    if (isNegative(term)) {
      write(" - ");
      printMagnitude(term);
    } else {
      write(" + ");
      term.is(kSum) ? print(term, Binding::kNegation) : print(term);
    }
  }
}

void Printer::print(const Expression& expression, Binding least) {
  bindingOf(expression) < least ? printBracketed(expression) : print(expression);
}

void Printer::enclose(std::string_view opening, const Expression& expression, std::string_view closing) {
  write(opening);
  print(expression);
  write(closing);
}

void Printer::printCall(std::string_view name, const Expression& call) {
  write(name);
  for (const Expression& argument : call.operands())
    enclose(&argument == &call[0] ? opening_ : ", ", argument, "");
  write(closing_);
}

void Printer::printCall(std::string_view name, const Expression& first, const Expression& second) {
  write(name);
  enclose(opening_, first, ", ");
  enclose("", second, closing_);
}

std::string Printer::printed(const Expression& expression) {
  print(expression);
  return std::move(out_);
}

std::string Printer::printProblem(const Problem& problem, const char* separator, const Signs& signs) {
  const auto printSides = [&](const Expression& left, const char* sign, const Expression& right) {
    if (!out_.empty()) write(separator);
    print(left);
    write(sign);
    print(right);
  };
  for (const Equation& equation : problem.equations) printSides(equation.left, signs[0], equation.right);
  for (const Condition& condition : problem.conditions) {
    printSides(condition.left, signs[1 + int(condition.relation)], condition.right);
  }
  return std::move(out_);
}

void Printer::printMagnitude(const Expression& negative) { print(withoutSign(negative), Binding::kProduct); }

void Printer::printNumber(const Rational& value) {
  if (value.isInteger()) return printDecimal(wholeDigits(value.numerator()));
  if (const auto decimal = exactDecimal(value)) return printDecimal(decimal->toString());
  printOperation(Expression::make(kQuotient, {number(value.numerator()), number(value.denominator())}));
}

}  // namespace racine::syntax
