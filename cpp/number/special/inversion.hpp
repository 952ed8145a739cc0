#pragma once

#include "number/special/precision.hpp"

namespace racine::special {

/// Newton's method with proof (Moore, 1966). The residual must rise throughout `branch`, and the slope must
/// bound its derivative there; both work at the precision of their argument. `spare` is the bits that
/// cancellation in the residual will cost.
template <class Number, class Residual, class Slope>
struct NewtonProof {
  const Residual& residual;
  const Slope& slope;
  Interval branch;
  std::int64_t spare;

  /// If the slope is positive on a box around w, and w - residual(w) / slope(box) lies in that box, then it
  /// holds a zero.
  std::optional<Number> proved(Number w) const {
    constexpr int kMaxSteps = 12;
    constexpr std::int64_t kFirstBits = 44;
    for (int count = 0; count < kMaxSteps && w.isBounded(); ++count) {
      charge(10 * kCostOfTerm);
      w = atBits(w, Ball::kMinBits + spare).centre();
      const Number value = residual(w), step = value / slope(w);
      const bool isClose = value.holdsZero() || orderOf(step) < orderOf(w) - (kFirstBits + spare) / 2;
      if (isClose || count == kMaxSteps - 1) {
        const Number box = w + plusOrMinus(2 * step), slopes = slope(box);
        Number next = w - value / slopes;
        if (box.isBounded() && slopes.isPositive() && box.holds(next) &&
            between<Number>(branch.lower, branch.upper).holds(box))
          return next;
      }
      w = w - step;
    }
    return std::nullopt;
  }

  /// A step keeps the zero, and about doubles the accuracy.
  Number narrowed(const Number& zero, std::int64_t bits) const {
    constexpr std::int64_t kOverlapBits = 12;
    const std::int64_t accuracy = orderOf(zero) - orderOf(zero - zero.centre());
    if (accuracy > bits) return zero;
    const std::int64_t half = bits / 2 + kOverlapBits;
    const Number box = accuracy < half && half < bits - kOverlapBits ? narrowed(zero, half) : zero;
    const Number w = atBits(box, bits + spare + 2 * kOverlapBits).centre();
    return bothOf(w - residual(w) / slope(atBits(box, half + spare + kOverlapBits)), box);
  }
};

/// The zero of such a residual near a guess, if one can be proved.
template <class Number, class Residual, class Slope>
std::optional<Number> provedZero(const Residual& residual, const Slope& slope, const Number& guess,
                                 const Interval& branch, std::int64_t bits, std::int64_t spare) {
  const NewtonProof<Number, Residual, Slope> newton{residual, slope, branch, spare};
  const std::optional<Number> zero = newton.proved(guess);
  return zero ? std::optional(atBits(newton.narrowed(*zero, bits), bits)) : std::nullopt;
}

}  // namespace racine::special
