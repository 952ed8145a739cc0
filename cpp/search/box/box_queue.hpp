#pragma once

#include <cstddef>
#include <deque>
#include <vector>

#include "search/box/examiner.hpp"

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
  std::vector<const Box*> boxes() const;

  /// It stays until it is replaced, so that nothing is lost if the budget ends meanwhile.
  const Entry& next() const { return isCrowded() ? entries_.back() : entries_.front(); }
  /// Drops the next entry. If it is to be split, the halves of what is left of it take its place.
  void replaceNext(Box rest, const BoxVerdict& verdict);

 private:
  bool isCrowded() const;

  std::deque<Entry> entries_;
  double shareSettled_ = 0;
};

}  // namespace racine::box
