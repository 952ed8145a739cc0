#include "syntax/statements.hpp"

#include "data/ranges.hpp"
#include "syntax/limits.hpp"

namespace racine::syntax {
namespace {

bool isSeparator(const Token& token) { return token.kind >= Kind::kComma && token.kind <= Kind::kFor; }

class StatementSplitter {
 public:
  explicit StatementSplitter(const Script& script) : script_(script) {}

  std::vector<Statement> run() {
    split({0, script_.tokens.size() - 1}, Kind::kSemicolon);
    return std::move(statements_);
  }

 private:
  void split(TextRange tokens, Kind separator) {
    while (tokens.begin < tokens.end) {
      const std::size_t choice = choiceEnd(tokens);
      const std::size_t end = choice > tokens.begin ? choice : statementEnd(tokens);
      add({tokens.begin, end}, separator, choice > tokens.begin);
      const bool marked = isSeparator(script_[end]);
      const bool endsLine = script_.is(end, Kind::kComma) && script_[end + 1].gap == Spacing::kLine;
      if (end > tokens.begin || script_.is(end, Kind::kFor)) {
        separator = marked && !endsLine ? script_[end].kind : Kind::kSemicolon;
      }
      tokens.begin = marked ? end + 1 : end;
    }
  }

  /// `or` binds looser than `and`, and tighter than any other separator. Gives the start if there is no
  /// choice.
  std::size_t choiceEnd(TextRange tokens) const {
    bool isChoice = false;
    for (std::size_t begin = tokens.begin, end = 0; mayChoose_; begin = end + 1) {
      end = statementEnd({begin, tokens.end});
      for (std::size_t index = begin; index < end; index = script_.after(index))
        isChoice = isChoice || (script_.is(index, Kind::kIn) && opensValueList(script_, index + 1));
      const bool isOr = end < tokens.end && script_.is(end, Kind::kOr);
      isChoice = isChoice || isOr;
      if (!isOr && (end == tokens.end || !isAmong(script_.characters(end), " and And AND et && ")))
        return isChoice ? end : tokens.begin;
    }
    return tokens.begin;
  }

  bool beginsSide(std::size_t index) const {
    return script_[index].beginsValue() || script_.is(index, Kind::kBar);
  }

  std::size_t statementEnd(TextRange tokens) const {
    std::optional<std::size_t> relation;  // the last one met
    std::vector<std::size_t> commas;      // between digits, since that relation
    bool opensChain = true;               // as "0 <" does
    for (std::size_t index = tokens.begin; index < tokens.end; index = script_.after(index)) {
      const Token& token = script_[index];
      // A line that ends with an operator goes on.
      if (token.gap >= Spacing::kWide && index > tokens.begin && script_[index - 1].endsValue()) {
        if (token.gap == Spacing::kLine || (relation && beginsSide(index))) return index;
      }
      // A condition may follow in brackets: x^2 = 4 (x > 0).
      const bool isAside = token.kind == Kind::kOpen && (token.detail & kHoldsRelation) && !token.touches();
      if (isAside && index > tokens.begin && script_[index - 1].endsValue()) return index;
      if (script_.isDigitComma(index)) {
        if (relation) commas.push_back(index);
      } else if (isSeparator(token)) {
        return index;
      } else if (token.compares()) {
        const bool continuesChain = opensChain && token.kind == Kind::kRelation;
        if (!commas.empty() && !continuesChain) return separatingComma(commas);
        opensChain = opensChain && !relation && token.kind == Kind::kRelation;
        relation = index;
        commas.clear();
      } else if (!relation && token.kind == Kind::kUnknown) {
        opensChain = false;
      }
    }
    return tokens.end;
  }

  /// In x + y = 3,2x - y = 0 a comma must part the two equations.
  std::size_t separatingComma(const std::vector<std::size_t>& commas) const {
    const TextRange around{commas[0] - 1, commas[0] + 2};
    if (commas.size() > 1) {
      const std::string before(script_.characters(commas[0] - 1));
      const std::string after(script_.characters(commas[0] + 1));
      script_.fail(fault::kAmbiguous, around, before + "." + after, before + "; " + after);
    }
    script_.note(remark::kSeparatingComma, around);
    return commas[0];
  }

