#include "search/box/infinities.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include "functions/table.hpp"
#include "search/box/geometry.hpp"
#include "search/box/growth.hpp"

namespace racine::box {
namespace {

using enum Opcode;
using Seeds = std::vector<Seed>;

constexpr double kMinReach = 0x1p-1000;

bool settleAllFaces(Seeds seeds, int cuts, const std::function<bool(const Seeds&)>& settles) {
  Box directions;
  for (const Seed& seed : seeds) directions.push_back(seed.term.factor);
  return settleFaces(directions, cuts, [&](const Box& face) {
    for (std::size_t i = 0; i < face.size(); ++i) seeds[i].term.factor = face[i];
    return settles(seeds);
  });
}

/// Goes down from a step that may be zero to the smallest parts that make it so.
void addVanishingParts(Seeds& seeds, std::uint32_t index, const Evaluator<Interval>& evaluator,
                       int& visitsLeft) {
  const Step& step = evaluator.tape().program().steps[index];
  const auto vanishes = [&](std::uint32_t other) { return !evaluator.steps()[other].neverZero; };
  if (step.isConstant || !vanishes(index) || --visitsLeft < 0) return;
  const bool isSum = step.opcode == kAdd || step.opcode == kSubtract;
  const bool isInherited = hasOperands(step.opcode) && (isSum ? vanishes(step.left) && vanishes(step.right)
                                                              : vanishes(step.left) || vanishes(step.right));
  if (isInherited) {
    addVanishingParts(seeds, step.left, evaluator, visitsLeft);
    if (isBinary(step.opcode)) addVanishingParts(seeds, step.right, evaluator, visitsLeft);
  } else if (std::none_of(seeds.begin(), seeds.end(), [&](const Seed& seed) { return seed.step == index; })) {
    const Interval& value = evaluator.steps()[index].value;
    seeds.push_back({index, {{double(value.lowerSign()), double(value.upperSign())}, ScaledBound::kUnit}});
  }
}

}  // namespace

std::optional<double> boundTails(const CompiledSystem& system, const Box& box,
                                 const Evaluator<Interval>& evaluator) {
  const Tape::Program& program = system.tape.program();
  Seeds seeds;
  double radius = 2;
  for (const std::uint32_t index : program.whole.steps) {
    const Step& step = program.steps[index];
    if (step.opcode != kSide || box[step.parameter].isBounded()) continue;
    const Interval& side = box[step.parameter];
    // Past this radius, a finite end keeps u within 1/1024 of its own side of zero.
    const auto limit = [&](double end) {
      if (std::isinf(end)) return 1.0;
      radius = std::max(radius, end > 0 ? 1024 * end : -end);
      return end > 0 ? 0x1p-10 : 0;
    };
    seeds.push_back({index, {{-limit(-side.lower), limit(side.upper)}, -ScaledBound::kUnit}});
  }
  if (seeds.size() != std::size_t(std::count_if(box.begin(), box.end(),
                                                [](const Interval& side) { return !side.isBounded(); })))
    return std::nullopt;
  if (radius > 1e290) return std::nullopt;
  double reach = std::ldexp(0.5, -std::ilogb(radius));
  Growth growth(system, evaluator);
  const auto settles = [&](const Seeds& face) {
    if (!growth.excludes(face, kMinReach)) return false;
    while (reach > kMinReach && !growth.excludes(face, reach)) reach = std::max(reach * reach, kMinReach);
    return true;
  };
  return settleAllFaces(seeds, 100, settles) ? std::optional(1 / reach) : std::nullopt;
}

bool excludePole(const CompiledSystem& system, const Evaluator<Interval>& evaluator) {
  const Tape::Program& program = system.tape.program();
  Seeds seeds;
  int visitsLeft = 200;
  for (const std::uint32_t index : program.whole.steps) {
    const Step& step = program.steps[index];
    if (step.opcode == kDivide) addVanishingParts(seeds, step.right, evaluator, visitsLeft);
    if (step.function == &kLn) addVanishingParts(seeds, step.left, evaluator, visitsLeft);
  }
  double reach = kMinReach;
  for (const Seed& seed : seeds) reach = std::max(reach, evaluator.steps()[seed.step].value.magnitude());
  if (seeds.empty() || reach > 1e100) return false;
  Growth growth(system, evaluator);
  Seeds atPole = seeds;
  for (Seed& seed : atPole) seed.term = {};
  return growth.excludes(atPole, 1) &&
         settleAllFaces(seeds, 20, [&](const Seeds& face) { return growth.excludes(face, reach); });
}

}  // namespace racine::box
