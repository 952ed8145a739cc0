#pragma once

#include <vector>

#include "search/line/solver.hpp"

// Exact points at which something may happen. They are guesses: whoever uses one must prove what holds there.
namespace racine::line {

/// Points in a narrow box at which x, or else (if `lookInside`) some part of f, has a simple value.
std::vector<Point> simplePointsIn(Solver& solver, const Expression& f, const Ball& box, bool lookInside);

/// Points near the box at which a smooth f is proved to be zero, and may have a multiple root.
std::vector<Point> multipleRootsNear(Solver& solver, const Expression& f, const Tape& tape,
                                     const Enclosure& box);

/// Points in or beside a narrow box at which f may stop being defined or smooth.
std::vector<Point> singularPointsNear(Solver& solver, const Expression& f, const Enclosure& box);

/// Points in the box at which an angle in f may be infinite, so that roots may crowd there.
std::vector<Point> polesOfAngles(Solver& solver, const Expression& f, const Ball& box);

/// Replaces roots of f by exact points where these can be guessed and proved. It stops trying when it keeps
/// failing.
void nameRoots(Solver& solver, const Expression& f, std::vector<Point>& roots);

}  // namespace racine::line
