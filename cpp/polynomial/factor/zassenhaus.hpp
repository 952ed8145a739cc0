#pragma once

#include <cstdint>
#include <vector>

#include "polynomial/modular.hpp"

// The stages of factoring by a prime: split modulo it, lift, and recombine.
namespace racine {

// modular_factors.cpp
/// The product of all the irreducible factors of one degree.
struct DegreePart {
  Residues product;
  int degree = 0;

  int count() const { return int(product.size() - 1) / degree; }
};

Residues productModulo(const PrimeField& field, const Residues& a, const Residues& b,
                       const Residues& modulus);

/// Whether f, of a degree above 2, has a factor of degree 1 or 2.
bool hasSmallFactor(const PrimeField& field, const Residues& f);

/// For a monic square-free polynomial of positive degree.
std::vector<DegreePart> splitByDegree(const PrimeField& field, Residues f);

/// The monic irreducible factors, modulo an odd prime (Cantor and Zassenhaus 1981).
std::vector<Residues> splitCompletely(const PrimeField& field, const std::vector<DegreePart>& parts);

// hensel.cpp
/// f is its leading coefficient times these monic factors, modulo a power of a prime.
struct LiftedFactors {
  std::vector<Polynomial> factors;
  Integer modulus;
};

/// Lifts coprime monic factors of f, whose leading coefficient the prime does not divide, to a modulus of
/// more than `bits` bits.
LiftedFactors henselLift(const Polynomial& f, const PrimeField& field, const std::vector<Residues>& factors,
                         std::int64_t bits);

/// The residue nearest to zero, of a number or of each coefficient.
Integer centred(const Integer& a, const Integer& modulus);
Polynomial centred(const Polynomial& f, const Integer& modulus);

// recombination.cpp
/// How long the modulus must be for `recombine`.
std::int64_t bitsToRecombine(const Polynomial& f);

/// Zassenhaus's search for the products of lifted factors that divide f, fewest first, so that each one found
/// is irreducible. It tries only the degrees marked possible. f is primitive and square-free, and f(0) is not
/// zero.
void recombine(Polynomial f, const LiftedFactors& lifted, const std::vector<bool>& possibleDegrees,
               std::vector<Polynomial>& found);

}  // namespace racine
