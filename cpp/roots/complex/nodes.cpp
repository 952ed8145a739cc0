#include "roots/complex/nodes.hpp"

#include "number/budget.hpp"

namespace racine::plane {
namespace {

/// An upper bound on the relative error of a weight: each difference and each product adds to it.
double weightError(const Node& node, std::size_t degree) {
  return node.valueError * 1.01 + double(degree + 4) * 0x1p-48;
}

Magnitude weightBound(const Node& node) { return abs(node.weight) * Magnitude(1.001); }

void nudge(Node& node, std::size_t index) {
  const PlanePoint& point = node.place.point;
  node.place = Place(point + PlanePoint{index % 61 + 1, index % 59 + 1, point.exponent - 4});
  node.isEvaluated = false;
}

void measureAll(std::vector<Node>& nodes, const Magnitude& leading) {
  for (bool distinct = false; !distinct;) {
    chargeEstimate(3.0 * double(nodes.size()) * double(nodes.size()));
    distinct = true;
    for (std::size_t k = 0; k < nodes.size(); ++k) {
      nodes[k].slope = measureDistances(nodes, k) * toComplex(leading);
      if (!nodes[k].nearest.isZero()) continue;
      nudge(nodes[k], k);
      distinct = false;
    }
  }
}

/// Doubles are tried on a fresh guess only: near a root, f is all cancellation.
Disc valueAt(const Node& node, const Values& f) {
  constexpr int kBits = 54;
  const PlanePoint& z = node.place.point;
  if (!node.value.isZero()) return f.accuratelyAt(z, kBits, exponentOf(abs(node.value)));
  Disc rough = f.roughlyOver({z});
  if (rough.radius.scaled(28) < rough.leastModulus()) return rough;
  const Magnitude expected = rough.excludesZero() ? rough.leastModulus() : rough.radius.scaled(-24);
  return f.accuratelyAt(z, kBits, exponentOf(expected));
}

void evaluate(Node& node, const Values& f) {
  const Disc value = valueAt(node, f);
  node.value = value.centre.toWide();
  node.valueError = node.value.isZero() ? 0 : (value.radius / abs(node.value)).narrowed();
  node.isEvaluated = true;
}

/// The root x in the node's disc has x - b = -weight / (1 + s), where s is the sum of the other terms of the
/// secular equation and `pull` bounds |s|. So b - weight is far nearer to it than b is.
NodeIsolation sharpened(const Node& node, double pull, std::size_t degree) {
  const Magnitude radius = weightBound(node) * Magnitude(pull / (1 - pull) + weightError(node, degree));
  return {{node.place.point - PlanePoint::near(node.weight), above(radius)},
          node.nearest * Magnitude(0.49),
          abs(node.slope)};
}

}  // namespace

Place::Place(PlanePoint exact) : point(std::move(exact)) {
  if (point.length() <= 53) {
    head = point.toWide();
    return;
  }
  const PlanePoint leading = point.truncated(point.exponent + point.length() - 53);
  head = leading.toWide();
  tail = (point - leading).toWide();
}

WideComplex difference(const Place& a, const Place& b) {
  charge(15);
  const WideComplex heads = a.head - b.head;
  if (a.tail.isZero() && b.tail.isZero()) return heads;
  if (abs(a.head) * Magnitude(0x1p-44) < abs(heads)) return heads + (a.tail - b.tail);
  return (a.point - b.point).toWide();
}

bool Node::isSettled(std::size_t degree) const {
  const Magnitude size = abs(weight);
  return size * Magnitude(300.0 * double(degree)) <= nearest && size * Magnitude(0x1p44) <= abs(place.head);
}

Disc Node::inclusion(std::size_t degree) const {
  return {place.point, weightBound(*this) * Magnitude(double(degree))};
}

void survey(std::vector<Node>& nodes, const Values& f) {
  measureAll(nodes, toWide(f.polynomial().leading()));
  for (Node& node : nodes) {
    if (!node.isEvaluated) evaluate(node, f);
    node.weight = node.value / node.slope;
  }
}

// Write t for |weight[j]| / |b[i] - b[j]|. If the node i is settled and every t is below 1 / 2n, its disc
// meets no other, and each other disc stays half their distance away. A node whose weight is tiny beside its
// nearest neighbour has a tiny t for every i, so only the rest need a loop.
std::vector<std::optional<NodeIsolation>> isolate(const std::vector<Node>& nodes) {
  const std::size_t degree = nodes.size();
  double commonPull = 0;
  std::vector<const Node*> loose;
  for (const Node& node : nodes) {
    const Magnitude pull = weightBound(node) / node.nearest;
    if (pull < Magnitude(0x1p-40)) {
      commonPull += pull.narrowed() + 0x1p-100;
    } else {
      loose.push_back(&node);
    }
  }

  std::vector<std::optional<NodeIsolation>> isolations(degree);
  for (std::size_t k = 0; k < degree; ++k) {
    bool isolated = nodes[k].isSettled(degree);
    double pull = commonPull;
    for (std::size_t j = 0; j < loose.size() && isolated; ++j) {
      if (loose[j] == &nodes[k]) continue;
      const Magnitude share = weightBound(*loose[j]) / abs(difference(nodes[k].place, loose[j]->place));
      isolated = share * Magnitude(double(degree)) < Magnitude(0.499);
      pull += share.narrowed() + 0x1p-100;
    }
    if (isolated) isolations[k] = sharpened(nodes[k], pull * 1.01, degree);
  }
  return isolations;
}

}  // namespace racine::plane
