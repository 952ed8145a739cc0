#include "syntax/program/program.hpp"

#include <utility>

#include "data/ranges.hpp"
#include "syntax/program/outline.hpp"
#include "syntax/program/solver_call.hpp"

namespace racine::syntax {
namespace {

using enum Lexeme::Form;
using enum Meaning::Role;
using Purpose = ScriptLine::Purpose;

/// In a script that calls a solver, `=` gives a name its meaning, and only the call sets a problem. In any
/// other text each line is a statement, unless it names what no equation can: a lambda, a list or an
/// equation.
class Translator {
 public:
  explicit Translator(Source& source)
      : source_(source), outline_(outlineOf(source)), meanings_(source), writer_(source, meanings_) {
    for (const ScriptLine& line : outline_) {
      if (line.purpose == Purpose::kSolverCall) call_ = &line;
      if (line.purpose == Purpose::kStatement && isOfScript(line.range)) source.dialect.isScript = true;
    }
    translation_.isScript = source.dialect.isScript;
    meanings_.decimalCommas = !translation_.isScript && !source.dialect.isMathematica;
  }

  std::optional<Translation> run() {
    if (!translation_.isScript && call_ == nullptr && !source_.dialect.isMathematica) return std::nullopt;
    std::vector<TextRange> statements;
    for (const ScriptLine& line : outline_) {
      if (line.purpose == Purpose::kDeclaration) declare(line);
      if (line.purpose == Purpose::kRoutine) defineRoutine(line);
      if (line.purpose == Purpose::kStatement && !define(line.range)) statements.push_back(line.range);
    }
    markGivens();
    for (const TextRange statement : statements) writeStatement(statement);
    call_ != nullptr ? writeCall() : writeUnusedAsProblem();
    writeProperties();
    writeGivens();
    writeUnused();
    append(translation_.names, writer_.unknowns);
    return std::move(translation_);
  }

 private:
  struct Property {
    std::string_view name;
    const Meaning* unknown;
    TextRange place;
  };

  Scope& global() { return meanings_.global(); }
  Phrase phrase(TextRange range) { return {range, &global()}; }
  bool assignsEverywhere() const { return call_ != nullptr && translation_.isScript; }
  bool isUsedOutside(TextRange line) const {
    const std::string_view name = source_.word(line.begin);
    return source_.mentions({0, line.begin}, name) ||
           source_.mentions({line.end, source_.lexemes.size()}, name);
  }

  /// Whether the line assigns something that is no number.
  bool namesMoreThanValue(TextRange line) const {
    const std::size_t sign = meanings_.assignmentSign(line);
    if (sign == line.end || !source_.is(line.begin, kName)) return false;
    const TextRange value{sign + 1, line.end};
    if (sign > line.begin + 1)
      return source_.is(line.begin + 1, "[") && source_.word(line.begin + 2).ends_with('_');
    const std::size_t first =
        value.begin + (source_.isCall(value) && source_.isIn(value.begin, kWrappers) ? 2 : 0);
    const bool isList = source_.isIn(first, " [ { ") && source_.after(first) + 1 >= line.end &&
                        source_.items(first, !isUsedOutside(line)).size() > 1;
    const bool isLambda = source_.is(first, "@") || source_.holds(value, " -> ") ||
                          (source_.is(first, "lambda") && source_.holds(value, " : "));
    // y = x^2 = 4 is a chain, and so is y = x^2 == 4 if nothing refers to y.
    const bool isLabel = isUsedOutside(line) || source_.word(line.begin).size() > 1;
    const bool isEquation =
        source_.holds(value, source_.is(sign, "=") && call_ == nullptr ? " == ~ " : kRelationSigns) ||
        source_.is(first, "Eq");
    return isList || isLambda ||
           (isEquation && (isLabel || !source_.is(sign, "=")) && !source_.holds(value, " , and where "));
  }

  bool isOfScript(TextRange line) const {
    const std::size_t sign = meanings_.assignmentSign(line);
    const bool assignsSeveral = sign < line.end && source_.is(line.begin + 1, ",") &&
                                source_.holds({sign, line.end}, " , ") &&
                                !source_.holds({sign + 1, line.end}, kRelationSigns);
    const bool isLabelled =
        source_.is(line.begin + 1, ":") && sign < line.end && !source_.isIn(line.begin, " solve Solve ");
    const TextRange last{sign < line.end ? sign + 1 : line.begin, line.end};
    const bool isKnownCall =
        source_.isCall(last) && source_.isIn(last.begin, " Eq irr IRR assume assumeAlso ");
    const bool isLambda =
        source_.is(line.begin, "@") || (source_.is(line.begin, "lambda") && source_.holds(line, " : "));
    const bool hasTilde = source_.holds(line, " ~ ") && !source_.holds(line, " = ") &&
                          !isOneOf('\\', source_.text.view({0, source_.text.size()}));
    return assignsSeveral || isLabelled || isKnownCall || isLambda || hasTilde ||
           (source_.is(sign, ":=") && call_ != nullptr) || namesMoreThanValue(line);
  }

