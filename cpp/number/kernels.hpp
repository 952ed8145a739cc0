#pragma once

#include <optional>

#include "number/ball.hpp"

/// What each arithmetic supplies, so that "elementary.cpp" can build every function once for both.
/// The arguments called `narrow` pass `isNarrow`. docs/arithmetic.md derives the error bounds.
namespace racine::kernel {

/// An angle as quarters * pi/2 + rest, with |rest| <= 0.8.
template <class Number>
struct Angle {
  int quarters;  ///< modulo 8
  Number rest;
};

inline bool isNarrow(const Interval& x) { return x.isPoint(); }
std::optional<Interval> lowerEnd(const Interval& x);  ///< as a point, if it is finite
Interval piLike(const Interval& x);                   ///< at the precision of x
Interval exp(const Interval& narrow);
Interval expMinusOne(const Interval& narrow);
Interval ln(const Interval& narrow);         ///< of a positive number
Interval lnOnePlus(const Interval& narrow);  ///< of a number that is not negative
Interval atan(const Interval& narrow);
std::optional<Angle<Interval>> reduce(const Interval& narrow);  ///< nothing if it is too large
Interval sin(const Interval& rest);
Interval cos(const Interval& rest);

bool isNarrow(const Ball& x);  ///< a point, or no wider than 2^-32 min(1, |x|)
std::optional<Ball> lowerEnd(const Ball& x);
Ball piLike(const Ball& x);
Ball exp(const Ball& narrow);
Ball expMinusOne(const Ball& narrow);
Ball ln(const Ball& narrow);
Ball lnOnePlus(const Ball& narrow);
Ball atan(const Ball& narrow);
std::optional<Angle<Ball>> reduce(const Ball& narrow);
Ball sin(const Ball& rest);
Ball cos(const Ball& rest);

// series.cpp and constants.cpp
/// The ratio of coefficient k of a power series to coefficient k - 1.
struct TermRatio {
  std::int64_t numerator;
  std::int64_t denominator;
};

/// 1 + r(1) z + r(1) r(2) z^2 + ..., at the precision of z, for |z| <= 1/2 and ratios in (0, 1].
Ball sumSeries(const Ball& z, TermRatio (*ratio)(std::int64_t k));

/// Like `Ball::pi`, this is cached; but neither its ends nor its charge depend on what was asked before.
Ball lnTwo(std::int64_t bits);

}  // namespace racine::kernel
