#include <algorithm>
#include <utility>

#include "number/shares.hpp"
#include "picture/drawing.hpp"
#include "polynomial/approximate.hpp"

namespace racine::picture {
namespace {

constexpr int kGoodBits = 10;
constexpr std::size_t kLongTape = 100;

Dyadic drawable(const Dyadic& value) {
  if (value.isZero() || value.magnitude() < -kMaxMagnitude) return {};
  return value.magnitude() > kMaxMagnitude ? Dyadic{value.sign(), kMaxMagnitude} : value;
}

}  // namespace

Sampler::Sampler(const Expression& expression, const std::vector<std::string>& unknowns,
                 std::vector<Axis> axes)
    : axes_(std::move(axes)), doubles_(Tape({expression}, unknowns)) {
  for (const Axis& axis : axes_) {
    leastBits_ = std::max(leastBits_, axis.sharedBits() + Ball::kMinBits);
    if (axis.suitsDoubles()) ends_.emplace_back(axis.at(0).toDouble(), axis.at(1).toDouble());
  }
  if (ends_.size() < axes_.size()) ends_.clear();
  const std::size_t steps = doubles_.tape().size();
  if (axes_.size() > 1 || steps < kLongTape) return;
  attempt(shareOf(shares::kMinorStep), [&] {
    auto expanded = toRationalFunction(expression, unknowns[0]);
    if (!expanded || expanded->excluded.degree() != 0 || expanded->denominator.degree() != 0) return;
    if (expanded->numerator.degree() > 0 && expanded->numerator.degree() < steps)
      polynomial_ = std::move(expanded);
  });
}

Dyadic Sampler::polynomialAt(double place) {
  const Polynomial& f = polynomial_->numerator;
  const Dyadic x = axes_[0].at(place);
  // The last value hints at how much of the largest term cancels.
  const std::int64_t largest = largestTermBits(f, x);
  const Dyadic value = racine::valueAt(f, x, kGoodBits, largest - cancelledBits_ - Ball::kMinBits);
  if (!value.isZero()) cancelledBits_ = std::max<std::int64_t>(largest - value.magnitude(), 0);
  return drawable(divide(value, {polynomial_->denominator[0]}, 53, Rounding::kNearest));
}

const Bounded<Interval>& Sampler::inDoubles(PlotPoint from, PlotPoint to) {
  charge(100);
  const auto side = [](Interval ends, double first, double last) {
    return Interval(ends.lower + (ends.upper - ends.lower) * first,
                    ends.lower + (ends.upper - ends.lower) * last);
  };
  const Interval box[] = {side(ends_.front(), from.x, to.x), side(ends_.back(), from.y, to.y)};
  return doubles_.evaluate(std::span(box, axes_.size()));
}

const Bounded<Ball>& Sampler::inBalls(PlotPoint from, PlotPoint to, std::size_t level) {
  while (balls_.size() <= level) balls_.emplace_back(doubles_.tape(), leastBits_ << balls_.size());
  std::vector<Ball> box{{Enclosure{axes_[0].at(from.x), axes_[0].at(to.x)}, leastBits_ << level}};
  if (axes_.size() > 1)
    box.emplace_back(Enclosure{axes_[1].at(from.y), axes_[1].at(to.y)}, leastBits_ << level);
  return balls_[level].evaluate(box);
}

std::optional<Dyadic> Sampler::valueAt(PlotPoint place) {
  if (polynomial_) return polynomialAt(place.x);
  if (!ends_.empty()) {
    const auto& [value, regularity, neverZero] = inDoubles(place, place);
    if (regularity == Regularity::kUndefined) return std::nullopt;
    const bool sharp = value.isBounded() && value.width() * (1 << kGoodBits) <= value.magnitude();
    if (regularity >= Regularity::kDefined && sharp) return Dyadic::fromDouble(value.midpoint());
  }
  // An identity cancels at every point, and must not cost the full precision at each.
  const std::int64_t mostBits = hopeless_ > 3 ? 0 : 2 * leastBits_ + kMaxExtraBits;
  for (std::size_t level = level_;; ++level) {
    const auto& [value, regularity, neverZero] = inBalls(place, place, level);
    if (regularity == Regularity::kUndefined) return std::nullopt;
    const bool known = regularity >= Regularity::kDefined && value.isBounded();
    if (known && (value.isZero() || value.accuracy() >= kGoodBits)) {
      hopeless_ = 0;
      level_ =
          level > 0 && value.accuracy() > (leastBits_ << (level - 1)) + 2 * kGoodBits ? level - 1 : level;
      return drawable(value.midpoint().rounded(53, Rounding::kNearest));
    }
    if ((leastBits_ << level) < mostBits) continue;
    ++hopeless_;
    const bool vanishes = known && value.magnitude().magnitude() < -kGoodBits;
    return vanishes ? std::optional(Dyadic()) : std::nullopt;
  }
}

Sampler::Survey Sampler::survey(PlotPoint from, PlotPoint to) {
  if (!ends_.empty()) {
    const Bounded<Interval>& bounds = inDoubles(from, to);
    return {bounds.regularity, bounds.neverZero};
  }
  const Bounded<Ball>& bounds = inBalls(from, to, 0);
  return {bounds.regularity, bounds.neverZero};
}

}  // namespace racine::picture
