// Hot path: every operation on fractions runs a gcd.
#include <bit>
#include <cstdint>
#include <utility>
#include <vector>

#include "number/budget.hpp"
#include "number/integer.hpp"
#include "number/limbs.hpp"

namespace racine {
namespace {

std::uint64_t wordGcd(std::uint64_t a, std::uint64_t b) {
  charge(20 + 2 * (64 - std::countl_zero(b)));
  while (b != 0) a = std::exchange(b, a % b);
  return a;
}

/// (u, v) -> (a u + b v, c u + d v): some steps of Euclid's algorithm. Entries stay below 2^30.
struct EuclidSteps {
  std::int64_t a = 1, b = 0, c = 0, d = 1;
};

/// The steps that the leading bits decide (Knuth, The Art of Computer Programming, §4.5.2, algorithm L).
EuclidSteps leadingSteps(std::int64_t u, std::int64_t v) {
  EuclidSteps steps;
  while (v + steps.c > 0 && v + steps.d > 0) {
    const std::int64_t quotient = (u + steps.a) / (v + steps.c);
    if (quotient >= 1 << 30 || quotient != (u + steps.b) / (v + steps.d)) break;
    const std::int64_t d = steps.b - quotient * steps.d;
    if (d >= 1 << 30 || d <= -(1 << 30)) break;
    steps = {steps.c, steps.d, steps.a - quotient * steps.c, d};
    u = std::exchange(v, u - quotient * v);
  }
  return steps;
}

void apply(const EuclidSteps& steps, Integer& u, Integer& v) {
  const auto first = u.limbs();
  const auto second = v.limbs();
  const std::size_t size = first.size();
  charge(300 + 2 * static_cast<Work>(size));
  std::vector<Limb> space(2 * size);
  std::int64_t upper = 0;
  std::int64_t lower = 0;
  for (std::size_t k = 0; k < size; ++k) {
    const std::int64_t other = k < second.size() ? second[k] : 0;
    upper += steps.a * first[k] + steps.b * other;
    lower += steps.c * first[k] + steps.d * other;
    space[k] = static_cast<Limb>(upper);
    space[size + k] = static_cast<Limb>(lower);
    upper >>= kLimbBits;
    lower >>= kLimbBits;
  }
  u = Integer::fromLimbs({space.data(), size});
  v = Integer::fromLimbs({space.data() + size, size});
}

}  // namespace

Integer gcd(const Integer& a, const Integer& b) {
  if (a.isZero() || b.isZero()) return abs(a.isZero() ? b : a);
  if (a.bitLength() == 1 || b.bitLength() == 1) return 1;
  // Taking out the twos first makes the gcd with a power of two immediate.
  Integer u = abs(a) >> a.trailingZeros();
  Integer v = abs(b) >> b.trailingZeros();
  if (u < v) std::swap(u, v);
  while (!v.isZero() && u.bitLength() > 63) {
    const std::int64_t dropped = u.bitLength() - 61;
    const EuclidSteps steps = leadingSteps(*(u >> dropped).toInt64(), *(v >> dropped).toInt64());
    if (steps.b == 0) {
      u = std::exchange(v, u % v);
    } else {
      apply(steps, u, v);
    }
  }
  if (!v.isZero()) u = wordGcd(*u.toInt64(), *v.toInt64());
  return u << std::min(a.trailingZeros(), b.trailingZeros());
}

Integer lcm(const Integer& a, const Integer& b) {
  return a.isZero() || b.isZero() ? Integer() : abs(a / gcd(a, b) * b);
}

}  // namespace racine
