#include "search/line/search.hpp"

#include <algorithm>
#include <deque>
#include <span>
#include <utility>

#include "answer/answer.hpp"
#include "expression/derivative.hpp"
#include "number/decimal.hpp"
#include "search/line/candidates.hpp"
#include "search/line/examine.hpp"
#include "search/line/growth.hpp"
#include "search/line/newton.hpp"
#include "search/line/places.hpp"
#include "search/line/reasons.hpp"

namespace racine::line {
namespace {

using exact::Sign;

constexpr std::size_t kMaxRoots = 10'000;
constexpr std::int64_t kBits = Ball::kMinBits;

class LineSearch {
 public:
  LineSearch(Solver& solver, const Expression& f, const Stretch& stretch, OnFlat onFlat)
      : solver_(solver), f_(f), stretch_(stretch), window_(stretch.hull()), onFlat_(onFlat), examiner_(f) {}

  std::optional<Set> run() {
    bool hasBegun = false;
    const bool isFinished = attempt(solver_.spare() * 3 / 4, [&] {
      begin();
      hasBegun = true;
      drain(nullptr);
      while (!frontiers_.empty() && !mustStop()) advance();
    });
    if (!hasBegun) return Set::undecided(stretch_, budgetSpentReason());
    if (isFlat_) return std::nullopt;
    const Message reason = isFinished ? reasons::tooManySolutions(kMaxRoots) : budgetSpentReason();
    if (current_) pending_.push_back(*current_);
    for (const Segment& box : pending_) leave(Ball(box.range, kBits), reason);
    for (const Frontier& frontier : frontiers_) leave(frontier.rest(), reason);
    attempt(solver_.spare() / 4, [&] { nameRoots(solver_, f_, roots_); });
    Set result;
    for (Gap& gap : gaps_) result.add(std::move(gap));
    for (const Point& root : roots_) result.addIfWithin(root, stretch_);
    return result;
  }

 private:
  bool mustStop() const { return isFlat_ || roots_.size() >= kMaxRoots; }

  std::span<const Zone> zones() const {
    return std::span(zones_).subspan(direction_ == 0 ? 0 : frontiers_.front().firstZone);
  }

  void leave(const Ball& box, const Message& reason) {
    if (const std::optional<Ball> part = intersect(box, window_)) gaps_.push_back({*part, reason});
  }

  void begin() {
    const Dyadic one{1};
    const Dyadic lower =
        window_.lower().value_or(std::min(window_.upper().value_or(Dyadic()), Dyadic()) - one);
    const Dyadic upper = window_.upper().value_or(std::max(lower, Dyadic()) + one);
    if (!window_.upper()) frontiers_.push_back({upper, one});
    if (!window_.lower()) frontiers_.push_back({lower, -one});
    pushBothSigns(lower, upper);
    std::vector<Point> suspects = polesOfAngles(solver_, f_, window_);
    if (window_.holdsZero()) suspects.push_back(Point::of(Rational()));
    if (stretch_.lower && stretch_.lower->exact()) suspects.push_back(*stretch_.lower);
    if (stretch_.upper && stretch_.upper->exact()) suspects.push_back(*stretch_.upper);
    for (const Point& point : suspects) {
      if (!examiner_.excludes(Ball(point.enclosure(), kBits).widened({1, -40}))) settleAround(point);
    }
  }

  /// Boxes go nearest zero first, or along a frontier in its direction.
  void push(Segment box) {
    const int direction = direction_ != 0 ? direction_ : box.range.upper.sign() > 0 ? 1 : -1;
    box.rank = direction > 0 ? box.range.lower : -box.range.upper;
    auto place = pending_.end();
    while (place != pending_.begin() && std::prev(place)->rank < box.rank) --place;
    pending_.insert(place, std::move(box));
  }

  /// No box has zero inside, so that every root has a relative accuracy.
  void pushBothSigns(const Dyadic& lower, const Dyadic& upper) {
    if (lower.sign() < 0) push({{lower, std::min(upper, Dyadic())}});
    if (upper.sign() > 0) push({{std::max(lower, Dyadic()), upper}});
  }

