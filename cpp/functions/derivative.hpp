#pragma once

#include <string>

#include "expression/expression.hpp"

namespace racine {

/// The partial derivative, with terms that are plainly zero and factors that are plainly one left out. It is
/// defined and right wherever every part of the expression is smooth; elsewhere its value means nothing. Over
/// the complex numbers the expression must be analytic.
Expression derivative(const Expression& expression, const std::string& unknown);

}  // namespace racine
