// Hot path: a result with its working is thousands of small values.
#include "data/json.hpp"

namespace racine {
namespace {

void appendQuoted(std::string& result, std::string_view text) {
  result += '"';
  std::size_t copied = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const auto byte = static_cast<unsigned char>(text[at]);
    if (byte >= 0x20 && byte != '"' && byte != '\\') continue;
    result.append(text.substr(copied, at - copied));
    copied = at + 1;
    if (byte >= 0x20) {
      result += {'\\', text[at]};
    } else {
      result += {'\\', 'u', '0', '0', "01"[byte >> 4], "0123456789abcdef"[byte & 15]};
    }
  }
  result.append(text.substr(copied));
  result += '"';
}

/// Adds to the text of an array or an object, before its closing bracket.
void append(std::string& container, std::string_view key, std::string_view item) {
  const char closing = container.back();
  const std::size_t needed = container.size() + key.size() + item.size() + 4;
  if (needed > container.capacity()) container.reserve(needed + 100 + container.size() / 2);
  container.pop_back();
  if (container.size() > 1) container += ',';
  if (!key.empty()) {
    appendQuoted(container, key);
    container += ':';
  }
  container.append(item) += closing;
}

}  // namespace

Json::Json() : text_("null") {}
Json::Json(bool value) : text_(value ? "true" : "false") {}
Json::Json(const char* text) : Json(std::string_view(text)) {}
Json::Json(std::string_view text) { appendQuoted(text_, text); }
Json::Json(const std::string& text) : Json(std::string_view(text)) {}

Json Json::object() { return {'{', '}'}; }
Json Json::array() { return {'[', ']'}; }

Json& Json::set(std::string_view key, const Json& value) & {
  append(text_, key, value.text_);
  return *this;
}

Json& Json::merge(const Json& object) {
  const std::string_view members = std::string_view(object.text_).substr(1, object.text_.size() - 2);
  if (!members.empty()) append(text_, "", members);
  return *this;
}

Json& Json::push(const Json& value) {
  append(text_, "", value.text_);
  return *this;
}

}  // namespace racine
