#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "answer/answer.hpp"
#include "data/ranges.hpp"
#include "expression/problem.hpp"
#include "rewrite/constants.hpp"

namespace racine::systems {

/// A proved point of some smaller problem.
struct Anchor {
  std::vector<std::string> names;
  bool complex = false;
  Solution solution;
  /// Offered by elimination: the value here of a polynomial in the names, as a solution with one value. With
  /// `cleared`, a quotient is taken too, and is multiplied by the square of its denominator.
  std::function<std::optional<Solution>(const Expression&, bool cleared)> valueOf;

  /// As `solution.enclose`, but it remembers the narrowest box.
  const SolutionBox& enclose(std::int64_t bits) const;

  mutable SolutionBox narrowest;
  mutable std::int64_t narrowestBits = 0;
};

struct Assignment {
  std::string unknown;
  Expression value;
};

/// Part of a solution set. An unknown is assigned, or is a name of an anchor, or else ranges freely: over
/// what the equations and conditions allow in a family, and over its side of the box in an undecided piece.
struct Piece {
  enum class Kind { kPoint, kFamily, kUndecided };  ///< a product has the later kind of its factors

  Kind kind = Kind::kPoint;
  std::vector<Assignment> assignments;                 ///< in terms of unknowns that are not assigned
  std::vector<std::shared_ptr<const Anchor>> anchors;  ///< in a family, only for the base of a lattice
  std::optional<int> multiplicity;

  std::vector<Equation> equations;
  std::vector<Condition> conditions;
  bool isPeriodic = false;

  std::vector<Side> box;
  Message reason;

  static Piece point(Anchor anchor);
  static Piece family(const Problem& problem);  ///< all the solutions of that problem
  static Piece undecided(Message reason, std::vector<Side> box = {});

  bool isPoint() const { return kind == Kind::kPoint; }
  bool isFamily() const { return kind == Kind::kFamily; }
  bool isUndecided() const { return kind == Kind::kUndecided; }

  /// The expression with every assigned unknown replaced.
  Expression resolve(const Expression& expression, bool complex = false) const;
};

/// Together they cover every solution, and their points are distinct.
using Pieces = std::vector<Piece>;

inline bool hasFamily(const Pieces& pieces) { return anyOf(pieces, &Piece::isFamily); }
inline bool hasUndecided(const Pieces& pieces) { return anyOf(pieces, &Piece::isUndecided); }

/// The points and the undecided boxes of a solver's answer.
Pieces piecesOf(const Answer& answer, const std::vector<std::string>& unknowns, bool complex = false);

/// Unknowns with such names range over the whole numbers, and number the members of a periodic family.
std::string counterName(const Expression& periodic);
bool isCounter(const std::string& unknown);

}  // namespace racine::systems
