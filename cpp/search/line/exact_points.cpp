#include "search/line/exact_points.hpp"

#include <algorithm>
#include <array>

#include "search/line/growth.hpp"
#include "search/line/reasons.hpp"

namespace racine::line {
namespace {

using exact::Sign;

/// A point is passed over if bounds exclude this much on either side of it, which doubles can still resolve.
constexpr std::int64_t kSuspectRadiusBits = 40;
/// The fineness from which an open segment is suspect. An irregular one seldom ends by halving, so it is
/// sooner.
constexpr std::int64_t kSuspectIfIrregular = 22;
constexpr std::int64_t kSuspectIfSmooth = 32;
/// The k of radii 2^-k. For a simple root: one that spares many segments, then one that a close neighbour
/// allows.
constexpr std::array<std::int64_t, 2> kSimpleRootRadii{3, 12};
/// Any radius serves on a side that lies outside the stretch, or that a frontier will search.
constexpr std::int64_t kOutsideRadius = 2;
constexpr std::int64_t kFrontierRadius = 3;
/// The point and the ends are this many bits finer than the radius.
constexpr std::int64_t kGuardBits = 16;
/// A neighbourhood reaches this many 256ths of its radius, so that its end is short and yet seldom a root.
constexpr int kReach = 253;

/// A look is costly, so after one that failed the segment must be some three times as fine.
std::int64_t nextLookAfter(std::int64_t accuracy) { return 3 * accuracy + 24; }

}  // namespace

void ExactPoints::settleUsualSuspects() {
  std::vector<Point> suspects = polesOfAngles(solver_, f_, record_.window);
  if (record_.window.holdsZero()) suspects.push_back(Point::of(Rational()));
  if (stretch_.lower && stretch_.lower->exact()) suspects.push_back(*stretch_.lower);
  if (stretch_.upper && stretch_.upper->exact()) suspects.push_back(*stretch_.upper);
  for (const Point& point : suspects) {
    if (!examiner_.excludes(Ball(point.enclosure(), Ball::kMinBits).widened({1, -kSuspectRadiusBits})))
      settleAround(point);
  }
}

bool ExactPoints::lookNear(Segment& box, Finding finding) {
  const std::int64_t accuracy = examiner_.finenessOf(box.range);
  // Far from a root of high multiplicity the boxes are small but never tiny, so their number is a sign too.
  const bool isCrawling = ++unsettledBoxes_ == nextCrawlLook_;
  if (isCrawling) nextCrawlLook_ *= 2;
  const bool isSuspect =
      finding == Finding::kCrowded ||
      accuracy >= (finding == Finding::kIrregular ? kSuspectIfIrregular : kSuspectIfSmooth);
  if (!isCrawling && (!isSuspect || accuracy < box.nextLook)) return false;
  if (isSuspect) box.nextLook = nextLookAfter(accuracy);
  const std::size_t settledBefore = agenda_.neighbourhoodCount();
  if (finding != Finding::kIrregular) {
    for (const Point& point : multipleRootsNear(solver_, f_, examiner_.tape(), box.range))
      settleAround(point);
  } else if (isSuspect) {
    for (const Point& point : singularPointsNear(solver_, f_, box.range)) settleAround(point);
  }
  return agenda_.neighbourhoodCount() > settledBefore;
}

/// The k of a radius 2^-k within which a root at the point is simple and alone.
std::optional<std::int64_t> ExactPoints::monotonicRadius(const Point& point) {
  for (const std::int64_t k : kSimpleRootRadii) {
    const Ball around = Ball(point.enclosure(), Ball::kMinBits).widened({1, -k});
    Evaluator<Interval> f(examiner_.tape());
    if (f.evaluate(around.interval()).regularity == Regularity::kSmooth && !f.derivative().holdsZero())
      return k;
  }
  return std::nullopt;
}

void ExactPoints::settleAround(const Point& point) {
  if (!Ball(point.enclosure(), Ball::kMinBits).meets(record_.window) ||
      agenda_.isInNeighbourhood(point.enclosure()))
    return;
  const Sign sign = Probe(f_).signAt(point);
  const std::optional<std::int64_t> simple = sign == Sign::kZero ? monotonicRadius(point) : std::nullopt;
  const std::int64_t size =
      point.enclosure().holdsZero() ? 0 : std::max<std::int64_t>(point.enclosure().upper.magnitude(), 0);
  Enclosure around;
  for (const int side : {-1, 1}) {
    const std::optional<Point>& end = side < 0 ? stretch_.lower : stretch_.upper;
    const bool isOutside = end && compare(point, *end).value_or(-side) * side >= 0;
    const std::optional<std::int64_t> clear = simple      ? simple
                                              : isOutside ? std::optional(kOutsideRadius)
                                                          : clearFrom(f_, {point.exact(), side});
    const std::int64_t k = clear.value_or(kFrontierRadius);
    const Enclosure centre =
        point.refined(k + size + (clear ? kGuardBits : 2 * kMaxFrontierSteps)).enclosure();
    const Dyadic& near = side < 0 ? centre.lower : centre.upper;
    const Dyadic reach{side * kReach, -k - 8};
    (side < 0 ? around.lower : around.upper) =
        add(near, reach, k + size + kGuardBits, side < 0 ? Rounding::kUp : Rounding::kDown);
    if (clear) continue;
    const Dyadic& start = side < 0 ? around.lower : around.upper;
    agenda_.addFrontier(start, (near - start).scaled(-1), side < 0 ? centre.upper : centre.lower);
  }
  if (sign == Sign::kZero) record_.roots.push_back(point);
  if (sign == Sign::kUnknown && stretch_.holds(point) != false)
    record_.leave(point.ball(Ball::kMinBits), reasons::unprovedCoincidence());
  agenda_.addNeighbourhood(around);
}

}  // namespace racine::line
