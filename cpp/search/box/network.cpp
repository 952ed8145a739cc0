#include "search/box/network.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <optional>
#include <utility>

#include "data/ranges.hpp"
#include "tape/step.hpp"

namespace racine::box {
namespace {

using enum Opcode;
using Index = Network::Index;

constexpr int kMaxDegree = 3;
constexpr std::size_t kMaxTermsToCopy = 32;
/// A larger shift would lose too many digits to cancellation.
constexpr double kMaxShift = 0x1p10;

using Coefficients = std::array<Interval, kMaxDegree + 1>;

struct Monomial {
  Index node;
  int degree;
  Interval weight;
};

/// The value of a step, before it is given a node.
struct TermSum {
  Interval constant;
  std::vector<Monomial> terms;
};

TermSum sumOf(Index node, const Interval& weight = 1) { return {0, {{node, 1, weight}}}; }

bool isWeight(const Interval& x) {
  return x.magnitude() < Network::kMaxWeight && abs(x).lower > 1 / Network::kMaxWeight;
}

TermSum scaled(TermSum sum, const Interval& factor) {
  sum.constant = sum.constant * factor;
  for (Monomial& term : sum.terms) term.weight = term.weight * factor;
  return sum;
}

/// The degree of a polynomial in that node alone; `kMaxDegree` for any other sum.
int degreeIn(const TermSum& sum, Index node) {
  int degree = 0;
  for (const Monomial& term : sum.terms)
    degree = std::max(degree, term.node == node ? term.degree : kMaxDegree);
  return degree;
}

class NetworkBuilder {
 public:
  NetworkBuilder(Network& network, const CompiledSystem& system, const Evaluator<Interval>& evaluator,
                 std::size_t firstOutput)
      : network_(network),
        program_(system.tape.program()),
        evaluator_(evaluator),
        uses_(program_.steps.size()),
        sums_(uses_.size()),
        named_(uses_.size()) {
    for (std::uint32_t side = 0; side < network.unknownCount; ++side)
      add({.step = {kSide, false, 0, 0, side}});
    for (const std::uint32_t index : program_.whole.steps) {
      const Step& step = program_.steps[index];
      if (hasOperands(step.opcode)) ++uses_[step.left];
      if (isBinary(step.opcode)) ++uses_[step.right];
    }
    for (const std::uint32_t index : program_.outputs) ++uses_[index];
    std::vector<char> isDone(uses_.size());
    for (output_ = firstOutput; output_ < system.outputCount(); ++output_) {
      for (const std::uint32_t index : program_.paths[output_].steps) {
        if (std::exchange(isDone[index], 1) == 0) sums_[index] = translate(program_.steps[index]);
      }
      demand(take(program_.outputs[output_]), system.target(output_));
    }
  }

 private:
  Index add(Network::Node node) {
    charge(400);
    const Index index = network_.nodes.size();
    node.output = output_;
    for (const Network::Term& term : node.terms) network_.nodes[term.node].users.push_back(index);
    network_.nodes.push_back(std::move(node));
    return index;
  }

  /// Equal bounds show two numbers equal only if they are points.
  Index share(Network::Node node) {
    std::vector<double> key{double(node.step.opcode), double(node.step.parameter),
                            double(std::uintptr_t(node.step.function)), node.constant.lower};
    bool isExact = node.constant.isPoint();
    for (const Network::Term& term : node.terms) {
      key.insert(key.end(), {double(term.node), term.weight.lower});
      isExact = isExact && term.weight.isPoint();
    }
    if (!isExact) return add(std::move(node));
    const auto [place, isNew] = shared_.emplace(std::move(key), network_.nodes.size());
    return isNew ? add(std::move(node)) : place->second;
  }

  Index number(const Interval& value) { return add({.step = {kNumber}, .range = value}); }

  Index apply(Step step, Index left, Index right) {
    step.left = left;
    step.right = right;
    Network::Node node{.step = step, .terms = {{left, 1}}};
    if (right != left) node.terms.push_back({right, 1});
    return share(std::move(node));
  }

  Index power(Index base, std::uint32_t degree) {
    return degree == 1 ? base : apply({kWholePower, false, 0, 0, degree}, base, base);
  }

  Index product(Index a, Index b) {
    return a == b ? power(a, 2) : apply({kMultiply, false}, std::min(a, b), std::max(a, b));
  }

  /// The value of a step, for one of its uses.
  TermSum take(std::uint32_t index) {
    if (program_.steps[index].isConstant) return {evaluator_.steps()[index].value};
    if (--uses_[index] == 0) return std::move(sums_[index]);
    if (sums_[index].terms.size() > kMaxTermsToCopy) sums_[index] = sumOf(nodeOf(sums_[index]));
    return sums_[index];
  }

  /// The same as a weight times one node.
  Network::Term factor(std::uint32_t index, const TermSum& sum) {
    if (sum.terms.size() == 1 && sum.constant.isZero())
      return {power(sum.terms[0].node, sum.terms[0].degree), sum.terms[0].weight};
    return {name(index, sum), 1};
  }

  Index name(std::uint32_t index, const TermSum& sum) {
    if (!named_[index]) named_[index] = nodeOf(sum);
    return *named_[index];
  }

