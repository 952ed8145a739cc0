// Hot path: a text may have millions of tokens.
#include "syntax/script.hpp"

#include <algorithm>

#include "number/budget.hpp"

namespace racine::syntax {
namespace {

TextRange characterRange(const Script& script, TextRange range) {
  const std::size_t begin = script[range.begin].begin;
  return {begin, range.end > range.begin ? script[range.end - 1].end() : begin};
}

/// As x_1 is x1, rate_{1} is rate1.
std::string wordName(std::string_view word) {
  std::string name;
  for (const char c : word) {
    if (!isOneOf(c, "{ }")) name += c;
  }
  const std::size_t mark = name.find_last_not_of("0123456789");
  if (name[mark] == '_' && isLetter(name[mark - 1]) && name.find('_') == mark) name.erase(mark, 1);
  return inUtf8(name);
}

}  // namespace

Lexicon::Traits Lexicon::operator[](std::string_view run) const {
  const auto found = entries.find(run);
  return found == entries.end() ? Traits() : found->second;
}

TextRange Script::origin(TextRange range) const { return text.origin(characterRange(*this, range)); }

const Token& Script::operator[](std::size_t index) const {
  return index < tokens.size() ? tokens[index] : tokens.back();
}

std::string_view Script::characters(TextRange range) const { return text.view(characterRange(*this, range)); }

std::string Script::name(std::size_t index) const {
  const Token& token = tokens[index];
  if (token.kind == Kind::kConstant) return inUtf8(characters(index));
  if (token.detail == 0) return wordName(characters(index));
  std::string name;
  appendUtf8(name, char(token.detail));
  if (token.length == 1) return name;
  const std::size_t letterLength = name.size();
  bool numbered = true;
  const std::size_t subscript = std::min(text.skip(token.begin, isLetter), token.end());
  for (const char c : text.view({subscript, token.end()})) {
    numbered = numbered && !isLetter(c);
    if (isLetter(c) || isDigit(c)) appendUtf8(name, c);
  }
  return numbered ? name : name.insert(letterLength, "_");
}

bool Script::isDigitComma(std::size_t index) const {
  return is(index, Kind::kComma) && is(index - 1, Kind::kNumber) && tokens[index].touches() &&
         isDigit(text[tokens[index].end()]);
}

bool Script::isWholeNumber(std::size_t index) const {
  return is(index, Kind::kNumber) && text.skip(tokens[index].begin, isDigit) >= tokens[index].end();
}

std::size_t Script::after(std::size_t index) const {
  if (!is(index, Kind::kOpen)) return index + 1;
  const std::size_t first = index;
  int depth = 0;
  do {
    const Kind kind = (*this)[index++].kind;
    depth += int(kind == Kind::kOpen) - int(kind == Kind::kClose);
  } while (depth > 0);
  charge(4 * Work(index - first));
  return index;
}

void Script::fail(const Fault& fault, TextRange range, std::string_view first,
                  std::string_view second) const {
  diagnostics.fail(fault, origin(range), first, second);
}

void Script::note(const Remark& remark, TextRange range, std::string_view reading) const {
  if (diagnostics.isNew(remark)) diagnostics.note(remark, origin(range), reading);
}

}  // namespace racine::syntax
