#pragma once

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "number/budget.hpp"
#include "search/box/compiled_system.hpp"

namespace racine::box {

/// Linear constraints on a box inside [-1, 1]^n. The dual simplex method, in floating point, only suggests
/// how to combine them; each bound is then worked out from the constraints themselves, with its rounding
/// error (Neumaier and Shcherbina, 2004).
class Polytope {
 public:
  /// Only the first few variables are worth narrowing.
  void reset(std::size_t wanted, std::size_t unknownCount);
  /// Demands that coefficients . x lie in the range. The coefficients are finite.
  void constrain(std::span<const double> coefficients, const Interval& range);
  /// Shrinks the box towards the hull of the polytope. False if that is proved empty.
  bool tighten();
  /// Then some combination of the constraints, which ought to be zero, is at least this positive number.
  double margin() const { return margin_; }
  const Interval& side(std::size_t unknown) const { return ranges_[unknown]; }

 private:
  std::size_t rowCount() const { return basic_.size(); }
  double* row(std::size_t index) { return &tableau_[index * size_]; }
  bool minimise(std::size_t unknown, double sign);
  double excessOf(std::size_t index) const;
  std::size_t mostViolatedRow();
  void move(std::size_t column, double step);
  void flip(std::size_t column);
  std::size_t enteringColumn(std::size_t leaving, double excess);
  void noteEndsReached();
  void pivot(std::size_t leaving, std::size_t entering, bool toUpper);
  void weigh(std::size_t variable, double weight);
  double provedMinimum(std::size_t unknown, double sign);

  // Variables are the unknowns, then the value of each constraint, scaled to about 1.
  std::size_t size_ = 0;
  std::size_t wanted_ = 0;
  std::vector<double> constraints_;
  std::vector<std::pair<std::size_t, std::size_t>>
      bands_;  ///< the start and length of each, less its end zeros
  std::vector<Interval> ranges_;
  std::vector<double> tableau_;  ///< each basic variable in terms of the others
  std::vector<std::size_t> basic_;
  std::vector<std::size_t> others_;
  std::vector<char> atUpper_;    ///< of each of the others
  std::vector<char> isReached_;  ///< of each end of each unknown: the polytope seems to touch it
  std::vector<double> costs_;
  std::vector<double> point_;   ///< the others, each at one end
  std::vector<double> values_;  ///< the basic variables there
  std::vector<std::pair<double, std::size_t>> candidates_;
  Work work_ = 0;
  std::vector<double> residual_;
  double margin_ = 0;
  double bound_ = 0;
  double boundSize_ = 0;
};

}  // namespace racine::box
