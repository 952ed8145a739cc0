#include <algorithm>
#include <bit>
#include <optional>

#include "complex/complex_polynomial.hpp"
#include "data/ranges.hpp"
#include "number/shares.hpp"
#include "roots/complex/vanishing.hpp"
#include "univariate/exact_forms.hpp"

namespace racine {
namespace {

using plane::Disc;

constexpr std::size_t kMaxUndecidedBoxes = 64;

/// A few boxes that cover the same: those that meet are joined, and all of them when there are too many.
std::vector<ComplexEnclosure> merged(const std::vector<ComplexEnclosure>& boxes) {
  std::vector<ComplexEnclosure> kept;
  for (ComplexEnclosure box : boxes) {
    const bool crowded = kept.size() >= kMaxUndecidedBoxes;
    for (std::size_t k = kept.size(); k-- > 0;) {
      if (!crowded && !(box.real.meets(kept[k].real) && box.imaginary.meets(kept[k].imaginary))) continue;
      box = {hull(box.real, kept[k].real), hull(box.imaginary, kept[k].imaginary)};
      kept.erase(kept.begin() + k);
    }
    kept.push_back(std::move(box));
  }
  return kept;
}

Solution solutionAt(const ComplexRoot& root) {
  Value value{.isReal = false, .zeroIsKnown = true};
  if (root.isImaginary()) value.rational = Rational();
  return {.values = {std::move(value)}, .box = {root.enclosure()}, .enclose = [root](std::int64_t bits) {
            return SolutionBox{root.refine(bits)};
          }};
}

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

/// Decides exactly on which side of a locus the roots of one square-free polynomial lie.
class LocusTest {
 public:
  LocusTest(const Polynomial& squareFree, const Locus& locus)
      : squareFree_(squareFree), locus_(locus), p_(locus.p), q_(locus.q) {}

  int signAt(RealRoot& root) const {
    return root.signOf(locus_.p.real * locus_.q.real + locus_.p.imaginary * locus_.q.imaginary);
  }

  int signAt(const ComplexRoot& root) {
    for (std::int64_t bits = 48;; bits *= 2) {
      const Disc z = root.disc(bits);
      const Disc product = multiply(p_.over(z, bits).plain, conjugate(q_.over(z, bits).plain), bits + 16);
      const Enclosure real = product.box().real;
      if (!real.holdsZero()) return real.lower.sign();
      if (real.upper - real.lower < Dyadic{1, -gapBits()} || isOwnMirrorImage(root, bits)) return 0;
    }
  }

 private:
  /// A short cut for a circle centred on the real axis, or a line across it, which has the equation
  /// conj z = top(z) / bottom(z) with real coefficients. If that quotient is a root, and lies so near the
  /// conjugate that it can be no other, the equation holds.
  bool isOwnMirrorImage(const ComplexRoot& root, std::int64_t bits) {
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

  /// Liouville's inequality. Twice the value is F(z, conj z), for a polynomial F of degree d in each argument
  /// whose coefficients are Gaussian integers with moduli that sum to L. Unless it is zero, it is at least
  /// L^(-n^2) M^(-2dn), where M bounds the Mahler measure of the polynomial of degree n.
  std::int64_t gapBits() const {
    const std::int64_t n = squareFree_.degree();
    const std::int64_t d = std::max({degreeOf(locus_.p), degreeOf(locus_.q), 0});
    const std::int64_t length =
        std::max<std::int64_t>(exponentOf(p_.sumOfModuli() * q_.sumOfModuli()) + 1, 0);
    const std::int64_t measure = squareFree_.height() + std::bit_width(std::uint64_t(n));
    return n * n * length + 2 * d * n * measure + 2;
  }

  const Polynomial& squareFree_;
  const Locus& locus_;
  GaussianValues p_;
  GaussianValues q_;
  std::optional<VanishingTest> mirrored_;
};

/// The demands, made ready for the roots of one polynomial.
class Sieve {
 public:
  Sieve(const Factor& part, const Demands& demands) : multiplicity_(part.multiplicity), demands_(demands) {
    const Polynomial& f = part.polynomial;
    for (const GaussianSplit& g : demands.equations) equations_.emplace_back(f, g);
    for (const GaussianSplit& g : demands.excluded) excluded_.emplace_back(f, g);
    for (const GaussianPolynomial& g : demands.quadratics) quadratics_.emplace_back(f, splitRealFactor(g));
    sides_.reserve(demands.sides.size());
    for (const SideCondition& side : demands.sides) sides_.emplace_back(f, side.locus);
  }

