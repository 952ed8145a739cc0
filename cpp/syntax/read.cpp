#include "syntax/read.hpp"

#include <algorithm>
#include <array>

#include "data/ranges.hpp"
#include "syntax/limits.hpp"
#include "syntax/names.hpp"
#include "syntax/program/program.hpp"
#include "syntax/statements.hpp"

namespace racine {
namespace syntax {
namespace {

std::size_t indexStart(const std::string& name) {
  return isOneOf('_', name) ? name.size() : name.find_last_not_of("0123456789") + 1;
}

/// a, B, x, X, x2, x10
bool inNaturalOrder(const std::string& a, const std::string& b) {
  if (lowerCase(a[0]) != lowerCase(b[0]))
    return std::uint8_t(lowerCase(a[0])) < std::uint8_t(lowerCase(b[0]));
  if (a[0] != b[0]) return a[0] > b[0];
  if (const int order = a.compare(0, indexStart(a), b, 0, indexStart(b))) return order < 0;
  return a.size() != b.size() ? a.size() < b.size() : a < b;
}

bool mayBeComplex(const Script& script, const Problem& problem) {
  return problem.complex || anyOf(script.tokens, [](const Token& token) {
           return token.kind == Kind::kConstant && Operation(token.detail) == Operation::kImaginaryUnit;
         });
}

class ProblemReader {
 public:
  ProblemReader(const Script& script, Reading& reading)
      : script_(script),
        reading_(reading),
        problem_(reading.problem),
        statements_(splitStatements(script)),
        definitions_(findDefinitions(script, statements_)),
        builder_(script),
        parser_(script, builder_, definitions_, findAssignments(script, statements_),
                mayBeComplex(script, problem_)),
        comparisons_(script, parser_, builder_, problem_) {}

  void read() {
    const TextRange everything{0, script_.tokens.size() - 1};
    if (statements_.empty()) script_.fail(fault::kEmpty, everything);
    for (std::size_t index = 0; index < statements_.size(); ++index) readStatement(index);
    seekZerosOfDefinitions();
    append(problem_.conditions, parser_.takeConditions());
    const auto isI = [](const Expression& part) { return part.is(Operation::kImaginaryUnit); };
    const auto settleComplex = [&] {
      problem_.complex = problem_.complex || (builder_.madeImaginaryUnit() && anyPart(isI));
    };
    // The conditions that come last depend on it, and may themselves bring in i.
    settleComplex();
    comparisons_.finish();
    settleComplex();
    if (problem_.complex && builder_.realOnlyCall) script_.fail(fault::kRealOnly, *builder_.realOnlyCall);
    listUnknowns();
    listWanted();
    noteDoubtfulNames();
    reading_.bareConstants = builder_.bareConstants;
    reading_.expressions = comparisons_.expressions;
    reading_.wholes = comparisons_.wholes;
    reading_.writtenIn = parser_.writtenIn;
    reading_.series = builder_.writtenSeries;
  }

 private:
  bool isBareUnknown(std::size_t index) const {
    const TextRange tokens = statements_[index].tokens;
    return tokens.end == tokens.begin + 1 && script_.is(tokens.begin, Kind::kUnknown);
  }

  /// The statement that ends a list such as "x, y, z > 0", if the list goes on from this one.
  const Statement* sharedCondition(std::size_t index) const {
    while (++index < statements_.size() && statements_[index].separator != Kind::kSemicolon) {
      if (isBareUnknown(index)) continue;
      const std::size_t first = statements_[index].tokens.begin;
      const bool isCondition = script_.is(first + 1, Kind::kRelation) || script_.is(first + 1, Kind::kIn);
      const bool sameList = statements_[index].separator != Kind::kFor && script_.is(first, Kind::kUnknown);
      return sameList && isCondition ? &statements_[index] : nullptr;
    }
    return nullptr;
  }

  void readStatement(std::size_t index) {
    const auto [tokens, separator, isChoice] = statements_[index];
    if (isChoice) return readAlternatives(tokens);
    if (isBareUnknown(index)) {
      if (const Statement* shared = sharedCondition(index))
        return comparisons_.readWithSubject(shared->tokens, tokens.begin);
      if (separator != Kind::kSemicolon) return wanted_.push_back(tokens.begin);
    }
    for (Definition& definition : definitions_) {
      if (definition.head.begin != tokens.begin) continue;
      if (definition.body.end == tokens.end) return;
      definition.called = true;
      return comparisons_.read({definition.body.begin, tokens.end});
    }
    if (separator == Kind::kComma && index > 0) checkSharedBounds(statements_[index - 1].tokens, tokens);
    const std::size_t equations = problem_.equations.size();
    comparisons_.read(tokens);
    if (problem_.equations.size() == equations + 1 && script_.is(tokens.begin + 1, Kind::kEquals) &&
        script_.is(tokens.begin, Kind::kUnknown))
      reading_.assignments.emplace_back(problem_.equations.back(),
                                        script_.origin({tokens.begin + 2, tokens.end}));
    // In "x = 1, 2" the 2 is not meant as the equation 2 = 0.
    const bool isBareConstant = problem_.equations.size() > equations && !mentions(tokens, Kind::kEquals) &&
                                problem_.equations.back().left.isConstant();
    const bool beforeComma =
        index + 1 < statements_.size() && statements_[index + 1].separator == Kind::kComma;
    if (isBareConstant && (separator != Kind::kSemicolon || beforeComma))
      script_.fail(fault::kStrayValue, tokens);
  }

