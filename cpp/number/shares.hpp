#pragma once

#include "number/budget.hpp"

namespace racine {

inline Work shareOf(double share, Work whole = workLeft()) { return Work(double(whole) * share); }

/// How each step divides the work that is left. Shares multiply with depth, so one that is taken at every
/// level of a recursion must be close to 1.
namespace shares {

// Everywhere.

/// A search leaves enough to carry its answer back.
constexpr double kSearch = 0.9;
/// The way that nearly always serves leaves a little for the one that is tried if it fails.
constexpr double kFirstWay = 7.0 / 8;
/// A good way leaves a real chance to what comes after it.
constexpr double kMainPart = 3.0 / 4;
/// A step that may prove too hard leaves as much again: to do without it, or for the next of its kind.
constexpr double kStep = 1.0 / 2;
/// A step that the answer can do without, or one of several alike.
constexpr double kMinorStep = 1.0 / 4;
/// What only adds detail to an answer that is true already, and may be asked for many times.
constexpr double kDetail = 1.0 / 8;
/// Expanding a problem, or a part of it, to see its shape. If that costs more, so would any use of it.
constexpr double kExpansion = 1.0 / 16;
/// A test that only chooses a route, or looks for a short cut.
constexpr double kGlance = 1.0 / 64;

// Constants.

/// One exact evaluation, of which a problem may need thousands.
constexpr double kExactEvaluation = 1.0 / 8;

// Polynomials.

/// Finding the real roots among the complex ones leaves a third to Vincent's tree, which can stop part of the
/// way.
constexpr double kRootsFromPlane = 2.0 / 3;
/// Of what the roots cost, so that the factors never make a large polynomial much slower.
constexpr double kFactorsBesideRoots = 1.0 / 4;
/// Held back from the complex search to make solutions of its roots; and the most that their number adds to
/// that.
constexpr double kComplexReserve = 1.0 / 8;
constexpr double kMaxReserveForRoots = 1.0 / 4;
/// One hard tie may not starve the other roots.
constexpr double kMinForOneRoot = 1.0 / 16;

// The line.

/// Finding zeros. More is left, since each is then checked against the text as typed, and described.
constexpr double kLineSolver = 2.0 / 5;

// Boxes.

/// Probing by Newton's iteration begins once a search has spent this much, and keeps to this share of it.
constexpr double kProbing = 1.0 / 20;
/// With fewer equations than unknowns, a probe is the only way to prove a curve.
constexpr double kProbingForCurve = 1.0 / 2;
/// Of the work that a search has done, what another way to the answer may then try with.
constexpr double kRival = 1.0 / 4;
/// Once a curve is proved, more work only refines its cover.
constexpr double kSearchWithCurve = 1.0 / 4;
/// Halving a cluster in long arithmetic ends soon or never, and an exact point must be sought after it.
constexpr double kNarrowingCluster = 1.0 / 5;

// Systems.

/// A rule may lead to the whole solver again; it leaves just enough to say that it failed.
constexpr double kRule = 0.99;
/// Elimination before any other rule, which settles small systems at once.
constexpr double kQuickElimination = 0.05;
/// Even the last of several cases leaves enough to join them.
constexpr double kMaxForCase = 0.98;
/// Telling apart the points of several factors leaves enough to list them without that.
constexpr double kMerging = 0.7;
/// Steps that succeed quickly or not at all.
constexpr double kCombining = 1.0 / 256;
constexpr double kPeriodicFamily = 0.02;
constexpr double kNamedAngles = 0.04;
constexpr double kRootsToSubstitute = 0.1;
constexpr double kVanishingCoefficient = 0.2;
/// A large system: bounds on it as typed, and then its preparation with nearly all the rest.
constexpr double kBoundsOnLarge = 0.8;
constexpr double kPreparationOfLarge = 0.95;
/// Describing an infinite set, which is likely only with fewer equations than unknowns.
constexpr double kLikelyInfiniteSet = 0.4;
constexpr double kUnlikelyInfiniteSet = 0.1;
/// A first complex search, which only has to show where multiple roots may lie; and the proof of each.
constexpr double kScoutingMultipleRoots = 0.04;
constexpr double kIsolatingMultipleRoot = 1.0 / 16;

// The report.

/// No one solution may starve the others of their first digits.
constexpr double kDigitsOfOneSolution = 2.0 / 3;

}  // namespace shares
}  // namespace racine
