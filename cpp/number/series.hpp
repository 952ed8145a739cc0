#pragma once

#include <cstdint>

#include "number/ball.hpp"

namespace racine {

/// The ratio of coefficient k of a power series to coefficient k - 1.
struct TermRatio {
  std::int64_t numerator;
  std::int64_t denominator;
};

/// 1 + r(1) z + r(1) r(2) z^2 + ..., at the precision of z, for |z| <= 1/2 and ratios in (0, 1].
Ball sumSeries(const Ball& z, TermRatio (*ratio)(std::int64_t k));

/// Like `Ball::pi`, this is cached; but neither its ends nor its charge depend on what was asked before.
Ball lnTwo(std::int64_t bits);

}  // namespace racine
