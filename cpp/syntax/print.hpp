#pragma once

#include <string>

#include "expression/problem.hpp"

namespace racine {

/// The name of an unknown that stands for terms which are left out.
constexpr const char* kEllipsis = "…";

/// Text that reads back, with no note, to the same value on the same domain.
std::string toText(const Expression& expression);
std::string toText(const Problem& problem);

/// LaTeX for mathematics mode.
std::string toLatex(const Expression& expression);
std::string toLatex(const Problem& problem);

}  // namespace racine
