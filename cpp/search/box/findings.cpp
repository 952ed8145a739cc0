#include "search/box/findings.hpp"

#include <algorithm>
#include <memory>
#include <utility>

#include "data/ranges.hpp"
#include "number/budget.hpp"
#include "number/decimal.hpp"
#include "search/box/geometry.hpp"

namespace racine::box {
namespace {

constexpr std::int64_t kFirstBits = 160;
constexpr std::int64_t kLastBits = 2560;

SolutionBox toSolutionBox(const Balls& box) {
  return listOf(box, [](const Ball& side) { return ComplexEnclosure{side.enclosure()}; });
}

template <class Number>
bool isSmooth(const IsolatedZero& zero, const Evaluator<Number>& evaluator) {
  return allOf(zero.equations, [&](std::size_t equation) {
    return evaluator.output(equation).regularity == Regularity::kSmooth;
  });
}

template <class Number>
Solution solutionOf(const IsolatedZero& zero, const Evaluator<Number>& evaluator) {
  Solution solution;
  solution.values.resize(zero.enclosure.size());
  solution.box = toSolutionBox(zero.enclosure);
  solution.enclose = [kept = std::make_shared<IsolatedZero>(zero)](std::int64_t bits) {
    kept->enclosure = kept->refined(bits);
    return toSolutionBox(kept->enclosure);
  };
  if (isSmooth(zero, evaluator)) solution.multiplicity = 1;
  return solution;
}

/// Whether listing `old` has dealt with `fresh`. Each lies strictly inside its box of uniqueness, so refining
/// ends with them apart or one inside the other's box. Zeros of different square parts may then still differ,
/// but a solution is a zero of both, so if `fresh` is one it is `old`.
bool isCoveredBy(const IsolatedZero& fresh, const IsolatedZero& old) {
  if (!meet(fresh.outline, old.outline)) return false;
  for (std::int64_t bits = 32;; bits *= 2) {
    const Balls enclosure = fresh.refined(bits);
    if (holds(old.alone, enclosure)) return true;
    if (!meet(enclosure, old.refined(bits))) return false;
  }
}

}  // namespace

std::int64_t placesOfAgreement(const CompiledSystem& system, const Evaluator<Ball>& evaluator) {
  std::int64_t bits = kLastBits;
  for (const std::size_t equation : system.equations) {
    const Ball& value = evaluator.output(equation).value;
    if (!value.isBounded()) return 0;
    if (!value.isZero()) bits = std::min(bits, -value.magnitude().magnitude());
  }
  return std::max<std::int64_t>(0, digitsForBits(bits));
}

Findings::Findings(const CompiledSystem& system, const std::vector<std::string>& unknowns,
                   const Settings& settings)
    : system_(system), unknowns_(unknowns), settings_(settings), evaluator_(system.tape) {}

void Findings::add(IsolatedZero zero) {
  charge(10 * Work(zeros_.size()));
  if (anyOf(zeros_, [&](const IsolatedZero& old) { return isCoveredBy(zero, old); })) return;
  if (anyOf(exactPoints_, [&](const Balls& point) { return holds(zero.alone, point); })) return;
  if (!isSettledOn(zero.outline, zero, evaluator_)) judge(zero);
  zeros_.push_back(std::move(zero));
}

void Findings::judge(const IsolatedZero& zero) {
  for (std::int64_t bits = kFirstBits;; bits *= 4) {
    const Balls enclosure = zero.refined(bits);
    Evaluator<Ball> evaluator(system_.tape, bits + 32);
    if (isSettledOn(enclosure, zero, evaluator)) return;
    // An exact point is a zero of the square part, so inside the box of uniqueness it is this zero.
    if (auto exact = bits == kFirstBits ? exactPointIn(enclosure, zero.alone) : std::nullopt) {
      if (isSmooth(zero, evaluator)) exact->point.multiplicity = 1;
      if (exact->isSolution) answer_.solutions.push_back(std::move(exact->point));
      return;
    }
    const bool isOverdetermined = system_.equations.size() > zero.equations.size();
    if (bits == kFirstBits && !isOverdetermined && settings_.meetsConditions) {
      const Solution solution = solutionOf(zero, evaluator);
      const std::optional<bool> isSolution = settings_.meetsConditions(solution);
      if (isSolution == true) answer_.solutions.push_back(solution);
      if (isSolution) return;
    }
    if (bits < kLastBits) continue;
    if (isOverdetermined)
      return leaveUndecided(enclosure, agreementReason(placesOfAgreement(system_, evaluator)));
    return leaveUndecided(enclosure, message("box-on-edge",
                                             "The equations have one solution here, but it lies too near the "
                                             "edge of a condition to tell on which side."));
  }
}

template <class Number>
bool Findings::isSettledOn(const std::vector<Number>& enclosure, const IsolatedZero& zero,
                           Evaluator<Number>& evaluator) {
  evaluator.evaluate(enclosure);
  if (system_.refutation(evaluator)) return true;
  for (std::size_t output = 0; output < system_.outputCount(); ++output) {
    if (!isIn(output, zero.equations) && !system_.isSatisfied(output, evaluator)) return false;
  }
  answer_.solutions.push_back(solutionOf(zero, evaluator));
  return true;
}

Message agreementReason(std::int64_t digits) {
  return message(
      "equations-agree",
      "The equations agree to {digits} digits here, but it could not be proved that they hold exactly.",
      {{"digits", std::to_string(digits)}});
}

void Findings::leaveUndecided(const Balls& box, Message reason) {
  answer_.undecided.push_back({toSides(box, unknowns_), std::move(reason)});
}

std::optional<ExactPoint> Findings::exactPointIn(const Balls& box, const Balls& limits) const {
  if (!settings_.findExactPoint || !isBounded(box)) return std::nullopt;
  std::optional<ExactPoint> exact = settings_.findExactPoint(listOf(box, &Ball::enclosure));
  if (!exact) return std::nullopt;
  const bool isInside =
      holds(limits, toBalls(exact->point.box)) || holds(limits, toBalls(exact->point.enclose(kLastBits)));
  return isInside ? exact : std::nullopt;
}

bool Findings::add(const ExactPoint& exact) {
  if (!exact.isSolution) return true;
  Balls point = toBalls(exact.point.enclose(kLastBits));
  if (anyOf(zeros_, [&](const IsolatedZero& zero) { return holds(zero.alone, point); })) return true;
  const auto mayBeSame = [&](const Solution& listed) {
    return meet(toBalls(listed.box), point) && meet(toBalls(listed.enclose(kFirstBits)), point);
  };
  if (anyOf(answer_.solutions, mayBeSame)) return false;
  answer_.solutions.push_back(exact.point);
  exactPoints_.push_back(std::move(point));
  return true;
}

}  // namespace racine::box
