#pragma once

#include <optional>
#include <string>
#include <vector>

#include "answer/cases.hpp"
#include "sets/sets.hpp"

namespace racine::parameters {

/// A real problem, some of whose unknowns are sought while the others are parameters.
struct Parametric {
  Problem problem;
  std::vector<std::string> sought;
  std::vector<std::string> parameters;
  Expression counter;  ///< a letter that the text does not use
  sets::PlainSolver solver;
};

/// Cases of which exactly one holds at each real value of the parameters, the general ones first.
std::vector<ParameterCase> casesOf(const Parametric& task);

Harvest harvestOf(const Answer& answer);
Message noFormulaReason();

/// The parameter's line, cut at some thresholds.
struct Cutting {
  std::vector<Solution> thresholds;  ///< in increasing order
  std::vector<Harvest> harvests;     ///< before the first, at it, after it, and so on
};

// discriminant.cpp
/// For a problem in polynomials and radicals with one parameter. Nothing for any other, or where most values
/// of the parameter give curves of complex solutions.
std::optional<Cutting> cutByElimination(const Parametric& task);

// branches.cpp
/// For a problem in one unknown that can be solved for its one parameter.
Cutting cutByBranches(const Parametric& task);

}  // namespace racine::parameters
