#pragma once

#include <optional>

#include "tape/program.hpp"

namespace racine::box {

using Remnant = std::optional<Interval>;  ///< what is left of a range, if anything

/// The closure of the domain of a step's left operand.
Interval domainOf(const Step& step);

/// Bounds on an operand of a step on a and b, given bounds on the result.
Remnant leftPreimage(const Step& step, const Interval& a, const Interval& b, const Interval& result);
Remnant rightPreimage(const Step& step, const Interval& a, const Interval& b, const Interval& result);

}  // namespace racine::box
