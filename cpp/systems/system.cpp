#include "systems/system.hpp"

#include <algorithm>
#include <utility>

#include "data/ranges.hpp"
#include "number/decimal.hpp"
#include "number/shares.hpp"
#include "search/box/search.hpp"
#include "systems/evaluate.hpp"

namespace racine::systems {
namespace {

using algebra::Sparse;

/// Drops the conditions that plainly hold. Returns false if one plainly fails.
bool pruneConditions(Problem& problem) {
  std::vector<Condition> kept;
  for (const Condition& condition : problem.conditions) {
    Condition plain = condition;
    const auto isEnd = [](const Expression& name, const Expression& end) {
      return name.is(Operation::kUnknown) && end.isConstant();
    };
    const bool isRange = isEnd(condition.left, condition.right) || isEnd(condition.right, condition.left);
    if (!isRange && (!problem.complex || condition.relation == Relation::kNotEqual))
      plain = {tidy(condition.difference(), problem.complex), condition.relation, {}};
    const bool isConstant = plain.difference().isConstant();
    const Truth verdict = isConstant ? allHold({plain}, problem.complex) : Truth::kUnknown;
    if (verdict == Truth::kFalse) return false;
    if (verdict == Truth::kUnknown && !isIn(condition, kept)) kept.push_back(condition);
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
  Piece point{.multiplicity = 1};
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
  return Piece::undecided(box::agreementReason(digitsForBits(agreed)));
}

/// The last resort: bounds, and exact elimination with all the work that can be spared.
Pieces search(const System& system) {
  if (system.complex) {
    if (Outcome exact = eliminateFinite(system, shareOf(shares::kMainPart))) return *exact;
    return solveAroundMultipleRoots(preparedForBounds(system), system.watch);
  }
  const Problem ranged = preparedForBounds(system);
  if (!system.ring.isAlgebraic()) return searchBoxes(ranged, system.watch);
  const Outcome found = within(shares::kStep, [&] { return searchBoxes(ranged, system.watch); });
  if (found && !hasUndecided(*found)) return *found;
  if (Outcome exact = eliminateFinite(system, shareOf(shares::kFirstWay))) return *exact;
  return orUndecided(found);
}

Outcome eliminateQuickly(const System& system) {
  return eliminateFinite(system, shareOf(shares::kQuickElimination));
}

Outcome solveRegionOrLine(const System& system) {
  if (system.equations.empty() && system.conditions.empty()) return Pieces{Piece::family(system)};
  if (system.complex || system.unknowns.size() > 1) return std::nullopt;
  Outcome exact = system.equations.empty() ? eliminateInfinite(system) : std::nullopt;
  return exact ? exact : searchLine(system, system.watch);
}

struct NamedStep {
  std::string_view name;  ///< empty for one that applies shared rules, which have their own names
  Outcome (*take)(const System& system);
};

/// In the order in which they are tried.
constexpr NamedStep kSteps[] = {
    {"independent-parts", [](const System& system) { return solveIndependentParts(system, system.watch); }},
    {"substitute-affine", substituteAffine},
    {"eliminate", eliminateQuickly},
    {{}, solveRegionOrLine},
    {{}, [](const System& system) { return splitOnCases(system, system.watch); }},
    {"zero-product", splitOnFactors},
    {{}, [](const System& system) { return applyRule(system, rules::sumOfSquares); }},
    {{}, [](const System& system) { return invertFunction(system, Inversion::kFinite); }},
    {{}, takeLogarithms},
    {{}, [](const System& system) { return invertFunction(system, Inversion::kPeriodic); }},
    {"substitute-linear", substituteLinear},
    {"eliminate", eliminateInfinite},
    {"substitute-roots", substituteRoots},
    {"inner-polynomial", substituteFunction},
    {"combine-equations", combineEquations},
    {{}, [](const System& system) { return invertFunction(system, Inversion::kVarying); }},
    {"substitute-quotient", substituteQuotient},
    {{},
     [](const System& system) {
       return system.unknowns.size() == 1 ? applyRule(system, rules::factorSines) : std::nullopt;
     }},
    {{}, substituteComposition},
    {"exponentiate", exponentiate},
    {"name-angles", nameAngles},
    {"one-cell", solveOneCell},
};

Pieces applyRules(const System& system) {
  if (system.unknowns.empty()) return {solveConstants(system)};
  for (const NamedStep& step : kSteps) {
    noteRule(system.watch.record, step.name);
    if (Outcome outcome = within(shares::kRule, [&] { return step.take(system); }))
      return std::move(*outcome);
  }
  noteRule(system.watch.record, {});
  return search(system);
}

/// The rules that make a problem in many unknowns smaller, without the cost of expanding it.
Outcome shrink(const Problem& problem, const Watch& watch) {
  // Fewer are substituted one at a time, as are those whose steps are to be told.
  constexpr std::size_t kManyUnknowns = 5, kMaxUnknownsTold = 20;
  const std::size_t count = problem.unknowns.size();
  if (count < kManyUnknowns || (watch.record != nullptr && count <= kMaxUnknownsTold)) return std::nullopt;
  noteRule(watch.record, "independent-parts");
  if (Outcome parts = solveIndependentParts(problem, watch)) return parts;
  noteRule(watch.record, {});
  const std::size_t fewest = count < algebra::kMaxVariables ? kManyUnknowns - 1 : 1;
  return within(shares::kRule, [&] { return solveLinear(problem, watch, fewest); });
}

Pieces prepareAndSolve(Problem problem, const Watch& watch) {
  if (!pruneConditions(problem)) return {};
  if (Outcome smaller = shrink(problem, watch)) return std::move(*smaller);
  std::optional<System> system;
  bool isPossible = true;
  const bool isExpanded = attempt(shareOf(shares::kExpansion), [&] {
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
  Watch inner = watch;
  if (watch.record != nullptr) inner.record = addCase(watch.record, {problem.equations, problem.conditions});
  // A reserve is kept at each level, for carrying the pieces back.
  return orUndecided(within(shares::kRule, [&] { return prepareAndSolve(problem, inner); }));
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
  attempt(shareOf(share), [&] { outcome = job(); });
  return outcome;
}

Outcome ifDecided(const std::function<Outcome()>& job) {
  Outcome outcome = within(shares::kStep, job);
  return outcome && !hasUndecided(*outcome) ? outcome : std::nullopt;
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
  progress.record = record;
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
  if (power == 0 || (power > 1 && problem.equations.size() != problem.unknowns.size()))
    forgetMultiplicities(pieces);
  for (Piece& piece : pieces)
    if (piece.multiplicity) *piece.multiplicity *= power;
}

void forgetMultiplicities(Pieces& pieces) {
  for (Piece& piece : pieces) piece.multiplicity.reset();
}

}  // namespace racine::systems
