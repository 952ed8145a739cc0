#pragma once

#include <optional>
#include <span>
#include <vector>

#include "polynomial/modular.hpp"

// Work modulo many primes, and the way back to fractions.
namespace racine::algebra {

/// The primes lie below this, so that `kMaxProducts` products of residues and one residue sum within 64 bits.
constexpr std::uint32_t kPrimeBound = 189'000'000;
constexpr std::size_t kMaxProducts = 512;

/// The sum of a[k] b[k], over at most `kMaxProducts` terms.
std::uint32_t dot(const PrimeField& field, const std::uint32_t* a, const std::uint32_t* b, std::size_t count);

/// A row of a matrix: its columns in increasing order, and the entry in each.
struct SparseRow {
  std::span<const std::uint32_t> columns;
  const std::uint32_t* entries = nullptr;
};

/// Annuls each column of a row of residues, from `first` on, that has a pivot: a row that begins there
/// with 1.
void reduceRow(const PrimeField& field, std::vector<std::uint64_t>& row, std::size_t first,
               const std::vector<SparseRow>& pivots);

/// What a list of fractions comes to modulo a prime.
struct PrimeImage {
  std::uint32_t prime;
  std::vector<std::uint32_t> residues;
};

struct Fractions {
  std::vector<Integer> numerators;
  Integer denominator = 1;  ///< positive
};

/// Short fractions such that, in each image, every numerator is its residue times the denominator (Wang,
/// 1981). That they are the ones sought is a guess, which the caller must prove.
std::optional<Fractions> guessFractions(std::span<const PrimeImage> images);

}  // namespace racine::algebra
