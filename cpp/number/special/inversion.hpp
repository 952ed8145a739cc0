#pragma once

#include <vector>

#include "number/special/precision.hpp"

namespace racine::special {

/// The zero of a residual near a guess, if Newton's method can prove one. The residual must rise throughout
/// `branch`, and the slope must bound its derivative there; both work at the precision of their argument.
///
/// If the slope is positive on a box around w, and w - residual(w) / slope(box) lies in that box, then it
/// holds a zero (Moore, 1966). `spare` is the bits that cancellation in the residual will cost.
template <class Number, class Residual, class Slope>
std::optional<Number> provedZero(const Residual& residual, const Slope& slope, Number w,
                                 const Interval& branch, std::int64_t bits, std::int64_t spare = 0) {
  constexpr int kMaxSteps = 12;
  std::vector<std::int64_t> ladder{bits};
  while (ladder.back() > 128) ladder.push_back(ladder.back() / 2 + 16);
  std::optional<Number> zero;
  for (; !ladder.empty(); ladder.pop_back()) {
    const std::int64_t aim = ladder.back();
    zero.reset();
    for (int count = 0; count < kMaxSteps && w.isBounded(); ++count) {
      charge(10 * kCostOfTerm);
      w = atBits(w, aim + spare + 24).centre();
      const Number value = residual(w);
      const Number step = value / slope(atBits(w, aim / 2 + spare + 40));
      const Number box = w + plusOrMinus(2 * step);
      const Number slopes = slope(atBits(box, aim / 2 + spare + 40));
      const Number next = w - value / slopes;
      const bool isProved = box.isBounded() && slopes.isPositive() && box.holds(next) &&
                            between<Number>(branch.lower, branch.upper).holds(box);
      if (isProved) zero = next;
      const bool isSharp =
          isProved && orderOf(next - next.centre()) < orderOf(next) - aim + (kIsBall<Number> ? 0 : 4);
      w = isProved ? next : w - step;
      if (isSharp || value.holdsZero()) break;
    }
  }
  return zero ? std::optional(atBits(*zero, bits)) : std::nullopt;
}

}  // namespace racine::special
