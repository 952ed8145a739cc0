#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "search/box/compiled_system.hpp"

namespace racine::box {

/// A square part of a system: some equations, and as many unknowns. The other unknowns are parameters.
struct Square {
  std::vector<std::size_t> equations;
  std::vector<std::size_t> unknowns;  ///< in increasing order
};

/// The guaranteed Newton step, in the form of Hansen and Sengupta (1981). With C an approximate inverse of
/// the Jacobian and c the centre, every zero x in the box solves A (x - c) = -C f(c) for some A in C J(box).
template <class Number>
struct Newton {
  using Sides = std::vector<Number>;
  enum class Outcome { kNoZero, kOneZero, kUnsure };

  /// For the largest square part that looks regular. Nothing, unless the equations are Lipschitz on the box
  /// and it takes in all of them or all the unknowns. The result serves for any box inside this one.
  static std::optional<Newton> on(const Sides& box, const std::vector<std::size_t>& equations,
                                  Evaluator<Number>& evaluator);

  /// -C f(c): the step of Newton's method from the centre, for all values of the parameters.
  Sides correction(const Sides& box, Evaluator<Number>& evaluator) const;
  /// Replaces the box by one that holds all its zeros, and may reach outside it. If that lies strictly
  /// inside, the box has exactly one zero for each value of the parameters (Neumaier, 1990, theorem 5.1.8).
  Outcome step(Sides& box, const Sides& correction) const;

  Square square;
  Sides inverse;  ///< C, by rows
  Sides slopes;   ///< C J(box), by rows
};

/// A box in which a square part has exactly one zero, and a smaller one that holds that zero.
template <class Number>
struct UniqueZero {
  std::vector<Number> alone;
  std::vector<Number> enclosure;
  Newton<Number> newton;
};

/// Looks for such a box around the given one. Inflating it lets the step succeed when a zero lies on its
/// edge.
template <class Number>
std::optional<UniqueZero<Number>> isolate(const std::vector<Number>& box,
                                          const std::vector<std::size_t>& equations,
                                          Evaluator<Number>& evaluator);

/// Where the plain Newton iteration settles from the centre of the box, if it does: a guess.
std::optional<Box> guessZero(const Box& box, const std::vector<std::size_t>& equations,
                             Evaluator<Interval>& evaluator);

}  // namespace racine::box
