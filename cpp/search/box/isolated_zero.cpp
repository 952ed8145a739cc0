#include <algorithm>

#include "number/invariant.hpp"
#include "search/box/geometry.hpp"
#include "search/box/newton.hpp"

namespace racine::box {
namespace {

constexpr std::int64_t kBitsOfStepInDoubles = 40;  // about what one gains

/// The least m such that each side is narrower than 2^m.
std::int64_t widthExponent(const Balls& box) {
  std::int64_t widest = -Ball::kMaxExponent;
  for (const Ball& side : box) {
    if (!side.isBounded()) return Ball::kMaxExponent;
    if (!side.isPoint()) widest = std::max(widest, side.width().magnitude());
  }
  return widest;
}

/// Of the largest coordinate that is proved not to be zero; of 1 if there is none.
std::int64_t sizeExponent(const Balls& box) {
  std::optional<std::int64_t> size;
  for (const Ball& side : box) {
    if (!side.holdsZero()) size = std::max(size.value_or(-Ball::kMaxExponent), side.magnitude().magnitude());
  }
  return size.value_or(0);
}

template <class Number>
void tighten(std::vector<Number>& box, const Newton<Number>& newton, const std::vector<Number>& correction) {
  std::vector<Number> image = box;
  newton.step(image, correction);
  for (std::size_t i = 0; i < box.size(); ++i) box[i] = intersect(box[i], image[i]).value_or(box[i]);
}

/// The step is linear in f(c) and in x - c, so once both are magnified, doubles can take it at any precision.
void tightenByDoubles(Balls& box, const Newton<Interval>& newton, Evaluator<Ball>& evaluator) {
  const std::int64_t scale = widthExponent(box);
  const Balls centre = centreOf(box);
  evaluator.evaluate(centre);
  const Box correction = newton.correction(listOf(newton.equations, [&](std::size_t equation) {
    return evaluator.output(equation).value.scaled(-scale).interval();
  }));
  Box offsets(box.size(), Interval(-1, 1));
  tighten(offsets, newton, correction);
  for (std::size_t i = 0; i < box.size(); ++i)
    box[i] = intersect(box[i], centre[i] + Ball(offsets[i], Ball::kMinBits).scaled(scale)).value_or(box[i]);
}

}  // namespace

IsolatedZero IsolatedZero::of(const Tape& tape, UniqueZero<Interval> isolation,
                              Evaluator<Interval>& evaluator) {
  const std::vector<std::size_t>& equations = isolation.newton.equations;
  Box& box = isolation.enclosure;
  for (Box before; before.empty() || bestShrinkage(before, box) < 0.9;) {
    before = box;
    if (const auto newton = Newton<Interval>::on(box, equations, evaluator))
      tighten(box, *newton, newton->correction(box, evaluator));
    if (allOf(box, [](const Interval& side) { return side.width() <= 0x1p-42 * side.magnitude(); })) break;
  }
  return {tape, equations, toBalls(isolation.alone), toBalls(box), box};
}

IsolatedZero IsolatedZero::of(const Tape& tape, const UniqueZero<Ball>& isolation) {
  IsolatedZero zero{tape, isolation.newton.equations, isolation.alone, isolation.enclosure,
                    toBox(isolation.enclosure)};
  zero.enclosure = zero.refined(Ball::kMinBits);
  zero.outline = toBox(zero.enclosure);
  return zero;
}

// A step with old matrices gains a fixed count of bits for n^2 operations; new ones double the bits for n^3.
Balls IsolatedZero::refined(std::int64_t bits) const {
  RACINE_ASSERT(equations.size() == enclosure.size() && holds(alone, enclosure));
  Balls box = enclosure;
  const std::int64_t size = sizeExponent(box);
  const auto accuracy = [&] { return size - widthExponent(box); };
  const std::int64_t goal = std::min<std::int64_t>(bits, kBitsOfStepInDoubles * (box.size() + 4));
  if (accuracy() >= bits) return box;
  Evaluator<Interval> inDoubles(tape);
  if (const auto rough =
          accuracy() < goal ? Newton<Interval>::on(outline, equations, inDoubles) : std::nullopt) {
    for (Ball& side : box) side = Ball(side.lower(), side.upper(), goal + 48);
    Evaluator<Ball> evaluator(tape, goal + 48);
    for (std::int64_t before = INT32_MIN;
         accuracy() < goal && accuracy() > before + kBitsOfStepInDoubles / 4;) {
      before = accuracy();
      tightenByDoubles(box, *rough, evaluator);
    }
  }
  std::optional<Newton<Ball>> newton;
  std::int64_t guard = 32;
  for (std::int64_t known = accuracy(); known < bits;) {
    const std::int64_t reached = std::max<std::int64_t>(known, 32);
    const std::int64_t working = std::min(2 * reached, bits) + guard;
    for (Ball& side : box) side = Ball(side.lower(), side.upper(), working);
    if (!newton) {
      Evaluator<Ball> forSlopes(tape, reached + guard);
      newton = Newton<Ball>::on(box, equations, forSlopes);
    }
    bool isNoisy = true;
    if (newton) {
      Evaluator<Ball> evaluator(tape, working);
      const Balls correction = newton->correction(box, evaluator);
      tighten(box, *newton, correction);
      isNoisy = widthExponent(correction) + 2 >= widthExponent(box);
    }
    const std::int64_t gain = accuracy() - known;
    known += gain;
    if (isNoisy && gain < reached / 2) guard *= 2;
    if (gain == 0) guard += 16;  // the slopes may want for precision too
    if (gain * std::int64_t(box.size()) < bits - known) newton.reset();
  }
  return box;
}

}  // namespace racine::box
