// Hot path: this runs on most boxes.
#include "search/box/relaxation.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "tape/step.hpp"

namespace racine::box {
namespace {

using enum Opcode;

constexpr std::size_t kMaxEntries = 2'000'000;
constexpr std::size_t kMaxRemainders = 200;

/// Above a sum of that many rounded products, none of them negative.
double roundedUp(double sum, std::size_t count = 1) {
  return sum * (1 + 0x1p-51 * double(count + 4)) + 0x1p-900;
}

Interval around(double radius) { return {-radius, radius}; }

double radiusOf(const Interval& x, double centre) {
  return roundedUp(std::max(x.upper - centre, centre - x.lower));
}

double middleOf(const Interval& x) { return 0.5 * x.lower + 0.5 * x.upper; }

}  // namespace

Relaxation::Relaxation(const Network& network) : network_(network), width_(network.unknownCount) {
  std::vector<Index> variables;
  for (const Network::Node& node : network.nodes) {
    variables.clear();
    for (const Network::Term& term : node.terms) {
      for (Index k = forms_[term.node].first; k < forms_[term.node].end; ++k)
        variables.push_back(entries_[k].variable);
    }
    charge(100 + 30 * Work(variables.size()));
    std::sort(variables.begin(), variables.end());
    variables.erase(std::unique(variables.begin(), variables.end()), variables.end());
    Form form{.first = Index(entries_.size())};
    if (node.step.opcode == kSide) {
      form.hasOwnVariable = true;
      variables.push_back(node.step.parameter);
    } else if (node.users.size() > 1 && hasOperands(node.step.opcode) && node.step.opcode != kAdd &&
               width_ < network.unknownCount + kMaxRemainders) {
      form.hasOwnVariable = true;
      variables.push_back(width_++);
    }
    for (const Index variable : variables) entries_.push_back({variable});
    form.end = entries_.size();
    forms_.push_back(form);
    if (entries_.size() <= kMaxEntries) continue;
    forms_.clear();
    return;
  }
  row_.resize(width_);
  planes_.resize(forms_.size());
}

bool Relaxation::contract(Box& box, const Contractor& contractor) {
  if (forms_.empty()) return true;
  polytope_.reset(box.size(), width_);
  for (Index node = 0; node < forms_.size(); ++node) {
    Form& form = forms_[node];
    form.range = node < box.size() ? box[node] : contractor.range(node);
    const bool isLeaf = network_.nodes[node].terms.empty();
    if (!isLeaf) linearise(node);
    const bool isLinear = !isLeaf && form.radius < kInfinity;
    if (isLinear && !constrain(node)) return false;
    if (!isLinear || 2 * form.error >= form.range.upper - form.range.lower) setRange(form);
    if (form.hasOwnVariable && form.radius < kInfinity)
      std::swap(entries_[form.end - 1].coefficient, form.error);
  }
  charge(std::exchange(work_, 0));
  const bool isFeasible = polytope_.tighten();
  margin_ = isFeasible ? 0 : polytope_.margin();
  if (!isFeasible) return false;
  for (std::size_t j = 0; j < box.size(); ++j) {
    if (!(forms_[j].radius < kInfinity)) continue;
    const std::optional<Interval> side =
        intersect(box[j], forms_[j].centre + forms_[j].radius * polytope_.side(j));
    if (!side) return false;
    box[j] = *side;
  }
  return true;
}

bool Relaxation::constrain(Index node) {
  Form& form = forms_[node];
  if (network_.nodes[node].isConstrained) {
    const Interval target = network_.nodes[node].range - form.centre;
    margin_ = abs(target + around(form.radius)).lower;
    if (margin_ > 0) return false;
    for (Index k = form.first; k < form.end; ++k) row_[entries_[k].variable] = entries_[k].coefficient;
    polytope_.constrain(row_, target + around(form.error));
    std::fill(row_.begin(), row_.end(), 0);
  }
  form.range = intersect(form.range, form.centre + around(form.radius)).value_or(form.range);
  return true;
}

void Relaxation::setRange(Form& form) {
  form.centre = form.range.isBounded() ? middleOf(form.range) : 0;
  form.error = form.radius = radiusOf(form.range, form.centre);
  for (Index k = form.first; k < form.end; ++k) entries_[k].coefficient = 0;
}

/// The constant may have been rounded once.
inline void Relaxation::begin(double constant, double error) {
  centre_ = constant;
  error_ = error;
  size_ = std::fabs(constant);
}

/// Adds a node, times a number within `doubt` of the factor.
inline void Relaxation::addTerm(Index node, double factor, double doubt) {
  const Form& form = forms_[node];
  const double size = std::fabs(form.centre) + form.radius;
  for (Index k = form.first; k < form.end; ++k)
    row_[entries_[k].variable] += factor * entries_[k].coefficient;
  centre_ += factor * form.centre;
  error_ += std::fabs(factor) * form.error + doubt * size;
  size_ += std::fabs(factor) * size;
  work_ += 6 + 2 * (form.end - form.first);
}

// Each product in the centre or in a coefficient passes through at most `termCount` + 1 roundings, and their
// sizes add up to `size_`. After an overflow the radius is infinite or NaN, and the caller drops the form.
inline void Relaxation::end(Form& form, std::size_t termCount) {
  double sum = 0;
  for (Index k = form.first; k < form.end; ++k) {
    entries_[k].coefficient = std::exchange(row_[entries_[k].variable], 0);
    sum += std::fabs(entries_[k].coefficient);
  }
  form.centre = centre_;
  form.error = roundedUp(error_ + 0x1p-52 * double(termCount + 1) * size_, termCount);
  form.radius = roundedUp(sum + form.error, form.end - form.first);
  work_ += 60 + 2 * (form.end - form.first);
}

void Relaxation::linearise(Index index) {
  const Network::Node& node = network_.nodes[index];
  const Step& step = node.step;
  if (step.opcode == kAdd) {
    begin(middleOf(node.constant), radiusOf(node.constant, middleOf(node.constant)));
    for (const auto& [term, weight] : node.terms) addTerm(term, weight.lower, weight.upper - weight.lower);
    return end(forms_[index], node.terms.size());
  }
  const Interval& x = forms_[step.left].range;
  const Interval& y = forms_[step.right].range;
  const double p = middleOf(x);
  const double q = middleOf(y);
  if (step.opcode == kMultiply) {  // x y = q x + p y - p q + (x - p)(y - q)
    begin(-p * q, radiusOf(x, p) * radiusOf(y, q));
    addTerm(step.left, q);
    addTerm(step.right, p);
  } else if (step.opcode == kWholePower && step.parameter == 2) {  // (x - p)^2 is within h of h
    const double half = roundedUp(0.5 * radiusOf(x, p) * radiusOf(x, p));
    begin(half - p * p, half + 0x1p-52 * p * p);
    addTerm(step.left, 2 * p);
  } else {
    Plane& plane = planes_[index];
    if (!plane.operand.holds(x) || x.upper - x.lower < 0.9 * (plane.operand.upper - plane.operand.lower))
      plane =
          planeOf(step, x, y, !isBinary(step.opcode) || network_.nodes[step.right].step.opcode == kNumber);
    begin(middleOf(plane.offset), radiusOf(plane.offset, middleOf(plane.offset)));
    addTerm(step.left, plane.left);
    if (plane.right != 0) addTerm(step.right, plane.right);
  }
  end(forms_[index], 2);
}

Relaxation::Plane Relaxation::planeOf(const Step& step, const Interval& x, const Interval& y, bool isUnary) {
  charge(step.cost() >= kCostOfSeries ? 2000 : 500);

  if (!x.isBounded() || !y.isBounded()) return {};
  const Bounded<Interval> value = boundStep(step, x, y);
  if (value.regularity < Regularity::kLipschitz) return {};
  const double q = y.midpoint();
  const Interval other = isUnary ? y : q;
  const auto at = [&](double a) {
    return boundStep<Interval>(step, a, isBinary(step.opcode) ? other : a).value;
  };
  const double p = x.midpoint();
  if (step.opcode == kDivide) {  // x = z y, with z about m
    const double m = value.value.midpoint();
    const double left = 1 / q;
    const double right = -left * m;
    if (!std::isfinite(right)) return {};
    return {left, right, (value.value - m) * (1 - left * y) + m - (Interval(m) * left + right) * y};
  }
  if (!isUnary || value.regularity < Regularity::kSmooth || x.upper - x.lower <= 0x1p-26 * x.magnitude()) {
    // The mean-value theorem.
    const Interval byLeft = leftSlope(step, x, y, value.value);
    const Interval byRight = isUnary ? 0 : rightSlope(step, x, y, value.value);
    const double left = byLeft.midpoint();
    const double right = byRight.midpoint();
    return {left, right,
            at(p) - Interval(left) * p - Interval(right) * q + (byLeft - left) * (x - p) +
                (byRight - right) * (y - q)};
  }
  // Beside its chord from a to b, a function is off by f''/2 (x - a)(x - b). That holds for each half too.
  const Interval first = at(x.lower);
  const Interval last = at(x.upper);
  const double slope = (last.midpoint() - first.midpoint()) / (x.upper - x.lower);
  if (!std::isfinite(slope)) return {};
  const Interval ends = hull(first - Interval(slope) * x.lower, last - Interval(slope) * x.upper);
  const Interval sag = curvature(step, x, y, value.value) * square(x - p);
  Interval offset = value.value - slope * x;
  for (const Interval& bound : {ends - sag, hull(ends, at(p) - Interval(slope) * p) - 0.25 * sag})
    offset = intersect(offset, bound).value_or(offset);
  return {slope, 0, offset, isBinary(step.opcode) ? Plane().operand : x};
}

}  // namespace racine::box
