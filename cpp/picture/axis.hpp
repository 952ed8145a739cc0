#pragma once

#include <cstdint>
#include <vector>

#include "data/json.hpp"
#include "number/dyadic.hpp"

namespace racine::picture {

/// One side of the frame. A place on it is 0 at its lower end and 1 at its upper end.
class Axis {
 public:
  Axis(const Rational& lower, const Rational& upper);
  Axis(Dyadic lower, const Dyadic& width);

  Dyadic at(double place) const { return lower_ + width_ * Dyadic::fromDouble(place); }
  double placeOf(const Dyadic& value) const;
  /// The part between two places, which may lie outside.
  Axis part(double from, double to) const { return {at(from), width_ * Dyadic::fromDouble(to - from)}; }
  Axis shifted(const Dyadic& by) const { return {lower_ + by, width_}; }
  /// The bits that its two ends have in common, which any arithmetic on it must carry.
  std::int64_t sharedBits() const;
  /// Whether doubles tell its points apart, with digits to spare.
  bool suitsDoubles() const;
  Json toJson() const;

 private:
  Dyadic lower_;
  Dyadic width_;
};

struct PlotPoint {
  double x;
  double y;
};
using Stroke = std::vector<PlotPoint>;

/// Places as whole ten-thousandths, x then y, kept within a few frames of the picture.
Json toJson(const Stroke& stroke);

/// a/b as a double, whatever their sizes; b is not zero.
double ratio(const Dyadic& a, const Dyadic& b);

}  // namespace racine::picture
