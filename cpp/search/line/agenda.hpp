#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "search/line/examine.hpp"
#include "search/line/set.hpp"

namespace racine::line {

/// More than anyone reads, and few enough to sort and print within the budget.
constexpr std::size_t kMaxRoots = 10'000;
/// Each step doubles or halves the distance, so these span the range of everyday numbers.
constexpr int kMaxFrontierSteps = 64;

/// What a search by bounds has found so far.
struct SearchRecord {
  Ball window;               ///< holds the stretch that is searched
  std::vector<Point> roots;  ///< perhaps repeated, or just outside the stretch
  std::vector<Gap> gaps;
  bool stopsAtFlat = false;  ///< it has met a flat segment, and was told to stop at one

  bool mustStop() const { return stopsAtFlat || roots.size() >= kMaxRoots; }
  void leave(const Ball& box, const Message& reason);  ///< as a gap
};

struct Segment {
  Enclosure range;
  std::int64_t bits = SegmentExaminer::kDoubles;
  std::int64_t nextLook = 0;  ///< the accuracy from which to look again for an exact point in it
  Dyadic rank;                ///< the least goes first
};

/// What a search by bounds has still to examine, and in which order. With the record, it covers the window at
/// every moment at which the budget can end.
class Agenda {
 public:
  /// Returns the parts of a segment that are still to be searched.
  using Settle = std::function<std::vector<Segment>(const Segment&)>;

  explicit Agenda(SearchRecord& record) : record_(record) {}

  void begin();
  /// Takes the segments, and then a step along each frontier in turn.
  void work(SegmentExaminer& examiner, const Settle& settle);
  void leaveRest(const Message& reason);
  void noteFlatSegment();

  /// The neighbourhood of an exact point needs no segments: each side of it is clear, or left to a frontier,
  /// which is added first.
  void addNeighbourhood(const Enclosure& range) { neighbourhoods_.push_back({range, Interval::of(range)}); }
  void addFrontier(const Dyadic& start, const Dyadic& firstStep, const Dyadic& goal);
  std::size_t neighbourhoodCount() const { return neighbourhoods_.size(); }
  bool isInNeighbourhood(const Enclosure& place) const;
  /// What is left of the segment outside the first neighbourhood that it overlaps; nothing if it overlaps
  /// none.
  std::optional<std::vector<Segment>> outsideNeighbourhoods(const Segment& box) const;

 private:
  /// A stretch that could not be settled at once, towards infinity or towards a point. It is searched in
  /// steps, and what is left of it in the end is a gap.
  struct Frontier {
    Dyadic reached;
    Dyadic step;
    Ball::End goal;
    std::size_t firstNeighbourhood = 0;  ///< it lies within an earlier one, which must not hide it
    int steps = 0;
    std::size_t roots = 0;
    std::int64_t boxes = 0;
    bool isFlat = false;

    Message reason() const;
    Ball rest() const;
  };
  struct Neighbourhood {
    Enclosure range;
    Interval quick;
  };

  std::span<const Neighbourhood> neighbourhoods() const;
  void push(Segment box);
  void pushBothSigns(const Dyadic& lower, const Dyadic& upper);
  void drain(Frontier* frontier, const Settle& settle);
  void advance(const Settle& settle);

  SearchRecord& record_;
  std::vector<Segment> pending_;    // by decreasing rank
  std::deque<Frontier> frontiers_;  // once `direction_` is set, the pending segments belong to the first
  std::optional<Segment> current_;
  int direction_ = 0;
  std::vector<Neighbourhood> neighbourhoods_;
};

}  // namespace racine::line
