#pragma once

#include <cstdint>

#include "search/box/newton.hpp"

namespace racine::box {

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
