#pragma once

#include <cstddef>

#include "number/ball.hpp"

namespace racine::special {

/// Bernoulli's B(2k) for k >= 1, at the precision of the second argument. Doubles have only the first few.
/// They are cached, but neither their ends nor their charge depend on what was asked before.
Ball bernoulli(std::size_t k, const Ball& like);
Interval bernoulli(std::size_t k, const Interval& like);
constexpr std::size_t kBernoullisInDoubles = 32;

}  // namespace racine::special
