// Hot path: a text may have millions of tokens.
#include "syntax/text.hpp"

#include <algorithm>

namespace racine::syntax {

void appendUtf8(std::string& out, char c) {
  if (!isGreek(c)) {
    out += c;
    return;
  }
  const char32_t letter = kFirstGreek + std::uint8_t(c - 0x80);
  out += char(0xC0 | (letter >> 6));
  out += char(0x80 | (letter & 0x3F));
}

std::string inUtf8(std::string_view characters) {
  std::string out;
  for (const char c : characters) appendUtf8(out, c);
  return out;
}

bool isAmong(std::string_view word, std::string_view list) {
  for (std::size_t at = list.find(word, 1); at != list.npos && !word.empty(); at = list.find(word, at + 1)) {
    if (list[at - 1] == ' ' && list.substr(at + word.size()).starts_with(' ')) return true;
  }
  return false;
}

bool isWordName(std::string_view name) {
  const std::string_view rest = name.substr(isLatin(name[0]) ? 1 : std::min<std::size_t>(2, name.size()));
  const bool isSubscript = rest.size() > 1 && rest[0] == '_' && !isDigit(rest[1]) && rest.rfind('_') == 0;
  return !isSubscript && rest.find_first_not_of("0123456789") != rest.npos;
}

void Text::extend(std::string_view characters) {
  characters_.insert(characters_.end(), characters.begin(), characters.end());
  data_ = characters_.data();
  size_ = characters_.size();
}

void Text::append(std::string_view characters, TextRange origin) {
  if (characters.empty()) return;
  pieces_.push_back(
      {std::uint32_t(size()), std::uint32_t(origin.begin), std::uint32_t(origin.end - origin.begin)});
  extend(characters);
}

void Text::appendVerbatim(std::string_view characters, std::size_t origin) {
  const bool continues = !pieces_.empty() && pieces_.back().width == 0 &&
                         pieces_.back().origin + (size() - pieces_.back().start) == origin;
  if (continues) {
    extend(characters);
  } else {
    append(characters, {origin, origin});
  }
}

void Text::appendFrom(const Text& other, TextRange range) {
  if (range.begin >= range.end) return;
  for (std::size_t index = other.pieceAt(range.begin); range.begin < range.end; ++index) {
    const std::size_t pieceEnd =
        index + 1 < other.pieces_.size() ? other.pieces_[index + 1].start : other.size();
    const TextRange part{range.begin, std::min(range.end, pieceEnd)};
    if (other.pieces_[index].width == 0) {
      appendVerbatim(other.view(part), other.originOf(part.begin).begin);
    } else {
      append(other.view(part), other.originOf(part.begin));
    }
    range.begin = part.end;
  }
}

std::string_view Text::view(TextRange range) const {
  return std::string_view(data_, size_).substr(std::min(range.begin, size()), range.end - range.begin);
}

bool Text::has(std::string_view word, std::size_t index) const {
  return (*this)[index] == word[0] && view({index, index + word.size()}) == word;
}

std::size_t Text::skip(std::size_t index, bool (*test)(char)) const {
  while (index < size() && test(characters_[index])) ++index;
  return index;
}

std::size_t Text::skipSpaces(std::size_t index) const {
  return skip(index, [](char c) { return c == ' '; });
}

std::size_t Text::pieceAt(std::size_t index) const {
  const auto after = std::partition_point(pieces_.begin(), pieces_.end(),
                                          [index](const Piece& piece) { return piece.start <= index; });
  return after - pieces_.begin() - 1;
}

TextRange Text::originOf(std::size_t index) const {
  const Piece& piece = pieces_[pieceAt(index)];
  if (piece.width > 0) return {piece.origin, piece.origin + piece.width};
  const std::size_t byte = piece.origin + (index - piece.start);
  return {byte, byte + 1};
}

TextRange Text::origin(TextRange range) const {
  if (characters_.empty()) return {};
  const std::size_t end = originOf(std::clamp<std::size_t>(range.end, 1, size()) - 1).end;
  if (range.begin >= std::min(range.end, size())) return {end, end};
  return {originOf(range.begin).begin, end};
}

}  // namespace racine::syntax