  void drain(Frontier* frontier) {
    const auto isSpent = [&] {
      return frontier && (frontier->roots >= kRootsAlongFrontier || frontier->boxes >= kMaxFrontierBoxes);
    };
    while (!pending_.empty() && !mustStop() && !isSpent()) {
      // The box is kept until its parts are listed, in case the budget ends between.
      current_ = pending_.back();
      pending_.pop_back();
      const std::size_t rootsBefore = roots_.size();
      for (Segment& part : settle(*current_)) push(std::move(part));
      current_.reset();
      if (frontier) frontier->roots += roots_.size() - rootsBefore;
      if (frontier) ++frontier->boxes;
      if (++solver_.boxesExamined % 32 == 0 && solver_.listener) solver_.listener(roots_);
    }
  }

  /// Takes one step along the first frontier, or gives it up.
  void advance() {
    Frontier& frontier = frontiers_.front();
    if (examiner_.excludes(frontier.rest())) return frontiers_.pop_front();
    const Dyadic next = frontier.reached + frontier.step;
    direction_ = frontier.step.sign();
    pushBothSigns(std::min(frontier.reached, next), std::max(frontier.reached, next));
    frontier.reached = next;
    frontier.step = frontier.step.scaled(frontier.goal ? -1 : 1);
    drain(&frontier);
    if (mustStop()) return;

    if (pending_.empty() && !frontier.isFlat && ++frontier.steps < kMaxFrontierSteps &&
        frontier.roots < kRootsAlongFrontier) {
      frontiers_.push_back(frontier);
    } else {
      Ball rest = frontier.rest();
      for (const Segment& box : pending_) rest = hull(rest, Ball(box.range, kBits));
      leave(rest, frontier.reason());
      pending_.clear();
    }
    frontiers_.pop_front();
  }

  /// What is left of the box outside the first zone that it overlaps; nothing if it overlaps none.
  std::optional<std::vector<Segment>> outsideZones(const Segment& box) const {
    const Interval quick = Interval::of(box.range);
    charge(3 * static_cast<Work>(zones_.size()));
    for (const Zone& zone : zones()) {
      if (!zone.quick.meets(quick) || zone.range.upper <= box.range.lower ||
          box.range.upper <= zone.range.lower)
        continue;
      std::vector<Segment> parts;
      if (box.range.lower < zone.range.lower)
        parts.push_back({{box.range.lower, zone.range.lower}, box.bits, box.nextLook});
      if (zone.range.upper < box.range.upper)
        parts.push_back({{zone.range.upper, box.range.upper}, box.bits, box.nextLook});
      return parts;
    }
    return std::nullopt;
  }

  /// Returns the parts of the box that are still to be searched.
  std::vector<Segment> settle(Segment box) {
    charge(1500);
    if (auto parts = outsideZones(box)) return *std::move(parts);
    const Enclosure& range = box.range;
    const Finding finding = examiner_.examine(range, box.bits);
    if (finding == Finding::kExcluded) return {};
    if (finding == Finding::kMonotonic && settleMonotonic(examiner_, box)) return {};
    const std::int64_t accuracy = examiner_.finenessOf(range);
    if (finding == Finding::kFlat || (finding == Finding::kObscure && accuracy >= 2)) {
      isFlat_ = onFlat_ == OnFlat::kStop && finding == Finding::kFlat;
      if (direction_ != 0) frontiers_.front().isFlat |= finding == Finding::kFlat;
      leave(Ball(range, kBits),
            finding == Finding::kFlat ? reasons::seemsIdentity() : reasons::beyondPrecision());
      return {};
    }
    if (lookForExactPoints(box, finding)) {
      if (auto parts = outsideZones(box)) return *std::move(parts);
    }
    if (finding == Finding::kCrowded && accuracy >= 16 && settleConvex(box)) return {};
    if (finding == Finding::kIrregular && accuracy >= 24 && accuracy % 8 == 0 &&
        isClearAroundSingularity(f_, Ball(range, range.accuracy() + kBits)))
      return {};
    if (accuracy >= 30 && examiner_.hasPoles() && settleByNumerator(box)) return {};
    const Dyadic size = std::max(abs(range.lower), abs(range.upper));
    if (accuracy >= examiner_.finestAccuracy() || (range.holdsZero() && size.magnitude() < -(1 << 16))) {
      giveUp(box, finding);
      return {};
    }
    const Dyadic middle = splitPoint(range);
    return {{{range.lower, middle}, box.bits / 2, box.nextLook},
            {{middle, range.upper}, box.bits / 2, box.nextLook}};
  }

