// Hot path: most of a search of boxes is spent here.
#include "search/box/contractor.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

#include "search/box/ends.hpp"
#include "search/box/geometry.hpp"
#include "search/box/preimage.hpp"
#include "tape/step.hpp"

namespace racine::box {
namespace {

using enum Opcode;
using namespace ends;

constexpr Work kCostOfNode = 20;
constexpr Work kCostOfTerm = 3;
constexpr int kMaxVisitsOfNode = 16;  // on average, in one propagation
constexpr Network::Index kNoNode = -1;
constexpr int kSlices = 8;
constexpr double kWorthPassingOn = 0.2;
constexpr double kAboveRounding = 0x1p-20;

/// Whether an end has moved by that share of the width, or of its own size if the range is vast.
bool hasMoved(Ends before, Ends after, double share) {
  return any(before - after > both(share) * common(after + opposite(after), hull(after, -after) + both(1)));
}

}  // namespace

Contractor::Contractor(const Network& network) : network_(network), awake_(network.nodes.size() / 64 + 1) {
  for (const Network::Node& node : network.nodes) {
    const Step& step = node.step;
    Link link{step.opcode, step.left, step.right, step.parameter, Index(users_.size())};
    users_.insert(users_.end(), node.users.begin(), node.users.end());
    link.endOfUsers = users_.size();
    if (step.opcode == kWholePower && (step.parameter < 2 || step.parameter > kMaxDegree))
      link.opcode = kCall;
    if (step.opcode == kAdd) {
      // Each part of the sum is raised by more than all the roundings that it will pass through.
      const double allowance = 0x1p-52 * double(node.terms.size() + 4);
      const Interval margin(1 - allowance, 1 + allowance);
      const auto put = [&](Index term, const Interval& weight) {
        const Interval size = abs(weight) * margin;
        const Interval inverse = Interval(1 - 0x1p-52, 1 + 0x1p-52) / abs(weight);
        weights_.push_back({both(size.lower), both(size.upper), both(inverse.lower), both(inverse.upper),
                            term, weight.isNegative()});
      };
      link.left = weights_.size();
      for (const Network::Term& term : node.terms) put(term.node, term.weight);
      link.right = weights_.size();
      put(links_.size(), -1);
      link.constant = tame(of(node.constant * margin));
      partialSums_.resize(std::max(partialSums_.size(), node.terms.size()));
    }
    links_.push_back(link);
    widest_.push_back(tame(of(node.range)));
  }
}

bool Contractor::start(const Box& box) {
  ranges_ = widest_;
  for (Index node = 0; node < ranges_.size(); ++node) {
    if (hasOperands(links_[node].opcode)) awake_[node / 64] |= std::uint64_t{1} << (node % 64);
  }
  return !network_.isContradictory && resume(box);
}

bool Contractor::bound(const Box& box) {
  ranges_ = widest_;
  bool isPossible = true;
  for (Index node = 0; node < ranges_.size() && isPossible; ++node) {
    if (links_[node].opcode != kNumber)
      ranges_[node] = tame(of(node < box.size() ? box[node] : Interval::entire()));
    isPossible = !hasOperands(links_[node].opcode) || forward(node);
  }
  narrowed_.clear();
  charge(std::exchange(work_, 0));
  return isPossible;
}

bool Contractor::resume(const Box& box) {
  narrowed_.clear();
  for (Index side = 0; side < box.size(); ++side) {
    if (!narrow(side, of(box[side]), kNoNode)) return false;
  }
  return propagate();
}

bool Contractor::narrow(Box& box) const {
  bool isSmaller = false;
  for (Index side = 0; side < box.size(); ++side) {
    const Ends rest = common(ranges_[side], of(box[side]));
    if (width(rest) < 0 || !any(rest < of(box[side]))) continue;
    box[side] = toInterval(rest);
    isSmaller = true;
  }
  return isSmaller;
}

bool Contractor::trySlice(Index node, const Interval& slice) {
  work_ += 40 + Work(ranges_.size());
  ranges_ = unsliced_;
  std::fill(awake_.begin(), awake_.end(), 0);
  narrowed_.clear();
  if (!narrow(node, of(slice), kNoNode) || !propagate()) return false;
  if (kept_.empty()) kept_.assign(ranges_.size(), both(-kInfinity));
  for (std::size_t k = 0; k < kept_.size(); ++k) kept_[k] = hull(kept_[k], ranges_[k]);
  return true;
}

// Slices are refuted from each end for as long as that succeeds, and what lies between is tried whole.
bool Contractor::shave(Index node) {
  std::array<double, kSlices + 1> cuts{};
  cuts[0] = range(node).lower;
  cuts[kSlices] = range(node).upper;
  for (int stride = kSlices / 2; stride > 0; stride /= 2) {
    for (int k = stride; k < kSlices; k += 2 * stride)
      cuts[k] =
          std::clamp(cutPoint({cuts[k - stride], cuts[k + stride]}), cuts[k - stride], cuts[k + stride]);
  }
  unsliced_ = ranges_;
  kept_.clear();
  int first = 0;
  int last = kSlices;
  for (bool isKept = false; !isKept && first < last; ++first)
    isKept = trySlice(node, {cuts[first], cuts[first + 1]});
  for (bool isKept = false; !isKept && first < last; --last)
    isKept = trySlice(node, {cuts[last - 1], cuts[last]});
  if (first < last) trySlice(node, {cuts[first], cuts[last]});
  std::fill(awake_.begin(), awake_.end(), 0);
  if (kept_.empty()) return false;
  std::swap(ranges_, kept_);
  return true;
}

bool Contractor::propagate() {
  std::size_t visitsLeft = kMaxVisitsOfNode * ranges_.size();
  const auto passBack = [&] {
    for (; !narrowed_.empty() && visitsLeft > 0; --visitsLeft) {
      const Index node = narrowed_.back();
      narrowed_.pop_back();
      if (!backward(node)) return false;
    }
    return true;
  };
  bool isPossible = passBack();
  for (bool isBusy = true; isBusy && isPossible;) {
    isBusy = false;
    for (std::size_t word = 0; word < awake_.size(); ++word) {
      for (std::uint64_t ahead = -1; isPossible && visitsLeft > 0 && (awake_[word] & ahead) != 0;) {
        const int bit = std::countr_zero(awake_[word] & ahead);
        awake_[word] &= ~(std::uint64_t{1} << bit);
        ahead = ~std::uint64_t{1} << bit;
        isBusy = true;
        --visitsLeft;
        isPossible = forward(64 * word + bit) && passBack();
      }
    }
    charge(std::exchange(work_, 0));
  }
  return isPossible;
}

inline Ends Contractor::valueOf(const Weight& term) const {
  const Ends range = ranges_[term.node];
  return scaled(term.isNegative ? opposite(range) : range, term.least, term.greatest);
}

inline void Contractor::wakeUsers(Index node, Ends before, Index except) {
  if (!hasMoved(before, ranges_[node], kWorthPassingOn)) return;
  for (Index k = links_[node].firstUser; k < links_[node].endOfUsers; ++k)
    awake_[users_[k] / 64] |= std::uint64_t{users_[k] != except} << (users_[k] % 64);
}

bool Contractor::narrow(Index node, Ends bound, Index by) {
  const Ends before = ranges_[node];
  if (!any(bound < before)) return true;
  ranges_[node] = common(before, tame(bound));
  last_ = by == kNoNode ? node : by;
  if (width(ranges_[node]) < 0) return false;
  work_ += kCostOfNode / 2;
  if (hasOperands(links_[node].opcode)) narrowed_.push_back(node);
  wakeUsers(node, before, by);
  return true;
}

bool Contractor::forward(Index node) {
  const Link& link = links_[node];
  Ends value = link.constant;
  work_ += kCostOfNode;
  last_ = node;
  if (link.opcode == kAdd) {
    work_ += kCostOfTerm * (link.right - link.left);
    for (Index k = link.left; k < link.right; ++k) value += valueOf(weights_[k]);
  } else if (link.opcode == kMultiply) {
    value = product(ranges_[link.left], ranges_[link.right]);
  } else if (link.opcode == kWholePower) {
    const Ends base = ranges_[link.left];
    value = signedPower(link.degree % 2 == 0 ? size(base) : base, link.degree);
  } else if (link.opcode == kDivide && !holdsZero(ranges_[link.right])) {
    value = quotient(ranges_[link.left], ranges_[link.right]);
  } else {
    const Step& step = network_.nodes[node].step;
    work_ += step.cost();
    if (!narrow(step.left, of(domainOf(step)), node)) return false;
    const Bounded<Interval> bounds = boundStep(step, range(step.left), range(step.right));
    if (bounds.regularity == Regularity::kUndefined) return false;
    value = of(bounds.value);
  }
  const Ends before = ranges_[node];
  const Ends after = ranges_[node] = common(before, tame(value));
  if (width(after) < 0) return false;
  wakeUsers(node, before, kNoNode);
  if (hasMoved(value, after, kAboveRounding)) narrowed_.push_back(node);
  return true;
}

bool Contractor::backward(Index node) {
  const Link& link = links_[node];
  const Ends result = ranges_[node];
  work_ += kCostOfNode;
  if (link.opcode == kAdd) return backwardThroughSum(node);
  if (link.opcode == kWholePower) return backwardThroughPower(link, result);
  if (link.opcode != kMultiply) return backwardThroughStep(node);
  const Index a = link.left;
  const Index b = link.right;
  if (!holdsZero(result) && (holdsZero(ranges_[a]) || holdsZero(ranges_[b])))
    return backwardThroughStep(node);
  return (holdsZero(ranges_[b]) || narrow(a, quotient(result, ranges_[b]), node)) &&
         (holdsZero(ranges_[a]) || narrow(b, quotient(result, ranges_[a]), node));
}

// With the node itself as a last term, the sum is zero: each term is the opposite of all the others.
bool Contractor::backwardThroughSum(Index node) {
  const Link& link = links_[node];
  const Index count = link.right - link.left;
  const Weight* terms = &weights_[link.left];
  work_ += 2 * kCostOfTerm * count;
  Ends sum = link.constant;
  for (Index k = 0; k < count; ++k) {
    partialSums_[k] = sum;
    sum += valueOf(terms[k]);
  }
  Ends later = valueOf(terms[count]);
  for (Index k = count; k-- > 0;) {
    const Weight& term = terms[k];
    const Ends others = partialSums_[k] + later;
    const Ends bound =
        scaled(term.isNegative ? others : opposite(others), term.leastInverse, term.greatestInverse);
    later += valueOf(term);
    if (any(bound < ranges_[term.node]) && !narrow(term.node, bound, node)) return false;
  }
  return true;
}

bool Contractor::backwardThroughPower(const Link& link, Ends result) {
  const Index node = &link - links_.data();
  work_ += link.degree == 2 ? kCostOfNode : 5 * kCostOfNode;
  if (link.degree % 2 == 1) return narrow(link.left, signedRoot(result, link.degree), node);
  result[0] = std::min(result[0], 0.0);
  const Ends root = signedRoot(result, link.degree);
  const Ends above = common(ranges_[link.left], root);
  const Ends below = common(ranges_[link.left], opposite(root));
  return narrow(link.left, width(above) < 0 ? below : width(below) < 0 ? above : hull(above, below), node);
}

bool Contractor::backwardThroughStep(Index node) {
  const Step& step = network_.nodes[node].step;
  work_ += 4 * kCostOfNode;
  last_ = node;
  const Remnant left = leftPreimage(step, range(step.left), range(step.right), range(node));
  if (!left || !narrow(step.left, of(*left), node)) return false;
  if (!isBinary(step.opcode)) return true;
  const Remnant right = rightPreimage(step, range(step.left), range(step.right), range(node));
  return right && narrow(step.right, of(*right), node);
}

}  // namespace racine::box
