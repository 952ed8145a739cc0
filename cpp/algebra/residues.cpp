// Hot path: the inner loops of elimination modulo primes.
#include "algebra/residues.hpp"

#include <utility>

#ifdef __wasm_simd128__
#include <wasm_simd128.h>
#endif

#include "number/limbs.hpp"

// Unrolled or vectorised by the compiler, these loops are only longer.
#ifdef __clang__
#define RACINE_PLAIN_LOOP _Pragma("clang loop vectorize(disable) unroll(disable)")
#else
#define RACINE_PLAIN_LOOP
#endif

namespace racine::algebra {

std::uint32_t dot(const PrimeField& field, const std::uint32_t* a, const std::uint32_t* b,
                  std::size_t count) {
  charge(10 + Work(count / 3));
  std::uint64_t sum = 0;
  std::size_t k = 0;
#ifdef __wasm_simd128__
  v128_t low = wasm_i64x2_splat(0), high = low;
  for (; k + 4 <= count; k += 4) {
    const v128_t first = wasm_v128_load(a + k), second = wasm_v128_load(b + k);
    low = wasm_i64x2_add(low, wasm_u64x2_extmul_low_u32x4(first, second));
    high = wasm_i64x2_add(high, wasm_u64x2_extmul_high_u32x4(first, second));
  }
  low = wasm_i64x2_add(low, high);
  sum = std::uint64_t(wasm_i64x2_extract_lane(low, 0)) + std::uint64_t(wasm_i64x2_extract_lane(low, 1));
#endif
  RACINE_PLAIN_LOOP
  for (; k < count; ++k) sum += std::uint64_t{a[k]} * b[k];
  return sum % field.prime();
}

void reduceRow(const PrimeField& field, std::vector<std::uint64_t>& row, std::size_t first,
               const std::vector<SparseRow>& pivots) {
  const std::uint64_t prime = field.prime();
  const std::size_t width = row.size();
  std::uint64_t* const sums = row.data();
  charge(2 * Work(width - first));
  for (std::size_t column = first, products = 0; column < width; ++column) {
    if (sums[column] == 0) continue;
    const std::uint64_t lead = sums[column] %= prime;
    const auto [columns, entries] = pivots[column];
    if (lead == 0 || columns.empty()) continue;
    charge(15 + Work(columns.size()));
    sums[column] = 0;
    for (std::size_t k = 1; k < columns.size(); ++k) sums[columns[k]] += (prime - lead) * entries[k];
    if (++products % kMaxProducts != 0) continue;
    RACINE_PLAIN_LOOP
    for (std::size_t k = column; k < width; ++k) sums[k] %= prime;
  }
}

namespace {

/// The sum of the magnitudes, each times its factor. It must fit in that many limbs.
Integer combination(const std::vector<Integer>& magnitudes, const Residues& factors, std::size_t length) {
  std::vector<Limb> sum(length);
  for (std::size_t j = 0; j < factors.size(); ++j) {
    const std::uint64_t factor = factors[j];
    if (factor == 0) continue;
    charge(10 + Work(length));
    std::uint64_t carry = 0;
    Limb* target = sum.data();
    RACINE_PLAIN_LOOP
    for (const Limb limb : magnitudes[j].limbs()) {
      carry += factor * limb + *target;
      *target++ = Limb(carry);
      carry >>= kLimbBits;
    }
    for (; carry != 0; carry >>= kLimbBits, ++target) {
      carry += *target;
      *target = Limb(carry);
    }
  }
  return Integer::fromLimbs(sum);
}

}  // namespace

std::optional<Fractions> guessFractions(std::span<const PrimeImage> images) {
  Integer modulus = 1;
  for (const PrimeImage& image : images) modulus *= image.prime;
  // Chinese remainders, with the denominator so far folded into the weights.
  std::vector<Integer> cofactors(images.size());
  Residues weights(images.size()), factors(images.size());
  for (std::size_t j = 0; j < images.size(); ++j) {
    cofactors[j] = modulus / images[j].prime;
    weights[j] = PrimeField(images[j].prime).inverse(cofactors[j].modulo(images[j].prime));
  }
  constexpr std::int64_t kMarginBits = 4;
  const std::int64_t shortBits = modulus.bitLength() / 2 - kMarginBits;
  Fractions guess{std::vector<Integer>(images[0].residues.size())};
  for (std::size_t k = 0; k < guess.numerators.size(); ++k) {
    charge(100 + 8 * Work(images.size()));
    for (std::size_t j = 0; j < images.size(); ++j)
      factors[j] = PrimeField(images[j].prime).multiply(images[j].residues[k], weights[j]);
    // Euclid's algorithm, in which `rest` stays congruent to `scale` times the residue.
    Integer rest = combination(cofactors, factors, modulus.limbs().size() + 1) % modulus, scale = 1;
    for (Integer above = modulus, scaleAbove; rest.bitLength() > shortBits;) {
      Division step = divide(above, rest);
      above = std::exchange(rest, std::move(step.remainder));
      scaleAbove = std::exchange(scale, scaleAbove - step.quotient * scale);
    }
    guess.numerators[k] = rest * scale.sign();
    if (scale = abs(scale); scale == 1) continue;
    guess.denominator *= scale;
    if (guess.denominator.bitLength() > shortBits) return std::nullopt;
    for (std::size_t earlier = 0; earlier < k; ++earlier) guess.numerators[earlier] *= scale;
    for (std::size_t j = 0; j < images.size(); ++j)
      weights[j] = PrimeField(images[j].prime).multiply(weights[j], scale.modulo(images[j].prime));
  }
  return guess;
}

}  // namespace racine::algebra
