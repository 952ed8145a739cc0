#include <algorithm>

#include "number/budget.hpp"
#include "number/invariant.hpp"
#include "polynomial/factor/factor.hpp"

namespace racine {
namespace {

/// g(a x^stride / b), times b^degree.
Polynomial substituted(const Polynomial& g, const Integer& a, const Integer& b, int stride) {
  charge(10 * Work(g.degree()) * stride);
  std::vector<Integer> coefficients(g.degree() * stride + 1);
  for (int k = 0; k <= g.degree(); ++k) {
    if (!g[k].isZero()) coefficients[k * stride] = g[k] * pow(a, k) * pow(b, g.degree() - k);
  }
  return Polynomial(std::move(coefficients));
}

/// For a square-free order above 1, it is the product of (1 - x^d)^mu(order / d), taken as a power series.
Polynomial cyclotomicOfPrimes(const std::vector<int>& primes) {
  if (primes.empty()) return Polynomial({-1, 1});
  int degree = 1;
  for (const int prime : primes) degree *= prime - 1;
  std::vector<Integer> series(degree + 1);
  series[0] = 1;
  for (unsigned omitted = 0; omitted < 1U << primes.size(); ++omitted) {
    int divisor = 1;
    for (std::size_t k = 0; k < primes.size(); ++k) divisor *= (omitted >> k & 1) != 0 ? 1 : primes[k];
    if (__builtin_parity(omitted) == 0) {
      for (int k = degree / 2; k >= divisor; --k) series[k] -= series[k - divisor];
    } else {
      for (int k = divisor; k <= degree / 2; ++k) series[k] += series[k - divisor];
    }
  }
  for (int k = 0; 2 * k < degree; ++k) series[degree - k] = series[k];
  return Polynomial(std::move(series));
}

Polynomial cyclotomic(int order) {
  const std::vector<int> primes = primeDivisors(order);
  int stride = order;
  for (const int prime : primes) stride /= prime;
  return substituted(cyclotomicOfPrimes(primes), 1, 1, stride);
}

std::optional<std::vector<Polynomial>> factorsOfPowers(const Polynomial& f) {
  if (!isBinomial(f)) return std::nullopt;
  const int n = f.degree();
  const auto a = exactRoot(f.leading(), n);
  const auto b = exactRoot(abs(f[0]), n);
  if (!a || !b) return std::nullopt;
  const bool isSum = f[0].sign() > 0;
  std::vector<Polynomial> factors;
  for (int order = 1; order <= 2 * n; ++order) {
    if (2 * n % order != 0 || (n % order != 0) != isSum) continue;
    factors.push_back(cyclotomic(order));
    if (*a != *b) factors.back() = substituted(factors.back(), *a, *b, 1);
  }
  return factors;
}

}  // namespace

std::vector<int> primeDivisors(int n) {
  std::vector<int> primes;
  for (int prime = 2; n > 1; ++prime) {
    if (prime * prime > n) prime = n;
    if (n % prime == 0) primes.push_back(prime);
    while (n % prime == 0) n /= prime;
  }
  return primes;
}

bool isBinomial(const Polynomial& f) {
  const auto& all = f.coefficients();
  return f.degree() > 0 && !f[0].isZero() &&
         std::all_of(all.begin() + 1, all.end() - 1, [](const Integer& a) { return a.isZero(); });
}

std::optional<std::vector<Polynomial>> cyclotomicFactors(const Polynomial& f) {
  if (auto factors = factorsOfPowers(f)) return factors;
  if (f.height() > 1 || f[1].isZero()) return std::nullopt;
  const Polynomial missing({-f[f.degree() - 1], 1});
  auto factors = factorsOfPowers(f * missing);
  if (factors) std::erase(*factors, missing);
  return factors;
}

std::optional<Polynomial> binomialDivisor(const Polynomial& binomial) {
  RACINE_ASSERT(isBinomial(binomial));
  const int n = binomial.degree();
  for (const int prime : primeDivisors(n)) {
    const auto a = exactRoot(binomial.leading(), prime);
    const auto b = a ? exactRoot(-binomial[0], prime) : std::nullopt;
    if (a && b) return substituted(Polynomial({-1, 1}), *a, *b, n / prime);
  }
  if (n % 4 != 0 || binomial[0].sign() < 0) return std::nullopt;
  // y^4 + 4 = (y^2 + 2y + 2)(y^2 - 2y + 2)
  const auto scale = exactRoot(Rational(binomial[0], binomial.leading() << 2), 4);
  if (!scale) return std::nullopt;
  return primitivePart(substituted(Polynomial({2, 2, 1}), scale->denominator(), scale->numerator(), n / 4));
}

}  // namespace racine
