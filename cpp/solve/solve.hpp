#pragma once

#include "answer/report.hpp"
#include "question/question.hpp"

namespace racine {

/// Picks the solver that fits. Like each of them, it spends the work that is left, and returns what it has
/// proved if that runs out.
Answer solveProblem(const Problem& problem, Progress& progress);

/// The one solution of `name = value`, or none if that is undefined.
Answer solveConstant(const Fixed& constant, bool complex);

/// Finds the fixed values, and then solves the rest. The answer is in the unknowns that `fixed` lacks, and
/// the two agree wherever the budget ends.
void solveQuestion(const Question& question, Progress& progress, std::vector<FixedValue>& fixed,
                   Answer& answer, std::vector<ParameterCase>& cases);

// with_parameters.cpp
/// Sets the cases, and in the answer a box for each that is undecided.
void solveWithParameters(const Question& question, Answer& answer, std::vector<ParameterCase>& cases);

// alternatives.cpp
/// For a question with choices or whole unknowns.
Answer solveAlternatives(const Question& question);
/// Gives an exact point to each family of a real problem that is a region.
void addPointsOfRegions(const Problem& problem, Answer& answer);

}  // namespace racine
