#include "search/line/newton.hpp"

#include <algorithm>
#include <cstdlib>

#include "number/invariant.hpp"

namespace racine::line {
namespace {

/// The precision beyond the accuracy aimed at, until cancellation shows that more is needed.
constexpr std::int64_t kGuardBits = 48;
/// Up to here precision costs next to nothing, so no step aims lower.
constexpr std::int64_t kCheapBits = 96;
/// A Newton step falls short of doubling the accuracy by a few bits, which the step before makes up.
constexpr std::int64_t kOverlapBits = 16;

/// A box that spans more binary orders than this is split by order. One that starts at zero is taken to start
/// at the cube of its end, or at 1, less `kOrdersBelowEnd`, so that few splits reach a tiny root.
constexpr std::int64_t kMaxOrdersToHalve = 6;
constexpr std::int64_t kOrdersBelowEnd = 4;
/// Primes just under 2^9 and 2^12. They put a split beside the middle, and off the numbers that people type.
constexpr int kNearlyOne = 509;
constexpr int kNearlyHalf = 4001;

/// The same end moving more often than this is no chance. The leaps then square, up to
/// 2^(2^kMaxLeapDoublings).
constexpr int kMaxPlainStreak = 3;
constexpr int kMaxLeapDoublings = 20;

/// Either iteration converges quadratically long before this, if it does at all.
constexpr int kMaxCheapSteps = 24;
constexpr int kMaxGuessSteps = 12;

/// The accuracy to aim at next, so that the last step begins from half of what is wanted.
std::int64_t nextAim(std::int64_t accuracy, std::int64_t wanted) {
  while (wanted > 2 * accuracy && wanted > kCheapBits) wanted = wanted / 2 + kOverlapBits;
  return wanted;
}

}  // namespace

Dyadic splitPoint(const Enclosure& box) {
  if (box.upper.sign() <= 0) return -splitPoint(-box);
  if (box.lower.sign() < 0) return {};
  const std::int64_t top = box.upper.magnitude();
  const std::int64_t bottom =
      box.lower.isZero() ? std::min<std::int64_t>(3 * top, 0) - kOrdersBelowEnd : box.lower.magnitude();
  if (top - bottom > kMaxOrdersToHalve) return {kNearlyOne, (top + bottom) / 2 - 9};
  const Dyadic width = add(box.upper, -box.lower, 16, Rounding::kDown);
  return add(box.lower, width * Dyadic{kNearlyHalf, -13}, top - width.magnitude() + 14, Rounding::kNearest);
}

Enclosure narrowRoot(const Tape& f, Enclosure box, bool isRising, std::int64_t bits) {
  RACINE_ASSERT(box.lower.sign() >= 0 || box.upper.sign() <= 0);
  std::int64_t guard = kGuardBits;
  int streak = 0;  // how many steps in a row have moved the upper end, or minus that for the lower
  while (box.accuracy() < bits) {
    const std::int64_t accuracy = box.accuracy();
    // A root that hugs one end is approached in ever longer leaps.
    const std::int64_t leap = std::abs(streak) > kMaxPlainStreak && accuracy > 1
                                  ? std::int64_t{1}
                                        << std::min(std::abs(streak) - kMaxPlainStreak, kMaxLeapDoublings)
                                  : 0;
    const Dyadic inset = add(box.upper, -box.lower, 8, Rounding::kDown).scaled(-leap);
    const std::int64_t precision = std::max(nextAim(accuracy, bits), accuracy + leap) + guard;
    const Ball centre(leap == 0    ? splitPoint(box)
                      : streak > 0 ? box.lower + inset
                                   : box.upper - inset,
                      std::max(precision, Ball::kMinBits));
    const Ball value = Evaluator<Ball>(f, centre.bits()).evaluate(centre).value;
    const int moved = value.holdsZero() ? 0 : value.isPositive() == isRising ? 1 : -1;
    if (moved != 0) (moved > 0 ? box.upper : box.lower) = *centre.lower();
    streak = moved * streak > 0 ? streak + moved : moved;

    const Ball range(box, centre.bits());
    const std::int64_t slopeBits = std::max(precision - accuracy + kGuardBits, Ball::kMinBits);
    Evaluator<Ball> coarse(f, slopeBits);
    const Ball around = hull(range, centre).withBits(slopeBits);
    if (coarse.evaluate(around).regularity == Regularity::kSmooth) {
      const Ball slope = coarse.derivative();
      const std::optional<Ball> next =
          slope.holdsZero() ? std::nullopt : newtonStep(range, centre, value, slope);
      if (next && next->accuracy() > range.accuracy() + 2) streak = 0;
      if (next) box = next->enclosure();
    }
    // Cancellation shows as a value that is known less well than the step needs.
    if (box.accuracy() < precision - guard &&
        value.accuracy() < std::min(precision - guard - accuracy, accuracy + 1))
      guard *= 2;
  }
  return box;
}

Enclosure narrowRootCheaply(Evaluator<Interval>& f, const Enclosure& box, bool isRising) {
  Interval range = Interval::of(box);
  for (int step = 0; step < kMaxCheapSteps && range.isBounded(); ++step) {
    const Interval before = range;
    const double centre = range.midpoint();
    const Interval value = f.evaluate(centre).value;
    const bool isInBox = centre > range.lower && centre < range.upper;
    if (isInBox && !value.holdsZero()) (value.isPositive() == isRising ? range.upper : range.lower) = centre;
    if (f.evaluate(before).regularity != Regularity::kSmooth) break;
    const Interval slope = f.derivative();
    if (!slope.holdsZero()) range = newtonStep(range, Interval(centre), value, slope).value_or(range);
    if (range == before) break;
  }
  return range.isBounded() ? intersection(range.enclosure(), box) : box;
}

std::optional<Enclosure> guessMultipleRoot(const Tape& f, const Dyadic& start) {
  // A root of multiplicity m is resolved only to 1/m of the precision: this serves up to m = 10.
  constexpr std::int64_t kBits = 640;
  constexpr std::int64_t kWantedBits = 64;
  Evaluator<Ball> evaluator(f, kBits);
  Ball x(start, kBits);
  for (int count = 0; count < kMaxGuessSteps && !x.isZero(); ++count) {
    if (evaluator.evaluate(x).regularity != Regularity::kSmooth) break;
    const std::vector<Ball> c = evaluator.taylor(2);
    if (c[0].holdsZero()) return x.widened(x.magnitude().scaled(-kWantedBits / 2)).enclosure();
    const Ball step = c[0] * c[1] / (square(c[1]) - (c[0] * c[2]).scaled(1));
    if (!step.isBounded() || step.magnitude() > x.magnitude()) break;
    x = (x - step).centre();
    if (step.magnitude() < x.magnitude().scaled(-kWantedBits)) {
      return x.widened(x.magnitude().scaled(-kWantedBits)).enclosure();
    }
  }
  return std::nullopt;
}

}  // namespace racine::line
