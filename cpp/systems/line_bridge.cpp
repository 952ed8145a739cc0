// A system in one real unknown goes to the solvers of the line.
#include "search/line/line_problem.hpp"
#include "systems/evaluate.hpp"
#include "systems/system.hpp"
#include "univariate/real_polynomial.hpp"

namespace racine::systems {
namespace {

/// The families of one unknown, if all are periodic and start at exact values. They hold every listed point.
Outcome progressionsOf(const LineAnswer& found, const std::string& unknown) {
  if (found.periodic.size() < found.answer.families.size()) return std::nullopt;
  Pieces families;
  for (const auto& [offset, period] : found.periodic) {
    const auto start = exactValueOf(offset.values[0]);
    if (!start) return std::nullopt;
    const Expression counter = Expression::unknown(counterName(Expression::unknown(unknown)));
    families.push_back(Piece::family({}));
    families.back().isPeriodic = true;
    families.back().assignments.push_back({unknown, tidy(*start + period * counter, false)});
  }
  return families;
}

}  // namespace

Pieces searchLine(const Problem& problem, const Watch& watch) {
  const Problem line = withAnEquation(problem);
  Progress progress = watch.progressOn(line);
  return orUndecided(within(kSearchShare, [&] {
    const std::optional<Answer> roots = solveRealPolynomial(line, progress);
    const LineAnswer found =
        roots && roots->undecided.empty() ? LineAnswer{*roots} : solveOnLine(line, progress);
    watch.boxesExamined += found.answer.boxesExamined;
    Pieces pieces = piecesOf(found.answer, line.unknowns);
    const auto progressions = progressionsOf(found, line.unknowns[0]);
    if (progressions && !progressions->empty()) {
      std::erase_if(pieces, [](const Piece& piece) { return piece.isPoint(); });
      append(pieces, *progressions);
    } else if (!found.answer.families.empty()) {
      pieces.push_back(Piece::family(problem));
      pieces.back().isPeriodic = !found.periodic.empty();
    }
    return pieces;
  }));
}

}  // namespace racine::systems
