#pragma once

#include <string>

#include "expression/problem.hpp"

namespace racine {

/// Text that reads back, with no note, to the same value on the same domain.
std::string toText(const Expression& expression);
std::string toText(const Problem& problem);

/// LaTeX for mathematics mode.
std::string toLatex(const Expression& expression);
std::string toLatex(const Problem& problem);

}  // namespace racine
