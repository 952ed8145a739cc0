#include "search/line/set.hpp"

#include <utility>

#include "data/ranges.hpp"
#include "exact/normaliser.hpp"
#include "search/line/reasons.hpp"

namespace racine::line {
namespace {

using StretchEnd = std::optional<Point>;

int order(const Point& a, const Point& b) {
  const std::optional<int> sign = compare(a, b);
  return sign ? *sign : throw exact::Unsettled{};
}

/// Of two lower ends (side -1) or two upper ends (side 1), the outer or the inner.
StretchEnd outerOf(const StretchEnd& a, const StretchEnd& b, int side) {
  if (!a || !b) return std::nullopt;
  return order(*a, *b) * side >= 0 ? a : b;
}

StretchEnd innerOf(const StretchEnd& a, const StretchEnd& b, int side) {
  if (!a || !b) return a ? a : b;
  return order(*a, *b) * side <= 0 ? a : b;
}

StretchEnd pointAt(const Ball::End& end) {
  return end ? StretchEnd(Point::of(end->toRational())) : std::nullopt;
}

Gap unprovedAt(const Point& point) { return {point.ball(Ball::kMinBits), reasons::unprovedCoincidence()}; }

/// Whether the point lies in the stretch. If that cannot be told, the set gets a gap at the point.
std::optional<bool> locate(const Point& point, const Stretch& stretch, Set& set) {
  const std::optional<bool> isInside = stretch.holds(point);
  if (!isInside) set.add(unprovedAt(point));
  return isInside;
}

void cutOut(std::vector<Stretch>& pieces, const Stretch& obstacle) {
  std::vector<Stretch> rest;
  for (const Stretch& piece : pieces) {
    const auto before = obstacle.lower ? intersect(piece, {{}, obstacle.lower}) : std::nullopt;
    const auto after = obstacle.upper ? intersect(piece, {obstacle.upper, {}}) : std::nullopt;
    if (before) rest.push_back(*before);
    if (after) rest.push_back(*after);
  }
  pieces = std::move(rest);
}

}  // namespace

Stretch Stretch::inside(const Ball& box) { return {pointAt(box.lower()), pointAt(box.upper())}; }

Ball Stretch::hull() const {
  return {lower ? Ball::End(lower->enclosure().lower) : std::nullopt,
          upper ? Ball::End(upper->enclosure().upper) : std::nullopt,
          bitsToPlace(lower ? lower->enclosure() : Enclosure())};
}

std::optional<bool> Stretch::holds(const Point& point) const {
  const std::optional<int> above = lower ? compare(point, *lower) : 1;
  const std::optional<int> below = upper ? compare(*upper, point) : 1;
  if ((above && *above <= 0) || (below && *below <= 0)) return false;
  return above && below ? std::optional(true) : std::nullopt;
}

Point Stretch::sample() const {
  if (!lower && !upper) return Point::of(Rational());
  if (!upper) return Point::of(Rational(lower->enclosure().upper.toInteger(Rounding::kDown) + 1));
  if (!lower) return Point::of(Rational(upper->enclosure().lower.toInteger(Rounding::kUp) - 1));
  Point left = *lower;
  Point right = *upper;
  for (std::int64_t bits = 128; left.enclosure().meets(right.enclosure()); bits *= 2) {
    left = left.refined(bits);
    right = right.refined(bits);
  }
  const Rational from = left.enclosure().upper.toRational();
  const Rational margin = (right.enclosure().lower.toRational() - from) / 16;
  return Point::of(simplestBetween(from + margin, from + margin * 15));
}

std::optional<Stretch> intersect(const Stretch& a, const Stretch& b) {
  Stretch both{innerOf(a.lower, b.lower, -1), innerOf(a.upper, b.upper, 1)};
  if (both.isBounded() && order(*both.lower, *both.upper) >= 0) return std::nullopt;
  return both;
}

void Set::add(const Point& point) {
  if (anyOf(stretches, [&](const Stretch& stretch) { return locate(point, stretch, *this) != false; }))
    return;
  std::size_t low = 0;
  for (std::size_t high = points.size(); low < high;) {
    const std::size_t middle = (low + high) / 2;
    const std::optional<int> sign = compare(point, points[middle]);
    if (!sign) {
      add(unprovedAt(point));
      add(unprovedAt(points[middle]));
      points.erase(points.begin() + middle);
    }
    if (sign == 0 && point.exact()) points[middle] = points[middle].exact() ? points[middle] : point;
    if (!sign || *sign == 0) return;
    if (*sign > 0) low = middle + 1;
    if (*sign < 0) high = middle;
  }
  charge(2 * static_cast<Work>(points.size() - low));
  points.insert(points.begin() + low, point);
}

void Set::addIfWithin(const Point& point, const Stretch& stretch) {
  if (locate(point, stretch, *this) == true) add(point);
}

void Set::add(Stretch stretch) {
  std::vector<Stretch> kept;
  std::size_t place = 0;
  for (const Stretch& other : stretches) {
    const bool isBefore = other.upper && stretch.lower && order(*other.upper, *stretch.lower) <= 0;
    const bool isAfter =
        !isBefore && other.lower && stretch.upper && order(*other.lower, *stretch.upper) >= 0;
    if (isBefore || isAfter) {
      kept.push_back(other);
      place += isBefore ? 1 : 0;
    } else {
      stretch = {outerOf(stretch.lower, other.lower, -1), outerOf(stretch.upper, other.upper, 1)};
    }
  }
  auto outside = thoseOf(points, [&](const Point& point) { return locate(point, stretch, *this) == false; });
  kept.insert(kept.begin() + place, std::move(stretch));
  stretches = std::move(kept);
  points = std::move(outside);
}

void Set::add(Gap gap) {
  for (std::size_t index = gaps.size(); index-- > 0;) {
    Gap& other = gaps[index];
    if (!other.box.meets(gap.box)) continue;
    const bool isWider =
        !other.box.isBounded() || (gap.box.isBounded() && other.box.width() > gap.box.width());
    gap = {hull(gap.box, other.box), isWider ? other.reason : gap.reason};
    gaps.erase(gaps.begin() + index);
  }
  gaps.push_back(std::move(gap));
}

void Set::add(const Set& other) {
  if (isEmpty()) {
    *this = other;
    return;
  }
  for (const Stretch& stretch : other.stretches) add(stretch);
  for (const Point& point : other.points) add(point);
  for (const Gap& gap : other.gaps) add(gap);
}

std::vector<Stretch> without(const Stretch& stretch, const Set& set) {
  std::vector<Stretch> pieces;
  StretchEnd start = stretch.lower;
  for (const Point& point : set.points) {
    pieces.push_back({start, point});
    start = point;
  }
  pieces.push_back({start, stretch.upper});
  for (const Stretch& obstacle : set.stretches) cutOut(pieces, obstacle);
  for (const Gap& gap : set.gaps) cutOut(pieces, Stretch::inside(gap.box));
  return pieces;
}

}  // namespace racine::line
