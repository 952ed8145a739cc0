#pragma once

#include <cstddef>
#include <vector>

#include "answer/answer.hpp"
#include "search/box/compiled_system.hpp"

namespace racine::box {

/// The least that the largest coordinate of a point in the box can be.
double distanceOf(const Box& box);

/// When solutions seem to have no end, the search keeps to those nearest the origin and leaves all beyond.
class DistanceLimit {
 public:
  bool isSet() const { return radius_ < kInfinity; }

  /// Draws the limit in to just past the nearest `count` solutions, and gives up those that it then hides.
  void closeIn(std::vector<Solution>& solutions, std::size_t count);
  /// Gives the box up if it lies beyond, and says whether it does.
  bool takes(const Box& box);
  /// They cover all that was given up: at most one box on each side of the origin along each axis.
  std::vector<Box> beyond() const;

 private:
  double radius_ = kInfinity;
  std::vector<Box> slabs_;
};

}  // namespace racine::box
