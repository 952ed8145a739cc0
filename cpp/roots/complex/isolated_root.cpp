#include <algorithm>

#include "roots/complex/nodes.hpp"

namespace racine::plane {

// f'(z) / f(z) = 1 / (z - root) + s, where s sums over the other roots, so that |s| <= 2^crowding. With
// Newton's step N = f(z) / f'(z), it follows that z - N misses the root by at most |N| |z - root| |s|.
void IsolatedRoot::narrowTo(std::int64_t exponent) {
  Disc& disc = isolation.disc;
  const Values& f = owner->values;
  const std::int64_t crowding = exponentOf(Magnitude(1.1 * f.polynomial().degree()) / isolation.clearance);
  for (std::int64_t guard = 4; powerOfTwo(exponent) < disc.radius; guard *= 2) {
    // The start needs half the bits. The clearance leaves room to gain at least a few at the first step.
    const std::int64_t startExponent = (exponent - crowding - 4) >> 1;
    if (startExponent > exponent) narrowTo(startExponent);
    const Disc start = disc.coarsened(std::min(startExponent, -crowding - 8) - 3);

    const std::int64_t bits = std::max<std::int64_t>(exponentOf(start.radius) - exponent, 0) + guard + 2;
    const Disc slope = owner->slopes.accuratelyAt(start.centre, bits, exponentOf(isolation.slope) - 2);
    const Disc value = f.at(start.centre, exponentOf(abs(slope.centre)) + exponent - guard - 1);
    const auto step = divide(value, slope, bits);
    if (!step) continue;
    const Magnitude miss = (step->greatestModulus() * start.radius).scaled(crowding);
    const Disc next{start.centre - step->centre, above(step->radius + miss)};
    if (next.radius < disc.radius) disc = next;
  }
}

void IsolatedRoot::narrowToBits(std::int64_t bits) {
  if (isolation.disc.radius.isZero()) return;
  narrowTo(exponentOf(isolation.disc.leastModulus()) - 1 - bits);
}

bool touchesRealAxis(const Disc& disc) {
  return abs(toWide(disc.centre.imaginary, disc.centre.exponent)) <= disc.radius.scaled(1);
}

bool touchesImaginaryAxis(const Disc& disc) { return touchesRealAxis(timesImaginaryUnit(disc)); }

}  // namespace racine::plane
