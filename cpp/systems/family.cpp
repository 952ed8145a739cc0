#include <algorithm>
#include <utility>

#include "answer/family.hpp"
#include "functions/domain.hpp"
#include "functions/table.hpp"
#include "number/shares.hpp"
#include "rewrite/complex_parts.hpp"
#include "search/box/search.hpp"
#include "systems/assembly.hpp"
#include "systems/lattice.hpp"
#include "systems/system.hpp"

namespace racine::systems {
namespace {

using enum Operation;

/// The family as equations in the problem's unknowns, or in their parts, and in counters.
Problem statementOf(const Piece& family, const Problem& problem) {
  Problem statement{problem.unknowns, {}, family.conditions, problem.complex};
  for (const std::string& unknown : problem.unknowns)
    for (const std::string& name : namesOf(unknown))
      for (const Assignment& assignment : family.assignments)
        if (assignment.unknown == name)
          statement.equations.push_back({Expression::unknown(name), assignment.value});
  for (const Equation& equation : family.equations) statement.equations.push_back(equation);
  // The equations speak for their own domain.
  for (const Condition& implied : withDomain({{}, statement.equations, {}, problem.complex}).conditions)
    std::erase_if(statement.conditions, [&](const Condition& condition) { return condition == implied; });
  return statement;
}

/// Gives each counter a letter, and writes the parts of a complex unknown as functions.
Piece printableNames(const std::vector<std::string>& unknowns, const std::vector<std::string>& counters) {
  Piece names;
  for (const std::string& unknown : unknowns) {
    names.assignments.push_back({realPartName(unknown), call(kRe, Expression::unknown(unknown))});
    names.assignments.push_back({imaginaryPartName(unknown), call(kIm, Expression::unknown(unknown))});
  }
  for (std::size_t k = 0; k < counters.size(); ++k)
    names.assignments.push_back({counters[k], counterLetter(k, unknowns)});
  return names;
}

/// The unknowns that the piece does not assign; of one that has a part assigned, the other part.
std::vector<Expression> freeNames(const Piece& family, const Problem& problem) {
  std::vector<Expression> free;
  for (const std::string& unknown : problem.unknowns) {
    std::vector<Expression> open;
    for (const std::string& name : namesOf(unknown))
      if (const Expression part = Expression::unknown(name); family.resolve(part) == part)
        open.push_back(part);
    if (open.size() > 1 && open[0].name() == unknown) free.push_back(open[open.size() == 2 ? 1 : 0]);
  }
  return free;
}

/// Whether it is a flat, given by the values of some unknowns in the others.
bool isLinear(const Piece& family, const Problem& problem) {
  const auto isFlat = [&](const Assignment& assignment) {
    const auto& unknowns = problem.unknowns;
    return std::find(unknowns.begin(), unknowns.end(), assignment.unknown) != unknowns.end() &&
           isAffine(assignment.value, problem);
  };
  bool isFlatSet = false;
  attempt(shareOf(shares::kExpansion),
          [&] { isFlatSet = std::all_of(family.assignments.begin(), family.assignments.end(), isFlat); });
  return isFlatSet && family.equations.empty();
}

}  // namespace

Cover coverOf(Problem problem, std::size_t maxBoxes) {
  const std::vector<Side> space = nothingDecided(problem.unknowns, problem.complex, {}).undecided[0].box;
  Cover boxes{space};
  if (problem.equations.empty()) problem.equations.emplace_back();
  attempt(shareOf(shares::kDetail), [&] {
    const auto losesZero = [](const auto& relation) {
      return contains(relation.difference(), rules::isReadThroughLogarithm);
    };
    if (problem.complex && (std::any_of(problem.equations.begin(), problem.equations.end(), losesZero) ||
                            std::any_of(problem.conditions.begin(), problem.conditions.end(), losesZero)))
      return;
    const auto real = problem.complex ? rules::inParts(rules::nameBranches(problem)) : problem;
    if (real && real->unknowns.size() <= kMaxUnknowns) boxes = box::cover(*real, maxBoxes);
  });
  for (std::vector<Side>& sides : boxes) sides.resize(space.size());
  return boxes;
}

std::vector<std::string> namesOf(const std::string& unknown) {
  return {unknown, realPartName(unknown), imaginaryPartName(unknown)};
}

Family statedFamily(const Piece& family, const Problem& problem) {
  using enum Family::Kind;
  const Problem statement = statementOf(family, problem);
  const std::vector<std::string> counters = countersOf(differencesOf(statement));
  const Piece names = printableNames(problem.unknowns, counters);
  Family result{.kind = family.isPeriodic           ? kPeriodic
                        : isLinear(family, problem) ? kLinear
                                                    : kCurve,
                .statement = mapped(statement, [&](const Expression& side) { return names.resolve(side); }),
                .counterCount = counters.size()};
  for (const Expression& name : freeNames(family, problem)) result.free.push_back(names.resolve(name));
  result.isImplicit = result.kind == kCurve || !family.equations.empty() || !family.conditions.empty();
  return result;
}

}  // namespace racine::systems
