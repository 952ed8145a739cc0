#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace racine {

/// A JSON value under construction, held as its text. It can be added to, but not read back.
class Json {
 public:
  Json();  ///< null
  Json(bool value);
  Json(double value) = delete;  ///< a number that is not whole travels as text
  Json(const char* text);
  Json(std::string_view text);
  Json(const std::string& text);
  template <class Whole, std::enable_if_t<std::is_integral_v<Whole>, int> = 0>
  Json(Whole value) : text_(std::to_string(value)) {}
  template <class Item>
  Json(const std::optional<Item>& item) : Json(item ? Json(*item) : Json()) {}
  template <class Item>
  Json(const std::vector<Item>& items) : Json(array()) {
    for (const Item& item : items) push(item);
  }

  static Json object();
  static Json array();

  Json& set(std::string_view key, const Json& value) &;  ///< on an object, once for each key
  Json& merge(const Json& object);                       ///< adds every member of another object
  Json& push(const Json& value);                         ///< on an array
  /// So that a chain of calls is returned without a copy.
  Json&& set(std::string_view key, const Json& value) && { return std::move(set(key, value)); }

  const std::string& text() const { return text_; }

 private:
  Json(char opening, char closing) : text_{opening, closing} {}

  std::string text_;
};

/// The array of `convert(item)` for each item.
template <class Items, class Convert>
Json jsonArray(const Items& items, Convert convert) {
  Json array = Json::array();
  for (const auto& item : items) array.push(convert(item));
  return array;
}

}  // namespace racine
