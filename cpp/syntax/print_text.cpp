#include "functions/table.hpp"
#include "syntax/print.hpp"
#include "syntax/printer.hpp"

namespace racine {
namespace syntax {
namespace {

using enum Operation;

/// Whether the text ends as x^1 does, so that "/2" after it could be taken for part of the exponent.
bool endsInBareExponent(const Expression& expression) {
  if (expression.is(kProduct) || expression.is(kQuotient)) {
    const Expression& last = expression.operands().back();
    return last.is(kPower) && endsInBareExponent(last);
  }
  return expression.is(kPower) && expression[1].operands().empty() &&
         bindingOf(expression[1]) == Binding::kAtom;
}

bool beginsWithDigit(const Expression& divisor) {
  return divisor.is(kPower) || isFactorial(divisor) ? divisor[0].is(kNumber) : divisor.is(kNumber);
}

class TextPrinter : public Printer {
 public:
  TextPrinter() : Printer("(", ")") {}

 private:
  void printOperation(const Expression& expression) override {
    switch (expression.operation()) {
      case kUnknown:
        return write(expression.name());
      case kPi:
        return write("pi");
      case kProduct:
        return printProduct(expression);
      case kQuotient: {
        const bool doubtful = endsInBareExponent(expression[0]) && beginsWithDigit(expression[1]);
        print(expression[0], doubtful ? Binding::kAtom : Binding::kProduct);
        write("/");
        return print(expression[1], Binding::kPower);
      }
      case kPower:
        print(expression[0], Binding::kAtom);
        write("^");
        return print(expression[1], Binding::kAtom);
      default:
        if (!isFactorial(expression)) return printFunction(namesOf(expression.head()), expression);
        print(expression[0], Binding::kAtom);
        return write("!");
    }
  }

  void printFunction(const Names& names, const Expression& call) {
    if (!names.order) return printCall(names.text, call);
    const Expression order = number(*names.order);
    call.is(kLambertWLower) ? printCall(names.text, call[0], order) : printCall(names.text, order, call[0]);
  }

  void printPair(const PairCall& pair) override {
    printCall(pair.function->text, pair.arguments[0], pair.arguments[1]);
  }

  void printProduct(const Expression& product) {
    const Expression& first = product[0];
    const bool isFraction = first.is(kNumber) || (first.is(kQuotient) && first[0].is(kNumber));
    print(first, isFraction ? Binding::kPower : Binding::kProduct);
    for (std::size_t index = 1; index < product.operands().size(); ++index) {
      write("*");
      print(product[index], Binding::kPower);
    }
  }
};

}  // namespace
}  // namespace syntax

std::string toText(const Expression& expression) { return syntax::TextPrinter().printed(expression); }

std::string toText(const Problem& problem) {
  return syntax::TextPrinter().printProblem(problem, "; ", {" = ", " < ", " <= ", " > ", " >= ", " != "});
}

}  // namespace racine
