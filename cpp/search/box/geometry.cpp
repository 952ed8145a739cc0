#include "search/box/geometry.hpp"

#include <algorithm>
#include <cmath>
#include <span>
#include <utility>

#include "number/budget.hpp"

namespace racine::box {
namespace {

/// Where a side lies, on a scale that keeps far and unbounded ones within reach.
double position(const Interval& side) {
  const auto compressed = [](double x) {
    return std::fabs(x) <= 16 ? x : std::copysign(32 - 256 / std::fabs(x), x);
  };
  return compressed(side.lower) + compressed(side.upper);
}

void gatherInto(std::vector<Box>& groups, std::span<const Box*> boxes, std::size_t count) {
  Box whole = *boxes[0];
  Box spread(whole.size(), Interval(kInfinity, -kInfinity));
  for (const Box* box : boxes) {
    for (std::size_t i = 0; i < whole.size(); ++i) {
      whole[i] = hull(whole[i], (*box)[i]);
      spread[i] = hull(spread[i], position((*box)[i]));
    }
  }
  std::size_t axis = 0;
  for (std::size_t i = 1; i < whole.size(); ++i) {
    if (spread[i].width() > spread[axis].width()) axis = i;
  }
  const double middle = spread[axis].midpoint();
  const auto isLow = [&](const Box* box) { return position((*box)[axis]) <= middle; };
  const std::size_t lows = std::partition(boxes.begin(), boxes.end(), isLow) - boxes.begin();
  if (count <= 1 || lows == boxes.size()) return groups.push_back(std::move(whole));
  gatherInto(groups, boxes.first(lows), count / 2);
  gatherInto(groups, boxes.subspan(lows), count - count / 2);
}

bool settleFace(Box face, int& cutsLeft, const std::function<bool(const Box&)>& settles) {
  if (settles(face)) return true;
  Interval& widest = *std::max_element(
      face.begin(), face.end(), [](const Interval& a, const Interval& b) { return a.width() < b.width(); });
  const Interval whole = widest;
  if (--cutsLeft < 0 || whole.width() < 0x1p-12) return false;
  widest.upper = whole.midpoint();
  if (!settleFace(face, cutsLeft, settles)) return false;
  widest = {whole.midpoint(), whole.upper};
  return settleFace(face, cutsLeft, settles);
}

}  // namespace

Balls toBalls(const Box& box, std::int64_t bits) {
  return listOf(box, [&](const Interval& side) { return Ball(side, bits); });
}

Balls toBalls(const SolutionBox& box) {
  return listOf(box, [](const ComplexEnclosure& side) { return Ball(side.real, Ball::kMinBits); });
}

Box toBox(const Balls& balls) { return listOf(balls, &Ball::interval); }

std::vector<Side> toSides(const Balls& balls, const std::vector<std::string>& unknowns) {
  std::vector<Side> sides(balls.size());
  for (std::size_t i = 0; i < balls.size(); ++i) sides[i] = {unknowns[i], balls[i].lower(), balls[i].upper()};
  return sides;
}

Box inflated(Box box, double share) {
  for (Interval& side : box) {
    const double margin = share * side.width() + 0x1p-50 * side.magnitude() + 0x1p-1000;
    side = side + Interval(-margin, margin);
  }
  return box;
}

Balls inflated(Balls box, double share) {
  for (Ball& side : box) {
    const Dyadic size = side.isZero() ? Dyadic{1, -side.bits()} : side.magnitude();
    side = side.widened(
        add(Dyadic::fromDouble(share) * side.width(), size.scaled(4 - side.bits()), 30, Rounding::kUp));
  }
  return box;
}

double bestShrinkage(const Box& before, const Box& after) {
  double best = 1;
  for (std::size_t i = 0; i < before.size(); ++i) {
    if (std::isinf(before[i].lower) != std::isinf(after[i].lower)) return 0;
    if (std::isinf(before[i].upper) != std::isinf(after[i].upper)) return 0;
    const double ratio = (after[i].upper - after[i].lower) / (before[i].upper - before[i].lower);
    if (ratio < best && !isTiny(before, i)) best = ratio;
  }
  return best;
}

double breadth(const Interval& side) { return std::min(side.width(), 1e150) / (1 + abs(side).lower); }

bool isBelow(const Box& box, double breadthLimit) {
  return allOf(box, [&](const Interval& side) { return side.isBounded() && breadth(side) < breadthLimit; });
}

bool isTiny(const Box& box, std::size_t side) {
  const Interval& x = box[side];
  if (!x.isBounded()) return false;
  const double width = x.upper - x.lower;
  if (width <= 0x1p-44 * x.magnitude() || width <= 0x1p-200) return true;
  if (width > 0x1p-60) return false;
  return anyOf(box, [&](const Interval& other) { return width <= 0x1p-60 * other.magnitude(); });
}

double cutPoint(const Interval& side) {
  constexpr double kOffCentre = 0.484375;
  constexpr double kVast = 1024;
  if (-side.lower > side.upper) return -cutPoint(-side);
  if (side.lower < -kVast) return -kOffCentre;
  const double near = std::max(1.0, side.lower);
  if (side.upper == kInfinity) return std::clamp(near * near, 9.25, std::max(2e300, near));
  if (side.upper > kVast * near) return std::sqrt(near) * std::sqrt(side.upper);
  return std::clamp(side.lower * (1 - kOffCentre) + side.upper * kOffCentre, side.lower, side.upper);
}

std::vector<Box> gather(std::vector<const Box*> boxes, std::size_t count) {
  std::vector<Box> groups;
  if (!boxes.empty()) gatherInto(groups, boxes, count);
  return groups;
}

void addToClusters(std::vector<Box>& clusters, Box box) {
  charge(200 + 20 * Work(clusters.size()));
  for (bool grew = true; grew;) {
    const Box reach = isBounded(box) ? inflated(box, 1) : box;
    grew = std::erase_if(clusters, [&](const Box& cluster) {
             if (!meet(cluster, reach)) return false;
             box = hullOf(box, cluster);
             return true;
           }) > 0;
  }
  clusters.push_back(std::move(box));
}

bool settleFaces(const Box& directions, int cuts, const std::function<bool(const Box&)>& settles) {
  for (std::size_t i = 0; i < directions.size(); ++i) {
    for (const double end : {-1.0, 1.0}) {
      Box face = directions;
      face[i] = end;
      if (directions[i].holds(end) && !settleFace(face, cuts, settles)) return false;
    }
  }
  return true;
}

}  // namespace racine::box
