#include "data/message.hpp"

namespace racine {
namespace {

/// One pass, so that an argument which itself holds braces stays as it is.
std::string filled(std::string_view pattern, const MessageArguments& arguments) {
  std::string text;
  for (std::size_t at = 0; at < pattern.size(); ++at) {
    const std::size_t end = pattern[at] == '{' ? pattern.find('}', at) : std::string_view::npos;
    const std::string* replacement = nullptr;
    for (const auto& [name, value] : arguments) {
      if (end != std::string_view::npos && pattern.substr(at + 1, end - at - 1) == name) replacement = &value;
    }
    if (replacement != nullptr) {
      text += *replacement;
      at = end;
    } else {
      text += pattern[at];
    }
  }
  return text;
}

Json codeAndArguments(const Message& message) {
  Json arguments = Json::object();
  for (const auto& [name, value] : message.arguments) arguments.set(name, value);
  return Json::object().set("code", message.code).set("args", arguments);
}

}  // namespace

Message message(std::string_view code, std::string_view pattern, MessageArguments arguments) {
  std::string text = filled(pattern, arguments);
  return {std::string(code), std::move(arguments), std::move(text)};
}

Json toJson(const Message& message) { return codeAndArguments(message).set("text", message.text); }

Json toJson(const std::vector<Message>& messages) {
  return jsonArray(messages, [](const Message& message) { return toJson(message); });
}

InputError::InputError(Message cause, std::string_view hintPattern, Span span)
    : cause(std::move(cause)), hint(filled(hintPattern, this->cause.arguments)), span(span) {}

Json toJson(const InputError& error) {
  return codeAndArguments(error.cause)
      .set("message", error.cause.text)
      .set("hint", error.hint)
      .set("start", error.span.start)
      .set("end", error.span.end);
}

}  // namespace racine
