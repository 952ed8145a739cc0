#pragma once

#include <vector>

#include "polynomial/modular.hpp"

namespace racine {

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

}  // namespace racine
