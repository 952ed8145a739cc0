// Hot path: most of a search in many unknowns is spent on these pivots.
#include "search/box/simplex.hpp"

#include <algorithm>
#include <cmath>

#include "number/budget.hpp"
#include "number/lanes.hpp"

namespace racine::box {
namespace {

constexpr double kTolerance = 1e-9;

DoublePair load(const double* from) { return loadLanes<DoublePair>(from); }

void addMultiple(double* to, double factor, const double* from, std::size_t count) {
  for (std::size_t i = 0; i + 1 < count; i += 2) storeLanes(to + i, load(to + i) + factor * load(from + i));
  if (count % 2 == 1) to[count - 1] += factor * from[count - 1];
}

double dot(const double* a, const double* b, std::size_t count) {
  DoublePair sum{};
  for (std::size_t i = 0; i + 1 < count; i += 2) sum += load(a + i) * load(b + i);
  return sum[0] + sum[1] + (count % 2 == 1 ? a[count - 1] * b[count - 1] : 0);
}

}  // namespace

void Polytope::reset(std::size_t unknownCount) {
  size_ = unknownCount;
  constraints_.clear();
  basic_.clear();
  ranges_.assign(size_, {-1, 1});
  others_.resize(size_);
  for (std::size_t j = 0; j < size_; ++j) others_[j] = j;
  atUpper_.assign(size_, 0);
  costs_.resize(size_);
  point_.resize(size_);
  residual_.resize(size_);
}

void Polytope::constrain(std::span<const double> coefficients, const Interval& range) {
  double reach = 0;
  for (const double coefficient : coefficients) reach += std::fabs(coefficient);
  if (!(reach > 1e-290 && reach < 1e290) || range.holds({-reach, reach})) return;
  // A power of two scales exactly, but for underflow, which `provedMinimum` allows for.
  const double scale = std::ldexp(1.0, -std::ilogb(reach));
  for (const double coefficient : coefficients) constraints_.push_back(scale * coefficient);
  // The scaled value is below 2.01, so ends beyond 3 may be drawn in without changing the polytope.
  const Interval scaled = scale * range;
  basic_.push_back(ranges_.size());
  ranges_.emplace_back(std::clamp(scaled.lower, -3.0, 3.0), std::clamp(scaled.upper, -3.0, 3.0));
}

bool Polytope::tighten() {
  if (basic_.empty()) return true;
  tableau_ = constraints_;
  isReached_.assign(2 * size_, 0);
  for (std::size_t unknown = 0; unknown < size_; ++unknown) {
    if (!minimise(unknown, 1) || !minimise(unknown, -1)) return false;
  }
  return true;
}

bool Polytope::minimise(std::size_t unknown, double sign) {
  if (isReached_[2 * unknown + (sign < 0 ? 1 : 0)] != 0) return true;
  const std::size_t home = std::find(basic_.begin(), basic_.end(), unknown) - basic_.begin();
  for (std::size_t j = 0; j < size_; ++j) {
    costs_[j] = home < rowCount() ? sign * row(home)[j] : others_[j] == unknown ? sign : 0;
    if (costs_[j] != 0) atUpper_[j] = char(costs_[j] < 0);
  }
  for (std::size_t step = 0; step < 2 * size_ + 4; ++step) {
    charge(Work(60 + 2 * (size_ + 4) * (rowCount() + 2)));
    double excess = 0;
    const std::size_t leaving = mostViolatedRow(excess);
    if (leaving == rowCount()) {
      noteEndsReached();
      break;
    }
    const std::size_t entering = enteringColumn(leaving, excess);
    if (entering == size_) {  // that row cannot be met: try it as a proof that 0 > 0
      const double direction = excess > 0 ? 1 : -1;
      for (std::size_t j = 0; j < size_; ++j) costs_[j] = direction * row(leaving)[j];
      std::fill(residual_.begin(), residual_.end(), 0);
      bound_ = boundSize_ = 0;
      weigh(basic_[leaving], -direction);
      margin_ = provedMinimum(unknown, 0);
      return !(margin_ > 0);
    }
    pivot(leaving, entering);
    atUpper_[entering] = char(excess > 0);
  }
  std::fill(residual_.begin(), residual_.end(), 0);
  bound_ = boundSize_ = 0;
  const double minimum = provedMinimum(unknown, sign);
  Interval& range = ranges_[unknown];
  if (sign > 0 && minimum > range.lower) range.lower = minimum;
  if (sign < 0 && -minimum < range.upper) range.upper = -minimum;
  if (range.lower <= range.upper) return true;
  margin_ = (Interval(range.lower) - range.upper).lower;
  return false;
}

std::size_t Polytope::mostViolatedRow(double& excess) {
  for (std::size_t j = 0; j < size_; ++j)
    point_[j] = atUpper_[j] != 0 ? ranges_[others_[j]].upper : ranges_[others_[j]].lower;
  std::size_t worst = rowCount();
  for (std::size_t i = 0; i < rowCount(); ++i) {
    const double value = dot(row(i), point_.data(), size_);
    const Interval& range = ranges_[basic_[i]];
    const double beyond = value > range.upper ? value - range.upper : std::min(0.0, value - range.lower);
    if (std::fabs(beyond) > std::max(kTolerance, std::fabs(excess))) {
      excess = beyond;
      worst = i;
    }
  }
  return worst;
}

void Polytope::noteEndsReached() {
  for (std::size_t j = 0; j < size_; ++j) {
    if (others_[j] < size_) isReached_[2 * others_[j] + atUpper_[j]] = 1;
  }
}

std::size_t Polytope::enteringColumn(std::size_t leaving, double excess) {
  std::size_t best = size_;
  double leastRatio = kInfinity;
  for (std::size_t j = 0; j < size_; ++j) {
    const double help = (atUpper_[j] != 0) == (excess > 0) ? row(leaving)[j] : -row(leaving)[j];
    if (!(help > kTolerance)) continue;
    const double ratio = (std::fabs(costs_[j]) + kTolerance) / help;
    if (ratio < leastRatio) {
      leastRatio = ratio;
      best = j;
    }
  }
  return best;
}

void Polytope::pivot(std::size_t leaving, std::size_t entering) {
  double* solved = row(leaving);
  const double factor = -1 / solved[entering];
  solved[entering] = -1;
  for (std::size_t j = 0; j < size_; ++j) solved[j] *= factor;
  for (std::size_t i = 0; i <= rowCount(); ++i) {
    if (i == leaving) continue;
    double* other = i < rowCount() ? row(i) : costs_.data();
    const double weight = other[entering];
    other[entering] = 0;
    if (weight != 0) addMultiple(other, weight, solved, size_);
  }
  std::swap(basic_[leaving], others_[entering]);
}

/// Adds weight * (value - coefficients . x), which is zero, for the constraint that this variable stands for.
void Polytope::weigh(std::size_t variable, double weight) {
  if (variable < size_ || weight == 0) return;
  bound_ += weight * (weight > 0 ? ranges_[variable].lower : ranges_[variable].upper);
  boundSize_ += 6 * std::fabs(weight);
  addMultiple(residual_.data(), -weight, &constraints_[(variable - size_) * size_], size_);
}

// A lower bound on sign * unknown plus the weighed zeros. The sizes of all its products add up to less than
// `boundSize_` + 1, and each passes through fewer than 2n + 4 roundings. NaN proves nothing to the callers.
double Polytope::provedMinimum(std::size_t unknown, double sign) {
  for (std::size_t j = 0; j < size_; ++j) weigh(others_[j], costs_[j]);
  residual_[unknown] += sign;
  for (std::size_t j = 0; j < size_; ++j)
    bound_ += residual_[j] * (residual_[j] > 0 ? ranges_[j].lower : ranges_[j].upper);
  return bound_ - double(2 * size_ + 8) * 0x1p-52 * (boundSize_ + 1);
}

}  // namespace racine::box
