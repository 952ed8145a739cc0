#include "search/line/expansion_bounds.hpp"

#include <utility>

#include "data/ranges.hpp"
#include "search/line/periods.hpp"

namespace racine::line {

ExpansionBounds::Reach& ExpansionBounds::reachFor(bool isNearZero, int side, std::int64_t start) {
  for (Reach& reach : reaches_)
    if (reach.isNearZero == isNearZero && reach.side == side && reach.start == start) return reach;
  const Limit approach{isNearZero ? std::optional(Expression()) : std::nullopt, side};
  // Of an angle without bound, all that an expansion knows is the range of its sine.
  const Ball far(Dyadic{1, start}, std::nullopt, Ball::kMinBits);
  const Ball tail = Ball(side) * (isNearZero ? Ball(1) / far : far);
  const auto comesToRest = [&](const Expression& each) { return boundsOn(each[0], tail).value.isBounded(); };
  std::optional<Truncation> sum =
      allOf(circularCallsOf(f_), comesToRest) ? truncationOf(f_, approach, start) : std::nullopt;
  Reach reach{isNearZero, side, start};
  if (sum && !sum->scales.empty()) {
    reach.coefficients = std::move(sum->coefficients);
    reach.scales.emplace(Tape(sum->scales, {kVariable}));
  }
  return reaches_.emplace_back(std::move(reach));
}

bool ExpansionBounds::excludes(const Enclosure& range) {
  if (range.holdsZero()) return false;
  const Ball size = abs(Ball(range, Ball::kMinBits));
  const bool isNearZero = *size.upper() < Dyadic{1};
  const Ball large = isNearZero ? Ball(1) / size : size;
  // A few starts serve for all: each is twice the last.
  std::int64_t start = 1;
  while (Dyadic{1, 2 * start} <= *large.lower()) start *= 2;
  if (start == 1) return false;
  Reach& reach = reachFor(isNearZero, range.lower.sign(), start);
  if (!reach.scales) return false;
  reach.scales->evaluate(large);
  Ball sum;
  for (std::size_t k = 0; k < reach.coefficients.size(); ++k) {
    const Bounded<Ball>& scale = reach.scales->output(k);
    if (scale.regularity < Regularity::kDefined) return false;
    sum = sum + reach.coefficients[k] * scale.value;
  }
  return !sum.holdsZero();
}

}  // namespace racine::line
