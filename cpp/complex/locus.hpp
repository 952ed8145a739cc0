#pragma once

#include <optional>

#include "polynomial/gaussian.hpp"
#include "roots/complex/vanishing.hpp"

namespace racine {

/// The curve re(p(z) conj(q(z))) = 0. Each bound on a real part, an imaginary part or a modulus is one side
/// of one.
struct Locus {
  GaussianPolynomial p;
  GaussianPolynomial q;
};

/// Decides exactly on which side of a locus the roots of one square-free polynomial lie.
class LocusTest {
 public:
  LocusTest(const Polynomial& squareFree, const Locus& locus);

  int signAt(RealRoot& root) const;
  int signAt(const ComplexRoot& root);

 private:
  bool isOwnMirrorImage(const ComplexRoot& root, std::int64_t bits);
  std::int64_t gapBits() const;

  const Polynomial& squareFree_;
  const Locus& locus_;
  GaussianValues p_;
  GaussianValues q_;
  std::optional<VanishingTest> mirrored_;
};

}  // namespace racine
