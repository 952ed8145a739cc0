#pragma once

#include <optional>

#include "search/box/compiled_system.hpp"

// The two places where plain bounds are infinite and say nothing. The evaluator has last seen the box.
namespace racine::box {

/// A radius beyond which the unbounded sides hold no solution, by Sarrus's inversion (1841, §51): the largest
/// of them is +-1/t, and the others are u/t with u in [-1, 1].
std::optional<double> boundTails(const CompiledSystem& system, const Box& box,
                                 const Evaluator<Interval>& evaluator);

/// Whether a box that may hold a pole is proved to hold no solution. The quantities whose vanishing makes the
/// pole are written u t, where t is the largest of their sizes.
bool excludePole(const CompiledSystem& system, const Evaluator<Interval>& evaluator);

}  // namespace racine::box
