#include <algorithm>
#include <utility>

#include "number/shares.hpp"
#include "search/box/findings.hpp"
#include "search/box/geometry.hpp"

namespace racine::box {
namespace {

constexpr std::int64_t kBits = 512;
constexpr int kMaxRounds = 100;  // of halving every side
constexpr std::size_t kMaxBoxes = 64;

/// Shrinks the box by Newton's step. False if it is settled: excluded, or its zero handed to the findings.
bool staysOpen(Balls& box, const CompiledSystem& system, Evaluator<Ball>& evaluator, Findings& findings) {
  evaluator.evaluate(box);
  if (system.refutation(evaluator)) return false;
  const auto newton = Newton<Ball>::on(box, system.equations, evaluator);
  if (!newton) return true;
  Balls image = box;
  if (newton->step(image, newton->correction(box, evaluator)) == Newton<Ball>::Outcome::kNoZero) return false;
  const bool isPromising = system.equations.size() >= box.size() && holds(inflated(box, 1), image);
  for (std::size_t j = 0; j < box.size(); ++j) box[j] = *intersect(box[j], image[j]);
  const auto isolation = isPromising ? isolate(box, system.equations, evaluator) : std::nullopt;
  if (isolation) findings.add(IsolatedZero::of(system.tape, *isolation));
  return !isolation;
}

/// Halves the open boxes round after round, while they stay few. They cover what is left at every moment.
void narrow(std::vector<Balls>& open, const CompiledSystem& system, Findings& findings) {
  Evaluator<Ball> evaluator(system.tape, kBits);
  const std::size_t size = system.unknownCount();
  for (std::size_t round = 0; round < kMaxRounds * size && !open.empty() && open.size() <= kMaxBoxes * size;
       ++round) {
    std::vector<Balls> next;
    for (Balls box : open) {
      if (!staysOpen(box, system, evaluator, findings)) continue;
      Ball& side = *std::max_element(box.begin(), box.end(),
                                     [](const Ball& a, const Ball& b) { return a.width() < b.width(); });
      const Ball whole = side;
      side = Ball(whole.lower(), whole.midpoint(), kBits);
      next.push_back(box);
      side = Ball(whole.midpoint(), whole.upper(), kBits);
      if (!whole.isPoint()) next.push_back(box);
    }
    open = std::move(next);
  }
}

Message reasonFor(const Balls& box, const CompiledSystem& system) {
  Evaluator<Ball> evaluator(system.tape, kBits);
  evaluator.evaluate(box);
  for (const std::size_t equation : system.equations) {
    if (evaluator.output(equation).regularity < Regularity::kContinuous) {
      return message("box-at-break",
                     "An equation has a pole, a jump or the edge of its domain here, and no solution could "
                     "be proved or ruled out.");
    }
  }
  const std::int64_t places = placesOfAgreement(system, evaluator);
  if (places < 3)
    return message("box-unsettled", "Bounds could neither rule out a solution here nor prove one.");
  return message("box-singular",
                 "The equations agree to {digits} digits here, but the solutions could not be counted: they "
                 "may touch, or form a curve.",
                 {{"digits", std::to_string(places)}});
}

/// Lists the exact point of the box, if it has one and it is alone or `evenIfNotAlone`.
bool settleAround(const Balls& box, const Problem& problem, Findings& findings, bool evenIfNotAlone) {
  const Box reach = inflated(toBox(box), 0.125);
  const std::optional<ExactPoint> exact =
      isBounded(reach) ? findings.exactPointIn(box, toBalls(reach)) : std::nullopt;
  if (!exact) return false;
  bool isAlone = false;
  attempt(shareOf(shares::kStep), [&] { isAlone = isAloneIn(reach, exact->point, problem); });
  return (isAlone || evenIfNotAlone) && findings.add(*exact) && isAlone;
}

}  // namespace

bool settleExactly(const Box& cluster, const Problem& problem, Findings& findings) {
  return settleAround(toBalls(cluster), problem, findings, false);
}

void settleCluster(const Box& cluster, const Problem& problem, const CompiledSystem& system,
                   Findings& findings) {
  if (settleExactly(cluster, problem, findings)) return;
  std::vector<Balls> open{toBalls(cluster, kBits)};
  attempt(shareOf(shares::kNarrowingCluster), [&] { narrow(open, system, findings); });
  if (open.empty()) return;
  Balls rest = open[0];
  for (const Balls& box : open) rest = hullOf(rest, box);
  if (!settleAround(rest, problem, findings, true)) findings.leaveUndecided(rest, reasonFor(rest, system));
}

}  // namespace racine::box
