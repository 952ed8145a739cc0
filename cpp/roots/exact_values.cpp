#include <algorithm>

#include "data/ranges.hpp"
#include "number/shares.hpp"
#include "polynomial/approximate.hpp"
#include "polynomial/factor/zassenhaus.hpp"
#include "polynomial/polynomial.hpp"
#include "roots/real_root.hpp"

namespace racine {
namespace {

/// What 20 digits need: reaching it in one run is quicker than in several.
constexpr std::int64_t kUsualBits = 88;

/// Of the shorter end, which the tests of `Scaling` multiply each root by.
std::int64_t endBits(const Polynomial& f) { return std::min(f[0].bitLength(), f.leading().bitLength()); }

/// A factor of degree 1 or 2 leaves one modulo every prime, and a few primes clear most polynomials. They are
/// tried for about as long as the roots would take to test.
bool mayHaveSmallFactor(const Polynomial& f, std::size_t rootCount) {
  const double ofTests = static_cast<double>(rootCount) * f.degree() * static_cast<double>(500 + endBits(f));
  bool mayHave = true;
  attempt(static_cast<Work>(std::min(ofTests, static_cast<double>(shareOf(shares::kStep)))), [&] {
    for (std::uint32_t tried = 0, prime = 2; tried < 20 && mayHave; ++tried) {
      // Small primes are cheap, but many families fall apart modulo each one up to twice their degree.
      prime = primeAbove(tried == 6 ? std::max<std::uint32_t>(prime, 2 * f.degree()) : prime);
      const PrimeField field(prime);
      mayHave = f.leading().modulo(prime) == 0 || hasSmallFactor(field, field.monic(field.reduce(f)));
    }
  });
  return mayHave;
}

/// For a root x, both y = a_n x and y = a_0 / x are algebraic integers. So x is rational when y is whole, and
/// two roots share a quadratic factor only when the sum and the product of their y's are whole.
class Scaling {
 public:
  explicit Scaling(const Polynomial& f)
      : inverse_(!f[0].isZero() && f[0].bitLength() < f.leading().bitLength()),
        factor_(inverse_ ? f[0] : f.leading()) {}

  std::int64_t magnitude(RealRoot& root) const {
    const std::int64_t size = root.refine(kUsualBits).upper.magnitude();
    return std::max<std::int64_t>(0, factor_.bitLength() + (inverse_ ? -size : size) + 2);
  }

  /// y, within 2^-fractionBits.
  Dyadic scaled(RealRoot& root, std::int64_t fractionBits) const {
    const std::int64_t bits = magnitude(root) + fractionBits + 3;
    const Dyadic x = root.refine(bits).lower.rounded(bits, Rounding::kNearest);
    return inverse_ ? divide({factor_}, x, bits, Rounding::kNearest) : Dyadic{factor_} * x;
  }

  /// The polynomial in x, from one in y.
  Polynomial unscaled(std::vector<Integer> coefficients) const {
    const Polynomial f = withRootsTimes(Polynomial(std::move(coefficients)), Rational(1, factor_));
    return primitivePart(inverse_ ? reversed(f) : f);
  }

