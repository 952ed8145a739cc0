#include "systems/system.hpp"

#include <algorithm>
#include <utility>

#include "algebra/domain.hpp"
#include "number/decimal.hpp"
#include "systems/evaluate.hpp"

namespace racine::systems {
namespace {

using algebra::Sparse;

/// What elimination may spend before anything else is tried.
constexpr double kQuickEliminationShare = 0.05;

/// Drops the conditions that plainly hold. Returns false if one plainly fails.
bool pruneConditions(Problem& problem) {
  std::vector<Condition> kept;
  for (const Condition& condition : problem.conditions) {
    Condition plain = condition;
    if (!problem.complex || condition.relation == Relation::kNotEqual)
      plain = {tidy(condition.difference(), problem.complex), condition.relation, {}};
    const bool isConstant = plain.difference().isConstant();
    const Truth verdict = isConstant ? holdsAt({}, plain, problem.complex) : Truth::kUnknown;
    if (verdict == Truth::kFalse) return false;
    const auto isSame = [&](const Condition& c) { return algebra::areSame(c, condition); };
    if (verdict == Truth::kUnknown && std::none_of(kept.begin(), kept.end(), isSame))
      kept.push_back(condition);
  }
  problem.conditions = std::move(kept);
  return true;
}

/// Whether the text holds an unknown that the expansion has cancelled.
bool hasStaleUnknown(const System& system, const Expression& zero, const Sparse& numerator) {
  const algebra::Variables held = system.ring.unknownsIn(numerator.variables());
  for (std::size_t v = 0; v < system.unknowns.size(); ++v)
    if (!algebra::has(held, v) && dependsOn(zero, system.unknowns[v])) return true;
  return false;
}

/// Expands an equation into the system, unless it follows from another. Returns false if it plainly fails.
bool addEquation(System& system, Equation equation) {
  const Sparse numerator = algebra::primitivePart(system.ring.expand(equation.difference()).numerator);
  if (numerator.isZero()) return true;
  if (hasStaleUnknown(system, equation.difference(), numerator))
    equation = {system.ring.toExpression(numerator), {}};
  Expression zero = equation.difference();
  if (!system.complex && (numerator.variables() >> system.unknowns.size()) != 0) zero = exact::simplify(zero);
  if (const Truth verdict = zero.isConstant() ? isZeroConstant(zero, system.complex) : Truth::kUnknown;
      verdict != Truth::kUnknown)
    return verdict == Truth::kTrue;
  for (int k = int(system.numerators.size()) - 1; k >= 0; --k) {
    if (exactQuotient(numerator, system.numerators[k])) return true;
    if (!exactQuotient(system.numerators[k], numerator)) continue;
    system.numerators.erase(system.numerators.begin() + k);
    system.equations.erase(system.equations.begin() + k);
  }
  system.numerators.push_back(numerator);
  system.equations.push_back(std::move(equation));
  return true;
}

/// With no unknown left, whatever remains is a question about constants that exact evaluation left open.
Piece solveConstants(const Problem& problem) {
  Piece point;
  point.multiplicity = 1;
  if (problem.equations.empty()) return problem.conditions.empty() ? point : unsettled(point);
  constexpr std::int64_t kBits = 400;
  std::int64_t agreed = kBits;
  for (const Equation& equation : problem.equations) {
    const auto parts = partsOn(point, equation.difference(), problem.complex);
    if (!parts) return unsettled(point);
    for (const Ball& gap : boundsOn(point, {parts->real, parts->imaginary}, kBits))
      if (!gap.isZero()) agreed = std::min(agreed, gap.isBounded() ? -gap.magnitude().magnitude() : 0);
  }
  if (agreed <= 0) return unsettled(point);
  return Piece::undecided(message(
      "equations-agree",
      "The equations agree to {digits} digits here, but it could not be proved that they hold exactly.",
      {{"digits", std::to_string(digitsForBits(agreed))}}));
}

/// The last resort: bounds, and exact elimination with all the work that can be spared.
Pieces search(const System& system) {
  if (system.complex) {
    if (Outcome exact = eliminateFinite(system, workLeft() / 4 * 3)) return *exact;
    return solveAroundMultipleRoots(preparedForBounds(system), system.watch);
  }
  const Problem ranged = preparedForBounds(system);
  if (!system.ring.isAlgebraic()) return searchBoxes(ranged, system.watch);
  const Outcome found = within(0.5, [&] { return searchBoxes(ranged, system.watch); });
  if (found && !hasUndecided(*found)) return *found;
  if (Outcome exact = eliminateFinite(system, workLeft() / 8 * 7)) return *exact;
  return orUndecided(found);
}

Outcome eliminateQuickly(const System& system) {
  return eliminateFinite(system, Work(double(workLeft()) * kQuickEliminationShare));
}

Outcome invertAtConstant(const System& system) { return invertFunction(system, true); }
Outcome invertAnywhere(const System& system) { return invertFunction(system, false); }
Outcome splitOnSwitch(const System& system) { return splitOnCases(system, system.watch); }

Outcome solveRegionOrLine(const System& system) {
  if (system.equations.empty() && system.conditions.empty()) return Pieces{Piece::family(system)};
  if (system.complex || system.unknowns.size() > 1) return std::nullopt;
  Outcome exact = system.equations.empty() ? eliminateInfinite(system) : std::nullopt;
  return exact ? exact : searchLine(system, system.watch);
}

Pieces applyRules(const System& system) {
  if (system.unknowns.empty()) return {solveConstants(system)};
  for (const auto rule : {solveIndependentParts, substituteAffine, eliminateQuickly, solveRegionOrLine,
                          splitOnSwitch, splitOnFactors, splitSumOfSquares, invertAtConstant, takeLogarithms,
                          invertPeriodic, substituteLinear, eliminateInfinite, substituteRoots,
                          substituteFunction, combineEquations, invertAnywhere, substituteQuotient})
    if (Outcome outcome = within(0.99, [&] { return rule(system); })) return std::move(*outcome);
  return search(system);
}

Pieces prepareAndSolve(Problem problem, const Watch& watch) {
  if (!pruneConditions(problem)) return {};
  std::optional<System> system;
  bool isPossible = true;
  const bool isExpanded = attempt(workLeft() / 16, [&] {
    system.emplace(System{{problem.unknowns, {}, problem.conditions, problem.complex},
                          algebra::Ring(problem.unknowns, problem.complex),
                          {},
                          watch});
    for (const Equation& equation : problem.equations)
      isPossible = isPossible && addEquation(*system, equation);
  });
  if (!isPossible) return {};
  if (!isExpanded || !system)
    return problem.complex ? solveInParts(problem, watch) : searchBoxes(problem, watch);
  Pieces pieces = applyRules(*system);
  if (system->equations.size() < system->unknowns.size()) forgetMultiplicities(pieces);
  return pieces;
}

}  // namespace

Pieces solve(const Problem& problem, const Watch& watch) {
  // A reserve is kept at each level, for carrying the pieces back.
  return orUndecided(within(0.99, [&] { return prepareAndSolve(problem, watch); }));
}

Problem System::replacing(std::size_t index, const std::vector<Expression>& zeros) const {
  Problem problem = *this;
  problem.equations.erase(problem.equations.begin() + index);
  for (const Expression& zero : zeros)
    problem.equations.insert(problem.equations.begin() + index++, {zero, {}});
  return problem;
}

bool System::isUnit(const Sparse& f) const {
  if (f.isConstant()) return !f.isZero();
  return (f.variables() & ring.varying()) == 0 &&
         isZeroConstant(ring.toExpression(f), complex) == Truth::kFalse;
}

Outcome within(double share, const std::function<Outcome()>& job) {
  Outcome outcome;
  attempt(Work(double(workLeft()) * share), [&] { outcome = job(); });
  return outcome;
}

Problem withAnEquation(Problem problem) {
  if (problem.equations.empty()) problem.equations.emplace_back();
  return problem;
}

Pieces orUndecided(Outcome outcome) {
  return outcome ? std::move(*outcome) : Pieces{Piece::undecided(budgetSpentReason())};
}

Watch through(const Watch& watch, std::function<Pieces(Pieces)> carry) {
  Watch inner = watch.quiet();
  if (watch.listener)
    inner.listener = [&watch, carry = std::move(carry)](const Pieces& soFar, double share) {
      watch.listener(carry(soFar), share);
    };
  return inner;
}

Progress Watch::progressOn(const Problem& problem) const {
  Progress progress;
  if (listener)
    progress.listener = [&](const Answer& soFar, double share) {
      Pieces pieces = piecesOf(soFar, problem.unknowns);
      if (!soFar.families.empty()) pieces.push_back(Piece::undecided(stillSearchingReason()));
      listener(pieces, share);
    };
  return progress;
}

// In a complete intersection, multiplicity is additive over the factors of an equation.
void multiplyMultiplicities(Pieces& pieces, int power, const Problem& problem) {
  if (power > 1 && problem.equations.size() != problem.unknowns.size()) forgetMultiplicities(pieces);
  for (Piece& piece : pieces)
    if (piece.multiplicity) *piece.multiplicity *= power;
}

void forgetMultiplicities(Pieces& pieces) {
  for (Piece& piece : pieces) piece.multiplicity.reset();
}

}  // namespace racine::systems
