#pragma once

#include <optional>
#include <string>
#include <vector>

#include "answer/answer.hpp"
#include "complex/complex_expansion.hpp"
#include "expression/problem.hpp"
#include "roots/complex/root_search.hpp"

namespace racine {

/// All roots of quotients of polynomials in one unknown with complex rational coefficients. Gives nothing for
/// any other problem.
std::optional<Answer> solveComplexPolynomial(const Problem& problem, Progress& progress);

// identity.cpp
/// The answer when every equation holds wherever it is defined, or nothing if the conditions are too
/// involved.
std::optional<Answer> solveComplexIdentity(const Problem& problem, const ComplexExpansion& expansion,
                                           Progress& progress);

// sieve.cpp

/// What a root of the real polynomial that is searched must still satisfy to be a solution.
struct Demands {
  std::vector<GaussianSplit> equations;  ///< those with complex coefficients
  std::vector<GaussianSplit> excluded;
  std::vector<GaussianPolynomial> quadratics;  ///< factors whose roots have exact forms
  std::vector<SideCondition> sides;
};

/// Adds to the answer those of the findings for one square-free part that meet the demands. What the budget
/// leaves unsettled is added as undecided.
void addSolutions(Answer& answer, const Factor& part, const ComplexRootSearch::Findings& findings,
                  const Demands& demands, const std::string& unknown);

}  // namespace racine
