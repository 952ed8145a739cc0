// Hot path: gcds and factors modulo a prime.
#include "polynomial/modular.hpp"

#include <algorithm>
#include <utility>

#ifdef __wasm_simd128__
#include <wasm_simd128.h>
#endif

#include "number/budget.hpp"
#include "number/invariant.hpp"

namespace racine {
namespace {

void trim(Residues& f) {
  while (!f.empty() && f.back() == 0) f.pop_back();
}

/// By Euclid's algorithm, which is several times quicker than a power.
std::uint32_t inverseModulo(std::uint32_t a, std::uint32_t prime) {
  std::int64_t earlier = 0;
  std::int64_t inverse = 1;
  for (std::uint32_t b = prime; a > 1;) {
    const std::uint32_t quotient = b / a;
    b = std::exchange(a, b - quotient * a);
    earlier = std::exchange(inverse, earlier - quotient * inverse);
  }
  return static_cast<std::uint32_t>(inverse < 0 ? inverse + prime : inverse);
}

/// Adds rows modulo a prime. Where their sum cannot overflow, it is reduced only at the end.
class RowAdder {
 public:
  RowAdder(const PrimeField& field, std::size_t rows)
      : field_(field),
        defers_(rows > 4 && std::uint64_t{field.prime()} * field.prime() < UINT32_MAX / (rows + 1)) {}

  std::uint32_t reduced(std::uint32_t sum) const { return defers_ ? sum % field_.prime() : sum; }

  [[gnu::noinline]] void add(std::uint32_t* __restrict target, const std::uint32_t* __restrict source,
                             std::size_t count, std::uint32_t factor) const {
    if (!defers_) return field_.addMultiple(target, source, count, factor);
    charge(10 + static_cast<Work>(count / 6));
    for (std::size_t k = 0; k < count; ++k) target[k] += source[k] * factor;
  }

  [[gnu::noinline]] void finish(std::uint32_t* sums, std::size_t count) const {
    if (!defers_) return;
    charge(2 * static_cast<Work>(count));
    for (std::size_t k = 0; k < count; ++k) sums[k] = reduced(sums[k]);
  }

