#include "picture/axis.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <utility>

#include "number/decimal.hpp"

namespace racine::picture {
namespace {

constexpr std::int64_t kWidthBits = 30;

}  // namespace

Axis::Axis(const Rational& lower, const Rational& upper)
    : width_(Dyadic::fromRational(upper - lower, kWidthBits, Rounding::kNearest)) {
  const std::int64_t unit = width_.magnitude() - kWidthBits;
  lower_ = {(lower * Dyadic{1, -unit}.toRational()).floor(), unit};
}

Axis::Axis(Dyadic lower, const Dyadic& width)
    : lower_(std::move(lower)), width_(width.rounded(kWidthBits, Rounding::kNearest)) {}

double Axis::placeOf(const Dyadic& value) const {
  return ratio(add(value, -lower_, 60, Rounding::kNearest), width_);
}

std::int64_t Axis::sharedBits() const {
  return lower_.isZero() ? 0 : std::max<std::int64_t>(lower_.magnitude() - width_.magnitude(), 0);
}

bool Axis::suitsDoubles() const { return sharedBits() < 24 && std::abs(width_.magnitude()) < 900; }

Json Axis::toJson() const {
  const std::int64_t digits = digitsForBits(sharedBits()) + 8;
  return Json::array().push(toDecimal(lower_, digits).toString()).push(toDecimal(at(1), digits).toString());
}

Json toJson(const Stroke& stroke) {
  Json places = Json::array();
  for (const PlotPoint& point : stroke) {
    for (const double place : {point.x, point.y})
      places.push(int(std::round(std::clamp(place, -4.0, 5.0) * 1e4)));
  }
  return places;
}

double ratio(const Dyadic& a, const Dyadic& b) {
  if (a.isZero()) return 0;
  const std::int64_t excess = std::clamp<std::int64_t>(a.magnitude() - b.magnitude(), -900, 900);
  return a.scaled(excess - a.magnitude()).toDouble() / b.scaled(-b.magnitude()).toDouble();
}

}  // namespace racine::picture