  void add(TextRange tokens, Kind separator, bool isChoice) {
    const bool commanded = tokens.begin < tokens.end && script_.is(tokens.begin, Kind::kSolve);
    if (commanded) ++tokens.begin;
    if (commanded && tokens.begin < tokens.end && script_.characters(tokens.begin) == "of") ++tokens.begin;
    if (tokens.begin == tokens.end) return;
    const Token& first = script_[tokens.begin];
    if (first.kind == Kind::kOpen && script_.after(tokens.begin) == tokens.end) {
      const bool listsUnknowns =
          (first.detail & kHoldsUnknown) && (first.detail & (kHoldsPlainComma | kHoldsSemicolon));
      const bool isCall = commanded && script_.firstCharacter(tokens.begin) == '(';
      const bool isBars = script_.firstCharacter(tokens.begin) == kOpeningBar;
      const bool wrapsBracket =
          script_.is(tokens.begin + 1, Kind::kOpen) && script_.after(tokens.begin + 1) + 1 == tokens.end;
      if (!isBars && ((first.detail & kHoldsRelation) || listsUnknowns || isCall || wrapsBracket)) {
        return split({tokens.begin + 1, tokens.end - 1}, separator);
      }
    }
    if (statements_.size() == kMaxStatements) script_.fail(fault::kStatementsLimit, tokens);
    statements_.push_back({tokens, separator, isChoice});
  }

  const Script& script_;
  std::vector<Statement> statements_;
  const bool mayChoose_ = anyOf(
      script_.tokens, [](const Token& token) { return token.kind == Kind::kOr || token.kind == Kind::kIn; });
};

/// Of a defined function.
constexpr std::size_t kMaxParameters = 20;

bool mentions(const Script& script, TextRange tokens, const std::string& name) {
  charge(20 * Work(tokens.end - tokens.begin));
  for (std::size_t index = tokens.begin; index < tokens.end; ++index) {
    if (script.is(index, Kind::kUnknown) && script.name(index) == name) return true;
  }
  return false;
}

/// A definition uses one of its parameters, and not its own name: x(y) = x + y is a product.
std::optional<Definition> definitionIn(const Script& script, TextRange tokens) {
  std::size_t index = tokens.begin;
  if (!script.is(index, Kind::kUnknown) || !script.is(index + 1, Kind::kOpen)) return std::nullopt;
  Definition definition{script.name(index++)};
  do {
    if (!script.is(++index, Kind::kUnknown) || definition.parameters.size() == kMaxParameters)
      return std::nullopt;
    if (mentions(script, {tokens.begin, index}, script.name(index))) return std::nullopt;
    definition.parameters.push_back(script.name(index++));
  } while (script.is(index, Kind::kComma) || script.is(index, Kind::kSemicolon));
  if (!script.is(index, Kind::kClose) || !script.is(index + 1, Kind::kEquals)) return std::nullopt;

  definition.head = {tokens.begin, index + 1};
  TextRange& body = definition.body = {index + 2, index + 2};
  while (body.end < tokens.end && !script[body.end].compares()) body.end = script.after(body.end);
  const auto isUsed = [&](const std::string& name) { return mentions(script, body, name); };
  if (isUsed(definition.name) || !anyOf(definition.parameters, isUsed)) {
    return std::nullopt;
  }
  return definition;
}

}  // namespace

std::vector<Statement> splitStatements(const Script& script) { return StatementSplitter(script).run(); }

std::vector<Definition> findAssignments(const Script& script, const std::vector<Statement>& statements) {
  std::vector<Definition> assignments;
  for (const auto& [tokens, separator, isChoice] : statements) {
    if (isChoice || !script.is(tokens.begin, Kind::kUnknown) || !script.is(tokens.begin + 1, Kind::kEquals))
      continue;
    TextRange body{tokens.begin + 2, tokens.begin + 2};
    while (body.end < tokens.end && !script[body.end].compares()) body.end = script.after(body.end);
    assignments.push_back({script.name(tokens.begin), {}, {tokens.begin, tokens.begin + 1}, body});
  }
  return assignments;
}

std::vector<Definition> findDefinitions(const Script& script, const std::vector<Statement>& statements) {
  std::vector<Definition> definitions;
  for (const Statement& statement : statements) {
    auto found = statement.isChoice ? std::nullopt : definitionIn(script, statement.tokens);
    const auto sameName = [&](const Definition& known) { return known.name == found->name; };
    if (found && !anyOf(definitions, sameName)) definitions.push_back(std::move(*found));
  }
  return definitions;
}

}  // namespace racine::syntax
