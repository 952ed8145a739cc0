#pragma once

#include <cstdint>
#include <vector>

#include "polynomial/polynomial.hpp"

namespace racine {

/// A polynomial modulo a prime, constant term first, with no leading zero.
using Residues = std::vector<std::uint32_t>;

/// Arithmetic modulo a prime below 2^31, on numbers and on polynomials.
class PrimeField {
 public:
  explicit PrimeField(std::uint32_t prime) : prime_(prime) {}
  std::uint32_t prime() const { return prime_; }

  std::uint32_t add(std::uint32_t a, std::uint32_t b) const {
    return a + b >= prime_ ? a + b - prime_ : a + b;
  }
  std::uint32_t subtract(std::uint32_t a, std::uint32_t b) const { return a >= b ? a - b : a + prime_ - b; }
  std::uint32_t multiply(std::uint32_t a, std::uint32_t b) const { return std::uint64_t{a} * b % prime_; }
  std::uint32_t power(std::uint32_t base, std::uint64_t exponent) const;
  std::uint32_t inverse(std::uint32_t a) const { return power(a, prime_ - 2); }

  /// target[k] += factor * source[k], for k below count. Every polynomial operation spends its time here.
  void addMultiple(std::uint32_t* target, const std::uint32_t* source, std::size_t count,
                   std::uint32_t factor) const;

  Residues reduce(const Polynomial& f) const;
  Residues monic(const Residues& f) const;
  Residues multiply(const Residues& f, const Residues& g) const;
  Residues subtract(Residues f, const Residues& g) const;
  /// Returns the quotient, and leaves the remainder in f.
  Residues divide(Residues& f, const Residues& g) const;
  Residues gcd(Residues f, Residues g) const;  ///< monic

 private:
  std::uint32_t prime_;
};

bool isPrime(std::uint32_t n);
std::uint32_t primeBelow(std::uint32_t n);
std::uint32_t primeAbove(std::uint32_t n);

}  // namespace racine
