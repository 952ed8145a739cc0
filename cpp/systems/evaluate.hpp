#pragma once

#include <optional>
#include <vector>

#include "exact/exact.hpp"
#include "number/ball.hpp"
#include "rewrite/constants.hpp"
#include "systems/piece.hpp"

// What can be proved of an expression on a piece. `complex` says how the expression is read.
namespace racine::systems {

/// The real and imaginary parts, in the real unknowns that the piece does not assign.
std::optional<ComplexParts> partsOn(const Piece& piece, const Expression& expression, bool complex);

/// Such a real expression, with each unknown whose exact value an anchor knows replaced by it.
Expression withExactValues(const Piece& piece, const Expression& real);
std::optional<Expression> exactValueOf(const Value& value);
std::optional<Expression> exactValueAt(const Piece& point, const std::string& unknown, bool complex);

/// Bounds on such real expressions. With 0 bits, no anchor is refined.
std::vector<Ball> boundsOn(const Piece& piece, const std::vector<Expression>& reals, std::int64_t bits);

/// The real expressions behind the unknowns: one for each, or two if they are complex. A part that cannot be
/// written is `unwrittenPart`, a free unknown.
std::vector<Expression> coordinatesOn(const Piece& piece, const Problem& problem);
inline Expression unwrittenPart() { return Expression::unknown("?"); }

// These speak of a point, and say nothing sure where the expression is undefined.

Truth isZeroAt(const Piece& point, const Expression& expression, bool complex);
Truth holdsAt(const Piece& point, const Condition& condition, bool complex);
Truth allHoldAt(const Piece& point, const std::vector<Condition>& conditions, bool complex);

/// The point as an undecided box, for when exact evaluation cannot settle a question about it.
Piece unsettled(Piece point);

}  // namespace racine::systems
