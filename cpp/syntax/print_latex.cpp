#include "functions/table.hpp"
#include "syntax/print.hpp"
#include "syntax/printer.hpp"
#include "syntax/text.hpp"
#include "syntax/vocabulary.hpp"

namespace racine {
namespace syntax {
namespace {

using enum Operation;

/// TeX has no command for a Greek letter that looks like a Latin one.
std::string greekLatex(char32_t letter) {
  constexpr std::u32string_view kLookAlikes = U"ΑΒΕΖΗΙΚΜΝΟΡΤΧο";
  if (const std::size_t place = kLookAlikes.find(letter); place != kLookAlikes.npos) {
    return std::string("\\mathrm{") + "ABEZHIKMNOPTXo"[place] + "}";
  }
  std::string name(greekName(greekByte(letter)));
  if (letter < U'α') name[0] = char(name[0] - 'a' + 'A');
  return (letter == U'ε' || letter == U'φ' ? "\\var" : "\\") + name;
}

std::string lettersLatex(std::string_view letters) {
  std::string latex;
  for (std::size_t index = 0; index < letters.size(); ++index) {
    if (std::uint8_t(letters[index]) < 0x80) {
      latex += letters[index] == '_' ? ',' : letters[index];
      continue;
    }
    latex += greekLatex((letters[index] & 0x1F) << 6 | (letters[index + 1] & 0x3F));
    if (++index + 1 < letters.size()) latex += "{}";
  }
  return latex;
}

/// The subscript is what follows the first underscore, or else the last digits.
std::string nameLatex(std::string_view name) {
  if (name.size() == 1 && name[0] >= 'a' && name[0] <= 'z') return std::string(name);
  if (name == kEllipsis) return "\\cdots";
  const std::size_t mark = std::min(name.find('_'), name.find_last_not_of("0123456789") + 1);
  const std::string_view stem = name.substr(0, mark),
                         subscript = name.substr(mark + (name.substr(mark).starts_with('_') ? 1 : 0));
  const bool isWord = !stem.empty() && stem.size() > (std::uint8_t(stem[0]) < 0x80 ? 1 : 2);
  const std::string latex = isWord ? "\\mathit{" + lettersLatex(stem) + "}" : lettersLatex(stem);
  return subscript.empty() ? latex : latex + "_{" + lettersLatex(subscript) + "}";
}

bool isWord(const Expression& factor) {
  const Expression& head = factor.is(kPower) || isFactorial(factor) ? factor[0] : factor;
  return head.is(kUnknown) && head.name().size() > 1 && nameLatex(head.name()).starts_with("\\mathit");
}

/// Whether it reads as a product when set straight after another factor.
bool needsNoDot(const Expression& previous, const Expression& factor) {
  const Expression& head = factor.is(kPower) || isFactorial(factor) ? factor[0] : factor;
  if (head.is(kNumber) || factor.is(kQuotient)) return false;
  const bool bracketed = bindingOf(head) < Binding::kAtom;
  return !(bracketed && previous.is(kUnknown) && isOneOf(previous.name()[0], "fgh"));
}

class LatexPrinter : public Printer {
 public:
  LatexPrinter() : Printer("\\left(", "\\right)") {}

 private:
  void printDecimal(const std::string& digits) override {
    const std::size_t mark =
        digits.find('e', digits.size() > 24 ? digits.size() - 24 : 0);  // an exponent is short
    if (mark == digits.npos) return write(digits);
    if (!digits.starts_with("1e")) write(digits.substr(0, mark) + " \\cdot ");
    write("10^{" + digits.substr(mark + 1) + "}");
  }

  void printOperation(const Expression& expression) override {
    switch (expression.operation()) {
      case kUnknown:
        return write(nameLatex(expression.name()));
      case kPi:
        return write("\\pi");
      case kProduct:
        return printProduct(expression);
      case kQuotient:
        enclose("\\frac{", expression[0], "}");
        return enclose("{", expression[1], "}");
      case kPower:
        printBase(expression[0]);
        return enclose("^{", expression[1], "}");
      default:
        if (isFactorial(expression)) return printBase(expression[0]), write("!");
        const Names names = namesOf(expression.head());
        if (names.order)
          return printCall(std::string(names.latex) + "_{" + std::to_string(*names.order) + "}", expression);
        if (names.latexClosing.empty()) return printCall(names.latex, expression);
        return enclose(names.latex, expression[0], names.latexClosing);
    }
  }

  void printPair(const PairCall& pair) override {
    const auto& [first, second] = pair.arguments;
    if (pair.function != &kBinomial) return printCall(pair.function->latex, first, second);
    enclose(std::string(pair.function->latex) + "{", first, "}");
    enclose("{", second, "}");
  }

  /// Brackets leave no doubt that the exponent is on all of sin(x), or of 10^400.
  void printBase(const Expression& base) {
    const bool isScientific = base.is(kNumber) && isOneOf('e', toText(base));
    const bool isCall = !base.operands().empty() && !base.is(kAbs) && !base.is(kFloor) && !base.is(kCeil);
    isScientific || isCall ? printBracketed(base) : print(base, Binding::kAtom);
  }

  void printProduct(const Expression& product) {
    print(product[0], Binding::kProduct);
    for (std::size_t index = 1; index < product.operands().size(); ++index) {
      const Expression& factor = product[index];
      const Expression& previous = product[index - 1];
      const bool spacesWord = isWord(factor) && previous.is(kNumber);
      const bool touches = needsNoDot(previous, factor) && !isWord(previous) && !isWord(factor);
      write(spacesWord ? " \\, " : touches ? " " : " \\cdot ");
      print(factor, factor.is(kProduct) ? Binding::kPower : Binding::kProduct);
    }
  }
};

}  // namespace
}  // namespace syntax

std::string toLatex(const Expression& expression) { return syntax::LatexPrinter().printed(expression); }

std::string toLatex(const Problem& problem) {
  const bool isSystem = problem.equations.size() > 1;
  const std::string rows = syntax::LatexPrinter().printProblem(
      problem, isSystem ? " \\\\ " : ", \\quad ", {" = ", " < ", " \\le ", " > ", " \\ge ", " \\ne "});
  return isSystem ? "\\begin{cases} " + rows + " \\end{cases}" : rows;
}

}  // namespace racine
