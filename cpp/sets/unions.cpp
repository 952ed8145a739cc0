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

bool areEqual(const Solution& a, const Solution& b) {
  return std::equal(a.values.begin(), a.values.end(), b.values.begin(),
                    [](const Value& p, const Value& q) { return p.exact && p.exact == q.exact; });
}

bool areEqual(const Family& a, const Family& b) {
  const auto isSame = [](const Solution& p, const Solution& q) { return areEqual(p, q); };
  return !a.interval && !b.interval && a.statement == b.statement &&
         a.base.has_value() == b.base.has_value() && (!a.base || isSame(*a.base, *b.base)) &&
         std::equal(a.steps.begin(), a.steps.end(), b.steps.begin(), b.steps.end(), isSame);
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
  if (later.isInWholeNumbers || !later.answer.families.empty() || !later.answer.undecided.empty())
    return false;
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

/// Whether the other answer is proved to cover the solution, where it could list it a second time. One that
/// is shared and not proved so meets its twin's box for ever, and the report leaves both undecided. Of two
/// twins, the earlier stays.
bool isCoveredBy(const Alternatives& other, bool isEarlier, const Solution& solution, const Alternatives& own,
                 PlainSolver solver) {
  const auto twins = thoseOf(other.answer.solutions,
                             [&](const Solution& listed) { return charge(50), meet(solution, listed); });
  if (twins.empty() ? other.answer.families.empty() : !isEarlier) return false;
  if (anyOf(twins, [&](const Solution& twin) { return areEqual(solution, twin); })) return true;
  return anyOf(other.problems, [&](const Problem& problem) {
    return isProvedToSolve(solution, problem) ||
           (!twins.empty() && isSharedByJointSolution(solution, own, problem, solver));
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
        for (std::size_t j = 0; j < parts.size() && !isCovered; ++j)
          isCovered = j != k && isCoveredBy(parts[j], j < k, solution, parts[k], solver);
      });
      if (!isCovered) all.solutions.push_back(solution);
    }
    for (const Family& family : answer.families)
      if (!anyOf(all.families, [&](const Family& known) { return areEqual(known, family); }))
        all.families.push_back(family);
    append(all.undecided, answer.undecided);
    for (const Message& note : answer.notes)
      if (!anyOf(all.notes, [&](const Message& known) { return known.code == note.code; }))
        all.notes.push_back(note);
    all.boxesExamined += answer.boxesExamined;
  }
  return all;
}

}  // namespace racine::sets
