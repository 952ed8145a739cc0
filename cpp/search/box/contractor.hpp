#pragma once

#include <cstddef>
#include <vector>

#include "search/box/compiled_system.hpp"
#include "tape/program.hpp"

namespace racine::box {

/// Forward-backward contraction (Benhamou, Goualard, Granvilliers and Puget, 1999): bound each step of the
/// tape, demand of the output what a solution needs, and pass the demand back to the unknowns.
/// Each method shrinks a box without losing a solution, and returns false if nothing is left.
class Contractor {
 public:
  /// The evaluator lends the values of the constant steps.
  Contractor(const CompiledSystem& system, const Evaluator<Interval>& evaluator);

  bool contract(Box& box, std::size_t firstOutput = 0);
  /// Contracts slices of one side separately, and keeps the hull of what is left of them.
  bool shave(Box& box, std::size_t side);

  /// The output that was last worked on, and its bounds before any demand was made of it.
  std::size_t lastOutput() const { return lastOutput_; }
  const Interval& lastBounds() const { return lastBounds_; }

 private:
  bool revise(Box& box, std::size_t output);
  bool forward(const Step& step, Interval& result);
  bool backward(const Step& step, const Interval& result);
  bool narrow(std::uint32_t index, const std::optional<Interval>& bound);

  const CompiledSystem& system_;
  const Tape::Program& program_;
  std::size_t lastOutput_ = 0;
  Interval lastBounds_;
  std::vector<Interval> values_;
  std::vector<char> narrowed_;  ///< since the forward pass; if not, going back would teach nothing
};

}  // namespace racine::box
