
#include "data/ranges.hpp"
#include "functions/domain.hpp"
#include "number/shares.hpp"
#include "rewrite/complex_parts.hpp"
#include "search/box/search.hpp"
#include "systems/evaluate.hpp"
#include "systems/point_values.hpp"
#include "systems/system.hpp"

namespace racine::systems {
namespace {

bool confinesToReals(const Condition& condition) {
  const auto isReal = [](const Expression& side) {
    const auto parts = rules::splitParts(side);
    return parts && parts->imaginary == Expression();
  };
  return condition.relation != Relation::kNotEqual && !(isReal(condition.left) && isReal(condition.right));
}

/// Bounds do better on such a system as it was typed, while it is still sparse, than after preparation.
bool isLarge(const Problem& problem) {
  constexpr int kManyEquations = 5;
  int curved = 0;
  const bool isCounted = attempt(shareOf(shares::kGlance), [&] {
    for (const Equation& equation : problem.equations) curved += !isAffine(equation.difference(), problem);
  });
  return isCounted && curved >= kManyEquations && problem.equations.size() >= problem.unknowns.size() &&
         independentParts(problem).size() == 1;
}

}  // namespace

Pieces searchBoxes(const Problem& problem, const Watch& watch) {
  if (problem.unknowns.empty()) return {unsettled({})};
  if (problem.unknowns.size() > kMaxUnknowns)
    return {Piece::undecided(
        message("system-too-wide",
                "The search by bounds takes at most {count} real unknowns; a complex one counts as two.",
                {{"count", std::to_string(kMaxUnknowns)}}))};
  const Problem searched = withAnEquation(problem);
  Progress progress = watch.progressOn(searched);
  box::Settings settings;
  settings.findExactPoint = [&](const std::vector<Enclosure>& box) { return findExactPoint(searched, box); };
  Pieces pieces = orUndecided(within(shares::kSearch, [&] {
    const Answer result = box::search(searched, settings, progress);
    watch.boxesExamined += result.boxesExamined;
    Pieces found = piecesOf(result, searched.unknowns);
    if (!result.families.empty()) found.push_back(Piece::family(problem));
    return found;
  }));
  attempt(shareOf(shares::kStep), [&] {
    for (Piece& piece : pieces)
      if (piece.isPoint()) recogniseValues(piece, searched);
  });
  return pieces;
}

Pieces solveInParts(const Problem& problem, const Watch& watch) {
  if (Outcome cases = splitOnCases(problem, watch)) return *cases;
  const Problem named = rules::nameBranches(problem);
  if (named.unknowns.size() > problem.unknowns.size()) {
    Pieces pieces = solve(named, watch);
    // One family, in the problem's own terms, stands for those that speak of the named branches.
    if (std::erase_if(pieces, std::mem_fn(&Piece::isFamily)) > 0) pieces.push_back(Piece::family(problem));
    return pieces;
  }
  const std::optional<Problem> real = rules::inParts(named);
  if (!real)
    return {Piece::undecided(message("system-no-parts",
                                     "The problem could not be split into real and imaginary parts: a "
                                     "constant in it is not proved to be defined, or a power is too high."))};
  // The multiplicity of the real system is not that of the complex one, unless it is 1. Even that says
  // nothing if an inequality has added an equation, by holding its sides to the real line.
  const bool isConfined = anyOf(problem.conditions, confinesToReals);
  const auto carry = [isConfined](Pieces pieces) {
    for (Piece& piece : pieces)
      if (piece.multiplicity != 1 || isConfined) piece.multiplicity.reset();
    return pieces;
  };
  return carry(solveOrSearch(withDomain(*real), *real, through(watch, carry)));
}

Pieces solveOrSearch(const Problem& prepared, const Problem& typed, const Watch& watch) {
  Outcome direct;
  if (isLarge(typed)) {
    if (Outcome exact = eliminateFinite(prepared, shareOf(shares::kEliminationOfLarge))) return *exact;
    direct = within(shares::kBoundsOnLarge, [&] { return searchBoxes(typed, watch); });
    if (direct && !hasUndecided(*direct)) return *direct;
  }
  Pieces pieces = orUndecided(within(direct ? shares::kPreparationOfLarge : shares::kMainPart,
                                     [&] { return solve(prepared, direct ? watch.quiet() : watch); }));
  if (!hasUndecided(pieces) || hasFamily(pieces) || typed.unknowns.size() < 2) return pieces;
  // Preparation can also hide a structure that bounds would have used.
  if (!direct) direct = within(shares::kStep, [&] { return searchBoxes(typed, watch.quiet()); });
  const auto pointsOf = [](const Pieces& some) { return thoseOf(some, &Piece::isPoint).size(); };
  return direct && (!hasUndecided(*direct) || pointsOf(*direct) > pointsOf(pieces)) ? *direct : pieces;
}

}  // namespace racine::systems
