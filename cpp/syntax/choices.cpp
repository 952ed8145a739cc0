#include <algorithm>

#include "data/ranges.hpp"
#include "syntax/limits.hpp"
#include "syntax/statements.hpp"

namespace racine::syntax {
namespace {

/// Multiplies the brackets out, so that each alternative is a plain problem.
struct ChoiceReader {
  const Script& script;
  Parser& parser;
  Builder& builder;
  bool complex;
  TextRange last;  ///< the last statement with a sign, whose subject serves in x = 1 or 2

  std::vector<TextRange> cutAt(TextRange tokens, Kind word) const {
    std::vector<TextRange> parts{tokens};
    for (std::size_t index = tokens.begin; index < tokens.end; index = script.after(index)) {
      if (script.is(index, word)) parts.back().end = index, parts.push_back({index + 1, tokens.end});
    }
    for (const TextRange part : parts)
      if (part.begin == part.end)
        script.fail(fault::kMissingValue,
                    {part.begin - (part.begin > 0 ? 1 : 0), part.begin + (part.begin > 0 ? 0 : 1)});
    return parts;
  }

  Choice any(TextRange tokens) {
    Choice choice;
    for (const TextRange side : cutAt(tokens, Kind::kOr)) {
      Choice all{Problem()};
      for (const TextRange part : cutAt(side, Kind::kAnd)) {
        const Choice more = one(part);
        if (choice.size() + all.size() * more.size() > kMaxAlternatives)
          script.fail(fault::kAlternativesLimit, tokens);
        all = combinations(all, more);
      }
      append(choice, all);
    }
    return choice;
  }

  Choice one(TextRange tokens) {
    const bool isBracket = script.is(tokens.begin, Kind::kOpen) && script.after(tokens.begin) == tokens.end;
    if (isBracket && (script[tokens.begin].detail & kHoldsRelation))
      return any({tokens.begin + 1, tokens.end - 1});
    std::size_t sign = tokens.begin;
    while (sign < tokens.end && !script[sign].compares()) sign = script.after(sign);
    if (sign < tokens.end) last = {tokens.begin, sign + 1};
    const auto isUnknown = [](const Token& token) { return token.kind == Kind::kUnknown; };
    const bool isObject =
        sign == tokens.end && last.end > 0 &&
        (script.is(last.end - 1, Kind::kIn)
             ? isBracket
             : std::none_of(&script.tokens[tokens.begin], &script.tokens[tokens.end], isUnknown));
    const TextRange object{isObject ? tokens.begin : sign + 1, tokens.end};
    const bool isList = (isObject || sign < tokens.end) && script.is(last.end - 1, Kind::kIn) &&
                        opensValueList(script, object.begin);
    if (!isList) return {read(tokens, isObject ? std::optional(object) : std::nullopt)};
    if (script.after(object.begin) != object.end) script.fail(fault::kRange, object);
    const Expression subject = parser.read({last.begin, last.end - 1});
    Choice values;
    for (const TextRange value : valuesOfList(script, object.begin))
      values.push_back({.equations = {{subject, parser.read(value)}}});
    if (values.empty()) values.push_back({.conditions = {{subject, Relation::kLess, subject}}});
    const std::vector<Condition> conditions = parser.takeConditions();
    for (Problem& value : values) append(value.conditions, conditions);
    return values;
  }

  Problem read(TextRange tokens, std::optional<TextRange> object) {
    Problem problem{.complex = complex};
    ComparisonReader comparisons(script, parser, builder, problem);
    object ? comparisons.readWithObject(last, *object) : comparisons.read(tokens);
    if (!comparisons.wholes.empty()) script.fail(fault::kWholeInChoice, tokens);
    append(problem.conditions, parser.takeConditions());
    comparisons.finish();
    return problem;
  }
};

}  // namespace

bool opensValueList(const Script& script, std::size_t opening) {
  if (!script.is(opening, Kind::kOpen) || script.firstCharacter(opening) != '{') return false;
  for (std::size_t index = opening + 1; !script.is(index, Kind::kClose); index = script.after(index))
    if (script.is(index, Kind::kDots)) return false;
  return true;
}

Choice readChoice(const Script& script, TextRange tokens, Parser& parser, Builder& builder, bool complex) {
  return ChoiceReader{script, parser, builder, complex}.any(tokens);
}

}  // namespace racine::syntax