 private:
  bool inverse_;
  Integer factor_;
};

constexpr int kFractionBits = 32;

/// The whole number within a few errors of y, if any.
std::optional<Integer> nearlyWhole(const Dyadic& y) {
  Integer whole = y.toInteger(Rounding::kNearest);
  if (abs(y - Dyadic{whole}) > Dyadic{4, -kFractionBits}) return std::nullopt;
  return whole;
}

/// Records the root's value if the candidate, of degree 1 or 2, is proved to be its minimal polynomial.
void adopt(RealRoot& root, const Polynomial& candidate) {
  if (candidate.degree() < 1) return;
  const int lowerSign = signAt(candidate, root.enclosure().lower);
  if (lowerSign * signAt(candidate, root.enclosure().upper) >= 0) return;
  if (!exactQuotient(root.polynomial(), candidate)) return;
  if (candidate.degree() == 1) {
    root.rational = Rational(-candidate[0], candidate[1]);
  } else {
    root.quadratic = QuadraticIrrational::rootOf(candidate, lowerSign < 0);
  }
}

/// Every rational root is already marked, so a quadratic that holds one of these is irreducible.
void findQuadratics(const std::vector<RealRoot*>& roots, const Scaling& scaling, bool isScreened) {
  std::vector<Limb> fractions;
  for (RealRoot* root : roots) {
    const Integer units =
        scaling.scaled(*root, kFractionBits).scaled(kFractionBits).toInteger(Rounding::kNearest);
    fractions.push_back(units.isZero() ? 0 : units.sign() * units.limbs()[0]);
  }
  int candidates = 0;
  for (std::size_t first = 0; first < roots.size(); ++first) {
    charge(static_cast<Work>(roots.size()));
    for (std::size_t second = first + 1; second < roots.size() && !roots[first]->quadratic; ++second) {
      if (static_cast<Limb>(fractions[first] + fractions[second] + 4) > 8) continue;
      if (++candidates == 4 && !isScreened && !mayHaveSmallFactor(roots[first]->polynomial(), roots.size()))
        return;
      RealRoot& a = *roots[first];
      RealRoot& b = *roots[second];
      const Dyadic y = scaling.scaled(a, kFractionBits + scaling.magnitude(b));
      const Dyadic z = scaling.scaled(b, kFractionBits + scaling.magnitude(a));
      const auto sum = nearlyWhole(y + z);
      const auto product = nearlyWhole(y * z);
      if (!sum || !product) continue;
      const Polynomial candidate = scaling.unscaled({*product, -*sum, 1});
      adopt(a, candidate);
      adopt(b, candidate);
    }
  }
}

/// The negative roots of an even polynomial take their refinement from the positive ones. A mirror image
/// holds a root, so it holds the one that is alone in any enclosure around it.
void mirrorIfEven(const Polynomial& f, const std::vector<RealRoot*>& roots, std::int64_t bits) {
  if (f.degree() % 2 != 0 || !(reflected(f) == f)) return;
  for (std::size_t k = 0; k < roots.size() / 2; ++k) {
    const Enclosure image = -roots[roots.size() - 1 - k]->refine(bits);
    if (roots[k]->enclosure().holds(image)) roots[k]->narrowTo(image);
  }
}

/// `roots` are some real roots of one polynomial, in increasing order.
void findForOnePolynomial(std::vector<RealRoot*> roots) {
  const Polynomial f = primitivePart(roots.front()->polynomial());
  if (f.degree() == 1) {
    roots[0]->rational = Rational(-f[0], f[1]);
    return;
  }
  if (f.degree() == 2) {
    const auto gap = exactRoot(f[1] * f[1] - f[0] * f[2] * 4, 2);
    for (RealRoot* root : roots) {
      // The slope is positive at the greater root, if the parabola opens upwards.
      const Dyadic& below = root->enclosure().lower;
      const int rise = root->enclosure().isPoint() ? signAt(derivative(f), below) : -signAt(f, below);

      if (gap) root->rational = Rational(*gap * rise - f[1], f[2] * 2);
      if (!gap) root->quadratic = QuadraticIrrational::rootOf(f, rise == f[2].sign());
    }
    return;
  }
  const Scaling scaling(f);
  // With a short coefficient at either end, the tests below need no more refinement than the digits do.
  const bool isScreened = endBits(f) > 64;
  const bool isCleared = isScreened && !mayHaveSmallFactor(f, roots.size());
  mirrorIfEven(f, roots, std::max(kUsualBits, isCleared ? 0 : endBits(f) + kFractionBits + 12));
  if (isCleared) return;
  for (RealRoot* root : roots) {
    if (const auto whole = nearlyWhole(scaling.scaled(*root, kFractionBits));
        whole && !root->enclosure().isPoint()) {
      adopt(*root, scaling.unscaled({-*whole, 1}));
    }
  }
  // A root that refinement has hit exactly is rational too.
  std::erase_if(roots, [](RealRoot* root) {
    if (root->enclosure().isPoint()) root->rational = root->enclosure().lower.toRational();
    return root->rational.has_value();
  });
  findQuadratics(roots, scaling, isScreened);
}

}  // namespace

void findExactValues(std::vector<RealRoot>& roots) {
  std::vector<const Polynomial*> done;
  for (const RealRoot& first : roots) {
    const Polynomial* polynomial = &first.polynomial();
    if (isIn(polynomial, done)) continue;
    done.push_back(polynomial);
    std::vector<RealRoot*> siblings;
    for (RealRoot& root : roots) {
      if (&root.polynomial() == polynomial) siblings.push_back(&root);
    }
    findForOnePolynomial(std::move(siblings));
  }
}

}  // namespace racine
