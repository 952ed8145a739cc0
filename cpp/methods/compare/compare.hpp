#pragma once

#include <optional>
#include <string>
#include <vector>

#include "data/message.hpp"
#include "methods/common/reference.hpp"

namespace racine::methods::compare {

struct Entrant {
  std::string method;
  std::optional<Message> objection;
  std::vector<Approach> approaches;
};

/// Correct digits against steps, for the few roots that the most methods reach. Roots off the real line are
/// taken only if `complex` is set or there are no others.
Json toJson(const std::vector<Entrant>& entrants, const Reference& reference, bool complex);

}  // namespace racine::methods::compare
