#include <utility>

#include "expression/build.hpp"
#include "syntax/limits.hpp"
#include "syntax/statements.hpp"

namespace racine::syntax {
namespace {

enum class ListCut { kSemicolons, kPlainCommas, kAllCommas, kSpaces };

/// As in MATLAB, [1 -2] has two items and [1 - 2] has one.
bool spaceSeparates(const Script& script, std::size_t index) {
  const Token& token = script[index];
  if (token.touches() || !script[index - 1].endsValue()) return false;
  return token.beginsValue() || (token.isSign() && script[index + 1].touches());
}

std::vector<TextRange> items(const Script& script, TextRange bracket, ListCut cut) {
  std::vector<TextRange> found;
  std::size_t first = bracket.begin + 1;
  for (std::size_t index = first; index + 1 < bracket.end; index = script.after(index)) {
    const bool isComma =
        script.is(index, Kind::kComma) && (cut == ListCut::kAllCommas || !script.isDigitComma(index));
    const bool gapCuts = cut == ListCut::kSpaces || script[index].gap == Spacing::kLine;
    if (cut == ListCut::kSemicolons ? script.is(index, Kind::kSemicolon) : isComma) {
      found.push_back({std::exchange(first, index + 1), index});
    } else if (gapCuts && index > first && spaceSeparates(script, index)) {
      found.push_back({std::exchange(first, index), index});
    }
  }
  if (first + 1 < bracket.end) found.push_back({first, bracket.end - 1});
  return found;
}

std::vector<TextRange> coefficientItems(const Script& script, TextRange tokens) {
  const int holds = script[tokens.begin].detail;
  if (holds & kHoldsSemicolon) return items(script, tokens, ListCut::kSemicolons);
  if ((holds & (kHoldsPlainComma | kHoldsDigitComma)) == 0) return items(script, tokens, ListCut::kSpaces);
  for (std::size_t index = tokens.begin + 1; index + 1 < tokens.end; index = script.after(index)) {
    const bool spacedAlone = (holds & kHoldsPlainComma) == 0 && spaceSeparates(script, index);
    if (spacedAlone) return items(script, tokens, ListCut::kSpaces);
    // [1,0,-7] is written tight throughout; [1,5, 2] is not.
    if (!script.isDigitComma(index) || !script.is(index + 2, Kind::kComma) || script[index + 3].touches())
      continue;
    script.note(remark::kSeparatingComma, {index - 1, index + 2});
  }
  return items(script, tokens, ListCut::kAllCommas);
}

Expression monomial(const Expression& coefficient, const Expression& x, std::size_t degree, Builder& builder,
                    TextRange item) {
  if (degree == 0) return coefficient;
  if (coefficient.is(Operation::kNegate)) {
    return builder.make(Operation::kNegate, {monomial(coefficient[0], x, degree, builder, item)}, item);
  }
  Expression raised = degree == 1 ? x : builder.make(Operation::kPower, {x, number(degree)}, item);
  return isNumber(coefficient, 1) ? raised : builder.make(Operation::kProduct, {coefficient, raised}, item);
}

}  // namespace

std::optional<Expression> coefficientList(const Script& script, TextRange tokens, Parser& parser,
                                          Builder& builder) {
  const Token& opening = script[tokens.begin];
  if (opening.kind != Kind::kOpen || script.firstCharacter(tokens.begin) != '[') return std::nullopt;
  if ((opening.detail & kHoldsUnknown) || script.after(tokens.begin) != tokens.end) return std::nullopt;
  const std::vector<TextRange> coefficients = coefficientItems(script, tokens);
  if (coefficients.empty()) script.fail(fault::kCoefficient, tokens);

  if (coefficients.size() > kMaxCoefficients) script.fail(fault::kSizeLimit, tokens);

  const Expression x = Expression::unknown("x");
  std::vector<Expression> terms;
  std::size_t degree = coefficients.size();
  for (const TextRange item : coefficients) {
    if (item.begin == item.end) script.fail(fault::kCoefficient, {item.begin - 1, item.end + 1});
    const Expression coefficient = parser.read(item, true);
    --degree;
    if (!isNumber(coefficient, 0)) terms.push_back(monomial(coefficient, x, degree, builder, item));
  }
  return sumOf(std::move(terms));
}

std::vector<TextRange> valuesOfList(const Script& script, std::size_t opening) {
  const bool hasSemicolons = (script[opening].detail & kHoldsSemicolon) != 0;
  return items(script, {opening, script.after(opening)},
               hasSemicolons ? ListCut::kSemicolons : ListCut::kAllCommas);
}

std::vector<TextRange> rangeEnds(const Script& script, TextRange tokens) {
  const bool bracketed = script.is(tokens.begin, Kind::kOpen) && script.after(tokens.begin) == tokens.end &&
                         isOneOf(script.firstCharacter(tokens.begin), "([]") &&
                         isOneOf(script.firstCharacter(tokens.end - 1), ")[]");
  if (!bracketed) script.fail(fault::kRange, tokens);
  const int holds = script[tokens.begin].detail;
  const ListCut cut = holds & kHoldsSemicolon    ? ListCut::kSemicolons
                      : holds & kHoldsPlainComma ? ListCut::kPlainCommas
                      : holds & kHoldsDigitComma ? ListCut::kAllCommas
                                                 : ListCut::kSpaces;
  std::vector<TextRange> ends = items(script, tokens, cut);
  if (ends.size() != 2 || ends[0].begin == ends[0].end) script.fail(fault::kRange, tokens);
  return ends;
}

}  // namespace racine::syntax
