#pragma once

#include <cstdint>
#include <optional>

#include "tape/evaluator.hpp"

namespace racine::line {

/// A short number well inside the box: near its middle, or near the middle of its orders of magnitude if it
/// spans many. It is a little off centre, so that it is seldom a root.
Dyadic splitPoint(const Enclosure& box);

/// Sarrus's third method (1841, sections 34 to 42): every root in the box lies in centre - value / slope,
/// where `slope` bounds the derivative on the box and excludes zero. Nothing means that there is no root.
template <class Number>
std::optional<Number> newtonStep(const Number& box, const Number& centre, const Number& value,
                                 const Number& slope) {
  return intersect(box, centre - value / slope);
}

/// Narrows a box that does not have zero inside, and on which f is smooth, strictly monotonic and changes
/// sign, to that accuracy. The precision doubles with the accuracy.
Enclosure narrowRoot(const Tape& f, Enclosure box, bool isRising, std::int64_t bits);

/// As far as doubles can take the same box.
Enclosure narrowRootCheaply(Evaluator<Interval>& f, const Enclosure& box, bool isRising);

/// A guess at a nearby root of any multiplicity, by Newton's method on f / f' (Schröder, 1870).
std::optional<Enclosure> guessMultipleRoot(const Tape& f, const Dyadic& start);

}  // namespace racine::line
