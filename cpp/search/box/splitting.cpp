
#include <algorithm>
#include <cmath>

#include "data/ranges.hpp"
#include "search/box/examiner.hpp"
#include "search/box/geometry.hpp"
#include "search/box/newton.hpp"

namespace racine::box {
namespace {

/// What a side does linearly is solved for without any cut, so it counts for less than what it bends.
constexpr double kWeightOfSlope = 0.2;

/// Shares one vote among the sides, by how much each can change the output.
void vote(std::vector<double>& scores, const Box& box, const std::vector<double>& widths,
          const Box& partials) {
  const auto counts = [&](std::size_t j) { return widths[j] > 0 && !partials[j].isZero(); };
  const auto smear = [&](std::size_t j) {
    return (partials[j].upper - partials[j].lower + kWeightOfSlope * partials[j].magnitude()) * widths[j];
  };
  double smears = 0, breadths = 0;
  for (std::size_t j = 0; j < box.size(); ++j) {
    if (!counts(j)) continue;
    smears += smear(j);
    breadths += breadth(box[j]);
  }
  for (std::size_t j = 0; j < box.size() && smears > 0; ++j) {
    if (counts(j)) scores[j] += std::isfinite(smears) ? smear(j) / smears : breadth(box[j]) / breadths;
  }
}

double changeAcross(const std::vector<double>& widths, const Box& partials) {
  double change = 0;
  for (std::size_t j = 0; j < widths.size(); ++j)
    change += widths[j] > 0 && !partials[j].isZero() ? partials[j].magnitude() * widths[j] : 0;
  return change;
}

/// How much rounding blurs each output at one point of the box.
std::vector<double> blursOn(const Box& box, Evaluator<Interval>& evaluator) {
  Box point = box;
  for (std::size_t j = 0; j < box.size(); ++j) point[j] = isTiny(box, j) ? box[j] : box[j].centre();
  evaluator.evaluate(point);
  std::vector<double> blurs(evaluator.tape().outputCount());
  for (std::size_t output = 0; output < blurs.size(); ++output)
    blurs[output] = evaluator.output(output).value.width();
  evaluator.evaluate(box);
  return blurs;
}

/// Whether rounding alone moves Newton's step by more than the box, as it does near a singular solution.
bool isIllConditioned(const CompiledSystem& system, const Box& box, Evaluator<Interval>& evaluator) {
  const Box centre = centreOf(box);
  const auto newton = Newton<Interval>::on(centre, system.equations, evaluator);
  if (!newton)
    return allOf(system.equations,
                 [&](std::size_t equation) { return !evaluator.output(equation).neverZero; });
  const Box correction = newton->correction(centre, evaluator);
  double blur = 0;
  double size = 0;
  for (std::size_t j = 0; j < box.size(); ++j) {
    if (isTiny(box, j)) continue;
    blur = std::max(blur, correction[j].width());
    size = std::max(size, box[j].width());
  }
  return blur >= size;
}

}  // namespace

std::optional<std::size_t> sideToCut(const CompiledSystem& system, const Box& box, std::size_t depth,
                                     Evaluator<Interval>& evaluator) {
  charge(Work(10 * box.size() * system.equationCount));
  // Past the range of doubles, cutting the other sides would go on for ever.
  if (anyOf(box, [](const Interval& side) { return !side.isBounded() && abs(side).lower > 1e300; }))
    return std::nullopt;
  std::vector<double> widths(box.size());
  for (std::size_t j = 0; j < box.size(); ++j) widths[j] = isTiny(box, j) ? 0 : box[j].width();
  std::vector<double> scores(box.size());
  const bool isSmall = isBelow(box, 0x1p-6);
  const bool isUneven =
      isBounded(box) && anyOf(widths, [](double width) { return width > 0 && width < 0x1p-30; });
  const std::vector<double> blurs =
      isSmall || isUneven ? blursOn(box, evaluator) : std::vector<double>(system.outputCount());
  bool isLostInRounding = isSmall && !system.equations.empty();
  Box partials(box.size());
  for (std::size_t output = 0; output < system.outputCount(); ++output) {
    if (output >= system.equationCount && system.isSatisfied(output, evaluator)) continue;
    // A range needs no cut: contraction has already applied it.
    if (system.isRange(output)) continue;
    evaluator.gradient(output, partials);
    const double change = changeAcross(widths, partials);
    if (isLostInRounding && !(change < 4 * blurs[output])) isLostInRounding = !isIn(output, system.equations);
    // An equation that is already met about as well as doubles allow would only ask for useless cuts.
    if (isSmall || !(change < 256 * blurs[output])) vote(scores, box, widths, partials);
  }
  if (isLostInRounding) return std::nullopt;
  if (isBelow(box, 0x1p-16) && system.equations.size() >= box.size() &&
      isIllConditioned(system, box, evaluator))
    return std::nullopt;

  // Now and then the broadest side is cut whatever the slopes say, since they are blind to jumps and domains.
  const bool byBreadth = depth % 16 == 15 || !isBounded(box);
  std::optional<std::size_t> best;
  for (std::size_t j = 0; j < box.size(); ++j) {
    scores[j] = byBreadth ? breadth(box[j]) : scores[j] + 1e-9 * std::min(1.0, breadth(box[j]));
    if (widths[j] > 0 && (!best || scores[j] > scores[*best])) best = j;
  }
  return best;
}

}  // namespace racine::box
