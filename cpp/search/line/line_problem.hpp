#pragma once

#include "answer/answer.hpp"
#include "expression/problem.hpp"

namespace racine {

/// Any equations in one real unknown. Each family has a base or an interval.
Answer solveOneUnknown(const Problem& problem, Progress& progress);

/// The solutions of any of some such problems, joined into the longest intervals. Nothing if some repeat and
/// they share no period, or if two ends cannot be compared.
std::optional<Answer> solveAnyOnLine(const std::vector<Problem>& problems);

namespace line {
class Point;
}
Solution solutionAt(const line::Point& point);

}  // namespace racine
