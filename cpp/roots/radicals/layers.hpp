#pragma once

#include <optional>

#include "polynomial/polynomial.hpp"

namespace racine::radicals {

/// A substitution y that takes the roots of a polynomial to those of `outer`, which has a lower degree, and
/// is irreducible if the first is. It is y = x + product / x if there is a product, else (x - centre)^order.
struct Layer {
  Polynomial outer;
  Rational centre;
  int order = 1;
  std::optional<Rational> product;
};

/// For an irreducible polynomial of degree 4 or more.
std::optional<Layer> layerOf(const Polynomial& f);

/// Whether layers bring an irreducible polynomial down to degree 4 or less.
bool reducesToQuartic(const Polynomial& f);

}  // namespace racine::radicals
