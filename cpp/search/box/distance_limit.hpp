#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "data/ranges.hpp"
#include "search/box/geometry.hpp"

namespace racine::box {

inline std::size_t farthestSide(const Box& box) {
  const auto isNearer = [](const Interval& a, const Interval& b) { return abs(a).lower < abs(b).lower; };
  return std::max_element(box.begin(), box.end(), isNearer) - box.begin();
}

/// The least that the largest coordinate of a point in the box can be.
inline double distanceOf(const Box& box) { return abs(box[farthestSide(box)]).lower; }

/// When solutions seem to have no end, the search keeps to those nearest the origin and leaves all beyond.
class DistanceLimit {
 public:
  bool isSet() const { return radius_ < kInfinity; }

  /// Draws the limit in to just past the nearest `count` solutions, and gives up those that it then hides.
  void closeIn(std::vector<Solution>& solutions, std::size_t count) {
    if (solutions.size() <= count) return;
    const auto outlines = listOf(solutions, [](const Solution& each) { return toBox(toBalls(each.box)); });
    std::vector<double> distances = listOf(outlines, distanceOf);
    std::sort(distances.begin(), distances.end());
    radius_ = std::min(radius_, distances[count - 1] * 1.001);
    for (std::size_t i = solutions.size(); i-- > 0;) {
      if (takes(outlines[i])) solutions.erase(solutions.begin() + i);
    }
  }

  /// Gives the box up if it lies beyond, and says whether it does.
  bool takes(const Box& box) {
    if (distanceOf(box) <= radius_) return false;
    slabs_.resize(2 * box.size());
    const std::size_t side = farthestSide(box);
    Box& slab = slabs_[2 * side + (box[side].isPositive() ? 1 : 0)];
    slab = slab.empty() ? box : hullOf(slab, box);
    return true;
  }

  /// They cover all that was given up: at most one box on each side of the origin along each axis.
  std::vector<Box> beyond() const {
    return thoseOf(slabs_, [](const Box& box) { return !box.empty(); });
  }

 private:
  double radius_ = kInfinity;
  std::vector<Box> slabs_;
};

}  // namespace racine::box
