#include <algorithm>

#include "number/budget.hpp"
#include "roots/complex/nodes.hpp"

namespace racine::plane {
namespace {

/// Coordinates (z - origin) / 2^scale, in which plain doubles tell some of the nodes from their neighbours:
/// one frame for each range of magnitudes, and one for each cluster.
struct Frame {
  Place origin;
  std::int64_t scale = 0;

  WideComplex coordinate(const Place& place) const { return difference(place, origin).scaled(-scale); }
};

bool resolves(const Place& origin, const Node& node) {
  return abs(difference(node.place, origin)) <= node.nearest.scaled(16);
}

Frame frameFor(const Node& node) {
  if (resolves({}, node)) return {{}, exponentOf(abs(node.place.head))};
  return {node.place, exponentOf(node.nearest)};
}

bool suits(const Frame& frame, const Node& node) {
  if (resolves({}, node) != frame.origin.head.isZero()) return false;
  return resolves(frame.origin, node) && std::abs(exponentOf(node.nearest) - frame.scale) < 80;
}

bool isFar(const WideComplex& coordinate) { return Magnitude(0x1p200) < abs(coordinate); }

/// A slight push off the node, lest guesses that are symmetric about the real axis stay so for ever.
WideComplex push(const Node& node, std::size_t index) {
  const Magnitude length = std::min(abs(node.weight), node.nearest).scaled(-8);
  return toComplex(length) * WideComplex({0.3 + 0.1 * double(index % 7), 0.7 - 0.3 * double(index % 5)});
}

class Round {
 public:
  explicit Round(const std::vector<Node>& nodes) : nodes_(nodes), moved_(nodes), waiting_(nodes.size()) {
    for (std::size_t k = 0; k < nodes.size(); ++k) waiting_[k] = !nodes[k].isSettled(nodes.size());
  }

  std::vector<Node> run() {
    for (std::size_t k = 0; k < nodes_.size(); ++k) {
      if (waiting_[k]) solveIn(frameFor(nodes_[k]));
    }
    return std::move(moved_);
  }

 private:
  void solveIn(const Frame& frame) {
    charge(200 * Work(nodes_.size()));
    // A far pole adds a constant. The largest term sets a unit that keeps every sum in range.
    std::vector<WideComplex> poles;
    WideComplex constant({1, 0});
    Magnitude largest(1);
    for (const Node& node : nodes_) {
      const WideComplex weight = node.weight.scaled(-frame.scale);
      poles.push_back(frame.coordinate(node.place));
      if (isFar(poles.back())) constant = constant - weight / poles.back();
      largest = std::max(largest, abs(weight) / (abs(poles.back()) + Magnitude(1)));
    }
    const std::int64_t unit = exponentOf(largest);

    std::vector<SecularTerm> equation;
    std::vector<std::size_t> members;
    std::vector<std::size_t> terms;
    for (std::size_t k = 0; k < nodes_.size(); ++k) {
      if (isFar(poles[k])) continue;
      WideComplex guess = moved_[k].isEvaluated ? poles[k] : frame.coordinate(moved_[k].place);
      if (waiting_[k] && suits(frame, nodes_[k])) {
        guess = guess + push(nodes_[k], k).scaled(-frame.scale);
        members.push_back(k);
        terms.push_back(equation.size());
      }
      equation.push_back({poles[k].narrowed(), nodes_[k].weight.scaled(-frame.scale - unit).narrowed(),
                          isFar(guess) ? DoubleComplex{0x1p200, 0} : guess.narrowed()});
    }

    const auto roots = solveSecular(constant.scaled(-unit).narrowed(), equation, terms);
    for (std::size_t k = 0; k < members.size(); ++k) move(members[k], frame, roots[k]);
  }

  /// A guess gets no more bits than it deserves, and a nearly real one becomes real: both are cheaper to
  /// evaluate.
  void move(std::size_t index, const Frame& frame, SecularRoot root) {
    const double size = roughSize(root.place);
    const bool isPlain = frame.origin.head.isZero();
    if (isPlain && std::fabs(root.place.imaginary) < 0x1p-50 * size) root.place.imaginary = 0;
    const bool isVague = root.uncertainty > 0x1p-18 * size;
    const PlanePoint offset =
        PlanePoint::near(WideComplex(root.place).scaled(frame.scale), isVague ? 26 : 53);
    const PlanePoint point = frame.origin.point + offset;

    Node& node = moved_[index];
    node.place = Place(isPlain ? point : point.truncated(std::max(offset.exponent, frame.scale - 100)));
    node.isEvaluated = false;
    const Magnitude miss =
        Magnitude(std::min(root.uncertainty + 0x1p-53 * size, 0x1p200)).scaled(frame.scale);
    node.value = node.slope * toComplex(std::min(miss, abs(node.weight).scaled(-30)).scaled(-16));
    waiting_[index] = false;
  }

  const std::vector<Node>& nodes_;
  std::vector<Node> moved_;
  std::vector<bool> waiting_;
};

}  // namespace

std::vector<Node> afterAberth(const std::vector<Node>& nodes) { return Round(nodes).run(); }

}  // namespace racine::plane
