// Hot path: most of a search in many unknowns is spent on these pivots.
#include "search/box/simplex.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "number/budget.hpp"
#include "number/lanes.hpp"

namespace racine::box {
namespace {

constexpr double kTolerance = 1e-9;
constexpr double kNearEnd = 0.8;  // if the polytope reaches so far, little is to be gained there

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

void Polytope::reset(std::size_t wanted, std::size_t unknownCount) {
  wanted_ = wanted;
  size_ = unknownCount;
  constraints_.clear();
  bands_.clear();
  basic_.clear();
  ranges_.assign(size_, {-1, 1});
  others_.resize(size_);
  for (std::size_t j = 0; j < size_; ++j) others_[j] = j;
  atUpper_.assign(size_, 0);
  costs_.resize(size_);
  residual_.resize(size_);
}

void Polytope::constrain(std::span<const double> coefficients, const Interval& range) {
  double reach = 0;
  for (const double coefficient : coefficients) reach += std::fabs(coefficient);
  if (!(reach > 1e-290 && reach < 1e290) || range.holds({-reach, reach})) return;
  // A power of two scales exactly, but for underflow, which `provedMinimum` allows for.
  const double scale = std::ldexp(1.0, -std::ilogb(reach));
  for (const double coefficient : coefficients) constraints_.push_back(scale * coefficient);
  std::size_t first = 0;
  std::size_t end = size_;
  while (coefficients[first] == 0) ++first;
  while (coefficients[end - 1] == 0) --end;
  bands_.emplace_back(first, end - first);
  // The scaled value is below 2.01, so ends beyond 3 may be drawn in without changing the polytope.
  const Interval scaled = scale * range;
  basic_.push_back(ranges_.size());
  ranges_.emplace_back(std::clamp(scaled.lower, -3.0, 3.0), std::clamp(scaled.upper, -3.0, 3.0));
}

bool Polytope::tighten() {
  if (basic_.empty()) return true;
  tableau_ = constraints_;
  work_ += 2 * Work(tableau_.size());
  point_.assign(size_, -1);
  values_.resize(rowCount());
  for (std::size_t i = 0; i < rowCount(); ++i) values_[i] = dot(row(i), point_.data(), size_);
  isReached_.assign(2 * wanted_, 0);
  for (std::size_t unknown = 0; unknown < wanted_; ++unknown) {
    if (!minimise(unknown, 1) || !minimise(unknown, -1)) return false;
  }
  return true;
}

bool Polytope::minimise(std::size_t unknown, double sign) {
  if (isReached_[2 * unknown + (sign < 0 ? 1 : 0)] != 0) return true;
  work_ += 50 + 8 * Work(size_);
  const std::size_t home = std::find(basic_.begin(), basic_.end(), unknown) - basic_.begin();
  for (std::size_t j = 0; j < size_; ++j) {
    costs_[j] = home < rowCount() ? sign * row(home)[j] : others_[j] == unknown ? sign : 0;
  }
  for (std::size_t j = 0; j < size_; ++j) {
    if (costs_[j] != 0 && (atUpper_[j] != 0) != (costs_[j] < 0)) flip(j);
  }
  for (std::size_t step = 0; step < size_ + rowCount() + 4; ++step) {
    charge(std::exchange(work_, 0));
    const std::size_t leaving = mostViolatedRow();
    if (leaving == rowCount()) {
      noteEndsReached();
      break;
    }
    const double excess = excessOf(leaving);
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
    pivot(leaving, entering, excess > 0);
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

double Polytope::excessOf(std::size_t index) const {
  const Interval& range = ranges_[basic_[index]];
  return values_[index] - std::clamp(values_[index], range.lower, range.upper);
}

std::size_t Polytope::mostViolatedRow() {
  work_ += 20 + 3 * Work(rowCount());
  std::size_t worst = rowCount();
  double greatest = kTolerance;
  for (std::size_t i = 0; i < rowCount(); ++i) {
    const double excess = std::fabs(excessOf(i));
    if (excess > greatest) {
      greatest = excess;
      worst = i;
    }
  }
  return worst;
}

void Polytope::noteEndsReached() {
  const auto note = [&](std::size_t variable, double value) {
    if (variable < wanted_ && std::fabs(value) > kNearEnd) isReached_[2 * variable + (value > 0 ? 1 : 0)] = 1;
  };
  for (std::size_t j = 0; j < size_; ++j) note(others_[j], point_[j]);
  for (std::size_t i = 0; i < rowCount(); ++i) note(basic_[i], values_[i]);
}

void Polytope::move(std::size_t column, double step) {
  work_ += 5 + 2 * Work(rowCount());
  point_[column] += step;
  for (std::size_t i = 0; i < rowCount(); ++i) values_[i] += step * row(i)[column];
}

void Polytope::flip(std::size_t column) {
  atUpper_[column] ^= 1;
  const Interval& range = ranges_[others_[column]];
  move(column, (atUpper_[column] != 0 ? range.upper : range.lower) - point_[column]);
}

// A variable that cannot mend the row even at its other end goes there with no pivot (the long step).
std::size_t Polytope::enteringColumn(std::size_t leaving, double excess) {
  work_ += 6 * Work(size_);
  candidates_.clear();
  for (std::size_t j = 0; j < size_; ++j) {
    const double help = (atUpper_[j] != 0) == (excess > 0) ? row(leaving)[j] : -row(leaving)[j];
    if (help > kTolerance) candidates_.emplace_back((std::fabs(costs_[j]) + kTolerance) / help, j);
  }
  const auto isLater = [](const auto& a, const auto& b) { return a.first > b.first; };
  std::make_heap(candidates_.begin(), candidates_.end(), isLater);
  for (double left = std::fabs(excess); !candidates_.empty(); candidates_.pop_back()) {
    work_ += 30;
    std::pop_heap(candidates_.begin(), candidates_.end(), isLater);
    const std::size_t column = candidates_.back().second;
    const Interval& range = ranges_[others_[column]];
    left -= std::fabs(row(leaving)[column]) * (range.upper - range.lower);
    if (left <= kTolerance) return column;
    flip(column);
  }
  return size_;
}

void Polytope::pivot(std::size_t leaving, std::size_t entering, bool toUpper) {
  const Interval& range = ranges_[basic_[leaving]];
  const double end = toUpper ? range.upper : range.lower;
  move(entering, (end - values_[leaving]) / row(leaving)[entering]);
  values_[leaving] = std::exchange(point_[entering], end);
  atUpper_[entering] = char(toUpper);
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
    work_ += weight != 0 ? 8 + Work(size_) / 2 : 2;
  }
  std::swap(basic_[leaving], others_[entering]);
}

/// Adds weight * (value - coefficients . x), which is zero, for the constraint that this variable stands for.
void Polytope::weigh(std::size_t variable, double weight) {
  if (variable < size_ || weight == 0) return;
  bound_ += weight * (weight > 0 ? ranges_[variable].lower : ranges_[variable].upper);
  boundSize_ += 6 * std::fabs(weight);
  const auto [first, count] = bands_[variable - size_];
  work_ += 8 + Work(count) / 2;
  addMultiple(&residual_[first], -weight, &constraints_[(variable - size_) * size_ + first], count);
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
