// The order in which algebra and bounds are tried on a real system. What may fail is first given a fixed
// amount of work, so that a raised effort never makes a quick system slower.
#include <algorithm>

#include "data/ranges.hpp"
#include "number/shares.hpp"
#include "systems/system.hpp"

namespace racine::systems {
namespace {

constexpr Work kBriefElimination = 25 * kMillisecondOfWork;
constexpr Work kBriefPreparation = 60 * kMillisecondOfWork;
constexpr Work kOrdinaryPreparation = 2500 * kMillisecondOfWork;

/// A function counts as a square. Nothing is expanded, so nothing cancels.
double roughDegree(const Expression& expression) {
  charge(20);
  if (expression.isConstant()) return 0;
  if (expression.is(Operation::kUnknown)) return 1;
  const bool isProduct = expression.is(Operation::kProduct) || expression.is(Operation::kQuotient);
  double degree = 0;
  for (const Expression& operand : expression.operands())
    degree = isProduct ? degree + roughDegree(operand) : std::max(degree, roughDegree(operand));
  if (expression.is(Operation::kQuotient) && !expression[1].isConstant()) return std::max(2.0, degree);
  if (isProduct || expression.is(Operation::kSum) || expression.is(Operation::kNegate)) return degree;
  const bool isByNumber = expression.is(Operation::kPower) && expression[1].is(Operation::kNumber);
  return degree * std::max(2.0, isByNumber ? expression[1].value().toDouble() : 0);
}

struct Size {
  int curvedEquations = 0;
  double zeros = 1;  ///< Bézout's bound on their number, from rough degrees

  explicit Size(const Problem& problem) {
    attempt(shareOf(shares::kGlance), [&] {
      for (const Equation& equation : problem.equations) {
        const double degree = std::max({1.0, roughDegree(equation.left), roughDegree(equation.right)});
        curvedEquations += degree > 1 ? 1 : 0;
        zeros *= degree;
      }
    });
  }

  bool hasManyEquations() const { return curvedEquations >= 5; }
  /// Bounds do better on such a system as it was typed, while it is still sparse, than after preparation.
  bool isLarge() const { return hasManyEquations() || (curvedEquations >= 3 && zeros > 64); }
  /// Elimination gives exact forms too, so it goes first where it stands a chance.
  bool hasFewZeros() const { return zeros <= 128; }
};

bool isDecided(const Outcome& outcome) { return outcome && !hasUndecided(*outcome); }

Outcome prepare(const Problem& prepared, const Watch& watch, Work limit) {
  Outcome outcome;
  noteRule(watch.record, {});
  attempt(limit, [&] { outcome = solve(prepared, watch); });
  return outcome;
}

Outcome briefly(const Problem& prepared, const Size& size, const Watch& watch) {
  if (size.hasManyEquations() && !size.hasFewZeros()) return std::nullopt;
  Outcome outcome = eliminateFinite(prepared, std::min(kBriefElimination, shareOf(shares::kGlance)));
  if (outcome || size.hasManyEquations()) return outcome;
  outcome = prepare(prepared, watch.quiet(), std::min(kBriefPreparation, shareOf(shares::kDetail)));
  return isDecided(outcome) ? outcome : std::nullopt;
}

}  // namespace

Pieces solveOrSearch(const Problem& prepared, const Problem& typed, const Watch& watch) {
  const Size size(typed);
  const bool isLarge = size.isLarge() && typed.equations.size() >= typed.unknowns.size() &&
                       independentParts(typed).size() == 1;
  const auto isFinal = [&](const Outcome& outcome) {
    return isDecided(outcome) || (outcome && (hasFamily(*outcome) || typed.unknowns.size() < 2));
  };
  Outcome direct;
  Outcome pieces;
  if (isLarge) {
    if (Outcome exact = briefly(prepared, size, watch)) return *exact;
    const Rival elimination = [&](Work budget) { return eliminateFinite(prepared, budget); };
    direct = within(shares::kBoundsOnLarge, [&] { return searchBoxes(typed, watch, elimination); });
    if (isDecided(direct)) return *direct;
  } else if (shareOf(shares::kMinorStep) > kOrdinaryPreparation) {
    pieces = prepare(prepared, watch, kOrdinaryPreparation);
    if (isDecided(pieces)) return *pieces;
  }
  pieces = orUndecided(prepare(prepared, direct ? watch.quiet() : watch,
                               shareOf(direct ? shares::kPreparationOfLarge : shares::kMainPart)));
  if (isFinal(pieces)) return *pieces;
  // Preparation can also hide a structure that bounds would have used.
  if (!direct) direct = within(shares::kStep, [&] { return searchBoxes(typed, watch.quiet()); });
  const auto pointsOf = [](const Pieces& some) { return thoseOf(some, &Piece::isPoint).size(); };
  return direct && (isDecided(direct) || pointsOf(*direct) > pointsOf(*pieces)) ? *direct : *pieces;
}

}  // namespace racine::systems
