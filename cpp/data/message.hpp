#pragma once

#include <cstddef>
#include <exception>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "data/json.hpp"

namespace racine {

using MessageArguments = std::vector<std::pair<std::string, std::string>>;

/// A sentence for the user. Translations are keyed by the code, so arguments hold no English words.
struct Message {
  std::string code;
  MessageArguments arguments;
  std::string text;
};

/// Fills each `{name}` of the English pattern. Write the code as a literal: a test finds it in the source.
Message message(std::string_view code, std::string_view pattern, MessageArguments arguments = {});
Json toJson(const Message& message);
Json toJson(const std::vector<Message>& messages);

/// A stretch of the text as typed, in UTF-16 units.
struct Span {
  std::size_t start = 0;
  std::size_t end = 0;
};

/// Bad input, or input past a stated limit. The hint is a pattern over the message's arguments.
struct InputError : std::exception {
  InputError(Message cause, std::string_view hintPattern, Span span = {});
  const char* what() const noexcept override { return cause.text.c_str(); }

  Message cause;
  std::string hint;
  Span span;
};
Json toJson(const InputError& error);

}  // namespace racine
