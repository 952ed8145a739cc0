#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "algebra/representation.hpp"
#include "algebra/trace.hpp"

namespace racine::algebra {

/// The product of the degrees of as many polynomials as variables, none constant; else 0.
double bezoutNumber(const Polynomials& generators, int variableCount);

/// The zeros of n polynomials in n variables, found modulo primes and proved by heights.
///
/// Let H be the product of the degrees d, times the sum of log2(sum of |coefficients|) / d. The canonical
/// height h obeys h(Z . div f) <= d h(Z) + deg Z log2(sum of |coefficients|), the arithmetic Bézout
/// inequality (Bost, Gillet and Soulé, 1994; Maillot, 2000). By induction, the heights of the components of
/// the zero set, with the multiplicities of its isolated points, sum to at most H. Call a prime bad if,
/// modulo it, a piece of some component lies at infinity. Each adds its logarithm to that height, so the bad
/// primes have a product of at most 2^H. None is bad at which no zero lies at infinity.
///
/// 1. Modulo the first prime there are D zeros. A finite complete intersection is flat, so all of them lift.
/// 2. Modulo any prime at which the trace replays, there are at most D. If it is good, no component is a
///    curve or more, and no zero is lost. So one good prime proves that there are just D, with multiplicity;
///    and modulo each good one, the algebra that is computed is the reduction of the true one. A form that
///    generates it does so over the rationals too, by Nakayama's lemma, and so separates the zeros.
/// 3. Some whole L > 0, prime to the good primes, has L times the product of max(1, |z|) over the zeros z at
///    most 2^H, and clears the denominators of whatever is of degree one in each zero. So each coefficient
///    sought is a fraction with bounded terms, and equals a guess to which it is congruent modulo enough.
class ModularZeros : public Zeros {
 public:
  /// For polynomials that have a `bezoutNumber`. It works modulo one prime, and so proves nothing.
  explicit ModularZeros(const Polynomials& generators);

  /// Of the zeros modulo that prime, with multiplicity, if they are finitely many.
  std::optional<int> count() const { return count_; }
  /// For a finite count: seeks a linear form that generates the algebra, which some singular zeros forbid.
  /// Returns about the work of the proof and of the values of every variable, with their roots.
  std::optional<double> forecast();
  /// After a forecast: proves the count, and finds `separating`, which is 1 if there is no zero.
  void prove();

  const Polynomial& separating() const override { return separating_; }
  Quotient valueOf(const Sparse& p) const override;
  Polynomial valuesOf(const Sparse& p) const override;

 private:
  /// The algebra modulo a prime, as the polynomials in the form modulo its characteristic polynomial.
  struct Algebra {
    PrimeField field;
    Residues modulus;
    std::vector<Residues> variables;
    Residues traces;  ///< of the powers of the form

    Residues product(const Residues& a, const Residues& b) const;
    Residues elementOf(const Sparse& p) const;
    Matrix<std::uint32_t> multiplesOf(Residues element) const;
    Residues characteristicOf(const Residues& element) const;
  };

  std::optional<Algebra> algebraModulo(std::uint32_t prime) const;
  const Algebra& algebra(std::size_t index) const;
  double bitsOfBadPrimes() const { return trace_.keepsDegrees() ? 0 : heightBits_; }
  Fractions lift(double bits, const std::function<Residues(const Algebra&)>& residuesIn) const;

  int variableCount_;
  double heightBits_ = 0;  ///< at least H
  Trace trace_;
  std::optional<int> count_;
  std::vector<Exponents> standard_;
  Sparse form_;
  Polynomial separating_;
  Polynomial repeated_;  ///< its gcd with its derivative
  mutable std::vector<Algebra> algebras_;
  mutable std::size_t primesToGuess_ = 2;
};

}  // namespace racine::algebra
