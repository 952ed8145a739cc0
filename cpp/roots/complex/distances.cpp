// Hot path: a loop over every pair of nodes.

#include <algorithm>

#include "roots/complex/nodes.hpp"

namespace racine::plane {

WideComplex measureDistances(std::vector<Node>& nodes, std::size_t index) {
  const Place& place = nodes[index].place;
  const int plainLevel = place.tail.isZero() ? place.head.level : INT32_MAX;
  WideComplex product({1, 0});
  Magnitude nearest = abs(place.head);
  double leastNorm = norm(place.head.mantissa);
  for (const Node& other : nodes) {
    if (&other.place == &place) continue;
    if (other.place.head.level == plainLevel && other.place.tail.isZero()) {
      const DoubleComplex step = place.head.mantissa - other.place.head.mantissa;
      leastNorm = std::min(leastNorm, norm(step));
      product = {product.mantissa * step, product.level + plainLevel};
    } else {
      const WideComplex step = difference(place, other.place);
      nearest = std::min(nearest, abs(step));
      product = product * step;
    }
  }
  nodes[index].nearest = std::min(nearest, Magnitude(std::sqrt(leastNorm), place.head.level));
  return product;
}

}  // namespace racine::plane
