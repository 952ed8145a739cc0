#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "functions/bounded.hpp"
#include "number/ball.hpp"
#include "number/interval.hpp"
#include "tape/tape.hpp"

namespace racine {

/// Runs a tape on `Interval`s or on `Ball`s, and charges for it. Keep one for many boxes: it works out the
/// constant steps once.
template <class Number>
class Evaluator {
 public:
  /// `bits` is the working precision of balls.
  explicit Evaluator(Tape tape, std::int64_t bits = Ball::kMinBits);

  /// Bounds every output on the box, and returns the first. The calls below speak of the last box given.
  const Bounded<Number>& evaluate(std::span<const Number> box);
  const Bounded<Number>& evaluate(const Number& side) { return evaluate(std::span<const Number>(&side, 1)); }
  const Bounded<Number>& output(std::size_t index) const;

  /// Bounds on the partial derivatives of an output, one for each unknown. They need `kLipschitz`.
  void gradient(std::size_t output, std::span<Number> partials);
  Number derivative(std::size_t output = 0);  ///< by the first unknown

  /// Bounds on f, f', f''/2!, ... up to that order, by the first unknown. They need `kSmooth`.
  std::vector<Number> taylor(std::size_t order, std::size_t output = 0);

  const Tape& tape() const { return tape_; }
  const std::vector<Bounded<Number>>& steps() const { return steps_; }  ///< the result of each step

 private:
  Tape tape_;
  std::int64_t bits_;
  std::vector<Bounded<Number>> steps_;
  std::vector<Number> adjoints_;
};

extern template class Evaluator<Interval>;
extern template class Evaluator<Ball>;

/// A constant expression at one working precision.
Bounded<Ball> evaluateConstant(const Expression& constant, std::int64_t bits);

/// An enclosure with `bits` of accuracy, by raising the precision. If the value cancels to nearly nothing,
/// the enclosure holds zero and is narrower than 2^-(4 bits). Nothing, unless the constant is proved defined.
std::optional<Enclosure> encloseConstant(const Expression& constant, std::int64_t bits);

}  // namespace racine
