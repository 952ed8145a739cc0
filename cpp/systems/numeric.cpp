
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

/// The multiplicity of the real system is not that of the complex one, unless it is 1. Even that says nothing
/// if an inequality has added an equation, by holding its sides to the real line.
Pieces fromParts(Pieces pieces, const Problem& problem) {
  const bool isConfined = anyOf(problem.conditions, confinesToReals);
  for (Piece& piece : pieces)
    if (piece.multiplicity != 1 || isConfined) piece.multiplicity.reset();
  return pieces;
}

/// Far quicker than a search with named branches, but it gives nothing unless it decides all.
Outcome searchSectors(const Problem& problem, const Watch& watch) {
  if (problem.equations.size() != problem.unknowns.size()) return std::nullopt;
  const std::optional<rules::Sectors> sectors = rules::splitIntoSectors(problem);
  if (!sectors) return std::nullopt;
  Pieces pieces = solveCases(sectors->branchPoints, watch);
  forgetMultiplicities(pieces);
  for (const Problem& real : sectors->inParts) {
    if (!allOf(pieces, &Piece::isPoint)) break;
    append(pieces, fromParts(searchBoxes(withDomain(real), watch), problem));
  }
  return allOf(pieces, &Piece::isPoint) ? Outcome(pieces) : std::nullopt;
}

Pieces solveWithCuts(const Problem& problem, const Problem& named, const Watch& watch) {
  const Outcome points = within(shares::kMinorStep, [&] { return searchSectors(problem, watch.quiet()); });
  if (points && allOf(*points, [](const Piece& point) { return point.multiplicity.has_value(); }))
    return *points;
  // Names leave an analytic problem, in which the order of a multiple root may still be proved.
  Pieces pieces = points ? orUndecided(within(shares::kDetail, [&] { return solve(named, watch.quiet()); }))
                         : solve(named, watch);
  if (points && hasUndecided(pieces)) return *points;
  // One family, in the problem's own terms, stands for those that speak of the named branches.
  Piece whole = Piece::family(problem);
  whole.isPeriodic = allOf(thoseOf(pieces, &Piece::isFamily), &Piece::isPeriodic);
  if (std::erase_if(pieces, std::mem_fn(&Piece::isFamily)) > 0) pieces.push_back(whole);
  return pieces;
}

}  // namespace

Pieces searchBoxes(const Problem& problem, const Watch& watch, const Rival& rival) {
  if (problem.unknowns.empty()) return {unsettled({})};
  if (problem.unknowns.size() > kMaxUnknowns)
    return {Piece::undecided(
        message("system-too-wide",
                "The search by bounds takes at most {count} real unknowns; a complex one counts as two.",
                {{"count", std::to_string(kMaxUnknowns)}}))};
  Problem searched = withAnEquation(problem);
  if (problem.equations.size() > problem.unknowns.size())
    attempt(shareOf(shares::kGlance), [&] { searched = withAnEquation(withoutRedundant(problem)); });
  Progress progress = watch.progressOn(searched);
  box::Settings settings;
  settings.findExactPoint = [&](const std::vector<Enclosure>& box) { return findExactPoint(searched, box); };
  // One coordinate may lie on an edge exactly, as a real root does on the edge im(z) = 0.
  settings.meetsConditions = [&](const Solution& zero) -> std::optional<bool> {
    Piece point = Piece::point({searched.unknowns, false, zero});
    recogniseValues(point, searched);
    if (point.assignments.empty()) return std::nullopt;
    const Truth truth = allHoldAt(point, withDomain(searched).conditions, false);
    return truth == Truth::kUnknown ? std::nullopt : std::optional(truth == Truth::kTrue);
  };
  Outcome ofRival;
  if (rival) settings.rival = [&](Work budget) { return (ofRival = rival(budget)).has_value(); };
  Pieces pieces = orUndecided(within(shares::kSearch, [&] {
    const Answer result = box::search(searched, settings, progress);
    watch.boxesExamined += result.boxesExamined;
    Pieces found = piecesOf(result, searched.unknowns);
    if (!result.families.empty()) found.push_back(Piece::family(problem));
    return found;
  }));
  if (ofRival) return *ofRival;
  attempt(shareOf(shares::kStep), [&] {
    for (Piece& piece : pieces)
      if (piece.isPoint()) recogniseValues(piece, searched);
  });
  return pieces;
}

Pieces solveInParts(const Problem& problem, const Watch& watch) {
  if (Outcome cases = splitOnCases(problem, watch)) return *cases;
  const Problem named = rules::nameBranches(problem);
  if (named.unknowns.size() > problem.unknowns.size()) return solveWithCuts(problem, named, watch);
  const std::optional<Problem> real = rules::inParts(named);
  if (!real)
    return {Piece::undecided(message("system-no-parts",
                                     "The problem could not be split into real and imaginary parts: a "
                                     "constant in it is not proved to be defined, or a power is too high."))};
  const auto carry = [&](Pieces pieces) { return fromParts(std::move(pieces), problem); };
  return carry(solveOrSearch(withDomain(*real), *real, through(watch, carry)));
}

}  // namespace racine::systems
