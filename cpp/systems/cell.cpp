// A problem that repeats is solved in one cell of its lattice of periods, which is half open so that each
// family has just one member there.
#include <utility>

#include "functions/derivative.hpp"
#include "functions/table.hpp"
#include "number/shares.hpp"
#include "search/line/periods.hpp"
#include "search/line/reasons.hpp"
#include "systems/evaluate.hpp"
#include "systems/lattice.hpp"
#include "systems/point_values.hpp"
#include "systems/system.hpp"

namespace racine::systems {
namespace {

/// The cell begins an odd share of a period below zero, where no typed problem has a solution.
void confineToPeriod(Problem& cell, const Expression& coordinate, const Expression& period) {
  const Rational start(-13, 97);
  cell.conditions.push_back({coordinate, Relation::kGreaterOrEqual, fraction(start) * period});
  cell.conditions.push_back({coordinate, Relation::kLess, fraction(start + 1) * period});
}

Outcome solveAndRepeat(const System& system, const Problem& cell, const std::vector<Assignment>& periods) {
  const auto withTheRest = [](Pieces soFar) {
    return with(std::move(soFar), Piece::undecided(stillSearchingReason()));
  };
  const Pieces found =
      orUndecided(within(shares::kSearch, [&] { return solve(cell, through(system.watch, withTheRest)); }));
  if (hasFamily(found)) return Pieces{Piece::family(system)};
  Pieces pieces;
  for (const Piece& piece : found) {
    if (piece.isUndecided()) {
      pieces.push_back(piece);
    } else if (const std::optional<Solution> base = solutionAt(piece, system)) {
      pieces.push_back(latticeThrough(*base, system.unknowns, system.complex, periods));
    } else {
      pieces.push_back(unsettled(piece));
    }
  }
  if (hasUndecided(pieces)) pieces.push_back(Piece::undecided(line::reasons::repeatsWithPeriod()));
  return pieces;
}

}  // namespace

Outcome solveOneCell(const System& system) {
  if (system.complex) return std::nullopt;
  Problem cell = system;
  std::vector<Assignment> periods;
  for (const std::string& unknown : system.unknowns) {
    const auto period =
        isCounter(unknown) ? std::nullopt : line::commonPeriod(differencesOf(system), unknown);
    if (!period) continue;
    periods.push_back({unknown, *period});
    confineToPeriod(cell, Expression::unknown(unknown), *period);
  }
  return periods.empty() ? std::nullopt : solveAndRepeat(system, cell, periods);
}

Outcome solveOneStrip(const System& system, const Expression& exponent, const Pieces& roots,
                      const Problem& outer) {
  const std::string& unknown = system.unknowns[0];
  const Expression slope = derivative(exponent, unknown);
  if (roots.empty() || !allOf(roots, &Piece::isPoint) || !slope.isConstant() ||
      isZeroConstant(slope, true) != Truth::kFalse)
    return std::nullopt;
  // The real part of the exponent is the logarithm of the modulus of a root.
  std::optional<Ball> across;
  for (const Piece& root : roots) {
    const std::vector<Expression> parts = coordinatesOn(root, outer);
    const Ball size =
        boundsOn(root, {call(kLn, normOf({parts[0], parts[1]})) / number(2)}, Ball::kMinBits)[0];
    across = hull(across.value_or(size), size);
  }
  if (!across || !across->isBounded()) return std::nullopt;
  const Enclosure wide = across->widened({1, -2}).enclosure();
  Problem cell = system;
  cell.conditions.push_back(
      {call(kRe, exponent), Relation::kGreater, number(wide.lower.toInteger(Rounding::kDown))});
  cell.conditions.push_back(
      {call(kRe, exponent), Relation::kLess, number(wide.upper.toInteger(Rounding::kUp))});
  confineToPeriod(cell, call(kIm, exponent), piTimes(2));
  return solveAndRepeat(system, cell, {{unknown, tidy(piTimes(2) * imaginaryUnit() / slope, true)}});
}

}  // namespace racine::systems
