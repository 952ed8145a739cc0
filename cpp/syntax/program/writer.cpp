#include "syntax/program/writer.hpp"

#include <utility>

#include "data/ranges.hpp"
#include "syntax/limits.hpp"
#include "syntax/vocabulary.hpp"

namespace racine::syntax {

using enum Lexeme::Form;
using enum Meaning::Role;

void ProblemWriter::write(std::string_view plain, TextRange place) {
  charge(100);
  text.append(plain, source_.origin(place));
  if (text.size() > kMaxTextBytes) source_.fail(fault::kSizeLimit, place);
}

void ProblemWriter::writeStatement(Phrase phrase) {
  beginStatement(phrase.range);
  if (!writeRateOfReturn(phrase)) write(phrase);
}

/// A rate of -100% or less means nothing.
bool ProblemWriter::writeRateOfReturn(Phrase phrase) {
  const bool isNamed = source_.is(phrase.range.begin + 1, "=");
  const TextRange call{phrase.range.begin + (isNamed ? 2 : 0), phrase.range.end};
  if (!source_.isCall(call) || !source_.isIn(call.begin, " irr IRR ")) return false;
  // A list may be followed by a starting guess.
  const std::vector<Phrase> arguments = meanings_.argumentsAt(call.begin + 1, phrase.scope);
  const auto list = arguments.empty() ? std::nullopt : meanings_.listOf(arguments[0]);
  const std::vector<Phrase> flows = list ? *list : arguments;
  if (list && arguments.size() > 2) source_.fail(fault::kArguments, call, "irr([-100, 60, 60])");
  if (flows.size() < 2) source_.fail(fault::kArguments, call, "irr([-100, 60, 60])");
  std::string rate(isNamed ? source_.word(phrase.range.begin) : "r");
  while (!isNamed && source_.mentions({0, source_.lexemes.size()}, rate)) rate += rate == "r" ? "ate" : "_r";
  unknowns.push_back(rate);
  for (std::size_t period = 0; period < flows.size(); ++period) {
    write(period > 0 ? " + " : "", call);
    writeOperand(flows[period]);
    if (period > 0) write("/(1 + " + rate + (period > 1 ? ")^" + std::to_string(period) : ")"), call);
  }
  write(" = 0; " + rate + " > -1", call);
  return true;
}

void ProblemWriter::writeOperand(Phrase phrase) {
  const Phrase plain = meanings_.resolved(phrase);
  const bool isBare = plain.range.end == plain.range.begin + 1;
  write(isBare ? "" : "(", phrase.range);
  write(plain);
  write(isBare ? "" : ")", phrase.range);
}

void ProblemWriter::writeJoined(const std::vector<Phrase>& operands, std::string_view sign, TextRange place) {
  write("(", place);
  for (const Phrase& operand : operands) {
    write(&operand == operands.data() ? "" : sign, place);
    writeOperand(operand);
  }
  write(")", place);
}

/// A name goes with its primes and its bracket, where it can take one, and anything goes with its methods.
std::size_t ProblemWriter::atomEnd(Phrase phrase) const {
  const std::size_t first = phrase.range.begin;
  std::size_t end = source_.after(first);
  if (source_.is(first, kName)) {
    std::size_t opening = end;
    while (source_.is(opening, "'")) ++opening;
    const bool touches = source_[opening].gap == Spacing::kNone || source_.word(first).size() > 2;
    if (source_.is(opening, kOpening) && touches && !source_.isIn(first, " for and "))
      end = source_.after(opening);
  }
  while (source_.is(end, ".") && source_.is(end + 1, kName) && source_.is(end + 2, "(") &&
         source_.dialect.isScript)
    end = source_.after(end + 2);
  return end > phrase.range.end ? source_.after(first) : end;
}

void ProblemWriter::write(Phrase phrase) {
  const Meanings::Descent descent(meanings_, phrase.range);
  for (std::size_t index = phrase.range.begin, end = 0; index < phrase.range.end; index = end) {
    end = atomEnd({{index, phrase.range.end}, phrase.scope});
    const bool isFirst = index == phrase.range.begin;
    if (!isFirst && source_[index].gap != Spacing::kNone) write(" ", {index, index});
    // A name that is written out must not run into what stands before it.
    const Meaning* meaning = meanings_.meaningOf({{index, index + 1}, phrase.scope});
    const auto isValue = [&](std::size_t at) {
      return source_.is(at, kNumber) || source_.is(at, kClosing) ||
             (source_.is(at, kName) && !findFunction(source_.word(at)) &&
              !source_.isIn(at, " in for and or "));
    };
    if (!isFirst && meaning != nullptr && meaning->role != kGiven && isValue(index - 1))
      write("*", {index, index});
    refuseOtherGrouping(index, end);
    const bool isImaginary = source_.is(index, kNumber) && source_[end].gap == Spacing::kNone &&
                             source_.dialect.isScript &&
                             source_.isIn(end, source_.dialect.isPython   ? " j J "
                                               : source_.dialect.isMatlab ? " i j "
                                                                          : " im ");
    if (source_.is(index, kNumber) && end == index + 1) {
      writeNumber(index, isImaginary);
      end += isImaginary ? 1 : 0;
    } else {
      writeAtom({{index, end}, phrase.scope});
    }
  }
}

/// Julia's 1/2x and MATLAB's 2^3^2 do not group as Racine's do.
void ProblemWriter::refuseOtherGrouping(std::size_t first, std::size_t end) const {
  const bool isJuxtaposed = source_.is(first, kNumber) && source_[end].gap == Spacing::kNone &&
                            (source_.is(end, kName) || source_.is(end, "("));
  if (source_.dialect.isJulia && isJuxtaposed && source_.isIn(first - 1, " / ^ "))
    source_.diagnostics.fail(fault::kAmbiguous, source_.origin({first - 1, end + 1}), "1/(2*x)", "(1/2)*x");
  if (source_.dialect.isMatlab && source_.isIn(first - 1, " ^ .^ ") && source_.isIn(end, " ^ .^ "))
    source_.diagnostics.fail(fault::kAmbiguous, source_.origin({first - 1, end + 1}), "(a^b)^c", "a^(b^c)");
}

void ProblemWriter::writeNumber(std::size_t index, bool isImaginary) {
  std::string digits(source_.word(index));
  if (const std::size_t mark = digits.find("*^"); mark != digits.npos) digits.replace(mark, 2, "e");
  write(isImaginary ? "(" + digits + "*%i)" : digits, {index, index + 1});
}

void ProblemWriter::writeAtom(Phrase atom) {
  const auto [first, end] = atom.range;
  std::size_t dot = end;
  for (std::size_t index = source_.after(first); index < end; index = source_.after(index)) {
    if (source_.is(index, ".")) dot = index;
  }
  if (dot < end) return writeMethod({{first, dot}, atom.scope}, dot + 1);
  if (source_.is(first, kOpening)) return writeBracket(atom);
  if (!source_.is(first, kName)) {
    if (source_.is(first, "~") && source_.dialect.isScript) return write("=", atom.range);
    // SymPy and MATLAB join conditions so.
    const bool joinsConditions =
        source_.dialect.isMatlab ||
        (source_.dialect.isPython && source_.is(first - 1, ")") && source_.is(end, "("));
    if (joinsConditions && source_.isIn(first, " | & "))
      return write(source_.is(first, "|") ? " or " : " and ", atom.range);
    return text.appendFrom(source_.text, source_[first].range);
  }
  if (const auto routine = meanings_.routineOf({{first, first + 1}, atom.scope}))
    return writeCall(*routine, atom);
  if (Meaning* meaning = meanings_.meaningOf({{first, first + 1}, atom.scope}))
    return writeNamed(*meaning, atom);
  if (source_.isCall(atom.range) && writeBuiltIn(atom)) return;
  writeWord(first);
  write(withCounterHidden({{first + 1, end}, atom.scope}));
}

void ProblemWriter::writeBracket(Phrase bracket) {
  const std::size_t opening = bracket.range.begin;
  text.appendFrom(source_.text, source_[opening].range);
  write({source_.inside(opening), bracket.scope});
  text.appendFrom(source_.text, source_[bracket.range.end - 1].range);
}

/// The counter of a generator is its own, whatever its name means outside.
Phrase ProblemWriter::withCounterHidden(Phrase call) {
  for (std::size_t index = call.range.begin; index < call.range.end; ++index) {
    if (!source_.is(index, "for") || !source_.is(index + 1, kName)) continue;
    Scope* scope = meanings_.asUnknown(index + 1, "").scope;
    scope->outer = std::exchange(call.scope, scope);
  }
  return call;
}

void ProblemWriter::writeMethod(Phrase receiver, std::size_t name) {
  const TextRange place{name, name + 1};
  if (source_.isIn(name, " doit evalf n simplify expand ")) return writeOperand(receiver);
  if (!source_.isIn(name, " diff derivative subs ")) source_.fail(fault::kUnsupported, place);
  write(std::string(source_.word(name)) + "(", place);
  write(receiver);
  for (const Phrase& argument : meanings_.argumentsAt(name + 1, receiver.scope))
    write(", ", place), write(argument);
  write(")", place);
}

void ProblemWriter::writeUnknown(const std::string& spelling, TextRange place) {
  if (!isDigit(spelling[0]) && !isIn(spelling, unknowns)) unknowns.push_back(spelling);
  write(spelling, place);
}

void ProblemWriter::writeNamed(Meaning& meaning, Phrase atom) {
  const auto [first, end] = atom.range;
  const Phrase name{{first, first + 1}, atom.scope};
  if (meaning.role == kPhrase && meaning.items.empty()) source_.fail(fault::kLine, atom.range);
  if (source_.isCall(atom.range)) {
    Meaning* vector = meanings_.meaningOf(meanings_.resolved(name));
    if (vector != nullptr && vector->role == kUnknown && end == first + 4 && source_.is(first + 2, kNumber))
      return writeUnknown(meanings_.component(*vector, source_.word(first + 2)), atom.range);
    if (const auto list = meanings_.listOf(name)) return writeOperand(meanings_.itemAt(*list, first + 1));
  }
  if (meaning.role == kGiven && !isIn(&meaning, givens)) givens.push_back(&meaning);
  if (meaning.role == kPhrase && meanings_.flattened(name).size() > 1)
    source_.fail(fault::kListIndex, name.range);
  meaning.isUsed = true;
  meaning.role == kPhrase  ? writeOperand(name)
  : meaning.role == kGiven ? write(meaning.spelling, name.range)
                           : writeUnknown(meaning.spelling, name.range);
  write(source_.is(first + 1, "(") && end > first + 1 ? "*" : "", name.range);
  write({{first + 1, end}, atom.scope});
}

/// f'(a) is the derivative of f(t), with a put in for t.
void ProblemWriter::writeCall(const ScriptFunction& routine, Phrase atom) {
  const TextRange place = atom.range;
  std::size_t opening = place.begin + 1;
  while (source_.is(opening, "'")) ++opening;
  const std::vector<Phrase> arguments =
      opening < place.end ? meanings_.argumentsAt(opening, atom.scope) : std::vector<Phrase>();
  if (opening == place.begin + 1 || arguments.size() != 1)
    return writeOperand(meanings_.called(routine, arguments, place));
  const std::string variable = "t_prime" + std::to_string(++primes_);
  write("subs(diff(", place);
  write(meanings_.called(routine, {meanings_.asUnknown(place.begin, variable)}, place));
  write(", " + variable + ", " + std::to_string(opening - place.begin - 1) + "), " + variable + ", ", place);
  write(arguments[0]);
  write(")", place);
}

bool ProblemWriter::writeBuiltIn(Phrase call) {
  const std::size_t name = call.range.begin;
  const std::vector<TextRange> ranges = source_.commaSeparated(source_.inside(name + 1));
  const std::vector<Phrase> arguments = listOf(ranges, [&](TextRange range) {
    return Phrase{range, call.scope};
  });
  if (source_.isIn(name, kWrappers) && source_.dialect.isScript && !arguments.empty())
    return writeOperand(arguments[0]), true;
  // Maple writes log[b](x), and Julia log(b, x).
  const bool hasBaseFirst = source_.is(name + 1, "[") ? source_.is(call.range.end, "(")
                                                      : source_.dialect.isJulia && arguments.size() == 2;
  if (source_.is(name, "log") && hasBaseFirst && !arguments.empty()) {
    write("log_{", call.range), write(arguments[0]), write("}", call.range);
    if (arguments.size() == 2) writeJoined({arguments[1]}, "", call.range);
    return true;
  }
  if (source_.isIn(name, " Rational Fraction ") && arguments.size() == 2)
    return writeJoined(arguments, "/", call.range), true;
  if (source_.isIn(name, " Eq Equal ") && arguments.size() == 2) {
    write(arguments[0]);
    write(" = ", call.range);
    return write(arguments[1]), true;
  }
  const bool isSum = source_.isIn(name, " sum fsum Total ");
  const auto list = isSum || source_.is(name, "prod")
                        ? meanings_.listOf({source_.inside(name + 1), call.scope})
                        : std::nullopt;
  const bool isOfList =
      list && !list->empty() && (arguments.size() == 1 || source_.holds(source_.inside(name + 1), " for "));
  if (isOfList) writeJoined(*list, isSum ? " + " : "*", call.range);
  return isOfList;
}

void ProblemWriter::writeWord(std::size_t index) {
  const TextRange place{index, index + 1};
  const Dialect& dialect = source_.dialect;
  const bool hasCapitals = dialect.isMathematica || dialect.namesCapitals || source_.isQualified(index);
  if (hasCapitals && source_.isIn(index, " E I ") && !isIn(source_.word(index), unknowns))
    return write(source_.is(index, "E") ? "%e" : "%i", place);
  if (source_.is(index, "D") && source_.is(index + 1, "[") && dialect.isMathematica)
    return write("diff", place);
  const std::string name(source_.word(index));
  if (dialect.isPython && source_.is(index + 1, "(") && findFunction("special." + name))
    return write("special." + name, place);
  if (!source_.isQualified(index)) return text.appendFrom(source_.text, source_[index].range);
  // Whatever its module, it must be a function or a constant.
  const std::string_view module = source_.text.view({source_[index].range.begin, source_[index].word});
  write((module.ends_with("norm.")         ? "norm."
         : isAmong(module, " np. numpy. ") ? "np."
                                           : "math.") +
            name,
        place);
}

}  // namespace racine::syntax
