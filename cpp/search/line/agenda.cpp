#include "search/line/agenda.hpp"

#include <algorithm>
#include <utility>

#include "data/ranges.hpp"
#include "number/budget.hpp"
#include "search/line/reasons.hpp"

namespace racine::line {
namespace {

/// Enough roots to show the pattern of a run that may have no end.
constexpr std::size_t kRootsAlongFrontier = 10;
/// A frontier that takes this many segments without so many roots is making no headway.
constexpr std::int64_t kMaxFrontierBoxes = 4000;

}  // namespace

void SearchRecord::leave(const Ball& box, const Message& reason) {
  if (const std::optional<Ball> part = intersect(box, window)) gaps.push_back({*part, reason});
}

Message Agenda::Frontier::reason() const {
  if (isFlat) return reasons::seemsIdentity();
  if (roots >= kRootsAlongFrontier / 2) return goal ? reasons::accumulation() : reasons::endlessTail();
  return goal ? reasons::singularity() : reasons::unsettledTail();
}

Ball Agenda::Frontier::rest() const {
  return step.sign() > 0 ? Ball(reached, goal, Ball::kMinBits) : Ball(goal, reached, Ball::kMinBits);
}

void Agenda::begin() {
  const Ball& window = record_.window;
  const Dyadic one{1};
  const Dyadic lower = window.lower().value_or(std::min(window.upper().value_or(Dyadic()), Dyadic()) - one);
  const Dyadic upper = window.upper().value_or(std::max(lower, Dyadic()) + one);
  if (!window.upper()) frontiers_.push_back({upper, one});
  if (!window.lower()) frontiers_.push_back({lower, -one});
  pushBothSigns(lower, upper);
}

void Agenda::work(SegmentExaminer& examiner, const Settle& settle) {
  drain(nullptr, settle);
  while (!frontiers_.empty() && !record_.mustStop()) {
    if (examiner.excludes(frontiers_.front().rest())) {
      frontiers_.pop_front();
    } else {
      advance(settle);
    }
  }
}

void Agenda::leaveRest(const Message& reason) {
  if (current_) pending_.push_back(*current_);
  for (const Segment& box : pending_) record_.leave(Ball(box.range, Ball::kMinBits), reason);
  for (const Frontier& frontier : frontiers_) record_.leave(frontier.rest(), reason);
}

void Agenda::noteFlatSegment() {
  if (direction_ != 0) frontiers_.front().isFlat = true;
}

/// Segments go nearest zero first, or along a frontier in its direction.
void Agenda::push(Segment box) {
  const int direction = direction_ != 0 ? direction_ : box.range.upper.sign() > 0 ? 1 : -1;
  box.rank = direction > 0 ? box.range.lower : -box.range.upper;
  auto place = pending_.end();
  while (place != pending_.begin() && std::prev(place)->rank < box.rank) --place;
  pending_.insert(place, std::move(box));
}

/// No segment has zero inside, so that every root has a relative accuracy.
void Agenda::pushBothSigns(const Dyadic& lower, const Dyadic& upper) {
  if (lower.sign() < 0) push({{lower, std::min(upper, Dyadic())}});
  if (upper.sign() > 0) push({{std::max(lower, Dyadic()), upper}});
}

void Agenda::drain(Frontier* frontier, const Settle& settle) {
  const auto isSpent = [&] {
    return frontier && (frontier->roots >= kRootsAlongFrontier || frontier->boxes >= kMaxFrontierBoxes);
  };
  while (!pending_.empty() && !record_.mustStop() && !isSpent()) {
    // The box is kept until its parts are listed, in case the budget ends between.
    current_ = pending_.back();
    pending_.pop_back();
    const std::size_t rootsBefore = record_.roots.size();
    for (Segment& part : settle(*current_)) push(std::move(part));
    current_.reset();
    if (frontier) frontier->roots += record_.roots.size() - rootsBefore;
    if (frontier) ++frontier->boxes;
  }
}

/// Takes one step along the first frontier, or gives it up.
void Agenda::advance(const Settle& settle) {
  Frontier& frontier = frontiers_.front();
  const Dyadic next = frontier.reached + frontier.step;
  direction_ = frontier.step.sign();
  pushBothSigns(std::min(frontier.reached, next), std::max(frontier.reached, next));
  frontier.reached = next;
  frontier.step = frontier.step.scaled(frontier.goal ? -1 : 1);
  drain(&frontier, settle);
  if (record_.mustStop()) return;

  if (pending_.empty() && !frontier.isFlat && ++frontier.steps < kMaxFrontierSteps &&
      frontier.roots < kRootsAlongFrontier) {
    frontiers_.push_back(frontier);
  } else {
    Ball rest = frontier.rest();
    for (const Segment& box : pending_) rest = hull(rest, Ball(box.range, Ball::kMinBits));
    record_.leave(rest, frontier.reason());
    pending_.clear();
  }
  frontiers_.pop_front();
}

void Agenda::addFrontier(const Dyadic& start, const Dyadic& firstStep, const Dyadic& goal) {
  frontiers_.push_back({start, firstStep, goal, neighbourhoods_.size() + 1});
}

std::span<const Agenda::Neighbourhood> Agenda::neighbourhoods() const {
  return std::span(neighbourhoods_).subspan(direction_ == 0 ? 0 : frontiers_.front().firstNeighbourhood);
}

bool Agenda::isInNeighbourhood(const Enclosure& place) const {
  return anyOf(neighbourhoods(), [&](const Neighbourhood& around) {
    return around.range.lower < place.lower && place.upper < around.range.upper;
  });
}

std::optional<std::vector<Segment>> Agenda::outsideNeighbourhoods(const Segment& box) const {
  const Interval quick = Interval::of(box.range);
  charge(3 * static_cast<Work>(neighbourhoods_.size()));
  for (const Neighbourhood& around : neighbourhoods()) {
    if (!around.quick.meets(quick) || around.range.upper <= box.range.lower ||
        box.range.upper <= around.range.lower)
      continue;
    std::vector<Segment> parts;
    if (box.range.lower < around.range.lower)
      parts.push_back({{box.range.lower, around.range.lower}, box.bits, box.nextLook});
    if (around.range.upper < box.range.upper)
      parts.push_back({{around.range.upper, box.range.upper}, box.bits, box.nextLook});
    return parts;
  }
  return std::nullopt;
}

}  // namespace racine::line
