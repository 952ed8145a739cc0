#include "syntax/diagnostics.hpp"

#include <utility>

#include "syntax/limits.hpp"

namespace racine::syntax {
namespace {

struct Wording {
  Message cause;
  const char* hint;
};

/// Lets each sentence below be one line, with its code as a literal.
struct Phrasebook {
  MessageArguments arguments;

  Message message(const char* code, const char* pattern) const {
    return racine::message(code, pattern, arguments);
  }
  Wording word(Fault fault) const;
  Message word(Remark remark) const;
};

Wording Phrasebook::word(Fault fault) const {
  switch (fault) {
    case Fault::kEmpty:
      return {message("empty-problem", "There is nothing to solve."), "Type an equation, such as x^2 = 2."};
    case Fault::kCharacter:
      return {message("unexpected-character", "The character “{text}” ({first}) has no meaning here."),
              "Remove it, or use one of + - * / ^ = < > and brackets."};
    case Fault::kPlusOrMinus:
      return {message("plus-or-minus", "“{text}” stands for two problems."),
              "Solve once with + and once with -."};
    case Fault::kDerivative:
      return {message("derivative", "“{text}” looks like a derivative, which Racine does not take."),
              "Write the derivative out. For another unknown, use a name such as x1."};
    case Fault::kLatexCommand:
      return {message("latex-command", "Racine does not know the LaTeX command “{text}”."),
              "Check its spelling, or write that part as plain text."};
    case Fault::kUnknownWord:
      return {message("unknown-word", "Racine does not know the word “{text}”."),
              "An unknown is one letter, such as x or x1. For a product, write {first}."};
    case Fault::kMisspelt:
      return {message("misspelt-function", "“{text}” is not a function that Racine knows."),
              "Did you mean {first}? For a product, write {second}."};
    case Fault::kUnsupported:
      return {message("unsupported-function", "Racine cannot compute “{text}”."),
              "It knows powers, roots, exp, logarithms, the trigonometric and hyperbolic functions, abs, "
              "sign, min and max."};
    case Fault::kAlternative:
      return {message("alternative", "“{text}” joins two problems, and Racine solves one at a time."),
              "Solve each on its own, or multiply them: (x - 1)*(x - 2) = 0."};
    case Fault::kUndefinedFunction:
      return {message("undefined-function", "The function {first} is not defined."),
              "Define it, as in {first}(x) = x^2 - 2. For a product, write {first}*(…)."};
    case Fault::kUnclosed:
      return {message("unclosed-bracket", "This “{text}” is never closed."), "Close it, or remove it."};
    case Fault::kUnopened:
      return {message("unopened-bracket", "This “{text}” closes nothing."),
              "Add the opening bracket, or remove this one."};
    case Fault::kMismatched:
      return {message("mismatched-bracket", "This “{text}” does not match its opening bracket."),
              "Close it with {first}. A range such as [0, 1) comes after “in”."};
    case Fault::kMissingValue:
      return {message("missing-value", "Something is missing after “{text}”."),
              "Add a number, an unknown or an expression in brackets."};
    case Fault::kUnexpected:
      return {message("unexpected-symbol", "“{text}” is out of place."),
              "Remove it, or add what is missing before it. Separate equations with “;”."};
    case Fault::kMissingOperator:
      return {message("missing-operator", "An operator is missing in “{text}”."),
              "Write {first}*{second} for a product, {first}^{second} for a power, or add + or -."};
    case Fault::kAmbiguous:
      return {message("ambiguous", "“{text}” is ambiguous: it could be {first} or {second}."),
              "Write {first} or {second}, whichever you mean."};
    case Fault::kNumber:
      return {message("malformed-number", "“{text}” is not a number."),
              "Write a number as 1234.5 or 1.2345e3, and a repeating decimal as a fraction."};
    case Fault::kSubscript:
      return {message("malformed-subscript", "The subscript in “{text}” cannot be read."),
              "A subscript is digits or letters, as in x_1 or v_max."};
    case Fault::kArguments:
      return {message("argument-count", "“{text}” has the wrong number of arguments."),
              "Write it as {first}."};
    case Fault::kFactorial:
      return {message("factorial-operand", "“{text}” is not the factorial of a whole number."),
              "“!” applies to 0, 1, 2 and so on, never to an unknown."};
    case Fault::kInfinity:
      return {message("misplaced-infinity",
                      "“{text}” is not a number, and can only leave a range without an end."),
              "Use it as in x in [0, inf) or x > -inf."};
    case Fault::kRange:
      return {message("malformed-range", "“{text}” is not a range with two ends."),
              "Write x in [0, 1.5], or x in (0, 1.5) to leave the ends out."};
    case Fault::kNumberSet:
      return {message("number-set", "Racine cannot restrict an unknown to “{text}”."),
              "Give a range, such as x in [0, 10]. For complex solutions, switch “complex” on."};
    case Fault::kCoefficient:
      return {message("missing-coefficient", "A coefficient is missing at “{text}”."),
              "Write 0 for a power that is absent: [1, 0, -2] is x^2 - 2."};
    case Fault::kStrayValue:
      return {message("stray-value", "“{text}” is set apart by a comma or a word, but is not an equation."),
              "A decimal comma has no space after it. Separate equations with “;”."};
    case Fault::kNoEquation:
      return {message("no-equation", "There are conditions, but no equation."),
              "Add an equation, as in x^2 = 2; x > 0."};
    case Fault::kAbsentUnknown:
      return {message("absent-unknown", "The problem has no unknown “{text}”."), "Its unknowns are {first}."};
    case Fault::kParameters:
      return {message("free-parameter", "To solve for “{text}” alone, Racine needs the value of {first}."),
              "Add an equation such as {second} = 1, or name no unknown, to solve for every letter."};
    case Fault::kPiecewise:
      return {message("piecewise", "Racine does not take a function that is defined by cases."),
              "Solve each case with its condition, or write the function with abs, min or max."};
    case Fault::kTextLimit:
      return {message("text-too-long", "The text is longer than the limit of {limit} bytes."),
              "Shorten it, or split it into several problems."};
    case Fault::kNestingLimit:
      return {
          message("nested-too-deeply", "Brackets, powers or quotients are nested more than {limit} deep."),
          "Write the expression with fewer levels."};
    case Fault::kUnknownsLimit:
      return {message("too-many-unknowns", "With “{text}” there are more than {limit} unknowns."),
              "Give some of the letters their values."};
    case Fault::kStatementsLimit:
      return {
          message("too-many-statements", "There are more than {limit} equations and conditions."),
          "If each line is a problem of its own, solve them one by one: the command does so with --each."};
    case Fault::kNumberLimit:
      return {message("number-too-large", "“{text}” would have more than {limit} digits."),
              "Take logarithms, or scale the unknown."};
    case Fault::kSizeLimit:
      break;
  }
  return {message("problem-too-large", "The problem is too large to read."),
          "Use fewer terms, shorter numbers or fewer calls of defined functions."};
}

Message Phrasebook::word(Remark remark) const {
  switch (remark) {
    case Remark::kDivisor:
      return message("read-divisor",
                     "“{text}” was read as {first}. To divide by a product, put it in brackets.");
    case Remark::kExponent:
      return message("read-exponent", "“{text}” was read as {first}. Put a longer exponent in brackets.");
    case Remark::kFractionalExponent:
      return message("read-fractional-exponent",
                     "“{text}” was read as {first}. Put a fractional exponent in brackets.");
    case Remark::kArgument:
      return message("read-argument",
                     "In “{text}”, the function was read as {first}. Brackets show where an argument ends.");
    case Remark::kFactorial:
      return message("read-factorial",
                     "“{text}” was read as a factorial and an equals sign. For “not equal”, write ≠.");
    case Remark::kNaturalLogarithm:
      return message("natural-logarithm", "“{text}” is the natural logarithm. For base 10, write log10.");
    case Remark::kLogarithmBase:
      return message("read-logarithm-base", "“{text}” was read as a logarithm to the base {first}.");
    case Remark::kDecimalComma:
      return message("read-decimal-comma", "“{text}” was read with a decimal comma, as {first}.");
    case Remark::kSeparatingComma:
      return message("read-separating-comma",
                     "The comma in “{text}” was read as a separator. For a decimal, write a point.");
    case Remark::kThousands:
      return message("read-thousands", "The commas in “{text}” were read as marking thousands: {first}.");
    case Remark::kMixedNumber:
      return message("read-mixed-number", "“{text}” was read as {first}. For a product, write *.");
    case Remark::kPercent:
      return message("read-percent", "“{text}” was read as {first}.");
    case Remark::kProduct:
      return message("read-product", "“{text}” was read as the product {first}.");
    case Remark::kBars:
      return message("read-bars",
                     "The bars can be paired in two ways, and {first} was read. abs(…) leaves no doubt.");
    case Remark::kName:
      return message("read-name", "“{text}” was read as {first}.");
    case Remark::kIndex:
      return message("read-index",
                     "“{text}” was read as the name of an unknown. For a power, write {first}.");
    case Remark::kNotConstant:
      return message("read-not-constant",
                     "“{text}” was read as an unknown. The constant is written {first}.");
    case Remark::kLatexScript:
      return message(
          "read-latex-script",
          "“{text}” was read as if it were in braces, though LaTeX would take only its first character.");
    case Remark::kChain:
      return message("read-chain", "“{text}” was read as a chain: each side is compared with the next.");
    case Remark::kDefinition:
      return message("read-definition", "“{text}” was read as a function, and its zeros were sought.");
    case Remark::kAllUnknowns:
      break;
  }
  return message("all-unknowns", "Racine solves for every letter: {first}.");
}

std::size_t limitBehind(Fault fault) {
  switch (fault) {
    case Fault::kTextLimit:
      return kMaxTextBytes;
    case Fault::kNestingLimit:
      return kMaxNesting;
    case Fault::kUnknownsLimit:
      return kMaxUnknowns;
    case Fault::kStatementsLimit:
      return kMaxStatements;
    case Fault::kNumberLimit:
      return kMaxDigits;
    default:
      return 0;
  }
}

bool continuesCharacter(char byte) { return (byte & 0xC0) == 0x80; }

std::size_t utf16Length(std::string_view text) {
  std::size_t length = 0;
  // The second half of a surrogate pair is counted at the second byte, which a malformed character lacks.
  std::uint8_t previous = 0;
  for (const char byte : text) {
    if (!continuesCharacter(byte) || previous >= 0xF0) ++length;
    previous = byte;
  }
  return length;
}

/// Short, on one line, and free of control characters.
std::string excerpt(std::string_view text) {
  constexpr std::size_t kLongest = 80;
  std::size_t end = text.size() > kLongest ? kLongest : text.size();
  while (end > 0 && end < text.size() && continuesCharacter(text[end])) --end;
  std::string shown(text.substr(0, end));
  for (char& c : shown) c = std::uint8_t(c) < ' ' || c == '\x7F' ? ' ' : c;
  return end < text.size() ? shown + "…" : shown;
}

}  // namespace

MessageArguments Diagnostics::arguments(TextRange range, std::string_view first,
                                        std::string_view second) const {
  MessageArguments arguments;
  arguments.emplace_back("text", excerpt(typed_.substr(range.begin, range.end - range.begin)));
  if (!first.empty()) arguments.emplace_back("first", excerpt(first));
  if (!second.empty()) arguments.emplace_back("second", excerpt(second));
  return arguments;
}

void Diagnostics::fail(Fault fault, TextRange range, std::string_view first, std::string_view second) const {
  Phrasebook phrasebook{arguments(range, first, second)};
  if (const std::size_t limit = limitBehind(fault))
    phrasebook.arguments.emplace_back("limit", std::to_string(limit));
  Wording wording = phrasebook.word(fault);
  throw InputError(std::move(wording.cause), wording.hint,
                   {utf16Length(typed_.substr(0, range.begin)), utf16Length(typed_.substr(0, range.end))});
}

void Diagnostics::note(Remark remark, TextRange range, std::string_view reading) {
  if (!isNew(remark)) return;
  made_ |= 1U << int(remark);
  notes_.push_back(Phrasebook{arguments(range, reading, {})}.word(remark));
}

}  // namespace racine::syntax