  /// Whether the solver is given this name alone, as an equation.
  bool isSolved(std::size_t name) const {
    if (call_ == nullptr) return false;
    const std::vector<TextRange> arguments = source_.commaSeparated(source_.inside(call_->name + 1));
    if (arguments.empty()) return false;
    const std::vector<TextRange> items = source_.isBracket(arguments[0])
                                             ? source_.items(arguments[0].begin, false)
                                             : std::vector{arguments[0]};
    return anyOf(items, [&](TextRange item) {
      return source_.isName(item) && source_.is(item.begin, source_.word(name));
    });
  }

  bool define(TextRange line) {
    const std::size_t sign = meanings_.assignmentSign(line);
    if (sign == line.end || source_.isIn(sign + 1, " irr IRR ")) return false;
    if (assignsEverywhere() && line.begin > call_->range.begin) source_.fail(fault::kLine, line);
    const bool isSeveral = source_.is(line.begin + 1, ",") && translation_.isScript;
    const bool isLabel = source_.is(sign, ":") && !source_.isIn(line.begin, " solve Solve ");
    const bool isSolvedName =
        isSolved(line.begin) && !source_.mentions({sign, line.end}, source_.word(line.begin));
    return (assignsEverywhere() || isSeveral || isLabel || isSolvedName || namesMoreThanValue(line)) &&
           meanings_.assign(line, global());
  }

  void defineRoutine(const ScriptLine& line) {
    ScriptFunction& routine = meanings_.define(global(), line.name, kRoutine, line.range).routine =
        line.routine;
    routine.scope = &global();
  }

  /// `syms a b positive`, `x, y = symbols('x y', real=True)` or `var('x y')`.
  void declare(const ScriptLine& line) {
    const auto [first, end] = line.range;
    const bool isCall = source_.isCall({line.name, end});
    std::vector<Meaning*> declared;
    std::vector<Property> properties;
    for (std::size_t index = first; index < end; ++index) {
      const std::string_view word = source_.word(index);
      const bool isKey = isCall && index > line.name && source_.is(index + 1, "=");
      const bool isTrait = !isCall && index > first + 1 &&
                           (source_.is(index - 1, ":") || isAmong(word, " real positive integer "));
      if (isKey || isTrait) {
        const std::string_view trait =
            word == "domain" ? source_.word(index + 2).substr(1, source_.word(index + 2).size() - 2)
            : word == "Real" ? "real"
                             : word;
        if (!isKey || !source_.isIn(index + 2, " False None 0 "))
          properties.push_back({trait, nullptr, {index, index + 1}});
      } else if (source_.is(index, kName) && (isCall ? index < line.name : index > first)) {
        declared.push_back(global().own(word) != nullptr
                               ? global().own(word)
                               : &meanings_.define(global(), index, kUnknown, line.range));
      } else if (!isCall && index > first && !source_.isIn(index, " , : ")) {
        source_.fail(fault::kLine, line.range);
      }
    }
    if (isCall && line.name == first) declareQuoted(line.name + 2, declared);
    for (Property& property : properties) {
      for (const Meaning* unknown : declared) property.unknown = unknown, properties_.push_back(property);
    }
  }

  void declareQuoted(std::size_t string, std::vector<Meaning*>& declared) {
    const auto isOfName = [](char c) { return isAlphanumeric(c) || c == '_'; };
    const TextRange quoted = source_[string].range;
    for (std::size_t begin = quoted.begin + 1, end = 0; begin < quoted.end; begin = end + 1) {
      const std::string_view name = source_.text.view({begin, end = source_.text.skip(begin, isOfName)});
      if (!name.empty())
        declared.push_back(&global().meanings.emplace_back(Meaning{
            .name = name, .role = kUnknown, .line = {string, string + 1}, .spelling = std::string(name)}));
    }
  }

  void markGivens() {
    for (Meaning& meaning : global().meanings) {
      if (meaning.role != kPhrase || meaning.items.size() != 1) continue;
      const TextRange value = meaning.items[0].range;
      const bool isNumber = !source_.holds(value, kRelationSigns) && !source_.is(value.begin, "Eq") &&
                            meanings_.isConstant(meaning.items[0]) && !meanings_.listOf(meaning.items[0]);
      if (isNumber) meaning.role = kGiven;
    }
  }

  void writeStatement(TextRange line) {
    const std::size_t first = line.begin;
    if (source_.isCall(line) && source_.isIn(first, " assume assumeAlso ")) return writeAssumptions(line);
    if (const auto lambda = meanings_.routineOf(phrase(line))) return writeZeros(*lambda, line);
    if (assignsEverywhere() ||
        (translation_.isScript && (source_.dialect.isPython || source_.dialect.isMatlab))) {
      const bool isRelation = source_.holds(line, kRelationSigns) || source_.isIn(first, " Eq irr ");
      const bool isBareWord = source_.isName(line) && meanings_.meaningOf(phrase(line)) == nullptr;
      if (source_.isIn(first, " if for while else elif try return ") || isBareWord ||
          (call_ != nullptr && !isRelation))
        source_.fail(fault::kLine, line);
    }
    const bool isNamed = meanings_.meaningOf(phrase(line)) != nullptr;
    for (const Phrase& item : isNamed ? meanings_.flattened(phrase(line)) : std::vector{phrase(line)})
      writer_.writeStatement(isNamed ? meanings_.resolved(item) : item);
  }

