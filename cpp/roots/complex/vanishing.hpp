#pragma once

#include <vector>

#include "polynomial/gaussian.hpp"
#include "roots/complex/complex_root.hpp"
#include "roots/complex/values.hpp"

namespace racine {

/// Decides exactly whether g vanishes at roots of the square-free f. Each of them is a root either of
/// gcd(f, g) or of its cofactor, so narrowing it shows in the end which of the two is not zero.
class VanishingTest {
 public:
  VanishingTest(const Polynomial& f, const Polynomial& g);

  bool vanishesAt(const ComplexRoot& root) const;

 private:
  plane::Values common_;
  plane::Values cofactor_;
};

/// The values of a polynomial with complex coefficients.
class GaussianValues {
 public:
  explicit GaussianValues(const GaussianPolynomial& g) : real_(g.real), imaginary_(g.imaginary) {}

  struct Pair {
    plane::Disc plain;
    plane::Disc conjugated;  ///< of the polynomial with conjugate coefficients
  };
  /// Over a disc of about that many bits.
  Pair over(const plane::Disc& z, std::int64_t bits) const;
  plane::Magnitude sumOfModuli() const;  ///< of the coefficients, from above

 private:
  plane::Values real_;
  plane::Values imaginary_;
};

/// Decides exactly to what order g, which has complex coefficients, vanishes at roots of the square-free f.
class GaussianZeros {
 public:
  GaussianZeros(const Polynomial& f, const GaussianSplit& g);

  int orderAt(const ComplexRoot& root) const;

 private:
  struct Part {
    VanishingTest test;
    int multiplicity;
    bool isOfNorm;
  };

  bool restVanishesAt(const ComplexRoot& rootOfNorm) const;

  std::vector<Part> parts_;  ///< square-free parts of the real factor, and of the norm of the rest
  GaussianValues rest_;
};

}  // namespace racine
