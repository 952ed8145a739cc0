#include <algorithm>
#include <utility>

#include "algebra/complex_parts.hpp"
#include "algebra/domain.hpp"
#include "answer/solution_json.hpp"
#include "search/box/search.hpp"
#include "syntax/print.hpp"
#include "systems/assembly.hpp"
#include "systems/system.hpp"

namespace racine::systems {
namespace {

using enum Operation;

constexpr std::size_t kMaxCoverBoxes = 64;

/// The family as equations in the problem's unknowns, or in their parts, and in counters.
Problem statementOf(const Piece& family, const Problem& problem) {
  Problem statement{problem.unknowns, {}, family.conditions, problem.complex};
  for (const std::string& unknown : problem.unknowns)
    for (const std::string& name :
         {unknown, algebra::realPartName(unknown), algebra::imaginaryPartName(unknown)})
      for (const Assignment& assignment : family.assignments)
        if (assignment.unknown == name)
          statement.equations.push_back({Expression::unknown(name), assignment.value});
  for (const Equation& equation : family.equations) statement.equations.push_back(equation);
  // The equations speak for their own domain.
  for (const Condition& implied :
       algebra::withDomain({{}, statement.equations, {}, problem.complex}).conditions)
    std::erase_if(statement.conditions,
                  [&](const Condition& condition) { return algebra::areSame(condition, implied); });
  return statement;
}

/// Gives each counter a letter that is free, and writes the parts of a complex unknown as functions.
Problem withPrintableNames(const Problem& statement, std::vector<std::string>& letters) {
  Piece names;
  for (const std::string& unknown : statement.unknowns) {
    names.assignments.push_back({algebra::realPartName(unknown), call(kRe, Expression::unknown(unknown))});
    names.assignments.push_back(
        {algebra::imaginaryPartName(unknown), call(kIm, Expression::unknown(unknown))});
  }
  std::size_t tried = 0;
  const auto nameCounter = [&](const Expression& part) {
    while (part.is(kUnknown) && isCounter(part.name()) && names.resolve(part) == part) {
      const std::string letter = tried < 3 ? std::string(1, "kmn"[tried]) : "k" + std::to_string(tried - 2);
      ++tried;
      if (std::find(statement.unknowns.begin(), statement.unknowns.end(), letter) != statement.unknowns.end())
        continue;
      names.assignments.push_back({part.name(), Expression::unknown(letter)});
      letters.push_back(letter);
    }
    return false;
  };
  return mapped(statement, [&](const Expression& side) {
    contains(side, nameCounter);
    return names.resolve(side);
  });
}

/// Whether it is a flat, given by the values of some unknowns in the others.
bool isLinear(const Piece& family, const Problem& problem) {
  const auto isFlat = [&](const Assignment& assignment) {
    const auto& unknowns = problem.unknowns;
    return std::find(unknowns.begin(), unknowns.end(), assignment.unknown) != unknowns.end() &&
           isAffine(assignment.value, problem);
  };
  bool isFlatSet = false;
  attempt(workLeft() / 16,
          [&] { isFlatSet = std::all_of(family.assignments.begin(), family.assignments.end(), isFlat); });
  return isFlatSet && family.equations.empty();
}

}  // namespace

std::vector<std::vector<Side>> coverOf(Problem problem, std::size_t maxBoxes) {
  const std::vector<Side> space = nothingDecided(problem.unknowns, problem.complex, {}).undecided[0].box;
  box::Cover boxes{space};
  if (problem.equations.empty()) problem.equations.emplace_back();
  attempt(workLeft() / 8, [&] {
    const auto losesZero = [](const auto& relation) {
      return contains(relation.difference(), algebra::isReadThroughLogarithm);
    };
    if (problem.complex && (std::any_of(problem.equations.begin(), problem.equations.end(), losesZero) ||
                            std::any_of(problem.conditions.begin(), problem.conditions.end(), losesZero)))
      return;
    const auto real = problem.complex ? algebra::realProblemOf(problem) : problem;
    if (real && real->unknowns.size() <= kMaxUnknowns) boxes = box::cover(*real, maxBoxes);
  });
  for (std::vector<Side>& sides : boxes) sides.resize(space.size());
  return boxes;
}

Family familyOf(const Piece& family, const Problem& problem) {
  std::vector<std::string> parameters;
  Problem statement = withPrintableNames(statementOf(family, problem), parameters);
  Family result;
  result.kind = family.isPeriodic ? "periodic" : isLinear(family, problem) ? "linear" : "curve";
  for (const std::string& unknown : problem.unknowns)
    if (const Expression free = Expression::unknown(unknown);
        result.kind == "linear" && family.resolve(free) == free)
      parameters.push_back(unknown);
  if (!parameters.empty()) result.details.set("parameters", parameters);
  if (!family.isPeriodic)
    result.details.set("boxes", jsonArray(coverOf(statement, kMaxCoverBoxes),
                                          [](const std::vector<Side>& sides) { return toJson(sides); }));
  if (statement.equations.empty() && statement.conditions.empty())
    for (const std::string& unknown : problem.unknowns)
      statement.equations.push_back({Expression::unknown(unknown), Expression::unknown(unknown)});
  result.text = toText(statement);
  result.latex = toLatex(statement);
  return result;
}

}  // namespace racine::systems