  void giveUp(const Segment& box, Finding finding) {
    const Ball range(box.range, std::max(box.bits, kBits));
    leave(range,
          finding == Finding::kIrregular ? reasons::singularity() : touching(boundsOn(f_, range).value));
  }

  bool settleMonotonic(SegmentExaminer& examiner, const Segment& box) {
    const std::optional<int> before = examiner.signAt(box.range.lower, box.bits);
    const std::optional<int> after = examiner.signAt(box.range.upper, box.bits);
    if (before && after) {
      if (*before != *after) roots_.push_back(examiner.rootIn(box.range, *after > 0));
      return true;
    }
    const Point end = Point::of((before ? box.range.upper : box.range.lower).toRational());
    if (Probe(f_).signAt(end) != Sign::kZero) return false;
    roots_.push_back(end);
    return true;
  }

  /// A root may lie so close to a pole that it is best found as a root of the numerator.
  bool settleByNumerator(Segment box) {
    if (!numerator_) numerator_.emplace(withoutPoles(f_));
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
    for (bits = 4 * kBits; value.holdsZero() && bits <= 16 * examiner_.finestAccuracy(); bits *= 2) {
      place = turn.ball(bits);
      value = boundsOn(f_, place).value;
    }
    if (!value.holdsZero() && value.lowerSign() == *opening) return true;
    if (value.holdsZero()) {
      place = place.widened(place.magnitude().scaled(-bits / 8));
      const std::vector<Point> exact = simplePointsIn(solver_, f_, place, true);
      for (const Point& point : exact) settleAround(point);
      if (!exact.empty()) return false;
    }
    if (!Ball(box.range, bits).holdsStrictly(place)) return false;
    if (!settleMonotonic(examiner_, {{box.range.lower, *place.lower()}, bits / 2}) ||
        !settleMonotonic(examiner_, {{*place.upper(), box.range.upper}, bits / 2}))
      return false;
    if (value.holdsZero()) leave(place, touching(value));
    return true;
  }

  static Message touching(const Ball& value) {
    return value.isBounded() && !value.isZero() ? reasons::touchesZero(digitsForBits(std::max<std::int64_t>(
                                                      -value.magnitude().magnitude(), 0)))
                                                : reasons::beyondPrecision();
  }

  bool lookForExactPoints(Segment& box, Finding finding) {
    const std::int64_t accuracy = examiner_.finenessOf(box.range);
    // Far from a root of high multiplicity the boxes are small but never tiny, so their number is a sign too.
    const bool isCrawling = ++unsettledBoxes_ == nextCrawlLook_;
    if (isCrawling) nextCrawlLook_ *= 2;
    const bool isSuspect =
        finding == Finding::kCrowded || accuracy >= (finding == Finding::kIrregular ? 22 : 32);
    if (!isCrawling && (!isSuspect || accuracy < box.nextLook)) return false;
    if (isSuspect) box.nextLook = 3 * accuracy + 24;
    const std::size_t zonesBefore = zones_.size();
    if (finding != Finding::kIrregular) {
      for (const Point& point : multipleRootsNear(solver_, f_, examiner_.tape(), box.range))
        settleAround(point);
    } else if (isSuspect) {
      for (const Point& point : singularPointsNear(solver_, f_, box.range)) settleAround(point);
    }
    return zones_.size() > zonesBefore;
  }

