#include "algebra/domain.hpp"
#include "solve/solve.hpp"
#include "solve/system/report.hpp"
#include "solve/system/system.hpp"

namespace racine {

Answer solveSystem(const Problem& problem, Progress& progress) {
  using namespace systems;
  const std::int64_t boxesBefore = countBoxes(0);
  // Each search keeps its own pace, so whatever it offers is passed on.
  Watch watch;
  if (progress.listener)
    watch = [&](const Pieces& soFar, double share) { progress.listener(snapshotOf(soFar, problem), share); };
  const Outcome pieces = within(0.9, [&] {
    const Problem prepared = algebra::withDomain(problem);
    return problem.complex ? solve(prepared, watch) : solveOrSearch(prepared, problem, watch);
  });
  Answer answer = nothingDecided(problem.unknowns, problem.complex, budgetSpentReason());
  if (pieces) attempt(workLeft(), [&] { answer = answerOf(*pieces, problem); });
  answer.boxesExamined = countBoxes(0) - boxesBefore;
  return answer;
}

}  // namespace racine
