#pragma once

#include <cstddef>
#include <cstdint>

#include "search/line/examine.hpp"
#include "search/line/reasons.hpp"

// The parts of the line that a search by bounds keeps track of.
namespace racine::line {

constexpr std::size_t kRootsAlongFrontier = 10;
constexpr int kMaxFrontierSteps = 64;
constexpr std::int64_t kMaxFrontierBoxes = 4000;

struct Segment {
  Enclosure range;
  std::int64_t bits = SegmentExaminer::kDoubles;
  std::int64_t nextLook = 0;  ///< the accuracy from which to look again for an exact point in it
  Dyadic rank;                ///< the least goes first
};

/// A stretch that could not be settled at once, towards infinity or towards a point. It is searched in
/// steps, and what is left of it in the end is a gap.
struct Frontier {
  Dyadic reached;
  Dyadic step;
  Ball::End goal;
  std::size_t firstZone = 0;  ///< it lies within an earlier zone, which must not hide it
  int steps = 0;
  std::size_t roots = 0;
  std::int64_t boxes = 0;
  bool isFlat = false;

  Message reason() const {
    if (isFlat) return reasons::seemsIdentity();
    if (roots >= kRootsAlongFrontier / 2) return goal ? reasons::accumulation() : reasons::endlessTail();
    return goal ? reasons::singularity() : reasons::unsettledTail();
  }
  Ball rest() const {
    return step.sign() > 0 ? Ball(reached, goal, Ball::kMinBits) : Ball(goal, reached, Ball::kMinBits);
  }
};

/// Boxes need not be searched here: it is settled around an exact point, or left to frontiers.
struct Zone {
  Enclosure range;
  Interval quick;
};

}  // namespace racine::line
