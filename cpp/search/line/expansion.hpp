#pragma once

#include "search/line/growth_series.hpp"

namespace racine::line {

/// Expressions whose series are known.
using Expansions = std::vector<std::pair<Expression, Series>>;

/// The series of f, given those of some of its parts, the unknown among them. It throws as the arithmetic
/// does.
Series expand(const Expression& f, Expansions given, SeriesArithmetic& arithmetic);

}  // namespace racine::line
