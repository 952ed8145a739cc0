#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "polynomial/polynomial.hpp"

namespace racine {

/// The enclosures are disjoint. Each is a root itself, or holds one root, which is simple and at neither end.
/// Any other root lies in an unsettled enclosure, of which there are none unless the budget ran out.
struct Isolation {
  std::vector<Enclosure> roots;
  std::vector<Enclosure> unsettled;
};

/// Hears, at each step of a search, roughly what share of it is done.
using StepListener = std::function<void(double share)>;

/// The real roots of x, or of a square-free polynomial with f(0) != 0, in no order.
Isolation isolateRealRoots(const Polynomial& f, const StepListener& onStep = {});

/// The same for an f that need not be square-free, as far as Descartes's rule or doubles prove its roots
/// simple.
Isolation isolateSimpleRoots(const Polynomial& f);

/// The positive roots of a square-free polynomial with f(0) != 0, by Vincent's continued fractions. If a few
/// steps do not finish it, a `rival` way is asked for them, and the search goes on only if that gives
/// nothing.
Isolation isolateByContinuedFractions(const Polynomial& f, const StepListener& onStep = {},
                                      const std::function<std::optional<Isolation>()>& rival = {});

/// The positive roots of any polynomial with f(0) != 0, by Taylor bounds in doubles, in time about linear in
/// the degree. Gives nothing where roots are repeated or close, or where the terms cancel too much.
std::optional<std::vector<Enclosure>> isolateInDoubles(const Polynomial& f);

}  // namespace racine
