#include "roots/radicals/layers.hpp"

#include "roots/radicals/shapes.hpp"

namespace racine::radicals {
namespace {

std::optional<Layer> powerLayerOf(const Polynomial& f) {
  const Rational centre = centroid(f);
  Polynomial centred = f;
  if (!centre.isZero()) {
    if (signAt(derivative(f), centre) != 0) return std::nullopt;
    centred = withRootsTimes(shifted(withRootsTimes(f, centre.denominator()), centre.numerator()),
                             Rational(1, centre.denominator()));
  }
  const int order = strideOf(centred);
  if (order == 1) return std::nullopt;
  return Layer{primitivePart(coefficientsFrom(centred, 0, order)), centre, order};
}

/// Writes f as a sum of multiples of x^(half - k) (x^2 + product)^k, if nothing is left over.
std::optional<Layer> reciprocalLayerOf(const Polynomial& f) {
  const int half = f.degree() / 2;
  const auto size = f.degree() % 2 == 0 ? exactRoot(Rational(f[0], f.leading()), half) : std::nullopt;
  if (!size) return std::nullopt;
  for (const Rational& product : {*size, -*size}) {
    const Polynomial pair({product.numerator(), 0, product.denominator()});
    Polynomial rest = f * pow(product.denominator(), half);
    std::vector<Integer> outer(half + 1);
    for (int k = half; k >= 0; --k) {
      outer[k] = rest[half + k];
      rest = rest - pow(pair, k) * Polynomial::monomial(outer[k] / pow(product.denominator(), k), half - k);
    }
    if (rest.isZero()) return Layer{.outer = primitivePart(Polynomial(outer)), .product = product};
  }
  return std::nullopt;
}

}  // namespace

std::optional<Layer> layerOf(const Polynomial& f) {
  std::optional<Layer> layer = powerLayerOf(f);
  return layer ? layer : reciprocalLayerOf(f);
}

bool reducesToQuartic(const Polynomial& f) {
  if (f.degree() <= 4) return true;
  const std::optional<Layer> layer = layerOf(f);
  return layer && reducesToQuartic(layer->outer);
}

}  // namespace racine::radicals
