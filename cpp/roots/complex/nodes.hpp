#pragma once

#include <optional>
#include <vector>

#include "roots/complex/disc.hpp"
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

}  // namespace racine::plane
