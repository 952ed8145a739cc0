#include <algorithm>
#include <utility>

#include "data/ranges.hpp"
#include "number/invariant.hpp"
#include "number/shares.hpp"
#include "polynomial/polynomial.hpp"
#include "roots/real_root.hpp"

namespace racine {
namespace {

/// Sign variations may come from a cluster of complex roots, which this many shifts leave behind.
constexpr Work kShiftsBeforeRival = 24;

/// x = (a y + b) / (c y + d), with no negative entry.
struct BranchMap {
  Integer a = 1, b = 0, c = 0, d = 1;

  BranchMap shifted() const { return {a, a + b, c, c + d}; }
  BranchMap inverted() const { return {b, a, d, c}; }
  BranchMap scaled(std::int64_t power) const {
    return power >= 0 ? BranchMap{a << power, b, c << power, d} : BranchMap{a, b << -power, c, d << -power};
  }

  /// The values of x for y in [2^from, 2^to], rounded outward but strictly inside those for y in (0, inf).
  Enclosure image(std::int64_t from, std::int64_t to) const {
    const bool rising = a * d > b * c;
    const BranchMap low = scaled(rising ? from : to).shifted();
    const BranchMap high = scaled(rising ? to : from).shifted();
    const BranchMap ends = rising ? *this : inverted();
    for (std::int64_t bits = 16 + d.bitLength();; bits *= 2) {
      Enclosure result{divide({low.b}, {low.d}, bits, Rounding::kDown),
                       divide({high.b}, {high.d}, bits, Rounding::kUp)};
      if (result.lower * Dyadic{ends.d} > Dyadic{ends.b} && result.upper * Dyadic{ends.c} < Dyadic{ends.a})
        return result;
    }
  }
};

/// The positive roots of the polynomial in y are the roots of the equation on one interval of x.
struct TreeBranch {
  Polynomial polynomial;
  BranchMap substitution;
  int variations = 0;
};

/// Akritas and Strzeboński's form of the method (2005). The stack always covers the roots not yet found.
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
    return branch.substitution.image(positiveRootFloorBits(branch.polynomial),
                                     positiveRootBoundBits(branch.polynomial));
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
    if (branch.variations <= 1) {
      if (branch.variations == 1) isolated_.push_back(span(branch));
      pending_.pop_back();
      return;
    }
    const std::int64_t floorBits = positiveRootFloorBits(branch.polynomial);
    if (floorBits >= 1) {
      Polynomial jumped = shiftedByOne(scaledByPowerOfTwo(branch.polynomial, floorBits));
      const int variations = signVariations(jumped.coefficients());
      branch = {std::move(jumped), branch.substitution.scaled(floorBits).shifted(), variations};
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
  if (rival && !attempt(kShiftsBeforeRival * shiftWork(f), [&] { search.run(onStep); })) {
    if (std::optional<Isolation> found = rival()) return *std::move(found);
  }
  attempt(shareOf(shares::kSearch), [&] { search.run(onStep); });
  return search.result();
}

}  // namespace racine