  void readAlternatives(TextRange tokens) {
    append(problem_.conditions, parser_.takeConditions());
    reading_.choices.push_back(
        readChoice(script_, tokens, parser_, builder_, mayBeComplex(script_, problem_)));
    alternatives_ *= reading_.choices.back().size();
    if (alternatives_ > kMaxAlternatives) script_.fail(fault::kAlternativesLimit, tokens);
  }

  bool mentions(TextRange tokens, Kind kind) const {
    return std::any_of(&script_.tokens[tokens.begin], &script_.tokens[tokens.end],
                       [kind](const Token& token) { return token.kind == kind; });
  }

  /// 0 < x, y < 1 may bound both unknowns on both sides.
  void checkSharedBounds(TextRange before, TextRange after) const {
    const auto isBound = [&](std::size_t unknown, std::size_t sign, TextRange constant) {
      return script_.is(unknown, Kind::kUnknown) && script_.is(sign, Kind::kRelation) &&
             Relation(script_[sign].detail) != Relation::kNotEqual && constant.begin < constant.end &&
             !mentions(constant, Kind::kUnknown);
    };
    if (!isBound(before.end - 1, before.end - 2, {before.begin, before.end - 2})) return;
    if (!isBound(after.begin, after.begin + 1, {after.begin + 2, after.end})) return;
    script_.fail(fault::kAmbiguous, {before.begin, after.end}, "a < x < b; a < y < b", "a < x; y < b");
  }

  /// A function that nothing else uses is there to be solved.
  void seekZerosOfDefinitions() {
    for (const bool evenIfCalled : {false, true}) {
      if (evenIfCalled && !differencesOf(reading_).empty()) return;
      for (auto definition = definitions_.rbegin(); definition != definitions_.rend(); ++definition) {
        if (definition->called && !evenIfCalled) continue;
        script_.note(remark::kDefinition, definition->head);
        problem_.equations.insert(problem_.equations.begin(), {parser_.read(definition->body), {}});
      }
    }
  }

  bool occurs(const std::string& name) const {
    return anyPart(
        [&](const Expression& part) { return part.is(Operation::kUnknown) && part.name() == name; });
  }

  bool anyPart(const std::function<bool(const Expression&)>& test) const {
    return anyOf(differencesOf(reading_),
                 [&](const Expression& difference) { return contains(difference, test); });
  }

  void listUnknowns() {
    std::vector<std::string>& names = problem_.unknowns;
    const auto add = [&](const std::string& name) {
      if (!isIn(name, names))
        names.insert(std::upper_bound(names.begin(), names.end(), name, inNaturalOrder), name);
    };
    // An argument that a defined function ignores leaves nothing in the tree.
    const bool mayBeLost = !definitions_.empty() || builder_.mayHaveLostUnknowns;
    const auto present = mayBeLost ? unknownsOf(sumOf(differencesOf(reading_))) : std::vector<std::string>();
    for (const auto& [node, token] : builder_.unknowns()) {
      const bool isWhole = isIn(node.name(), listOf(comparisons_.wholes, &WholeUnknown::name));
      if (mayBeLost && !isIn(node.name(), present) && !isWhole) continue;
      add(node.name());
      reading_.firstUses.push_back({node.name(), script_.origin({token, token + 1})});
    }
    // A list of coefficients has the unknown x without naming it.
    if (names.empty() || (!isIn("x", names) && occurs("x"))) add("x");
  }

  void listWanted() {
    for (const std::size_t token : wanted_) {
      const std::string name = script_.name(token);
      if (!isIn(name, problem_.unknowns))
        script_.fail(fault::kAbsentUnknown, {token, token + 1}, joined(problem_.unknowns));
      reading_.wanted.push_back({name, script_.origin({token, token + 1})});
    }
  }

