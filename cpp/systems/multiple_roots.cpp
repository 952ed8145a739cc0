
#include "data/ranges.hpp"
#include "expression/build.hpp"
#include "functions/derivative.hpp"
#include "functions/domain.hpp"
#include "functions/table.hpp"
#include "number/shares.hpp"
#include "rewrite/complex_parts.hpp"
#include "systems/evaluate.hpp"
#include "systems/system.hpp"

namespace racine::systems {
namespace {

constexpr int kMaxOrder = 9;
constexpr int kMaxRadiusBits = 24;

struct MultipleRoot {
  int order;
  Condition outside;  ///< of a square in which the root is alone
};

/// If the first derivative that is not zero at the root keeps to a rectangle without zero on a square, then
/// so does its mean along any segment, and Taylor's formula leaves no other root in the square.
std::optional<MultipleRoot> isolate(const Expression& f, const std::string& unknown, const Expression& root) {
  const Piece point{.assignments = {{unknown, root}}};
  Expression slope = f;
  int order = 0;
  for (Truth isZero; (isZero = isZeroAt(point, slope, true)) != Truth::kFalse; ++order) {
    if (isZero == Truth::kUnknown || order == kMaxOrder) return std::nullopt;
    slope = derivative(slope, unknown);
  }
  const auto parts = rules::splitParts(slope), centre = rules::splitParts(root);
  if (order < 2 || !parts || !centre) return std::nullopt;
  const std::vector<Ball> middle = boundsOn({}, {centre->real, centre->imaginary}, 0);
  for (int bits = 1; bits <= kMaxRadiusBits; ++bits) {
    const Ball real = middle[0].widened({1, -bits}), imaginary = middle[1].widened({1, -bits});
    const Piece square =
        Piece::undecided({}, {{realPartName(unknown), real.lower(), real.upper()},
                              {imaginaryPartName(unknown), imaginary.lower(), imaginary.upper()}});
    const std::vector<Ball> bounds = boundsOn(square, {parts->real, parts->imaginary}, 0);
    if (!bounds[0].isBounded() || !bounds[1].isBounded() || (bounds[0].holdsZero() && bounds[1].holdsZero()))
      continue;
    const Expression distance = call(kAbs, Expression::unknown(unknown) - root);
    return MultipleRoot{order, {distance, Relation::kGreater, number({1, Integer(2) << bits})}};
  }
  return std::nullopt;
}

/// Exact points that may be multiple roots: the origin, and those that a short search could not isolate.
std::vector<Expression> suspects(const Pieces& found, const std::string& unknown) {
  std::vector<Expression> roots{Expression()};
  for (const Piece& piece : found) {
    if (!piece.isPoint() || piece.multiplicity) continue;
    if (const auto value = exactValueAt(piece, unknown, true)) roots.push_back(*value);
  }
  return roots;
}

}  // namespace

Pieces solveAroundMultipleRoots(const Problem& problem, const Watch& watch) {
  if (problem.unknowns.size() != 1 || problem.equations.size() != 1) return solveInParts(problem, watch);
  const Expression f = problem.equations[0].difference();
  if (!isAnalytic(f) || !rules::splitParts(f)) return solveInParts(problem, watch);
  Pieces quick = orUndecided(
      within(shares::kScoutingMultipleRoots, [&] { return solveInParts(problem, watch.quiet()); }));
  const auto isSettled = [](const Piece& piece) {
    return piece.isFamily() || (piece.isPoint() && piece.multiplicity);
  };
  if (allOf(quick, isSettled)) return quick;
  Problem rest = problem;
  Pieces roots;
  for (const Expression& root : suspects(quick, problem.unknowns[0])) {
    Piece point{.assignments = {{problem.unknowns[0], root}}};
    attempt(shareOf(shares::kIsolatingMultipleRoot), [&] {
      if (allHoldAt(point, rest.conditions, true) != Truth::kTrue) return;
      const auto isolated = isolate(f, problem.unknowns[0], root);
      if (!isolated) return;
      point.multiplicity = isolated->order;
      roots.push_back(point);
      rest.conditions.push_back(isolated->outside);
    });
  }
  const auto carry = [&](Pieces pieces) {
    append(pieces, roots);
    return pieces;
  };
  return carry(solveInParts(rest, through(watch, carry)));
}

}  // namespace racine::systems
