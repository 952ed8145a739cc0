#pragma once

#include <array>
#include <optional>

#include "number/ball.hpp"
#include "number/budget.hpp"

namespace racine {

/// Each request is served from the next of a fixed ladder of precisions. A rung is computed once, off the
/// budget; but hit or miss, the budget must be able to afford it.
class ConstantCache {
 public:
  ConstantCache(Ball (*compute)(std::int64_t bits), double (*cost)(double bits))
      : compute_(compute), cost_(cost) {}

  Ball at(std::int64_t bits) {
    std::size_t rung = 0;
    std::int64_t rungBits = 256;
    for (; rungBits < bits + 8; rungBits += rungBits / 2) ++rung;
    const double cost = cost_(double(rungBits));
    if (cost > double(workLeft())) chargeEstimate(cost);
    std::optional<Ball>& value = rungs_.at(rung);
    if (!value && !attemptApart(kUnlimited, [&] { value = compute_(rungBits); })) detail::giveUp();
    return value->withBits(bits);
  }

 private:
  Ball (*compute_)(std::int64_t bits);
  double (*cost_)(double bits);
  std::array<std::optional<Ball>, 48> rungs_;
};

}  // namespace racine
