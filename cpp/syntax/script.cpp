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

}  // namespace

const Token& Script::operator[](std::size_t index) const {
  return index < tokens.size() ? tokens[index] : tokens.back();
}

std::string_view Script::characters(TextRange range) const { return text.view(characterRange(*this, range)); }

std::string Script::name(std::size_t index) const {
  const Token& token = tokens[index];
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
  diagnostics.fail(fault, text.origin(characterRange(*this, range)), first, second);
}

void Script::note(const Remark& remark, TextRange range, std::string_view reading) const {
  if (diagnostics.isNew(remark)) diagnostics.note(remark, text.origin(characterRange(*this, range)), reading);
}

}  // namespace racine::syntax
