#include "systems/solve_system.hpp"

#include "functions/domain.hpp"
#include "number/shares.hpp"
#include "systems/assembly.hpp"
#include "systems/system.hpp"

namespace racine {

Answer solveSystem(const Problem& problem, Progress& progress) {
  using namespace systems;
  std::int64_t boxesExamined = 0;
  // Each search keeps its own pace, so whatever it offers is passed on.
  Watch watch{boxesExamined, {}, progress.record};
  if (progress.listener)
    watch.listener = [&](const Pieces& soFar, double share) {
      progress.listener(snapshotOf(soFar, problem), share);
    };
  const Outcome pieces = within(shares::kSearch, [&] {
    const Problem prepared = withDomain(problem);
    return problem.complex ? solve(prepared, watch) : solveOrSearch(prepared, problem, watch);
  });
  Answer answer = nothingDecided(problem.unknowns, problem.complex, budgetSpentReason());
  if (pieces) attempt(workLeft(), [&] { answer = answerOf(*pieces, problem); });
  answer.boxesExamined = boxesExamined;
  return answer;
}

}  // namespace racine
