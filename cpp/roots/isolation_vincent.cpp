#include <algorithm>
#include <cmath>
#include <utility>

#include "data/ranges.hpp"
#include "number/invariant.hpp"
#include "number/shares.hpp"
#include "polynomial/polynomial.hpp"
#include "roots/real_root.hpp"
#include "roots/sign_changes.hpp"

namespace racine {
namespace {

/// Up to this many sign variations, the bound below the roots is near enough to jump to.
constexpr int kFewVariations = 4;

/// About what all the complex roots cost, or at a high degree the few shifts that most often suffice.
Work workBeforeRival(const Polynomial& f) {
  const double degree = f.degree();
  const double ofPlane = degree * degree * static_cast<double>(500 + f.height());
  return 24 * shiftWork(f) +
         static_cast<Work>(std::min(ofPlane, static_cast<double>(shareOf(shares::kMinorStep))));
}

/// x = (a y + b) / (c y + d), with no negative entry.
struct BranchMap {
  Integer a = 1, b = 0, c = 0, d = 1;

  BranchMap shifted() const { return {a, a + b, c, c + d}; }
  BranchMap inverted() const { return {b, a, d, c}; }
  BranchMap scaled(std::int64_t power) const {
    return power >= 0 ? BranchMap{a << power, b, c << power, d} : BranchMap{a, b << -power, c, d << -power};
  }

  /// The values of x for these of y, rounded outward but strictly inside those for y in (0, inf).
  Enclosure image(const Enclosure& y) const {
    const Integer determinant = a * d - b * c;
    const bool rising = determinant.sign() > 0;
    const Dyadic& from = rising ? y.lower : y.upper;
    const Dyadic& to = rising ? y.upper : y.lower;
    const Dyadic lowTop = Dyadic{a} * from + Dyadic{b};
    const Dyadic lowBottom = Dyadic{c} * from + Dyadic{d};
    const Dyadic highTop = Dyadic{a} * to + Dyadic{b};
    const Dyadic highBottom = Dyadic{c} * to + Dyadic{d};
    const std::int64_t accuracy =
        lowTop.magnitude() + highBottom.magnitude() - determinant.bitLength() - (to - from).magnitude();
    const BranchMap ends = rising ? *this : inverted();
    for (std::int64_t bits = 6 + std::max<std::int64_t>(accuracy, 0);; bits *= 2) {
      Enclosure result{divide(lowTop, lowBottom, bits, Rounding::kDown),
                       divide(highTop, highBottom, bits, Rounding::kUp)};
      if (result.lower * Dyadic{ends.d} > Dyadic{ends.b} && result.upper * Dyadic{ends.c} < Dyadic{ends.a})
        return result;
    }
  }
};

/// About log2 of the roots that the middle half of the sign variations stand for, as on Newton's polygon.
std::int64_t middleRootBits(const Polynomial& f) {
  std::vector<int> turns{0};
  for (int k = 1; k <= f.degree(); ++k) {
    if (f[k].sign() == -f[turns.back()].sign()) turns.push_back(k);
  }
  const int low = turns[turns.size() / 4];
  const int high = turns[turns.size() * 3 / 4];
  return std::lround(static_cast<double>(f[low].bitLength() - f[high].bitLength()) / (high - low));
}

/// The positive roots of the polynomial in y are the roots of the equation on one interval of x.
struct TreeBranch {
  Polynomial polynomial;
  BranchMap substitution;
  int variations = 0;
  int stalls = 0;  ///< the latest cuts that left all the variations on one side
};

/// Akritas and Strzeboński's form of the method (2005), with cuts that halve a crowd of roots. The stack
/// always covers the roots not yet found.
class VincentTree {
 public:
  explicit VincentTree(const Polynomial& f) : variations_(signVariations(f.coefficients())) {
    pending_.push_back({f, {}, variations_});
  }

  void run(const StepListener& onStep) {
    while (!pending_.empty()) {
      step();
      if (!onStep) continue;
      int left = 0;
      for (const TreeBranch& branch : pending_) left += branch.variations;
      onStep(1 - left / std::max<double>(variations_, 1));
    }
  }

  Isolation result() const {
    Isolation found{isolated_};
    for (const TreeBranch& branch : pending_) {
      if (branch.variations > 0) found.unsettled.push_back(span(branch));
    }
    for (const Rational& root : rational_) found.roots.push_back(apartFrom(found, root));
    return found;
  }

 private:
  static Enclosure span(const TreeBranch& branch) {
    return branch.substitution.image(
        {{1, positiveRootFloorBits(branch.polynomial)}, {1, positiveRootBoundBits(branch.polynomial)}});
  }

