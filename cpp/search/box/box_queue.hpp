#pragma once

#include <cstddef>
#include <deque>
#include <utility>
#include <vector>

#include "data/ranges.hpp"
#include "number/invariant.hpp"
#include "search/box/examiner.hpp"
#include "search/box/geometry.hpp"

namespace racine::box {

/// The boxes that wait to be examined. They are taken in the order in which they were made, so that no one
/// spot can starve the others; only when they would fill the memory are the newest taken first.
class BoxQueue {
 public:
  struct Entry {
    Box box;
    std::size_t depth = 0;
    double share = 1;  ///< of the starting box
  };

  void start(Box box) { entries_.push_back({std::move(box)}); }
  bool isEmpty() const { return entries_.empty(); }
  std::size_t size() const { return entries_.size(); }
  double shareSettled() const { return shareSettled_; }

  std::vector<const Box*> boxes() const {
    return listOf(entries_, [](const Entry& entry) { return &entry.box; });
  }

  /// It stays until it is replaced, so that nothing is lost if the budget ends meanwhile.
  const Entry& next() const { return isCrowded() ? entries_.back() : entries_.front(); }

  /// Drops the next entry. If it is to be split, the halves of what is left of it take its place.
  void replaceNext(Box rest, const BoxVerdict& verdict) {
    const std::size_t depth = next().depth;
    const double share = next().share;
    if (isCrowded()) {
      entries_.pop_back();
    } else {
      entries_.pop_front();
    }
    if (verdict.fate != Fate::kSplit) {
      shareSettled_ += share;
      return;
    }
    Box upperHalf = rest;
    rest[verdict.index].upper = upperHalf[verdict.index].lower = cutPoint(rest[verdict.index]);
    RACINE_ASSERT(rest[verdict.index].lower <= rest[verdict.index].upper &&
                  upperHalf[verdict.index].lower <= upperHalf[verdict.index].upper);
    entries_.push_back({std::move(rest), depth + 1, share / 2});
    entries_.push_back({std::move(upperHalf), depth + 1, share / 2});
  }

 private:
  bool isCrowded() const {
    constexpr std::size_t kMaxBytes = 48 << 20;
    return entries_.size() * (64 + 16 * entries_.front().box.size()) > kMaxBytes;
  }

  std::deque<Entry> entries_;
  double shareSettled_ = 0;
};

}  // namespace racine::box