  /// x2 with no x1 may be x² that lost its superscript, 2j may be Python's, and acos x may be a cos x.
  void noteDoubtfulNames() const {
    const bool hasCoefficients = isIn("a", problem_.unknowns) || isIn("b", problem_.unknowns);
    for (std::size_t token = 0; hasCoefficients && token < script_.tokens.size(); ++token) {
      const std::string_view word = script_.characters(token);
      if (word != "asin" && word != "acos" && word != "atan") continue;
      script_.note(remark::kName, {token, token + 1}, "arc" + std::string(word.substr(1)));
    }
    for (const auto& [node, token] : builder_.unknowns()) {
      if (node.name() == "j" && script_.is(token - 1, Kind::kNumber))
        script_.note(remark::kNotConstant, {token, token + 1}, "i");
      const std::string letter = node.name().substr(0, indexStart(node.name()));
      const std::string index = node.name().substr(letter.size());
      const bool isAsTyped = script_.characters(token).ends_with(index) &&
                             !script_.lexicon[script_.characters(token)].isAssigned;
      if (index.empty() || index == "0" || isWordName(node.name()) || !isAsTyped ||
          isOneOf('_', script_.characters(token)))
        continue;
      if (!isIn(letter + "1", problem_.unknowns))
        script_.note(remark::kIndex, {token, token + 1}, letter + "^" + index);
    }
  }

  const Script& script_;
  Reading& reading_;
  std::size_t alternatives_ = 1;
  Problem& problem_;
  std::vector<Statement> statements_;
  std::vector<Definition> definitions_;
  Builder builder_;
  Parser parser_;
  ComparisonReader comparisons_;
  std::vector<std::size_t> wanted_;  ///< the tokens of the unknowns named after "for"
};

/// Looks only for what every script has, so that most problems are spared a second reading.
bool mayBeProgram(const Text& text) {
  const std::string_view all = text.view({0, text.size()});
  std::array<bool, 256> seen{};
  for (const char c : all) seen[std::uint8_t(c)] = true;
  const auto isSeen = [&](char c) { return seen[std::uint8_t(c)]; };
  const auto has = [&](std::string_view piece) {
    return allOf(piece, isSeen) && all.find(piece) != all.npos;
  };
  constexpr std::string_view kPieces[] = {"==",    "->",       "...",   "//",   "/*",      "(*",   "*^",
                                          ">>",    "olve",     "oots",  "zero", "import",  "syms", "var",
                                          "using", "function", "clear", "clc",  "restart", "irr",  "assume"};
  return anyOf(std::string_view(":@%~\",[\\"), isSeen) || anyOf(kPieces, has);
}

void readText(Text text, const Naming& naming, Diagnostics& diagnostics, Reading& reading) {
  text = withoutLatex(std::move(text), diagnostics);
  Lexicon lexicon = surveyNames(text, naming, diagnostics);
  ProblemReader(tokenize(std::move(text), std::move(lexicon), diagnostics), reading).read();
}

void readTranslation(Translation translation, Naming naming, Diagnostics& diagnostics, Reading& reading) {
  append(naming.declared, translation.names);
  naming.isScript = translation.isScript;
  naming.callsSolver = true;
  for (Text& unused : translation.unused) {
    Diagnostics apart(diagnostics.typed());
    Reading ignored;
    readText(std::move(unused), naming, apart, ignored);
  }
  reading.problem.complex = reading.problem.complex || translation.isComplex;
  if (translation.guess) diagnostics.note(remark::kGuess, *translation.guess);
  if (translation.definition) diagnostics.note(remark::kDefinition, *translation.definition);
  readText(std::move(translation.problem), naming, diagnostics, reading);
}

}  // namespace
}  // namespace syntax

Choice combinations(const Choice& first, const Choice& second) {
  Choice all;
  for (const Problem& one : first) {
    for (const Problem& other : second) {
      Problem& both = all.emplace_back(one);
      append(both.equations, other.equations);
      append(both.conditions, other.conditions);
    }
  }
  return all;
}

std::vector<Expression> differencesOf(const Reading& reading) {
  std::vector<Expression> differences = differencesOf(reading.problem);
  for (const Choice& choice : reading.choices)
    for (const Problem& alternative : choice) append(differences, differencesOf(alternative));
  return differences;
}

Reading readProblem(std::string_view typed, const ReadingOptions& options) {
  using namespace syntax;
  Reading reading;
  reading.problem.complex = options.complex;
  Diagnostics diagnostics(typed.empty() ? "" : typed);
  const bool finished = attemptApart(kReadingWork, [&] {
    Text text = plainCharacters(typed, diagnostics);
    Naming naming{options.names};
    for (const std::string& name : options.declared) {
      const Text plain = plainCharacters(name, Diagnostics());
      naming.declared.emplace_back(plain.view({0, plain.size()}));
    }
    std::optional<Translation> translation =
        mayBeProgram(text) ? translateProgram(text, diagnostics) : std::nullopt;
    translation ? readTranslation(std::move(*translation), naming, diagnostics, reading)
                : readText(std::move(text), naming, diagnostics, reading);
  });
  if (!finished) diagnostics.fail(fault::kSizeLimit, {});
  reading.notes = diagnostics.notes();
  return reading;
}

Reading readProblem(std::string_view text, bool complex) {
  return readProblem(text, ReadingOptions{complex});
}

}  // namespace racine
