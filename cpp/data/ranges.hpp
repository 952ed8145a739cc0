#pragma once

#include <cstddef>
#include <functional>
#include <type_traits>
#include <vector>

// Algorithms on whole ranges, which Emscripten's library lacks. Each goes through its range in order. A test
// or a conversion may be a pointer to a member.
namespace racine {

template <class Items, class Test>
bool anyOf(const Items& items, const Test& test) {
  for (const auto& item : items) {
    if (std::invoke(test, item)) return true;
  }
  return false;
}

template <class Items, class Test>
bool allOf(const Items& items, const Test& test) {
  return !anyOf(items, [&](const auto& item) { return !std::invoke(test, item); });
}

/// The size of the range, if the item is not in it.
template <class Items, class Item>
std::size_t indexOf(const Items& items, const Item& item) {
  std::size_t index = 0;
  while (index < std::size(items) && items[index] != item) ++index;
  return index;
}

template <class Items, class Item>
bool isIn(const Item& item, const Items& items) {
  return indexOf(items, item) < std::size(items);
}

template <class Item>
void append(std::vector<Item>& list, const std::vector<Item>& more) {
  for (const Item& item : more) list.push_back(item);
}

/// The list with one more item.
template <class Item>
std::vector<Item> with(std::vector<Item> list, const std::type_identity_t<Item>& item) {
  list.push_back(item);
  return list;
}

/// The list of `convert(item)` for each item.
template <class Items, class Convert>
auto listOf(Items&& items, const Convert& convert) {
  std::vector<std::decay_t<decltype(std::invoke(convert, *items.begin()))>> list;
  list.reserve(items.size());
  for (auto& item : items) list.push_back(std::invoke(convert, item));
  return list;
}

template <class Item, class Test>
std::vector<Item> thoseOf(const std::vector<Item>& items, const Test& test) {
  std::vector<Item> kept;
  for (const Item& item : items) {
    if (std::invoke(test, item)) kept.push_back(item);
  }
  return kept;
}

}  // namespace racine
