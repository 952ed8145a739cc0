#include "complex/locus.hpp"

#include <bit>

namespace racine {
namespace {

using plane::Disc;

/// bottom^n f(top / bottom)
Polynomial composed(const Polynomial& f, const Polynomial& top, const Polynomial& bottom) {
  Polynomial sum;
  Polynomial bottomPower = Polynomial::monomial(1, 0);
  for (int k = f.degree(); k >= 0; --k) {
    sum = sum * top + bottomPower * f[k];
    bottomPower = bottomPower * bottom;
  }
  return sum;
}

}  // namespace

LocusTest::LocusTest(const Polynomial& squareFree, const Locus& locus)
    : squareFree_(squareFree), locus_(locus), p_(locus.p), q_(locus.q) {}

int LocusTest::signAt(RealRoot& root) const {
  return root.signOf(locus_.p.real * locus_.q.real + locus_.p.imaginary * locus_.q.imaginary);
}

int LocusTest::signAt(const ComplexRoot& root) {
  for (std::int64_t bits = 48;; bits *= 2) {
    const Disc z = root.disc(bits);
    const Disc product = multiply(p_.over(z, bits).plain, conjugate(q_.over(z, bits).plain), bits + 16);
    const Enclosure real = product.box().real;
    if (!real.holdsZero()) return real.lower.sign();
    if (real.upper - real.lower < Dyadic{1, -gapBits()} || isOwnMirrorImage(root, bits)) return 0;
  }
}

/// Liouville's inequality. Twice the value is F(z, conj z), for a polynomial F of degree d in each argument
/// whose coefficients are Gaussian integers with moduli that sum to L. Unless it is zero, it is at least
/// L^(-n^2) M^(-2dn), where M bounds the Mahler measure of the polynomial of degree n.
std::int64_t LocusTest::gapBits() const {
  const std::int64_t n = squareFree_.degree();
  const std::int64_t d = std::max({degreeOf(locus_.p), degreeOf(locus_.q), 0});
  const std::int64_t length = std::max<std::int64_t>(exponentOf(p_.sumOfModuli() * q_.sumOfModuli()) + 1, 0);
  const std::int64_t measure = squareFree_.height() + std::bit_width(std::uint64_t(n));
  return n * n * length + 2 * d * n * measure + 2;
}

/// A short cut for a circle centred on the real axis, or a line across it, which has the equation
/// conj z = top(z) / bottom(z) with real coefficients. If that quotient is a root, and lies so near the
/// conjugate that it can be no other, the equation holds.
bool LocusTest::isOwnMirrorImage(const ComplexRoot& root, std::int64_t bits) {
  const auto& [p, q] = locus_;
  if (std::max(degreeOf(p), degreeOf(q)) != 1 || !isReal(p) || !isReal(q)) return false;
  const plane::Values top(-(p.real * q.real[0] + q.real * p.real[0]));
  const plane::Values bottom(p.real * q.real[1] + q.real * p.real[1]);
  const Disc z = root.disc(bits);
  const auto image = divide(top.over(z), bottom.over(z), bits);
  if (!image || !root.conjugate().isOnlyRootIn(*image)) return false;
  if (!mirrored_)
    mirrored_.emplace(squareFree_, composed(squareFree_, top.polynomial(), bottom.polynomial()));
  return mirrored_->vanishesAt(root);
}

}  // namespace racine