  /// The k of a radius 2^-k within which a root at the point is simple and alone.
  std::optional<std::int64_t> monotonicRadius(const Point& point) {
    for (const std::int64_t k : {3, 12}) {
      const Ball around = Ball(point.enclosure(), kBits).widened({1, -k});
      Evaluator<Interval> f(examiner_.tape());
      if (f.evaluate(around.interval()).regularity == Regularity::kSmooth && !f.derivative().holdsZero())
        return k;
    }
    return std::nullopt;
  }

  /// Decides the point exactly, and clears each side of it by growth or else leaves that to a frontier.
  void settleAround(const Point& point) {
    const auto covers = [&](const Zone& zone) {
      return zone.range.lower < point.enclosure().lower && point.enclosure().upper < zone.range.upper;
    };
    if (!Ball(point.enclosure(), kBits).meets(window_) || std::any_of(zones().begin(), zones().end(), covers))
      return;
    const Sign sign = Probe(f_).signAt(point);
    const std::optional<std::int64_t> simple = sign == Sign::kZero ? monotonicRadius(point) : std::nullopt;
    const std::int64_t size =
        point.enclosure().holdsZero() ? 0 : std::max<std::int64_t>(point.enclosure().upper.magnitude(), 0);
    Enclosure zone;
    for (const int side : {-1, 1}) {
      const std::optional<Point>& end = side < 0 ? stretch_.lower : stretch_.upper;
      const bool isOutside = end && compare(point, *end).value_or(-side) * side >= 0;
      const std::optional<std::int64_t> clear = simple      ? simple
                                                : isOutside ? std::optional<std::int64_t>(2)
                                                            : clearFrom(f_, {point.exact(), side});
      const std::int64_t k = clear.value_or(3);
      const Enclosure centre = point.refined(k + size + (clear ? 16 : 2 * kMaxFrontierSteps)).enclosure();
      const Dyadic& near = side < 0 ? centre.lower : centre.upper;
      const Dyadic reach{side * 253, -k - 8};
      (side < 0 ? zone.lower : zone.upper) =
          add(near, reach, k + size + 16, side < 0 ? Rounding::kUp : Rounding::kDown);
      if (clear) continue;
      const Dyadic& start = side < 0 ? zone.lower : zone.upper;
      frontiers_.push_back(
          {start, (near - start).scaled(-1), side < 0 ? centre.upper : centre.lower, zones_.size() + 1});
    }
    if (sign == Sign::kZero) roots_.push_back(point);
    if (sign == Sign::kUnknown && stretch_.holds(point) != false)
      leave(point.ball(kBits), reasons::unprovedCoincidence());
    zones_.push_back({zone, Interval::of(zone)});
  }

  Solver& solver_;
  const Expression& f_;
  const Stretch& stretch_;
  Ball window_;
  OnFlat onFlat_;
  SegmentExaminer examiner_;
  std::optional<SegmentExaminer> slope_;
  std::optional<SegmentExaminer> numerator_;

  std::vector<Segment> pending_;    // by decreasing rank
  std::deque<Frontier> frontiers_;  // once `direction_` is set, the pending boxes belong to the first
  std::optional<Segment> current_;
  int direction_ = 0;
  std::vector<Zone> zones_;
  std::vector<Point> roots_;  // perhaps repeated, or just outside the stretch
  std::vector<Gap> gaps_;
  bool isFlat_ = false;
  std::int64_t unsettledBoxes_ = 0;
  std::int64_t nextCrawlLook_ = 256;
};

}  // namespace

std::optional<Set> searchByBounds(Solver& solver, const Expression& f, const Stretch& stretch,
                                  OnFlat onFlat) {
  if (solver.spare() <= 0) return Set::undecided(stretch, budgetSpentReason());
  return LineSearch(solver, f, stretch, onFlat).run();
}

}  // namespace racine::line
