#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "answer/answer.hpp"
#include "data/ranges.hpp"
#include "search/box/compiled_system.hpp"

namespace racine::box {

Balls toBalls(const Box& box, std::int64_t bits = Ball::kMinBits);
Balls toBalls(const SolutionBox& box);  ///< the real parts
Box toBox(const Balls& balls);
std::vector<Side> toSides(const Balls& balls, const std::vector<std::string>& unknowns);

template <class Number>
bool isBounded(const std::vector<Number>& box) {
  return allOf(box, &Number::isBounded);
}

template <class Number>
bool holds(const std::vector<Number>& outer, const std::vector<Number>& inner) {
  return std::equal(outer.begin(), outer.end(), inner.begin(), [](auto& a, auto& b) { return a.holds(b); });
}

template <class Number>
bool meet(const std::vector<Number>& a, const std::vector<Number>& b) {
  return std::equal(a.begin(), a.end(), b.begin(), [](auto& p, auto& q) { return p.meets(q); });
}

template <class Number>
std::vector<Number> hullOf(std::vector<Number> a, const std::vector<Number>& b) {
  for (std::size_t i = 0; i < a.size(); ++i) a[i] = hull(a[i], b[i]);
  return a;
}

template <class Number>
std::vector<Number> centreOf(std::vector<Number> box) {
  for (Number& side : box) side = side.centre();
  return box;
}

/// Grown on each side by that share of its width, and by a few roundings.
Box inflated(Box box, double share);
Balls inflated(Balls box, double share);

/// The least ratio of a side's width to what it was before; 0 if an end became finite.
double bestShrinkage(const Box& before, const Box& after);

/// Large for a wide side; it counts for less the further out it starts.
double breadth(const Interval& side);
bool isBelow(const Box& box, double breadthLimit);

/// Whether the side is too narrow, beside its own ends or the whole box, for doubles to gain by cutting it.
bool isTiny(const Box& box, std::size_t side);

/// Near the middle, but off the round numbers where solutions like to lie; by ratio if the side is vast.
double cutPoint(const Interval& side);

/// At most `count` boxes that cover the given ones, each the hull of some that lie together.
std::vector<Box> gather(std::vector<const Box*> boxes, std::size_t count);

/// Adds a box to a list of clusters, merging it with all that it nearly touches.
void addToClusters(std::vector<Box>& clusters, Box box);

/// Any vector but zero is t u, with t > 0 and u on a face of the cube [-1, 1]^n. This says whether the faces,
/// as far as they lie in `directions`, can be cut into boxes that `settles` accepts, in that many cuts.
bool settleFaces(const Box& directions, int cuts, const std::function<bool(const Box&)>& settles);

}  // namespace racine::box
