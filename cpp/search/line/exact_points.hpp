#pragma once

#include <cstdint>
#include <optional>

#include "search/line/agenda.hpp"
#include "search/line/solver.hpp"

namespace racine::line {

/// Settles the points at which bounds alone would never end: multiple roots, poles, holes and edges. Each is
/// guessed, decided exactly, and taken off the agenda with its neighbourhood.
class ExactPoints {
 public:
  ExactPoints(Solver& solver, const Expression& f, const Stretch& stretch, SegmentExaminer& examiner,
              SearchRecord& record, Agenda& agenda)
      : solver_(solver), f_(f), stretch_(stretch), examiner_(examiner), record_(record), agenda_(agenda) {}

  /// Zero, the ends of the stretch, and the poles of angles.
  void settleUsualSuspects();
  /// Looks near a segment that bounds left open, if it is time to. Returns whether a point was settled.
  bool lookNear(Segment& box, Finding finding);
  /// Decides the point exactly, and clears each side of it by growth or else leaves that to a frontier.
  void settleAround(const Point& point);

 private:
  /// So many open segments are not seen near simple roots.
  static constexpr std::int64_t kFirstCrawlLook = 256;

  std::optional<std::int64_t> monotonicRadius(const Point& point);

  Solver& solver_;
  const Expression& f_;
  const Stretch& stretch_;
  SegmentExaminer& examiner_;
  SearchRecord& record_;
  Agenda& agenda_;
  std::int64_t unsettledBoxes_ = 0;
  std::int64_t nextCrawlLook_ = kFirstCrawlLook;
};

}  // namespace racine::line
