#pragma once

#include <optional>
#include <string>
#include <vector>

#include "answer/answer.hpp"
#include "expression/problem.hpp"
#include "number/budget.hpp"

// Answers that are made from those of plain problems. Alternatives all have the same unknowns.
namespace racine::sets {

/// The solver of a plain problem.
using PlainSolver = Answer (*)(const Problem& problem, Progress& progress);
/// It spends at most that much work, and leaves undecided what that does not settle.
Answer solveWithin(Work limit, const Problem& problem, PlainSolver solver);

// unions.cpp
/// The solutions of any of some problems, and the problems.
struct Alternatives {
  std::vector<Problem> problems;
  Answer answer;
  bool isInWholeNumbers = false;
};
/// A solution that several share is listed once, with the multiplicity that it has in the first.
Answer unionOf(std::vector<Alternatives> parts, PlainSolver solver);

// whole_numbers.cpp
/// The solutions of any of the problems at which those unknowns are whole.
Answer solveInWholeNumbers(const std::vector<Problem>& problems, const std::vector<std::string>& wholes,
                           PlainSolver solver);

// region_point.cpp
/// A real solution whose values are all exact, if a short search finds one.
std::optional<Solution> exactPointOf(const Problem& problem, PlainSolver solver);

// placing.cpp
/// The problem with a value put in for one unknown, which it no longer has.
Problem withValue(const Problem& problem, const std::string& unknown, const Expression& value);
/// A simple number well inside, or the only one. A missing end is infinite.
Rational simpleBetween(const std::optional<Dyadic>& lower, const std::optional<Dyadic>& upper);
/// A point with these coordinates. Those that are missing are taken in turn from `rest`.
Solution pointWith(const std::vector<std::optional<Rational>>& coordinates, const Solution& rest = {});

}  // namespace racine::sets
