#pragma once

#include <cstdint>
#include <optional>
#include <vector>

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

// Exact points at which something may happen (candidates.cpp). They are guesses: whoever uses one must prove
// what holds there.

/// Points in a narrow box at which x, or else (if `lookInside`) some part of f, has a simple value.
std::vector<Point> simplePointsIn(Solver& solver, const Expression& f, const Ball& box, bool lookInside);

/// Points near the box at which a smooth f is proved to be zero, and may have a multiple root.
std::vector<Point> multipleRootsNear(Solver& solver, const Expression& f, const Tape& tape,
                                     const Enclosure& box);

/// Points in or beside a narrow box at which f may stop being defined or smooth.
std::vector<Point> singularPointsNear(Solver& solver, const Expression& f, const Enclosure& box);

/// Points in the box at which an angle in f may be infinite, so that roots may crowd there.
std::vector<Point> polesOfAngles(Solver& solver, const Expression& f, const Ball& box);

/// Replaces roots of f by exact points where these can be guessed and proved. It stops trying when it keeps
/// failing.
void nameRoots(Solver& solver, const Expression& f, std::vector<Point>& roots);

}  // namespace racine::line
