#include "search/box/distance_limit.hpp"

#include <algorithm>

#include "data/ranges.hpp"
#include "search/box/geometry.hpp"

namespace racine::box {
namespace {

std::size_t farthestSide(const Box& box) {
  const auto isNearer = [](const Interval& a, const Interval& b) { return abs(a).lower < abs(b).lower; };
  return std::max_element(box.begin(), box.end(), isNearer) - box.begin();
}

}  // namespace

double distanceOf(const Box& box) { return abs(box[farthestSide(box)]).lower; }

void DistanceLimit::closeIn(std::vector<Solution>& solutions, std::size_t count) {
  if (solutions.size() <= count) return;
  const auto outlines = listOf(solutions, [](const Solution& each) { return toBox(toBalls(each.box)); });
  std::vector<double> distances = listOf(outlines, distanceOf);
  std::sort(distances.begin(), distances.end());
  radius_ = std::min(radius_, distances[count - 1] * 1.001);
  for (std::size_t i = solutions.size(); i-- > 0;) {
    if (takes(outlines[i])) solutions.erase(solutions.begin() + i);
  }
}

bool DistanceLimit::takes(const Box& box) {
  if (distanceOf(box) <= radius_) return false;
  slabs_.resize(2 * box.size());
  const std::size_t side = farthestSide(box);
  Box& slab = slabs_[2 * side + (box[side].isPositive() ? 1 : 0)];
  slab = slab.empty() ? box : hullOf(slab, box);
  return true;
}

std::vector<Box> DistanceLimit::beyond() const {
  return thoseOf(slabs_, [](const Box& box) { return !box.empty(); });
}

}  // namespace racine::box
