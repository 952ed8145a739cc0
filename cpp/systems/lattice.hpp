#pragma once

#include <optional>
#include <string>
#include <vector>

#include "systems/piece.hpp"

// Periodic families as a point and its shifts.
namespace racine::systems {

/// The family of a point and its shifts by whole multiples of each period, in the unknown of that.
Piece latticeThrough(const Solution& base, const std::vector<std::string>& unknowns, bool complex,
                     const std::vector<Assignment>& periods);

/// The families of one real unknown, if each has a base; they hold every listed point.
std::optional<Pieces> progressionsOf(const Answer& found, const std::string& unknown);

/// The shift that each counter makes, or none at all unless each makes the same shift everywhere.
std::vector<Solution> stepsOf(const Piece& family, const Problem& problem);

/// The point that stands for a family in which only counters are free.
std::optional<Solution> firstMember(const Piece& family, const Problem& problem);

/// The piece as families that each have a base, or none unless it is proved to be such.
std::vector<Family> latticesOf(const Piece& family, const Problem& problem);

/// The counters of the expressions, as they first occur.
std::vector<std::string> countersOf(const std::vector<Expression>& expressions);

}  // namespace racine::systems