  TermSum translate(const Step& step) {
    charge(100);
    if (step.opcode == kSide) return sumOf(step.parameter);
    TermSum a = take(step.left);
    TermSum b = isBinary(step.opcode) ? take(step.right) : TermSum();
    if (step.opcode == kNegate) return scaled(std::move(a), -1);
    if (step.opcode == kAdd || step.opcode == kSubtract) {
      if (step.opcode == kSubtract) b = scaled(std::move(b), -1);
      if (a.terms.size() < b.terms.size()) std::swap(a, b);
      append(a.terms, b.terms);
      return {a.constant + b.constant, std::move(a.terms)};
    }
    if (step.opcode == kMultiply) return multiply(step, std::move(a), std::move(b));
    if (step.opcode == kDivide && b.terms.empty() && isWeight(b.constant))
      return scaled(std::move(a), 1 / b.constant);
    if (step.opcode == kWholePower && step.parameter >= 2 && step.parameter <= kMaxDegree) {
      const auto [node, weight] = factor(step.left, a);
      return {0, {{node, int(step.parameter), pow(weight, step.parameter)}}};
    }
    const Index left = name(step.left, a);
    return sumOf(apply(step, left, isBinary(step.opcode) ? name(step.right, b) : left));
  }

  TermSum multiply(const Step& step, TermSum a, TermSum b) {
    if (a.terms.empty()) return scaled(std::move(b), a.constant);
    if (b.terms.empty()) return scaled(std::move(a), b.constant);
    const Index node = a.terms[0].node;
    if (degreeIn(a, node) + degreeIn(b, node) > kMaxDegree) {
      const Network::Term left = factor(step.left, a);
      const Network::Term right = factor(step.right, b);
      return sumOf(product(left.node, right.node), left.weight * right.weight);
    }
    const auto coefficientsOf = [](const TermSum& sum) {
      Coefficients c{sum.constant};
      for (const Monomial& term : sum.terms) c[term.degree] = c[term.degree] + term.weight;
      return c;
    };
    const Coefficients p = coefficientsOf(a), q = coefficientsOf(b);
    TermSum result{p[0] * q[0]};
    for (int degree = 1; degree <= kMaxDegree; ++degree) {
      Interval weight;
      for (int k = 0; k <= degree; ++k) weight = weight + p[k] * q[degree - k];
      if (!weight.isZero()) result.terms.push_back({node, degree, weight});
    }
    return result;
  }

  /// Joins like terms. A shift takes the second term out of each quadratic or cubic in one node, so that its
  /// bounds do not suffer from that node's standing twice.
  Network::Node flatten(const TermSum& sum) {
    charge(100 * Work(sum.terms.size()));
    std::map<Index, Coefficients> polynomials;
    for (const auto& [node, degree, weight] : sum.terms)
      polynomials[node][degree] = polynomials[node][degree] + weight;
    Network::Node flat{.step = {kAdd, false}, .constant = sum.constant};
    const auto put = [&](Index base, int degree, const Interval& weight) {
      if (weight.isZero()) return;
      const Index node = power(base, degree);
      network_.isBadlyScaled |= !isWeight(weight) && !weight.holdsZero();
      flat.terms.push_back(isWeight(weight) ? Network::Term{node, weight}
                                            : Network::Term{product(number(weight), node), 1});
    };
    for (auto& [node, c] : polynomials) {
      const int top = c[3].isZero() ? 2 : 3;
      const Interval shift = isWeight(c[top]) ? c[top - 1] / (top * c[top]) : 0;
      Index base = node;
      if (!shift.isZero() && shift.magnitude() < kMaxShift) {
        base = share({.step = {kAdd, false}, .constant = shift, .terms = {{node, 1}}});
        flat.constant = flat.constant - c[top] * pow(shift, top);
        if (top == 3) c[1] = c[1] - c[2] * shift;
        c[top - 1] = 0;
      }
      for (int degree = 1; degree <= kMaxDegree; ++degree)
        put(degree == top ? base : node, degree, c[degree]);
    }
    return flat;
  }

  Index nodeOf(const TermSum& sum) {
    Network::Node flat = flatten(sum);
    if (flat.terms.empty()) return number(flat.constant);
    if (flat.terms.size() == 1 && flat.terms[0].weight == 1 && flat.constant.isZero())
      return flat.terms[0].node;
    return share(std::move(flat));
  }

  /// The target is zero or a half-line from it, so a positive factor does not change it.
  void demand(TermSum sum, Interval target) {
    double largest = 0;
    for (const Monomial& term : sum.terms) largest = std::max(largest, term.weight.magnitude());
    if (std::isnormal(largest) && !isWeight(largest))
      sum = scaled(std::move(sum), std::ldexp(1.0, -std::ilogb(largest)));
    Network::Node flat = flatten(sum);
    target = target - std::exchange(flat.constant, 0);
    if (flat.terms.empty()) {
      network_.isContradictory |= !target.holdsZero();
      return;
    }
    if (flat.terms.size() == 1) target = target / flat.terms[0].weight;
    const Index index = flat.terms.size() == 1 ? flat.terms[0].node : share(std::move(flat));
    Network::Node& node = network_.nodes[index];
    network_.isContradictory |= !node.range.meets(target);
    node.range = intersect(node.range, target).value_or(target);
    node.isConstrained = true;
  }

  Network& network_;
  const Tape::Program& program_;
  const Evaluator<Interval>& evaluator_;
  std::vector<int> uses_;  ///< of each step, still to come
  std::vector<TermSum> sums_;
  std::vector<std::optional<Index>> named_;
  std::map<std::vector<double>, Index> shared_;
  std::size_t output_ = 0;
};

}  // namespace

Network::Network(const CompiledSystem& system, const Evaluator<Interval>& evaluator, std::size_t firstOutput)
    : unknownCount(system.unknownCount()) {
  const NetworkBuilder builder(*this, system, evaluator, firstOutput);
}

}  // namespace racine::box
