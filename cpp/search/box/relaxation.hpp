#pragma once

#include <cstdint>
#include <vector>

#include "search/box/compiled_system.hpp"
#include "search/box/simplex.hpp"
#include "tape/program.hpp"

namespace racine::box {

/// Sarrus's third method (1841, §34-42) for any count of equations: each output is written as a linear part
/// plus a bounded remainder, step by step along the tape, and the box shrinks to what the linear parts allow.
class Relaxation {
 public:
  explicit Relaxation(const CompiledSystem& system);

  /// The box is bounded, and the evaluator has last seen it or one that holds it. False if nothing is left.
  bool contract(Box& box, const Evaluator<Interval>& evaluator);
  /// Then some combination of the linear parts, which ought to be zero, is at least this.
  double margin() const { return margin_; }

 private:
  /// At each point where it is defined, a step is within `error` of centre + coefficients . e, the box being
  /// scaled to e in [-1, 1]^n.
  struct Form {
    double centre = 0;
    double error = 0;
    double radius = 0;  ///< bounds the distance from the centre, error included
  };

  double* coefficients(std::uint32_t index) { return &coefficients_[index * size_]; }
  void setRange(std::uint32_t index, const Interval& range);
  void combine(std::uint32_t index, double leftFactor, double rightFactor, const Interval& atCentres);
  void linearise(std::uint32_t index, const Evaluator<Interval>& evaluator);

  const CompiledSystem& system_;
  const Tape::Program& program_;
  std::size_t size_;
  std::vector<Form> forms_;
  std::vector<double> coefficients_;
  Polytope polytope_;
  double margin_ = 0;
};

}  // namespace racine::box
