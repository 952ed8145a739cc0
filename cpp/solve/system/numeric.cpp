#include <utility>

#include "algebra/complex_parts.hpp"
#include "algebra/domain.hpp"
#include "search/box/search.hpp"
#include "solve/solve.hpp"
#include "solve/system/evaluate.hpp"
#include "solve/system/recognise.hpp"
#include "solve/system/system.hpp"

namespace racine::systems {
namespace {

/// What a search may spend, so that enough is left to carry its answer back.
constexpr double kSearchShare = 0.9;

Progress progressFor(const Watch& watch, const Problem& problem) {
  Progress progress;
  if (watch)
    progress.listener = [&](const Answer& soFar, double share) {
      Pieces pieces = piecesOf(soFar, problem.unknowns);
      if (!soFar.families.empty()) pieces.push_back(Piece::undecided(stillSearchingReason()));
      watch(pieces, share);
    };
  return progress;
}

Problem withAnEquation(Problem problem) {
  if (problem.equations.empty()) problem.equations.emplace_back();
  return problem;
}

Pieces orUndecided(Outcome outcome) {
  return outcome ? std::move(*outcome) : Pieces{Piece::undecided(budgetSpentReason())};
}

/// Leaves one family, in the problem's own terms, for those that a reduction would describe in other terms.
void restateFamilies(Pieces& pieces, const Problem& problem) {
  if (std::erase_if(pieces, [](const Piece& piece) { return piece.isFamily(); }) > 0)
    pieces.push_back(Piece::family(problem));
}

}  // namespace

std::int64_t countBoxes(std::int64_t more) {
  static std::int64_t total = 0;
  return total += more;
}

Pieces solveOnLine(const Problem& problem, const Watch& watch) {
  const Problem line = withAnEquation(problem);
  Progress progress = progressFor(watch, line);
  return orUndecided(within(kSearchShare, [&] {
    std::optional<Answer> answer = solveRealPolynomial(line, progress);
    if (!answer) answer = solveOneUnknown(line, progress);
    Pieces pieces = piecesOf(*answer, line.unknowns);
    if (!answer->families.empty()) {
      pieces.push_back(Piece::family(problem));
      pieces.back().isPeriodic = answer->families[0].kind == "periodic";
    }
    return pieces;
  }));
}

Pieces searchBoxes(const Problem& problem, const Watch& watch) {
  if (problem.unknowns.empty()) return {unsettled({})};
  if (problem.unknowns.size() > box::kMaxUnknowns)
    return {Piece::undecided(
        message("system-too-wide",
                "The search by bounds takes at most {count} real unknowns; a complex one counts as two.",
                {{"count", std::to_string(box::kMaxUnknowns)}}))};
  const Problem searched = withAnEquation(problem);
  Progress progress = progressFor(watch, searched);
  box::Settings settings;
  settings.findExactPoint = [&](const std::vector<Enclosure>& box) { return findExactPoint(searched, box); };
  Pieces pieces = orUndecided(within(kSearchShare, [&] {
    const box::Result result = box::search(searched, settings, progress);
    countBoxes(result.answer.boxesExamined);
    Pieces found = piecesOf(result.answer, searched.unknowns);
    if (!result.curve.empty()) found.push_back(Piece::family(problem));
    return found;
  }));
  attempt(workLeft() / 2, [&] {
    for (Piece& piece : pieces)
      if (piece.isPoint()) recogniseValues(piece, searched);
  });
  return pieces;
}

Pieces solveInParts(const Problem& problem, const Watch& watch) {
  const Problem named = algebra::nameBranches(problem);
  if (named.unknowns.size() > problem.unknowns.size()) {
    Pieces pieces = solve(named, watch);
    restateFamilies(pieces, problem);
    return pieces;
  }
  const std::optional<Problem> real = algebra::realProblemOf(problem);
  if (!real)
    return {Piece::undecided(message("system-no-parts",
                                     "The problem could not be split into real and imaginary parts: a "
                                     "constant in it is not proved to be defined, or a power is too high."))};
  // The multiplicity of the real system is not that of the complex one, unless it is 1.
  const auto carry = [](Pieces pieces) {
    for (Piece& piece : pieces)
      if (piece.multiplicity != 1) piece.multiplicity.reset();
    return pieces;
  };
  return carry(solveOrSearch(algebra::withDomain(*real), *real, through(watch, carry)));
}

Pieces solveOrSearch(const Problem& prepared, const Problem& typed, const Watch& watch) {
  Pieces pieces = orUndecided(within(0.75, [&] { return solve(prepared, watch); }));
  if (!hasUndecided(pieces) || hasFamily(pieces) || typed.unknowns.size() < 2) return pieces;
  // Preparation can also hide a structure that bounds would have used.
  const Outcome direct = within(0.5, [&] { return searchBoxes(typed, {}); });
  return direct && !hasUndecided(*direct) ? *direct : pieces;
}

}  // namespace racine::systems
