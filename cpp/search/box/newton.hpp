#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "search/box/compiled_system.hpp"

namespace racine::box {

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
  Sides correction(const Sides& values) const;  ///< given f(c)
  /// Replaces the box by one that holds all its zeros, and may reach outside it. If that lies strictly
  /// inside, the box has exactly one zero for each value of the parameters (Neumaier, 1990, theorem 5.1.8).
  Outcome step(Sides& box, const Sides& correction) const;

  // A square part of the system: some equations, and as many unknowns. The other unknowns are parameters.
  std::vector<std::size_t> equations;
  std::vector<std::size_t> unknowns;  ///< in increasing order
  Sides inverse;                      ///< C, by rows
  Sides slopes;                       ///< C J(box), by rows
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

/// The same, around where the plain Newton iteration settles from the centre of the box, if it does.
std::optional<UniqueZero<Interval>> isolateFrom(const Box& box, const std::vector<std::size_t>& equations,
                                                Evaluator<Interval>& evaluator);

// isolated_zero.cpp

/// The one zero that as many equations as unknowns have in some box. It owns what it needs to be refined.
struct IsolatedZero {
  static IsolatedZero of(const Tape& tape, UniqueZero<Interval> isolation, Evaluator<Interval>& evaluator);
  static IsolatedZero of(const Tape& tape, const UniqueZero<Ball>& isolation);

  /// A box around it whose sides are below 2^-bits of its size.
  Balls refined(std::int64_t bits) const;

  Tape tape;
  std::vector<std::size_t> equations;
  Balls alone;      ///< holds it strictly, and no other zero
  Balls enclosure;  ///< holds it
  Box outline;      ///< the enclosure in doubles
};

}  // namespace racine::box
