#include "solve/solve.hpp"

#include "complex/complex_polynomial.hpp"
#include "number/shares.hpp"
#include "search/line/line_problem.hpp"
#include "solve/exponents.hpp"
#include "systems/solve_system.hpp"
#include "univariate/real_polynomial.hpp"

namespace racine {

Answer solveProblem(const Problem& problem, Progress& progress) {
  if (problem.unknowns.size() > 1) return solveWithExponentsSettled(problem, progress, solveSystem);

  std::optional<Answer> algebraic;
  attempt(shareOf(shares::kFirstWay), [&] {
    algebraic =
        problem.complex ? solveComplexPolynomial(problem, progress) : solveRealPolynomial(problem, progress);
  });
  if (algebraic && algebraic->undecided.empty()) return std::move(*algebraic);
  if (!algebraic)
    return solveWithExponentsSettled(problem, progress, problem.complex ? solveSystem : solveOneUnknown);
  if (problem.complex) return std::move(*algebraic);

  // Bounds on the text as typed can succeed where its expansion is too large to work with.
  Progress unheard;
  attempt(workLeft(), [&] {
    Answer bounded = solveOneUnknown(problem, unheard);
    if (bounded.undecided.empty() || bounded.solutions.size() > algebraic->solutions.size())
      algebraic = std::move(bounded);
  });
  return std::move(*algebraic);
}

}  // namespace racine
