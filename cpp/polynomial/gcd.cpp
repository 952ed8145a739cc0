#include "polynomial/gcd.hpp"

#include <algorithm>

#include "number/limbs.hpp"
#include "polynomial/modular.hpp"

namespace racine {
namespace {

/// Integer coefficients, known modulo a growing product of primes, each held as its residue nearest zero.
struct Reconstruction {
  std::vector<Integer> coefficients;
  Integer modulus = 1;

  /// Chinese remainders. Returns whether any coefficient changed.
  bool include(const Residues& image, std::uint32_t scale, const PrimeField& field) {
    const std::uint32_t prime = field.prime();
    const std::uint32_t inverse = field.inverse(modulus.modulo(prime));
    coefficients.resize(image.size());
    bool changed = false;
    for (std::size_t k = 0; k < image.size(); ++k) {
      const std::uint32_t gap =
          field.subtract(field.multiply(image[k], scale), coefficients[k].modulo(prime));
      if (gap == 0) continue;
      const std::int64_t step = field.multiply(gap, inverse);
      coefficients[k] += modulus * (step > prime / 2 ? step - prime : step);
      changed = true;
    }
    modulus *= prime;
    return changed;
  }
};

/// f and g are `divisor` times `first` and `second`.
struct CommonFactor {
  Polynomial divisor;
  Polynomial first;
  Polynomial second;
};

/// Brown's algorithm. Modulo a prime that divides neither leading coefficient the
/// gcd can only gain in degree, so a common divisor of the least degree seen is the gcd.
CommonFactor modularGcd(const Polynomial& f, const Polynomial& g) {
  const Integer leading = gcd(f.leading(), g.leading());
  Reconstruction candidate;
  // The first prime is small, because that is quicker and nearly always shows that the two are coprime.
  constexpr std::uint32_t kSmallPrime = 65521;
  for (std::uint32_t prime = kSmallPrime;; prime = primeBelow(prime == kSmallPrime ? 1U << 31 : prime)) {
    if (f.leading().modulo(prime) == 0 || g.leading().modulo(prime) == 0) continue;
    const PrimeField field(prime);
    const Residues image = field.gcd(field.reduce(f), field.reduce(g));
    if (image.size() == 1) return {Polynomial::monomial(1, 0), f, g};
    if (image.size() < candidate.coefficients.size()) candidate = {};
    if (!candidate.coefficients.empty() && image.size() > candidate.coefficients.size()) continue;
    if (candidate.include(image, leading.modulo(prime), field)) continue;
    Polynomial divisor = primitivePart(Polynomial(candidate.coefficients));
    auto first = exactQuotient(f, divisor);
    auto second = first ? exactQuotient(g, divisor) : std::nullopt;
    if (second) return {std::move(divisor), std::move(*first), std::move(*second)};
  }
}

}  // namespace

std::optional<Polynomial> exactQuotient(const Polynomial& f, const Polynomial& g) {
  if (f.isZero()) return f;
  if (g.isZero() || f.degree() < g.degree()) return std::nullopt;
  std::vector<int> lowerPowers;
  for (int k = 0; k < g.degree(); ++k) {
    if (!g[k].isZero()) lowerPowers.push_back(k);
  }
  std::vector<Integer> quotient(f.degree() - g.degree() + 1);
  // No factor of f has a longer coefficient (Mignotte), so a division that is not exact stops early.
  const std::int64_t longest = f.height() + f.degree() + 16;
  ProductSum known;
  for (int k = f.degree(); k >= 0; --k) {
    // Only these powers of g meet a coefficient of the quotient in x^k.
    auto power = std::lower_bound(lowerPowers.begin(), lowerPowers.end(), k + g.degree() - f.degree());
    const auto end = std::upper_bound(power, lowerPowers.end(), k);
    charge(20 + 5 * (end - power));
    for (; power != end; ++power) known.add(quotient[k - *power], g[*power]);
    const Integer rest = f[k] - known.take();
    if (rest.isZero()) continue;
    if (k < g.degree()) return std::nullopt;
    Division step = divide(rest, g.leading());
    if (!step.remainder.isZero() || step.quotient.bitLength() > longest) return std::nullopt;
    quotient[k - g.degree()] = std::move(step.quotient);
  }
  return Polynomial(std::move(quotient));
}

Polynomial gcd(const Polynomial& f, const Polynomial& g) {
  if (f.isZero() || g.isZero()) return primitivePart(f.isZero() ? g : f);
  if (f.degree() == 0 || g.degree() == 0) return Polynomial::monomial(1, 0);
  return modularGcd(primitivePart(f), primitivePart(g)).divisor;
}

std::vector<Factor> splitOffZero(const Polynomial& f) {
  std::vector<Factor> parts;
  int zeros = 0;
  while (zeros < f.degree() && f[zeros].isZero()) ++zeros;
  if (zeros > 0) parts.push_back({Polynomial::monomial(1, 1), zeros});
  if (zeros < f.degree()) parts.push_back({primitivePart(coefficientsFrom(f, zeros))});
  return parts;
}

/// Yun's algorithm (1976).
std::vector<Factor> squareFreeParts(const Polynomial& f) {
  std::vector<Factor> parts = splitOffZero(f);
  if (parts.empty() || parts.back().polynomial[0].isZero()) return parts;
  const Polynomial rest = std::move(parts.back().polynomial);
  parts.pop_back();
  CommonFactor split = modularGcd(rest, derivative(rest));
  for (int multiplicity = 1;; ++multiplicity) {
    const Polynomial slope = split.second - derivative(split.first);
    if (slope.isZero()) {
      parts.push_back({std::move(split.first), multiplicity});
      return parts;
    }
    split = modularGcd(split.first, slope);
    if (split.divisor.degree() > 0) parts.push_back({split.divisor, multiplicity});
  }
}

Polynomial squareFreePart(const Polynomial& f) {
  if (f.isZero()) return f;
  return *exactQuotient(primitivePart(f), gcd(f, derivative(f)));
}

Polynomial withoutRootsOf(Polynomial f, const Polynomial& g) {
  if (f.isZero()) return f;
  for (Polynomial common = gcd(f, g); common.degree() > 0; common = gcd(f, common))
    f = *exactQuotient(f, common);
  return f;
}

}  // namespace racine
