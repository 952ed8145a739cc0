// Finite sums and products, which are written out term by term.

#include <utility>

#include "data/ranges.hpp"
#include "syntax/limits.hpp"
#include "syntax/parser.hpp"

namespace racine::syntax {

using enum Operation;

/// The stretches between the commas of a bracket.
std::vector<TextRange> Parser::stretchesIn(std::size_t opening) const {
  const std::size_t closing = script_.after(opening) - 1;
  std::vector<TextRange> stretches{{opening + 1, closing}};
  for (std::size_t index = opening + 1; index < closing; index = script_.after(index)) {
    if (script_.is(index, Kind::kComma))
      stretches.back().end = index, stretches.push_back({index + 1, closing});
  }
  return stretches;
}

std::size_t Parser::find(TextRange tokens, Kind kind) const {
  while (tokens.begin < tokens.end && !script_.is(tokens.begin, kind))
    tokens.begin = script_.after(tokens.begin);
  return std::min(tokens.begin, tokens.end);
}

bool Parser::isBracket(TextRange tokens) const {
  return script_.is(tokens.begin, Kind::kOpen) && script_.after(tokens.begin) == tokens.end;
}

std::int64_t Parser::wholeNumber(TextRange tokens) {
  if (script_.is(tokens.end - 1, Kind::kInfinity)) script_.fail(fault::kEndless, tokens);
  const std::optional<Rational> value = rationalValue(withAssigned(read(tokens)));
  if (!value || !value->isInteger() || abs(*value) > 1'000'000'000) script_.fail(fault::kNotWhole, tokens);
  return *value->numerator().toInt64();
}

/// `k, a, b`, `k, a, b, step` or `k, b`.
std::optional<Parser::Counter> Parser::counterOf(const std::vector<TextRange>& stretches) {
  const TextRange name = stretches[0];
  if (stretches.size() < 2 || stretches.size() > 4 || name.end != name.begin + 1 ||
      !script_[name.begin].isName())
    return std::nullopt;
  if (stretches.size() == 2) return Counter{name.begin, 1, wholeNumber(stretches[1])};
  return Counter{name.begin, wholeNumber(stretches[1]), wholeNumber(stretches[2]),
                 stretches.size() == 4 ? wholeNumber(stretches[3]) : 1};
}

/// `k = a..b`, `k in a:b`, `k in a:step:b` or `k in range(…)`.
std::optional<Parser::Counter> Parser::counterOf(TextRange tokens) {
  const std::size_t name = tokens.begin;
  if (!script_[name].isName() || !(script_.is(name + 1, Kind::kEquals) || script_.is(name + 1, Kind::kIn)))
    return std::nullopt;
  if (script_.characters(name + 2) == "range" && isBracket({name + 3, tokens.end})) {
    const auto ends = listOf(stretchesIn(name + 3), [&](TextRange end) { return wholeNumber(end); });
    if (ends.size() > 3) return std::nullopt;
    const std::int64_t step = ends.size() == 3 ? ends[2] : 1;
    return Counter{name, ends.size() > 1 ? ends[0] : 0, ends[ends.size() > 1 ? 1 : 0] - (step > 0 ? 1 : -1),
                   step};
  }
  const std::size_t first = find({name + 2, tokens.end}, Kind::kDots);
  if (first == tokens.end) return std::nullopt;
  const std::size_t second = find({first + 1, tokens.end}, Kind::kDots);
  const std::int64_t lower = wholeNumber({name + 2, first}), next = wholeNumber({first + 1, second});
  return second == tokens.end ? Counter{name, lower, next}
                              : Counter{name, lower, wholeNumber({second + 1, tokens.end}), next};
}

/// The counter in a bracket that begins with the term. It leaves the term's tokens in `term`.
std::optional<Parser::Counter> Parser::counterIn(std::size_t opening, TextRange& term) {
  term = {opening + 1, script_.after(opening) - 1};
  if (isBracket(term)) return counterIn(term.begin, term);
  if (const std::size_t loop = find(term, Kind::kFor); loop < term.end)
    return counterOf(TextRange{loop + 1, std::exchange(term.end, loop)});
  const std::vector<TextRange> stretches = stretchesIn(opening);
  const TextRange last = stretches.back();
  const bool isList = isBracket(last) && stretchesIn(last.begin).size() > 1;
  if (stretches.size() > 1 && (isList || find(last, Kind::kDots) < last.end)) {
    term.end = last.begin - 1;
    return isList ? counterOf(stretchesIn(last.begin)) : counterOf(last);
  }
  if (stretches.size() < 4) return std::nullopt;
  term.end = stretches[stretches.size() - 4].end;
  return counterOf({stretches.end() - 3, stretches.end()});
}

/// LaTeX's _{k = a}^{b}.
std::optional<Parser::Counter> Parser::counterInScripts() {
  const std::size_t below = index_ + 1, caret = script_.after(below);
  if (!script_.is(below, Kind::kOpen) || !script_[below + 1].isName() ||
      !script_.is(below + 2, Kind::kEquals) || !script_.is(caret, Kind::kCaret) || caret + 1 >= limit_)
    return std::nullopt;
  index_ = script_.after(caret + 1);
  const TextRange above =
      script_.is(caret + 1, Kind::kOpen) ? TextRange{caret + 2, index_ - 1} : TextRange{caret + 1, index_};
  return Counter{below + 1, wholeNumber({below + 3, caret - 1}), wholeNumber(above)};
}

Expression Parser::series(const FunctionWord& word, std::size_t first) {
  const Nesting nesting(*this);
  const bool hasScripts = at(Kind::kUnderscore);
  TextRange term;
  const std::optional<Counter> counter = hasScripts        ? counterInScripts()
                                         : at(Kind::kOpen) ? counterIn(index_, term)
                                                           : std::nullopt;
  if (!hasScripts) index_ = script_.after(index_);
  if (!counter || counter->step == 0)
    script_.fail(fault::kArguments, {first, std::min(index_, limit_)},
                 std::string(word.name) + "(x^k, k, 1, 5)");
  const auto [name, lower, upper, step] = *counter;
  const std::int64_t count = (upper - lower) * step < 0 ? 0 : (upper - lower) / step + 1;
  if (count > std::int64_t(kMaxTerms)) script_.fail(fault::kTermsLimit, since(first));

  // Even with no term to add, one is read, to check it and to find its end.
  const std::size_t start = index_, conditions = conditions_.size();
  std::vector<Expression> terms;
  for (std::int64_t k = 0; k < std::max<std::int64_t>(count, 1); ++k) {
    locals_.push_back({script_.name(name), {Expression::number(lower + k * step)}, true});
    index_ = start;
    terms.push_back(hasScripts ? signedProduct() : read(term));
    locals_.pop_back();
    expand(hasScripts ? index_ - start : term.end - term.begin, first);
  }
  if (const std::string letter = script_.name(name); !assignments_.empty() &&
                                                     dependsOn(asFunctionOf(letter, terms[0]), letter) &&
                                                     !dependsOn(terms[0], letter))
    script_.fail(fault::kHiddenCounter, since(first), letter);
  if (count == 0) return conditions_.resize(conditions), Expression::number(word.head == kSum ? 0 : 1);
  if (count == 1) return terms[0];
  return builder_.series(word.head, std::move(terms), since(first));
}

}  // namespace racine::syntax
