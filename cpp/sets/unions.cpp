#include <algorithm>

#include "data/ranges.hpp"
#include "functions/domain.hpp"
#include "number/shares.hpp"
#include "sets/sets.hpp"
#include "systems/evaluate.hpp"

namespace racine::sets {
namespace {

bool meet(const Solution& a, const Solution& b) {
  for (std::size_t k = 0; k < a.box.size(); ++k) {
    const auto height = [k](const Solution& point) {
      return point.values[k].isReal ? Enclosure() : point.box[k].imaginary;
    };
    if (!a.box[k].real.meets(b.box[k].real) || !height(a).meets(height(b))) return false;
  }
  return true;
}

bool isProvedToSolve(const Solution& solution, const Problem& problem) {
  const auto point = systems::Piece::point({problem.unknowns, problem.complex, solution});
  const auto holds = [&](const Equation& equation) {
    return isZeroAt(point, equation.difference(), problem.complex) == Truth::kTrue;
  };
  return allHoldAt(point, withDomain(problem).conditions, problem.complex) == Truth::kTrue &&
         allOf(problem.equations, holds);
}

/// A solution of both problems is a listed one of the later, if that list is whole. So where its box meets
/// only one of them, that is the one.
bool isSharedByJointSolution(const Solution& solution, const Alternatives& later, const Problem& earlier,
                             PlainSolver solver) {
  if (!later.answer.families.empty() || !later.answer.undecided.empty()) return false;
  return anyOf(later.problems, [&](Problem both) {
    append(both.equations, earlier.equations);
    append(both.conditions, earlier.conditions);
    return anyOf(solveWithin(shareOf(shares::kStep), both, solver).solutions, [&](const Solution& shared) {
      return meet(shared, solution) && thoseOf(later.answer.solutions, [&](const Solution& other) {
                                         return meet(shared, other);
                                       }).size() == 1;
    });
  });
}

/// Whether the earlier answer is proved to cover the solution, where it could list it a second time. One that
/// is shared and not proved so meets its twin's box for ever, and the report leaves both undecided.
bool isCoveredBy(const Alternatives& earlier, const Solution& solution, const Alternatives& later,
                 PlainSolver solver) {
  const bool meetsListed = anyOf(earlier.answer.solutions,
                                 [&](const Solution& other) { return charge(50), meet(solution, other); });
  if (!meetsListed && earlier.answer.families.empty()) return false;
  return anyOf(earlier.problems, [&](const Problem& problem) {
    return isProvedToSolve(solution, problem) ||
           (meetsListed && isSharedByJointSolution(solution, later, problem, solver));
  });
}

}  // namespace

Answer unionOf(std::vector<Alternatives> parts, PlainSolver solver) {
  std::stable_partition(parts.begin(), parts.end(),
                        [](const Alternatives& part) { return !part.answer.families.empty(); });
  Answer all;
  for (std::size_t k = 0; k < parts.size(); ++k) {
    const Answer& answer = parts[k].answer;
    for (const Solution& solution : answer.solutions) {
      bool isCovered = false;
      attempt(shareOf(shares::kDetail), [&] {
        for (std::size_t j = 0; j < k && !isCovered; ++j)
          isCovered = isCoveredBy(parts[j], solution, parts[k], solver);
      });
      if (!isCovered) all.solutions.push_back(solution);
    }
    append(all.families, answer.families);
    append(all.undecided, answer.undecided);
    for (const Message& note : answer.notes)
      if (!anyOf(all.notes, [&](const Message& known) { return known.code == note.code; }))
        all.notes.push_back(note);
    all.boxesExamined += answer.boxesExamined;
  }
  return all;
}

}  // namespace racine::sets
