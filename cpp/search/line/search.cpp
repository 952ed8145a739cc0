
#include <algorithm>
#include <utility>

#include "answer/answer.hpp"
#include "functions/derivative.hpp"
#include "number/decimal.hpp"
#include "number/shares.hpp"
#include "rewrite/denominators.hpp"
#include "search/line/exact_points.hpp"
#include "search/line/expansion_bounds.hpp"
#include "search/line/growth.hpp"
#include "search/line/newton.hpp"
#include "search/line/reasons.hpp"
#include "search/line/solver.hpp"

namespace racine::line {
namespace {

using exact::Sign;

constexpr Work kWorkPerSegment = 1500;  // of copying and queueing; evaluation charges itself
constexpr std::int64_t kBoxesBetweenReports = 32;

// Halving settles most segments, so each dearer test waits until a segment has reached some fineness, in
// bits.

/// A wider segment may be obscure only at the point that was tried.
constexpr std::int64_t kObscureFrom = 2;
/// Two roots that doubles can part are parted by then.
constexpr std::int64_t kConvexityFrom = 16;
/// Just after the first look for an exact point has failed; and since it expands a series, only now and then.
constexpr std::int64_t kGrowthFrom = 24;
constexpr std::int64_t kGrowthEvery = 8;
/// A root further than that from a pole is found on f itself.
constexpr std::int64_t kNumeratorFrom = 30;
/// A segment that ends at zero has no accuracy however short it is, so it is given up below 2 to this power.
constexpr std::int64_t kMinMagnitude = -(1 << 16);

/// Expansions cost some milliseconds, and most searches have ended by then.
constexpr Work kWorkBeforeExpanding = 8 * kMillisecondOfWork;

/// The value at a turning point is sought from this precision, up to this many times the finest accuracy. If
/// it is still not told from zero, the gap that is left has one bit for each `kBitsPerGapBit` of precision.
constexpr std::int64_t kFirstTurnBits = 256;
constexpr std::int64_t kMaxTurnBitsFactor = 16;
constexpr std::int64_t kBitsPerGapBit = 8;

/// Settles one segment at a time, by the cheapest test that will.
class LineSearch {
 public:
  LineSearch(Solver& solver, const Expression& f, const Stretch& stretch, OnFlat onFlat)
      : solver_(solver), f_(f), stretch_(stretch), onFlat_(onFlat), examiner_(f), record_{stretch.hull()} {}

  std::optional<Set> run() {
    bool hasBegun = false;
    const bool isFinished = attempt(shareOf(shares::kMainPart, solver_.spare()), [&] {
      agenda_.begin();
      exactPoints_.settleUsualSuspects();
      hasBegun = true;
      agenda_.work(examiner_, [&](const Segment& box) {
        if (++solver_.boxesExamined % kBoxesBetweenReports == 0 && solver_.listener)
          solver_.listener(record_.roots);
        return settle(box);
      });
    });
    if (!hasBegun) return Set::undecided(stretch_, budgetSpentReason());
    if (record_.stopsAtFlat) return std::nullopt;
    agenda_.leaveRest(isFinished ? reasons::tooManySolutions(kMaxRoots) : budgetSpentReason());
    attempt(shareOf(shares::kMinorStep, solver_.spare()), [&] { nameRoots(solver_, f_, record_.roots); });
    Set result;
    for (Gap& gap : record_.gaps) result.add(std::move(gap));
    for (const Point& root : record_.roots) result.addIfWithin(root, stretch_);
    return result;
  }

 private:
  /// Returns the parts of the box that are still to be searched.
  std::vector<Segment> settle(Segment box) {
    charge(kWorkPerSegment);
    if (auto parts = agenda_.outsideNeighbourhoods(box)) return *std::move(parts);
    const Enclosure& range = box.range;
    if (workDone() > expandingFrom_ && settleByExpansion(box)) return {};
    const Finding finding = examiner_.examine(range, box.bits);
    if (finding == Finding::kExcluded) return {};
    if (finding == Finding::kMonotonic && settleMonotonic(examiner_, box)) return {};
    const std::int64_t accuracy = examiner_.finenessOf(range);
    if (finding == Finding::kFlat || (finding == Finding::kObscure && accuracy >= kObscureFrom)) {
      record_.stopsAtFlat = onFlat_ == OnFlat::kStop && finding == Finding::kFlat;
      if (finding == Finding::kFlat) agenda_.noteFlatSegment();
      record_.leave(Ball(range, Ball::kMinBits),
                    finding == Finding::kFlat ? reasons::seemsIdentity() : reasons::beyondPrecision());
      return {};
    }
    if (exactPoints_.lookNear(box, finding)) {
      if (auto parts = agenda_.outsideNeighbourhoods(box)) return *std::move(parts);
    }
    if (finding == Finding::kCrowded && accuracy >= kConvexityFrom && settleConvex(box)) return {};
    if (finding == Finding::kIrregular && accuracy >= kGrowthFrom && accuracy % kGrowthEvery == 0 &&
        isClearAroundSingularity(f_, Ball(range, range.accuracy() + Ball::kMinBits)))
      return {};
    if (accuracy >= kNumeratorFrom && examiner_.hasPoles() && settleByNumerator(box)) return {};
    const Dyadic size = std::max(abs(range.lower), abs(range.upper));
    if (accuracy >= examiner_.finestAccuracy() || (range.holdsZero() && size.magnitude() < kMinMagnitude)) {
      const Ball rest(range, std::max(box.bits, Ball::kMinBits));
      record_.leave(
          rest, finding == Finding::kIrregular ? reasons::singularity() : touching(boundsOn(f_, rest).value));
      return {};
    }
    const Dyadic middle = splitPoint(range);
    return {{{range.lower, middle}, box.bits / 2, box.nextLook},
            {{middle, range.upper}, box.bits / 2, box.nextLook}};
  }