  /// Whether changes of sign show as many roots as Descartes's rule allows.
  bool settleBySigns(const TreeBranch& branch, std::int64_t floorBits, std::int64_t boundBits) {
    std::vector<Enclosure> roots = signChanges(branch.polynomial, branch.variations, floorBits, boundBits);
    for (std::size_t k = 0; k < roots.size(); ++k) {
      roots[k] = branch.substitution.image(roots[k]);
      if (k > 0 && roots[k].meets(roots[k - 1])) return false;
    }
    if (roots.empty() && branch.variations == 1) roots.push_back(span(branch));
    for (Enclosure& root : roots) isolated_.push_back(std::move(root));
    return !roots.empty();
  }

  /// No enclosure reaches a cut of the tree, so a root on a cut has room around it.
  Enclosure apartFrom(const Isolation& found, const Rational& root) const {
    // Two fractions differ by at least one over the product of their denominators.
    std::int64_t bits = 8 + root.numerator().bitLength() + longestDenominator_;
    const auto isMet = [&](const std::vector<Enclosure>& others) {
      const Enclosure around = Enclosure::around(root, bits);
      return anyOf(others, [&](const Enclosure& other) { return other.meets(around); });
    };
    while (isMet(found.roots) || isMet(found.unsettled)) bits *= 2;
    return Enclosure::around(root, bits);
  }

  /// Whatever can exhaust the budget comes before the first change to the stack.
  void step() {
    TreeBranch& branch = pending_.back();
    if (branch.variations == 0) return pending_.pop_back();
    const std::int64_t floorBits = positiveRootFloorBits(branch.polynomial);
    const std::int64_t boundBits = positiveRootBoundBits(branch.polynomial);
    if (boundBits <= floorBits || settleBySigns(branch, floorBits, boundBits)) return pending_.pop_back();
    // A cluster that halving does not part may lie by a simple fraction, which the plain steps reach at once.
    if (branch.variations > kFewVariations && branch.stalls <= branch.variations) {
      const std::int64_t bits = std::clamp(middleRootBits(branch.polynomial), floorBits, boundBits);
      branch = {scaledByPowerOfTwo(branch.polynomial, bits), branch.substitution.scaled(bits),
                branch.variations, branch.stalls};
    } else if (floorBits >= 1) {
      Polynomial jumped = shiftedByOne(scaledByPowerOfTwo(branch.polynomial, floorBits));
      const int variations = signVariations(jumped.coefficients());
      branch = {std::move(jumped), branch.substitution.scaled(floorBits).shifted(), variations,
                branch.stalls};
      if (variations <= 1) return;
    }
    split();
  }

  /// Cuts at y = 1. By Budan's theorem, the variations lost in the shift bound the roots below the cut.
  void split() {
    const TreeBranch& branch = pending_.back();
    TreeBranch above{shiftedByOne(branch.polynomial), branch.substitution.shifted()};
    std::optional<Rational> onCut;
    if (above.polynomial[0].isZero()) {
      onCut = Rational(above.substitution.b, above.substitution.d);
      above.polynomial = coefficientsFrom(above.polynomial, 1);
    }
    above.variations = signVariations(above.polynomial.coefficients());

    TreeBranch below;
    if (branch.variations > above.variations + (onCut ? 1 : 0)) {
      below = {shiftedByOne(reversed(branch.polynomial)), branch.substitution.inverted().shifted()};
      if (onCut) below.polynomial = coefficientsFrom(below.polynomial, 1);
      below.variations = signVariations(below.polynomial.coefficients());
    }

    if (std::max(above.variations, below.variations) == branch.variations)
      above.stalls = below.stalls = branch.stalls + 1;

    pending_.pop_back();
    if (onCut) {
      longestDenominator_ = std::max(longestDenominator_, onCut->denominator().bitLength());
      rational_.push_back(std::move(*onCut));
    }
    // The branch with fewer roots goes first, which keeps the stack short.
    if (above.variations < below.variations) std::swap(above, below);
    pending_.push_back(std::move(above));
    pending_.push_back(std::move(below));
  }

  int variations_;  // at the start
  std::vector<TreeBranch> pending_;
  std::vector<Enclosure> isolated_;
  std::vector<Rational> rational_;
  std::int64_t longestDenominator_ = 0;
};

}  // namespace

Isolation isolateByContinuedFractions(const Polynomial& f, const StepListener& onStep,
                                      const std::function<std::optional<Isolation>()>& rival) {
  RACINE_ASSERT(!f[0].isZero());
  VincentTree search(f);
  if (rival && !attempt(workBeforeRival(f), [&] { search.run(onStep); })) {
    if (std::optional<Isolation> found = rival()) return *std::move(found);
  }
  attempt(shareOf(shares::kSearch), [&] { search.run(onStep); });
  return search.result();
}

}  // namespace racine
