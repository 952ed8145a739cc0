#pragma once

#include <optional>

#include "expression/expression.hpp"

namespace racine::line {

/// Where calls of gamma have arguments a whole number apart, as in x! / (x - 2)!, an expression with one call
/// for them all, which is defined and equal to f wherever f is defined.
std::optional<Expression> withGammasAligned(const Expression& f);

}  // namespace racine::line
