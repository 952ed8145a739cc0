#include "roots/complex/root_search.hpp"

#include <algorithm>
#include <bit>
#include <numbers>

#include "data/ranges.hpp"
#include "number/budget.hpp"
#include "polynomial/polynomial.hpp"
#include "roots/complex/vanishing.hpp"

namespace racine {
namespace {

using namespace plane;

void addRootsOf(const WideComplex& power, int order, std::vector<Node>& nodes) {
  const double angle = std::atan2(power.mantissa.imaginary, power.mantissa.real);
  const std::int64_t whole = exponentOf(abs(power)) / order;
  const double rest = logarithm(abs(power).scaled(-whole * order)) / order;
  for (int k = 0; k < order; ++k) {
    const WideComplex root = fromPolar(rest, (angle + 2 * std::numbers::pi * k) / order).scaled(whole);
    nodes.push_back({Place(PlanePoint::near(root))});
  }
}

/// A root near the imaginary axis lies on it exactly if its opposite is a root too, since only its conjugate
/// is near enough to be that.
void decideIfImaginary(const std::shared_ptr<IsolatedRoot>& root, std::optional<VanishingTest>& opposite) {
  if (!touchesImaginaryAxis(root->isolation.disc)) return;
  const Polynomial& f = root->owner->values.polynomial();
  if (!opposite) opposite.emplace(f, reflected(f));
  root->isImaginary = opposite->vanishesAt(ComplexRoot(root));
  for (std::int64_t bits = 128; !root->isImaginary && touchesImaginaryAxis(root->isolation.disc); bits *= 2)
    root->narrowToBits(bits);
}

ComplexRoot zeroRoot() {
  const auto owner = std::make_shared<Owner>(Polynomial::monomial(1, 1));
  return ComplexRoot(std::make_shared<IsolatedRoot>(IsolatedRoot{owner, {}, true}));
}

void insertInOrder(std::vector<ComplexRoot>& roots, std::vector<Dyadic>& keys, const ComplexRoot& root) {
  charge(10 * Work(keys.size()));
  const Dyadic key = root.enclosure().real.lower;
  const auto place = std::lower_bound(keys.begin(), keys.end(), key) - keys.begin();
  keys.insert(keys.begin() + place, key);
  roots.insert(roots.begin() + place, root);
}

}  // namespace

ComplexRootSearch::ComplexRootSearch(const Polynomial& squareFree)
    : hasZeroRoot_(squareFree[0].isZero()),
      owner_(std::make_shared<Owner>(coefficientsFrom(squareFree, hasZeroRoot_ ? 1 : 0))),
      roundsInCluster_(degree()) {}

/// The roots of g(x^k) follow from those of g, unless these are too close for doubles.
std::vector<Node> ComplexRootSearch::firstNodes() const {
  const Polynomial& f = owner_->values.polynomial();
  std::vector<Node> nodes;
  if (const int stride = strideOf(f); stride > 1) {
    ComplexRootSearch inner(coefficientsFrom(f, 0, stride));
    while (!inner.isFinished()) inner.advance();
    for (const Node& node : inner.nodes_) {
      if (node.nearest.scaled(40) < abs(node.place.head)) break;
      addRootsOf(node.place.head - node.weight, stride, nodes);
    }
    if (nodes.size() == degree()) return nodes;
    nodes.clear();
  }
  const auto sizes = listOf(f.coefficients(), [](const Integer& a) { return abs(toWide(a)); });
  for (const WideComplex& point : startingPoints(sizes))
    nodes.push_back({Place(PlanePoint::near(point, 26))});
  return nodes;
}

/// A restart that fails is tried again less and less often.
bool ComplexRootSearch::restartStalledClusters(std::vector<Node>& nodes) {
  bool restarted = false;
  for (const Cluster& cluster : findClusters(nodes)) {
    int rounds = 0;
    for (const std::size_t k : cluster) rounds = std::max(rounds, ++roundsInCluster_[k]);
    const bool isDue = rounds > 1 && (std::has_single_bit(unsigned(rounds)) || rounds % 8 == 0);
    if (!isDue || !restartCluster(nodes, cluster, owner_->values)) continue;
    for (const std::size_t k : cluster) roundsInCluster_[k] = 0;
    restarted = true;
  }
  return restarted;
}

void ComplexRootSearch::advance() {
  std::vector<Node> next = nodes_.empty() ? firstNodes() : afterAberth(nodes_);
  survey(next, owner_->values);
  if (!nodes_.empty() && restartStalledClusters(next)) survey(next, owner_->values);
  nodes_ = std::move(next);
  settled_ =
      std::count_if(nodes_.begin(), nodes_.end(), [&](const Node& a) { return a.isSettled(degree()); });
}

// The roots are symmetric about the real axis, so only the discs that reach the upper half-plane are read.
ComplexRootSearch::Findings ComplexRootSearch::findings() const {
  Findings found;
  std::vector<Dyadic> realKeys;
  std::vector<ComplexRoot> others;
  std::optional<VanishingTest> opposite;  // made when a root first needs it
  if (hasZeroRoot_) insertInOrder(found.roots, realKeys, zeroRoot());
  if (nodes_.empty() && !isFinished()) found.undecided = {boxAroundRoots(owner_->values.polynomial())};

  const auto isolations = isolate(nodes_);
  for (std::size_t k = 0; k < nodes_.size(); ++k) {
    if (!isolations[k]) {
      const ComplexEnclosure box = nodes_[k].inclusion(degree()).box();
      if (box.imaginary.upper.sign() < 0) continue;
      found.undecided.push_back(box);
      found.undecided.push_back(conjugate(box));
      continue;
    }
    const bool isReal = touchesRealAxis(isolations[k]->disc);
    if (!isReal && isolations[k]->disc.centre.imaginary.sign() < 0) continue;
    const auto root = std::make_shared<IsolatedRoot>(IsolatedRoot{owner_, *isolations[k], isReal});
    if (isReal) {
      insertInOrder(found.roots, realKeys, ComplexRoot(root));
    } else {
      decideIfImaginary(root, opposite);
      others.emplace_back(root);
      others.emplace_back(root, true);
    }
  }
  append(found.roots, others);
  return found;
}

ComplexEnclosure boxAroundRoots(const Polynomial& f) {
  const Dyadic bound{1, rootBoundBits(f)};
  return {{-bound, bound}, {-bound, bound}};
}

}  // namespace racine
