#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "roots/complex/values.hpp"

namespace racine::plane {

/// A point of any length, with its first hundred bits at hand in doubles.
struct Place {
  Place() = default;
  explicit Place(PlanePoint exact);

  PlanePoint point;
  WideComplex head;  ///< its first 53 bits, exactly
  WideComplex tail;  ///< the rest, rounded
};

/// a - b, within 2^-49 of itself.
WideComplex difference(const Place& a, const Place& b);

/// A guess b[i] at one of the n roots of f. Lagrange's interpolation at all the guesses gives
///   f(x) = a[n] prod(x - b[j]) (1 + sum(weight[j] / (x - b[j]))),
/// a secular equation that is the better conditioned the better they are (Bini and Robol 2014).
struct Node {
  Place place;
  bool isEvaluated = false;
  WideComplex value;    ///< f(b[i]); until it is evaluated, a guess at its size or zero
  double valueError{};  ///< relative
  WideComplex slope;    ///< a[n] times the product of b[i] - b[j]
  WideComplex weight;   ///< value / slope
  Magnitude nearest;    ///< the distance to the nearest other node, or to zero if that is less

  /// Whether it is so near a root, and so far from the others, that Newton's method can take over.
  bool isSettled(std::size_t degree) const;
  /// Gerschgorin's disc. These discs cover the roots, and one that meets no other holds exactly one.
  Disc inclusion(std::size_t degree) const;
};

/// Brings every member up to date after nodes have moved. Nodes that coincide are first nudged apart.
void survey(std::vector<Node>& nodes, const Values& f);

struct NodeIsolation {
  Disc disc;            ///< holds one root
  Magnitude clearance;  ///< no other root is nearer to that one; over 64 n times the radius
  Magnitude slope;      ///< about |f'| there
};

/// What is proved near each of the surveyed nodes, if anything.
std::vector<std::optional<NodeIsolation>> isolate(const std::vector<Node>& nodes);

// distances.cpp
/// Sets `nearest` of one node, and returns the product of its differences from all the others.
WideComplex measureDistances(std::vector<Node>& nodes, std::size_t index);

// newton_polygon.cpp
/// A guess at each root of a polynomial whose coefficients have these moduli, constant term first: each edge
/// of the Newton polygon spreads its share of the points over a circle (Bini 1996). The moduli never
/// decrease.
std::vector<WideComplex> startingPoints(const std::vector<Magnitude>& coefficients);

// secular.cpp
struct SecularTerm {
  DoubleComplex pole, weight, guess;
};
struct SecularRoot {
  DoubleComplex place;
  double uncertainty = 0;  ///< how far rounding may have put it off
};
/// Aberth's iteration for constant + sum of weight / (x - pole) = 0, on the chosen guesses, until rounding
/// hides the way. Gives their new places.
std::vector<SecularRoot> solveSecular(DoubleComplex constant, const std::vector<SecularTerm>& terms,
                                      const std::vector<std::size_t>& chosen);

// aberth.cpp
/// Moves each surveyed node that is not settled to a root of their secular equation, as well as doubles can
/// find it. The nodes that move are left to be surveyed again.
std::vector<Node> afterAberth(const std::vector<Node>& nodes);

// clusters.cpp
using Cluster = std::vector<std::size_t>;  ///< indices of nodes

/// The groups of two or more unsettled nodes that their inclusion discs chain together.
std::vector<Cluster> findClusters(const std::vector<Node>& nodes);

/// Aberth's iteration only creeps towards m roots that lie close together. This finds their centre by
/// Newton's method on the derivative of order m - 1, and starts the nodes afresh from the Newton polygon
/// there. Returns false, and changes nothing, unless that draws the cluster much tighter.
bool restartCluster(std::vector<Node>& nodes, const Cluster& unsettled, const Values& f);

// isolated_root.cpp
/// A square-free polynomial, and what its roots share.
struct Owner {
  explicit Owner(const Polynomial& f) : values(f), slopes(derivative(f)) {}

  Values values;
  Values slopes;
};

/// One root, with what Newton's method needs to narrow its disc.
struct IsolatedRoot {
  std::shared_ptr<const Owner> owner;
  NodeIsolation isolation;
  bool isReal = false;
  bool isImaginary = false;

  /// Makes the radius at most 2^exponent.
  void narrowTo(std::int64_t exponent);
  void narrowToBits(std::int64_t bits);  ///< relative to the modulus
};

/// Whether the disc comes so near the axis that its root's mirror image could only be that root itself.
/// If not, the disc's box stays off the axis.
bool touchesRealAxis(const Disc& disc);
bool touchesImaginaryAxis(const Disc& disc);

}  // namespace racine::plane
