#include "search/box/geometry.hpp"

#include <algorithm>

namespace racine::box {
namespace {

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
