#pragma once

#include <optional>

#include "expression/expression.hpp"

namespace racine::exact {

/// A call of a derived function (tan, sqrt, log10, sinh, ...), written with powers, exp, ln, sin and cos on
/// the same real domain. Nothing for any other expression.
std::optional<Expression> definitionOf(const Expression& expression);

}  // namespace racine::exact
