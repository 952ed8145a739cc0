#pragma once

#include <optional>
#include <vector>

#include "data/json.hpp"
#include "expression/problem.hpp"

namespace racine::methods::steps {

/// The table of signs of problems in one real unknown, any of which may hold. Nothing if its columns would be
/// too many, or cannot all be proved.
std::optional<Json> signTableOf(const std::vector<Problem>& alternatives);

}  // namespace racine::methods::steps