  /// `real` is the same root, if it is real.
  std::optional<Solution> solutionFor(const ComplexRoot& root, RealRoot* real) {
    int multiplicity = multiplicity_;
    for (const GaussianZeros& g : equations_) multiplicity = std::min(multiplicity, g.orderAt(root));
    if (multiplicity == 0) return std::nullopt;
    if (anyOf(excluded_, [&](const GaussianZeros& g) { return g.orderAt(root) > 0; })) return std::nullopt;
    for (std::size_t k = 0; k < sides_.size(); ++k) {
      const int sign = real ? sides_[k].signAt(*real) : sides_[k].signAt(root);
      if ((demands_.sides[k].allowed & signBit(sign)) == 0) return std::nullopt;
    }

    Solution solution = real ? Solution::of(*real) : solutionAt(root);
    solution.multiplicity = multiplicity;
    for (std::size_t k = 0; k < quadratics_.size(); ++k) {
      if (quadratics_[k].orderAt(root) == 1)
        addExactForm(solution, radicals::shapeOf(demands_.quadratics[k]));
    }
    return solution;
  }

 private:
  int multiplicity_;
  const Demands& demands_;
  std::vector<GaussianZeros> equations_;
  std::vector<GaussianZeros> excluded_;
  std::vector<GaussianZeros> quadratics_;
  std::vector<LocusTest> sides_;
};

}  // namespace

void addSolutions(Answer& answer, const Factor& part, const ComplexRootSearch::Findings& findings,
                  const Demands& demands, const std::string& unknown) {
  const std::vector<ComplexRoot>& roots = findings.roots;
  std::vector<RealRoot> reals;
  for (std::size_t k = 0; k < roots.size() && roots[k].isReal(); ++k) reals.push_back(roots[k].toRealRoot(1));
  const bool rationalsAreKnown =
      attempt(shareOf(shares::kMinorStep), [&] { findExactValues(reals); }) && findings.undecided.empty();

  std::optional<Sieve> sieve;
  attempt(shareOf(shares::kStep), [&] { sieve.emplace(part, demands); });
  std::vector<ComplexEnclosure> undecided = findings.undecided;
  for (std::size_t k = 0; k < roots.size(); ++k) {
    // No one hard tie may starve the other roots.
    const Work share = shareOf(std::max(1 / double(roots.size() - k + 1), shares::kMinForOneRoot));
    std::optional<Solution> solution;
    RealRoot* real = k < reals.size() ? &reals[k] : nullptr;
    if (!sieve || !attempt(share, [&] { solution = sieve->solutionFor(roots[k], real); })) {
      undecided.push_back(roots[k].enclosure());
    } else if (solution) {
      if (real && rationalsAreKnown) solution->values[0].rationalIsKnown = true;
      answer.solutions.push_back(std::move(*solution));
    }
  }

  if (undecided.empty()) return;
  const ComplexEnclosure bound = boxAroundRoots(part.polynomial);
  const std::vector<std::string> names = sideNames({unknown}, true);
  for (const ComplexEnclosure& box : merged(undecided)) {
    if (!box.real.meets(bound.real) || !box.imaginary.meets(bound.imaginary)) continue;
    const Enclosure across = intersection(box.real, bound.real);
    const Enclosure up = intersection(box.imaginary, bound.imaginary);
    answer.undecided.push_back(
        {{{names[0], across.lower, across.upper}, {names[1], up.lower, up.upper}}, budgetSpentReason()});
  }
}

}  // namespace racine
