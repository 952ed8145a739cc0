#include "search/box/box_queue.hpp"

#include <utility>

#include "data/ranges.hpp"
#include "number/invariant.hpp"
#include "search/box/geometry.hpp"

namespace racine::box {

std::vector<const Box*> BoxQueue::boxes() const {
  return listOf(entries_, [](const Entry& entry) { return &entry.box; });
}

bool BoxQueue::isCrowded() const {
  constexpr std::size_t kMaxBytes = 48 << 20;
  return entries_.size() * (64 + 16 * entries_.front().box.size()) > kMaxBytes;
}

void BoxQueue::replaceNext(Box rest, const BoxVerdict& verdict) {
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

}  // namespace racine::box
