#pragma once

#include "search/line/series.hpp"

namespace racine::line {

/// The series of f, given that of its unknown. It throws as the arithmetic does.
Series expand(const Expression& f, const Series& unknown, SeriesArithmetic& arithmetic);

}  // namespace racine::line
