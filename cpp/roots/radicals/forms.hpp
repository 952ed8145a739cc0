#pragma once

#include <optional>

#include "expression/expression.hpp"
#include "roots/complex/values.hpp"
#include "roots/radicals/shapes.hpp"

namespace racine::radicals {

struct ExactForm {
  Expression value;
  std::optional<Rational> real;  ///< each part, where it is rational
  std::optional<Rational> imaginary;
};

/// The form of a number that solves the shape's equation and is not its centre. The equation has a few
/// solutions, and the enclosure only says which of them this is.
ExactForm exactForm(const Shape& shape, const plane::Narrowing& root);

}  // namespace racine::radicals
