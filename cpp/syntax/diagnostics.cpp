#include <utility>

#include "data/ranges.hpp"
#include "syntax/script.hpp"

namespace racine::syntax {
namespace {

bool continuesCharacter(char byte) { return (byte & 0xC0) == 0x80; }

std::size_t utf16Length(std::string_view text) {
  std::size_t length = 0;
  // The second half of a surrogate pair is counted at the second byte, which a malformed character lacks.
  std::uint8_t previous = 0;
  for (const char byte : text) {
    if (!continuesCharacter(byte) || previous >= 0xF0) ++length;
    previous = byte;
  }
  return length;
}

/// Short, on one line, and free of control characters.
std::string excerpt(std::string_view text) {
  constexpr std::size_t kLongest = 80;
  std::size_t end = text.size() > kLongest ? kLongest : text.size();
  while (end > 0 && end < text.size() && continuesCharacter(text[end])) --end;
  std::string shown(text.substr(0, end));
  for (char& c : shown) c = std::uint8_t(c) < ' ' || c == '\x7F' ? ' ' : c;
  return end < text.size() ? shown + "…" : shown;
}

}  // namespace

std::string joined(const std::vector<std::string>& names) {
  std::string text;
  for (const std::string& name : names) text += (text.empty() ? "" : ", ") + name;
  return text;
}

MessageArguments Diagnostics::arguments(TextRange range, std::string_view first,
                                        std::string_view second) const {
  MessageArguments arguments;
  arguments.emplace_back("text", excerpt(typed_.substr(range.begin, range.end - range.begin)));
  if (!first.empty()) arguments.emplace_back("first", excerpt(first));
  if (!second.empty()) arguments.emplace_back("second", excerpt(second));
  return arguments;
}

void Diagnostics::fail(const Fault& fault, TextRange range, std::string_view first, std::string_view second,
                       bool hasPlace) const {
  const auto& [code, pattern, hint, limit] = fault;
  if (typed_.data() == nullptr) throw InputError({std::string(code)}, "");
  MessageArguments values = arguments(range, first, second);
  if (limit != 0) values.emplace_back("limit", std::to_string(limit));
  throw InputError(message(code, pattern, std::move(values)), hint, hasPlace ? spanOf(range) : Span());
}

Span Diagnostics::spanOf(TextRange range) const {
  return {utf16Length(typed_.substr(0, range.begin)), utf16Length(typed_.substr(0, range.end))};
}

bool Diagnostics::isNew(const Remark& remark) const {
  return typed_.data() != nullptr &&
         !anyOf(notes_, [&](const Message& note) { return note.code == remark.code; });
}

void Diagnostics::note(const Remark& remark, TextRange range, std::string_view reading) {
  const auto& [code, pattern] = remark;
  if (isNew(remark)) notes_.push_back(message(code, pattern, arguments(range, reading, {})));
}

}  // namespace racine::syntax
