#pragma once

#include <vector>

#include "search/line/guards.hpp"

namespace racine::line {

/// Whether f is proved to have infinitely many zeros that meet the conditions, far out or beside zero.
bool hasEndlessRoots(const Expression& f, const std::vector<Requirement>& conditions);

}  // namespace racine::line
