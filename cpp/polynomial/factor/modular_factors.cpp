#include "number/invariant.hpp"
#include "polynomial/factor/zassenhaus.hpp"

namespace racine {

Residues productModulo(const PrimeField& field, const Residues& a, const Residues& b,
                       const Residues& modulus) {
  Residues product = field.multiply(a, b);
  field.divide(product, modulus);
  return product;
}

namespace {

Residues powerModulo(const PrimeField& field, const Residues& base, std::uint64_t exponent,
                     const Residues& modulus) {
  return bySquaring(base, exponent, [&](const Residues& a, const Residues& b) {
    return productModulo(field, a, b, modulus);
  });
}

/// The map a -> a^p modulo f, which is linear.
class Frobenius {
 public:
  Frobenius(const PrimeField& field, const Residues& f) : field_(field), rows_{{1}} {
    const Residues step = powerModulo(field, {0, 1}, field.prime(), f);
    while (rows_.size() + 1 < f.size()) rows_.push_back(productModulo(field, step, rows_.back(), f));
  }

  Residues operator()(const Residues& a) const {
    Residues image(rows_.size());
    for (std::size_t k = 0; k < a.size(); ++k) {
      if (a[k] != 0) field_.addMultiple(image.data(), rows_[k].data(), rows_[k].size(), a[k]);
    }
    return field_.subtract(std::move(image), {});
  }

 private:
  PrimeField field_;
  std::vector<Residues> rows_;
};

/// Modulo each factor of degree d, a^((p^d - 1) / 2) is 1 for about half of all a.
Residues halfOfFactors(const PrimeField& field, const DegreePart& part, std::uint64_t& seed) {
  Residues conjugate(part.product.size() - 1, 1);
  for (std::size_t k = 0; k + 1 < conjugate.size(); ++k) {
    seed = seed * 6364136223846793005 + 1442695040888963407;
    conjugate[k] = std::uint32_t(seed >> 33) % field.prime();
  }
  Residues norm = conjugate;
  for (int k = 1; k < part.degree; ++k) {
    conjugate = powerModulo(field, conjugate, field.prime(), part.product);
    norm = productModulo(field, norm, conjugate, part.product);
  }
  const Residues character = powerModulo(field, norm, field.prime() / 2, part.product);
  return field.gcd(part.product, field.subtract(character, {1}));
}

}  // namespace

// x^(p^d) - x is the product of the irreducible polynomials whose degree divides d.
bool hasSmallFactor(const PrimeField& field, const Residues& f) {
  const Residues power = powerModulo(field, {0, 1}, std::uint64_t{field.prime()} * field.prime(), f);
  return field.gcd(f, field.subtract(power, {0, 1})).size() > 1;
}

std::vector<DegreePart> splitByDegree(const PrimeField& field, Residues f) {
  RACINE_ASSERT(f.size() > 1 && f.back() == 1);
  const Frobenius frobenius(field, f);
  std::vector<DegreePart> parts;
  Residues power{0, 1};
  for (int degree = 1; 2 * degree < int(f.size()); ++degree) {
    power = frobenius(power);
    Residues product = field.gcd(field.subtract(power, {0, 1}), f);
    if (product.size() == 1) continue;
    f = field.divide(f, product);
    parts.push_back({std::move(product), degree});
  }
  if (f.size() > 1) parts.push_back({f, int(f.size()) - 1});
  return parts;
}

std::vector<Residues> splitCompletely(const PrimeField& field, const std::vector<DegreePart>& parts) {
  std::vector<Residues> factors;
  std::vector<DegreePart> pending = parts;
  std::uint64_t seed = 1;
  while (!pending.empty()) {
    DegreePart& part = pending.back();
    if (part.count() == 1) {
      factors.push_back(std::move(part.product));
      pending.pop_back();
      continue;
    }
    Residues half = halfOfFactors(field, part, seed);
    if (half.size() == 1 || half.size() == part.product.size()) continue;
    part.product = field.divide(part.product, half);
    pending.push_back({std::move(half), part.degree});
  }
  return factors;
}

}  // namespace racine