  bool settleMonotonic(SegmentExaminer& examiner, const Segment& box) {
    const std::optional<int> before = examiner.signAt(box.range.lower, box.bits);
    const std::optional<int> after = examiner.signAt(box.range.upper, box.bits);
    if (before && after) {
      if (*before != *after) record_.roots.push_back(examiner.rootIn(box.range, *after > 0));
      return true;
    }
    const Point end = Point::of((before ? box.range.upper : box.range.lower).toRational());
    if (Probe(f_).signAt(end) != Sign::kZero) return false;
    record_.roots.push_back(end);
    return true;
  }

  bool settleByExpansion(const Segment& box) {
    if (expansion_.excludes(box.range)) return true;
    if (!slopeExpansion_) slopeExpansion_.emplace(derivative(f_, kVariable));
    return slopeExpansion_->excludes(box.range) &&
           boundsOn(f_, Ball(box.range, Ball::kMinBits)).regularity == Regularity::kSmooth &&
           settleMonotonic(examiner_, box);
  }

  /// A root may lie so close to a pole that it is best found as a root of the numerator.
  bool settleByNumerator(Segment box) {
    if (!numerator_) numerator_.emplace(rules::withoutPoles(f_));
    return numerator_->examine(box.range, box.bits) == Finding::kMonotonic &&
           settleMonotonic(*numerator_, box);
  }

  /// Where f has one turning point, its sign there tells whether there are two roots or none.
  bool settleConvex(const Segment& box) {
    if (!slope_) slope_.emplace(derivative(f_, kVariable));
    std::int64_t bits = box.bits;
    if (slope_->examine(box.range, bits) != Finding::kMonotonic) return false;
    const std::optional<int> opening = slope_->signAt(box.range.upper, bits);
    if (!opening || slope_->signAt(box.range.lower, bits) != -*opening) return false;
    const Point turn = slope_->rootIn(box.range, *opening > 0);
    Ball value;
    Ball place;
    for (bits = kFirstTurnBits; value.holdsZero() && bits <= kMaxTurnBitsFactor * examiner_.finestAccuracy();
         bits *= 2) {
      place = turn.ball(bits);
      value = boundsOn(f_, place).value;
    }
    if (!value.holdsZero() && value.lowerSign() == *opening) return true;
    if (value.holdsZero()) {
      place = place.widened(place.magnitude().scaled(-bits / kBitsPerGapBit));
      const std::vector<Point> exact = simplePointsIn(solver_, f_, place, true);
      for (const Point& point : exact) exactPoints_.settleAround(point);
      if (!exact.empty()) return false;
    }
    if (!Ball(box.range, bits).holdsStrictly(place)) return false;
    if (!settleMonotonic(examiner_, {{box.range.lower, *place.lower()}, bits / 2}) ||
        !settleMonotonic(examiner_, {{*place.upper(), box.range.upper}, bits / 2}))
      return false;
    if (value.holdsZero()) record_.leave(place, touching(value));
    return true;
  }

  static Message touching(const Ball& value) {
    return value.isBounded() && !value.isZero() ? reasons::touchesZero(digitsForBits(std::max<std::int64_t>(
                                                      -value.magnitude().magnitude(), 0)))
                                                : reasons::beyondPrecision();
  }

  Solver& solver_;
  const Expression& f_;
  const Stretch& stretch_;
  OnFlat onFlat_;
  SegmentExaminer examiner_;
  std::optional<SegmentExaminer> slope_;
  std::optional<SegmentExaminer> numerator_;
  ExpansionBounds expansion_{f_};
  std::optional<ExpansionBounds> slopeExpansion_;
  Work expandingFrom_ = workDone() + kWorkBeforeExpanding;

  SearchRecord record_;
  Agenda agenda_{record_};
  ExactPoints exactPoints_{solver_, f_, stretch_, examiner_, record_, agenda_};
};

}  // namespace

std::optional<Set> searchByBounds(Solver& solver, const Expression& f, const Stretch& stretch,
                                  OnFlat onFlat) {
  if (solver.spare() <= 0) return Set::undecided(stretch, budgetSpentReason());
  return LineSearch(solver, f, stretch, onFlat).run();
}

}  // namespace racine::line
