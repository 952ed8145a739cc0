#include "number/special/lambert.hpp"

#include "number/special/inversion.hpp"

namespace racine::special {
namespace {

Interval rangeOf(bool isLower) { return isLower ? Interval(-kInfinity, -1) : Interval(-1, kInfinity); }

/// The guesses are the first terms of the expansions at -1/e, at 0 and at infinity (DLMF 4.13).
template <class Number>
std::optional<Number> byNewton(const Number& x, bool isLower, const std::optional<Number>& fromBranchPoint) {
  const std::int64_t bits = bitsOf(x);
  const std::int64_t spare =
      fromBranchPoint ? std::clamp<std::int64_t>(-2 * orderOf(*fromBranchPoint), 0, 2 * bits) : 0;
  const Number rough = atBits(x, Ball::kMinBits);
  std::optional<Number> guess;
  if (fromBranchPoint) guess = *fromBranchPoint - square(*fromBranchPoint) / 3 - 1;
  if constexpr (kIsBall<Number>) {
    const double near = inDoubles(x).midpoint();
    const bool suitsDoubles = near > -0.36 && std::abs(near) > 1e-280 && near < 1e280;
    const auto start =
        suitsDoubles ? byNewton<Interval>(near, isLower,
                                          guess ? std::optional(inDoubles(*fromBranchPoint)) : std::nullopt)
                     : std::nullopt;
    if (start) guess = start->midpoint();
  }
  if (!isLower && inDoubles(x).lower < 3) {
    return provedZero([&](const Number& w) { return w * exp(w) - atBits(x, bitsOf(w)); },
                      [](const Number& w) { return (1 + w) * exp(w); }, guess ? *guess : rough / (1 + rough),
                      rangeOf(isLower), bits, spare);
  }
  if (!guess) {
    const Number once = ln(abs(rough)), twice = ln(abs(once));
    guess = once - twice + twice / once;
  }
  const Number logarithm = ln(abs(atBits(x, bits + spare + 24)));
  return provedZero([&](const Number& w) { return w + ln(abs(w)) - atBits(logarithm, bitsOf(w)); },
                    [](const Number& w) { return 1 + 1 / w; }, *guess,
                    isLower ? rangeOf(true) : Interval(0, kInfinity), bits, spare);
}

// With t = w + 1, the margin 1 + e x is the integral of s exp s from 0 to t. So with p = sqrt(2 (1 + e x)),
// t <= p on the upper branch; and on the lower, -t <= 2p while p <= 1/2.
template <class Number>
Number atPoint(const Number& x, bool isLower) {
  if (x.isZero()) return x;
  const Interval range = rangeOf(isLower);
  Number known = between<Number>(range.lower, range.upper);
  std::optional<Number> fromBranchPoint;
  if (inDoubles(x).upper < -0.25) {
    const Number margin = lambertMargin(inDoubles(x).upper < -0.3678 ? atBits(x, 2 * bitsOf(x)) : x);
    const Number p = sqrt(2 * max(margin, Number(0)));
    if (inDoubles(p).upper <= 0.5) known = hull(Number(0), isLower ? -2 * p : p) - 1;
    if (!margin.isPositive()) return known;
    fromBranchPoint = isLower ? -p : p;
  }
  if (const std::optional<Number> w = byNewton(x, isLower, fromBranchPoint)) return *w;
  if constexpr (!kIsBall<Number>) return throughBalls([&](const Ball& y) { return atPoint(y, isLower); }, x);
  return known;
}

}  // namespace

template <class Number>
Number lambertMargin(const Number& x) {
  return 1 + exp(atBits(Number(1), bitsOf(x))) * x;
}

template <class Number>
Number lambertW(const Number& x, bool isLower) {
  if (kIsBall<Number> && kernel::isNarrow(x) && inDoubles(x).lower > -0.36 && (!isLower || x.isNegative()))
    return atPoint(x, isLower);
  return fromEnds([&](const Number& end) { return atPoint(end, isLower); }, x,
                  {-kInfinity, isLower ? 0 : kInfinity}, rangeOf(isLower), !isLower);
}

template Interval lambertMargin(const Interval&);
template Ball lambertMargin(const Ball&);
template Interval lambertW(const Interval&, bool);
template Ball lambertW(const Ball&, bool);

}  // namespace racine::special
