#pragma once

#include <optional>
#include <vector>

#include "parameters/assumptions.hpp"

namespace racine::parameters {

/// Wherever an equation in one unknown is defined, it holds exactly at these values.
struct Isolated {
  std::vector<Expression> values;  ///< each is defined, and they are distinct
  std::vector<Expression> progressions;
  std::optional<Expression> periodic;  ///< the call that they come from
  bool isIdentity = false;
};

/// Nothing if no formula is known. The parts that are free of the unknown must be defined.
std::optional<Isolated> isolate(const Equation& equation, const Parametric& task, Assumptions& assume);

/// The coefficients of the powers of one variable of the ring, up to the highest that is not zero.
algebra::Polynomials coefficientsIn(const algebra::Sparse& f, int variable, Assumptions& assume);
/// The variables of the polynomial that depend on a sought unknown.
algebra::Variables soughtIn(const algebra::Sparse& f, const Parametric& task, const algebra::Ring& ring);

// formulas.cpp
/// The solutions under the assumptions, as formulas.
Harvest formulasFor(const Parametric& task, Assumptions& assume);

// linear_system.cpp
/// The one solution of the equations wherever they are defined; or none; or endlessly many, with no count.
Harvest solveLinearSystem(const Parametric& task, Assumptions& assume);

}  // namespace racine::parameters
