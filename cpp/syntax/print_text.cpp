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
  return divisor.is(kPower) || divisor.is(kFactorial) ? divisor[0].is(kNumber) : divisor.is(kNumber);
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
      case kFactorial:
        print(expression[0], Binding::kAtom);
        return write("!");
      default:
        if (expression.is(kLambertWLower)) return enclose("lambertw(", expression[0], ", -1)");
        return printCall(namesOf(expression.head()).text, expression);
    }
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