  void writeAssumptions(TextRange line) {
    const std::vector<Phrase> arguments = meanings_.argumentsAt(line.begin + 1, &global());
    const std::size_t last = line.end - 2;
    if (arguments.size() != 2 || source_.holds(arguments[0].range, kRelationSigns)) {
      for (const Phrase& condition : arguments) writer_.writeStatement(condition);
      return;
    }
    const std::string_view trait = source_.is(last, kString)
                                       ? source_.word(last).substr(1, source_.word(last).size() - 2)
                                       : source_.word(last);
    for (const Phrase& unknown : meanings_.flattened(arguments[0])) {
      if (!source_.isName(unknown.range) ||
          !writeProperty(trait, source_.word(unknown.range.begin), line, writer_))
        source_.fail(fault::kLine, line);
    }
  }

  void writeZeros(const ScriptFunction& routine, TextRange place) {
    const auto unknowns =
        listOf(routine.parameters, [&](std::size_t name) { return meanings_.asUnknown(name, ""); });
    for (const Phrase& item : meanings_.flattened(meanings_.called(routine, unknowns, place)))
      writer_.writeStatement(meanings_.resolved(item));
  }

  void writeMeaning(Meaning& meaning) {
    meaning.isUsed = true;
    if (meaning.role == kRoutine) return writeZeros(meaning.routine, meaning.line);
    for (const Phrase& each : meaning.items) {
      for (const Phrase& item : meanings_.flattened(each)) writer_.writeStatement(meanings_.resolved(item));
    }
  }

  void writeCall() {
    std::vector<Phrase> arguments = meanings_.argumentsAt(call_->name + 1, &global());
    if (call_->receiver) arguments.insert(arguments.begin(), phrase(*call_->receiver));
    writeSolverCall(source_, call_->name, std::move(arguments), meanings_, writer_, translation_);
  }

  /// With no solver to say what is wanted, it is whatever nothing else uses.
  void writeUnusedAsProblem() {
    for (Meaning& meaning : global().meanings) {
      const bool isMentioned = source_.mentions({meaning.line.end, source_.lexemes.size()}, meaning.name) &&
                               meaning.routine.lines.size() < 2;
      if ((meaning.role != kPhrase && meaning.role != kRoutine) || meaning.isUsed || isMentioned) continue;
      if (meaning.role == kRoutine) translation_.definition = source_.origin(meaning.line);
      writeMeaning(meaning);
    }
  }

  void writeProperties() {
    for (const auto& [name, unknown, place] : properties_) {
      if (name == "complex")
        translation_.isComplex = true;
      else if (unknown->isUsed && !writeProperty(name, unknown->name, place, writer_))
        source_.fail(fault::kSolverOption, place);
    }
  }

  /// A given that was only a starting guess is left out.
  void writeGivens() {
    Text rest = std::exchange(writer_.text, {});
    const auto isKept = [&](Meaning& meaning) {
      return meaning.role == kGiven && (call_ == nullptr || isIn(&meaning, writer_.givens));
    };
    // A given may use another, which comes before it.
    for (auto meaning = global().meanings.rbegin(); meaning != global().meanings.rend(); ++meaning) {
      if (isKept(*meaning)) writer_.write(meaning->items[0]);
    }
    writer_.text = {};
    for (Meaning& meaning : global().meanings) {
      if (!isKept(meaning)) continue;
      if (isIn(meaning.spelling, writer_.unknowns)) source_.fail(fault::kReassigned, meaning.line);
      meaning.isUsed = true;
      translation_.names.push_back(meaning.spelling);
      writer_.write(meaning.spelling + " = ", meaning.line);
      writer_.write(meaning.items[0]);
      writer_.write(";", meaning.line);
    }
    writer_.text.appendFrom(rest, {0, rest.size()});
    translation_.problem = std::exchange(writer_.text, {});
  }

  void writeUnused() {
    for (Meaning& meaning : global().meanings) {
      if (meaning.isUsed || meaning.role == kUnknown ||
          meaning.items.size() + meaning.routine.lines.size() == 0)
        continue;
      writeMeaning(meaning);
      if (writer_.text.size() > 0) translation_.unused.push_back(std::exchange(writer_.text, {}));
    }
  }

  Source& source_;
  std::vector<ScriptLine> outline_;
  const ScriptLine* call_ = nullptr;
  Meanings meanings_;
  ProblemWriter writer_;
  std::vector<Property> properties_;
  Translation translation_;
};

}  // namespace

std::optional<Translation> translateProgram(const Text& text, const Diagnostics& diagnostics) {
  std::optional<Source> source = Source::of(text, diagnostics);
  return source ? Translator(*source).run() : std::nullopt;
}

}  // namespace racine::syntax
