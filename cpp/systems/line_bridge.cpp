// A system in one real unknown goes to the solvers of the line.

#include "number/shares.hpp"
#include "search/line/line_problem.hpp"
#include "systems/evaluate.hpp"
#include "systems/lattice.hpp"
#include "systems/system.hpp"
#include "univariate/real_polynomial.hpp"

namespace racine::systems {

Outcome progressionsOf(const Answer& found, const std::string& unknown) {
  Pieces families;
  for (const Family& family : found.families) {
    if (!family.base) return std::nullopt;
    families.push_back(
        latticeThrough(*family.base, {unknown}, false, {{unknown, *family.steps[0].values[0].exact}}));
  }
  return families;
}

Pieces searchLine(const Problem& problem, const Watch& watch) {
  const Problem line = withAnEquation(problem);
  Progress progress = watch.progressOn(line);
  return orUndecided(within(shares::kSearch, [&] {
    const std::optional<Answer> roots = solveRealPolynomial(line, progress);
    const Answer found = roots && roots->undecided.empty() ? *roots : solveOneUnknown(line, progress);
    watch.boxesExamined += found.boxesExamined;
    Pieces pieces = piecesOf(found, line.unknowns);
    if (found.families.empty()) return pieces;
    const Outcome progressions = progressionsOf(found, line.unknowns[0]);
    const auto isExact = [](const Piece& family) { return family.anchors.empty(); };
    if (progressions && allOf(*progressions, isExact)) {
      std::erase_if(pieces, [](const Piece& piece) { return piece.isPoint(); });
      append(pieces, *progressions);
    } else {
      pieces.push_back(Piece::family(problem));
      pieces.back().isPeriodic = found.families[0].base.has_value();
    }
    return pieces;
  }));
}

}  // namespace racine::systems
