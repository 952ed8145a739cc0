#pragma once

#include <cstddef>
#include <vector>

#include "answer/answer.hpp"

namespace racine {

/// Seeks a form for one unknown of each solution, at which f, a real function of that unknown alone, is zero.
void addLineForms(const Expression& f, const std::vector<Solution*>& solutions, std::size_t unknown);

}  // namespace racine