 private:
  PrimeField field_;
  bool defers_;
};

/// Leaves the remainder by g in the low coefficients of f, and the quotient above it.
void divideInPlace(const PrimeField& field, Residues& f, const Residues& g) {
  RACINE_ASSERT(!g.empty() && g.back() != 0);
  const std::size_t degree = g.size() - 1;
  const std::uint32_t scale = inverseModulo(g.back(), field.prime());
  charge(40 + 2 * static_cast<Work>(f.size() - degree));
  const RowAdder rows(field, f.size() - degree);
  for (std::size_t k = f.size(); k-- > degree;) {
    f[k] = rows.reduced(f[k]);
    if (f[k] == 0) continue;
    if (scale != 1) f[k] = field.multiply(f[k], scale);
    rows.add(f.data() + k - degree, g.data(), degree, field.prime() - f[k]);
  }
  rows.finish(f.data(), degree);
}

}  // namespace

std::uint32_t PrimeField::power(std::uint32_t base, std::uint64_t exponent) const {
  std::uint32_t result = 1;
  for (; exponent != 0; exponent /= 2) {
    charge(8);
    if (exponent % 2 != 0) result = multiply(result, base);
    base = multiply(base, base);
  }
  return result;
}

void PrimeField::addMultiple(std::uint32_t* __restrict target, const std::uint32_t* __restrict source,
                             std::size_t count, std::uint32_t factor) const {
  const std::uint32_t prime = prime_;
  // Shoup's method: a scaled copy of the factor gives each quotient to within one, with no division.
  if (prime < 1U << 16) {
    charge(15 + static_cast<Work>(count / 3));
    const std::uint32_t scaled = (factor << 16) / prime;
    for (std::size_t k = 0; k < count; ++k) {
      std::uint32_t sum = source[k] * factor - (source[k] * scaled >> 16) * prime + target[k];
      sum = std::min(sum, sum - prime);
      target[k] = std::min(sum, sum - prime);
    }
    return;
  }
  charge(20 + static_cast<Work>(count / 2));
  const std::uint64_t scaled = (std::uint64_t{factor} << 32) / prime;
  std::size_t k = 0;
#ifdef __wasm_simd128__  // The compiler would multiply 64-bit lanes, which is slow.
  const v128_t primes = wasm_u32x4_splat(prime), factors = wasm_u32x4_splat(factor);
  const v128_t scales = wasm_u32x4_splat(static_cast<std::uint32_t>(scaled));
  for (; k + 4 <= count; k += 4) {
    const v128_t some = wasm_v128_load(source + k);
    const v128_t quotients = wasm_i32x4_shuffle(wasm_u64x2_extmul_low_u32x4(some, scales),
                                                wasm_u64x2_extmul_high_u32x4(some, scales), 1, 3, 5, 7);
    v128_t sum = wasm_i32x4_sub(wasm_i32x4_mul(some, factors), wasm_i32x4_mul(quotients, primes));
    sum = wasm_i32x4_add(wasm_u32x4_min(sum, wasm_i32x4_sub(sum, primes)), wasm_v128_load(target + k));
    wasm_v128_store(target + k, wasm_u32x4_min(sum, wasm_i32x4_sub(sum, primes)));
  }
#pragma clang loop vectorize(disable)
#endif
  for (; k < count; ++k) {
    const std::uint32_t product =
        source[k] * factor - static_cast<std::uint32_t>(source[k] * scaled >> 32) * prime;
    const std::uint32_t sum = std::min(product, product - prime) + target[k];
    target[k] = std::min(sum, sum - prime);
  }
}

Residues PrimeField::reduce(const Polynomial& f) const {
  Residues residues(f.coefficients().size());
  for (std::size_t k = 0; k < residues.size(); ++k) residues[k] = f.coefficients()[k].modulo(prime_);
  trim(residues);
  return residues;
}

Residues PrimeField::monic(const Residues& f) const {
  Residues result(f.size());
  if (!f.empty()) addMultiple(result.data(), f.data(), f.size(), inverse(f.back()));
  return result;
}

Residues PrimeField::multiply(const Residues& f, const Residues& g) const {
  if (f.empty() || g.empty()) return {};
  if (f.size() > g.size()) return multiply(g, f);
  Residues product(f.size() + g.size() - 1);
  const RowAdder rows(*this, f.size());
  for (std::size_t k = 0; k < f.size(); ++k) {
    if (f[k] != 0) rows.add(product.data() + k, g.data(), g.size(), f[k]);
  }
  rows.finish(product.data(), product.size());
  return product;
}

Residues PrimeField::subtract(Residues f, const Residues& g) const {
  f.resize(std::max(f.size(), g.size()));
  addMultiple(f.data(), g.data(), g.size(), prime_ - 1);
  trim(f);
  return f;
}

Residues PrimeField::divide(Residues& f, const Residues& g) const {
  if (f.size() < g.size()) return {};
  divideInPlace(*this, f, g);
  Residues quotient(f.data() + g.size() - 1, f.data() + f.size());
  f.resize(g.size() - 1);
  trim(f);
  return quotient;
}

Residues PrimeField::gcd(Residues f, Residues g) const {
  for (; !g.empty(); std::swap(f, g)) {
    if (f.size() < g.size()) continue;
    divideInPlace(*this, f, g);
    f.resize(g.size() - 1);
    trim(f);
  }
  return monic(f);
}

/// The strong test to the bases 2, 7 and 61 makes no mistake below 2^32 (Jaeschke, 1993).
bool isPrime(std::uint32_t n) {
  for (const std::uint32_t small : {2, 3, 5, 7, 11, 13, 61}) {
    if (n % small == 0) return n == small;
  }
  if (n < 17 * 17) return n > 1;
  const PrimeField residues(n);
  const int twos = __builtin_ctz(n - 1);
  for (const std::uint32_t base : {2, 7, 61}) {
    std::uint32_t value = residues.power(base, (n - 1) >> twos);
    if (value == 1) continue;
    for (int k = 1; k < twos && value != n - 1; ++k) value = residues.multiply(value, value);
    if (value != n - 1) return false;
  }
  return true;
}

std::uint32_t primeBelow(std::uint32_t n) {
  do --n;
  while (!isPrime(n));
  return n;
}

std::uint32_t primeAbove(std::uint32_t n) {
  do ++n;
  while (!isPrime(n));
  return n;
}

}  // namespace racine
