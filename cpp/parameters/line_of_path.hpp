#pragma once

#include "parameters/assumptions.hpp"
#include "search/line/solver.hpp"

namespace racine::parameters {

/// The part of a set where assumptions about one parameter hold.
line::Set lineOf(const std::vector<Assumption>& assumed, const std::string& parameter, line::Set set,
                 line::Solver& solver);

}  // namespace racine::parameters
