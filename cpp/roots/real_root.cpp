#include "roots/real_root.hpp"

#include <algorithm>
#include <bit>

#include "data/ranges.hpp"
#include "expression/build.hpp"
#include "number/budget.hpp"
#include "number/invariant.hpp"
#include "polynomial/approximate.hpp"

namespace racine {
namespace {

/// Abbott's quadratic interval refinement (2006). The secant points to one of 2^gain equal cells; two signs
/// confirm it. A success doubles the gain and a failure halves it, so the enclosure only ever moves on a
/// sign.
class Refinement {
 public:
  Refinement(const Polynomial& f, Enclosure& enclosure) : f_(f), enclosure_(enclosure) {}

  void run(std::int64_t bits) {
    bringEndsWithinAFactor();
    if (enclosure_.isPoint()) return;
    const std::int64_t start = enclosure_.accuracy();
    // Unless another root is near, the secant errs by about the degree times the square of the relative
    // width.
    std::int64_t gain = std::max<std::int64_t>(2, start - std::bit_width(unsigned(f_.degree())));
    const std::int64_t errorBits =
        largestTermBits(f_, enclosure_.upper) - likelyCancellation() - start - gain;
    lowerValue_ = valueAt(f_, enclosure_.lower, gain + 2, errorBits);
    upperValue_ = valueAt(f_, enclosure_.upper, gain + 2, lowerValue_.magnitude() - gain - 16);
    for (std::int64_t missing = bits - start; missing > 0; missing = bits - enclosure_.accuracy()) {
      gain = std::min(gain, missing + 2);
      const std::int64_t nextGain = std::clamp<std::int64_t>(missing - gain + 2, 0, 2 * gain);
      gain = step(gain, nextGain) ? 2 * gain : std::max<std::int64_t>(1, gain / 2);
    }
  }

 private:
  /// In bits, and generous: a few too many cost less than a second try.
  std::int64_t likelyCancellation() const {
    const std::int64_t terms = f_.degree() / std::max(strideOf(f_), 1);
    return 32 + std::min({3 * terms, 2 * f_.height(), std::int64_t{1000}});
  }

  /// Bisects the exponent, so that a range like [2^-1000, 2^1000] takes ten steps.
  void bringEndsWithinAFactor() {
    int lowerSign = 0;
    while (!enclosure_.isPoint()) {
      const std::int64_t low = enclosure_.lower.magnitude();
      const std::int64_t high = enclosure_.upper.magnitude();
      if (std::abs(high - low) <= 1) return;
      if (lowerSign == 0) lowerSign = signAt(f_, enclosure_.lower);
      const Dyadic middle{enclosure_.lower.sign(), (low + high) >> 1};
      const Dyadic inside =
          enclosure_.lower < middle && middle < enclosure_.upper ? middle : middle.scaled(-1);
      const int sign = signAt(f_, inside);
      if (sign == 0) enclosure_ = {inside, inside};
      (sign == lowerSign ? enclosure_.lower : enclosure_.upper) = inside;
    }
  }

  bool step(std::int64_t gain, std::int64_t nextGain) {
    const Dyadic width = enclosure_.upper - enclosure_.lower;
    const Dyadic drop = add(lowerValue_, -upperValue_, gain + 8, Rounding::kNearest);
    const Dyadic share =
        divide(lowerValue_.rounded(gain + 8, Rounding::kNearest), drop, gain + 4, Rounding::kNearest);
    // Cells are a power of two wide, which keeps the ends short.
    const std::int64_t unit = width.magnitude() - 1 - gain;
    const Dyadic cell{1, unit};
    Dyadic guess{(enclosure_.lower + share * width).scaled(-unit).toInteger(Rounding::kNearest), unit};
    if (guess <= enclosure_.lower) guess = guess + cell;
    if (guess >= enclosure_.upper) guess = guess - cell;

    const std::int64_t errorBits = drop.magnitude() - gain - nextGain - 8;
    const bool rootIsAbove = cutAt(guess, errorBits);
    const Dyadic neighbour = rootIsAbove ? guess + cell : guess - cell;
    if (neighbour <= enclosure_.lower || neighbour >= enclosure_.upper) return true;
    if (cutAt(neighbour, errorBits) != rootIsAbove) return true;
    // Where the secant misleads, bisection still guarantees progress.
    if (gain <= 2) cutAt(enclosure_.midpoint(), errorBits);
    return false;
  }

  /// Moves one end to x, and says whether it was the lower.
  bool cutAt(const Dyadic& x, std::int64_t errorBits) {
    Dyadic value = valueAt(f_, x, 0, errorBits);
    if (value.isZero()) enclosure_ = {x, x};
    const bool lower = value.sign() == lowerValue_.sign();
    (lower ? enclosure_.lower : enclosure_.upper) = Dyadic(x);
    if (!value.isZero()) (lower ? lowerValue_ : upperValue_) = std::move(value);
    return lower;
  }

  const Polynomial& f_;
  Enclosure& enclosure_;
  Dyadic lowerValue_;
  Dyadic upperValue_;
};

}  // namespace

RealRoot::RealRoot(std::shared_ptr<const Polynomial> squareFree, Enclosure isolating, int multiplicity)
    : polynomial_(std::move(squareFree)), enclosure_(std::move(isolating)), multiplicity_(multiplicity) {
  RACINE_ASSERT(enclosure_.isPoint()
                    ? signAt(*polynomial_, enclosure_.lower) == 0
                    : signAt(*polynomial_, enclosure_.lower) * signAt(*polynomial_, enclosure_.upper) < 0);
  if (!enclosure_.holdsZero() || enclosure_.isPoint()) return;
  // Refinement is relative, so the enclosure must keep off zero.
  const Polynomial& f = *polynomial_;
  if (f[0].isZero()) {
    enclosure_ = {};
  } else if (signAt(f, enclosure_.lower) == f[0].sign()) {
    enclosure_.lower = {1, -rootBoundBits(reversed(f))};
  } else {
    enclosure_.upper = {-1, -rootBoundBits(reversed(f))};
  }
}

const Enclosure& RealRoot::refine(std::int64_t bits) {
  if (enclosure_.accuracy() >= bits) return enclosure_;
  if (!rational && !quadratic) {
    Refinement(*polynomial_, enclosure_).run(bits);
    return enclosure_;
  }
  narrowTo(rational ? Enclosure::around(*rational, bits) : quadratic->enclose(bits));
  return enclosure_;
}

void RealRoot::narrowTo(const Enclosure& known) { enclosure_ = intersection(enclosure_, known); }

std::optional<Expression> RealRoot::exactForm() const {
  if (rational) return number(*rational);
  return quadratic ? quadratic->toExpression() : radicals;
}

int RealRoot::signOf(const Polynomial& g) {
  if (rational) return signAt(g, *rational);
  if (g.degree() < 1) return g[0].sign();
  bool mayVanish = true;
  for (std::int64_t bits = 64;; bits *= 2) {
    const int sign = signOn(g, refine(bits));
    if (sign != 0 || enclosure_.isPoint()) return sign;
    if (!mayVanish) continue;
    // A divisor of the polynomial has this root, as its only one here, exactly when it changes sign.
    const Polynomial common = gcd(*polynomial_, g);
    if (signAt(common, enclosure_.lower) != signAt(common, enclosure_.upper)) return 0;
    mayVanish = false;
  }
}

void sortRoots(std::vector<RealRoot>& roots) {
  std::vector<RealRoot*> order = listOf(roots, [](RealRoot& root) { return &root; });
  for (bool overlap = true; overlap;) {
    std::sort(order.begin(), order.end(), [](const RealRoot* a, const RealRoot* b) {
      return a->enclosure().lower < b->enclosure().lower;
    });
    overlap = false;
    for (std::size_t k = 1; k < order.size(); ++k) {
      if (!order[k - 1]->enclosure().meets(order[k]->enclosure())) continue;
      overlap = true;
      const std::int64_t bits =
          2 * std::min(order[k - 1]->enclosure().accuracy(), order[k]->enclosure().accuracy()) + 16;
      order[k - 1]->refine(bits);
      order[k]->refine(bits);
    }
  }
  roots = listOf(order, [](RealRoot* root) { return std::move(*root); });
}

RealRoots realRoots(const std::vector<Factor>& parts,
                    const std::function<Isolation(const Polynomial&)>& isolate) {
  RealRoots found;
  for (const Factor& part : parts) {
    const auto polynomial = std::make_shared<const Polynomial>(part.polynomial);
    Isolation isolation = isolate(part.polynomial);
    for (Enclosure& root : isolation.roots)
      found.roots.emplace_back(polynomial, std::move(root), part.multiplicity);
    for (Enclosure& rest : isolation.unsettled) found.unsettled.push_back(std::move(rest));
  }
  sortRoots(found.roots);
  return found;
}

std::vector<RealRoot> realRoots(const Polynomial& f) {
  RealRoots found =
      realRoots(squareFreeParts(f), [](const Polynomial& part) { return isolateRealRoots(part); });
  if (!found.unsettled.empty()) detail::giveUp();
  return std::move(found.roots);
}

}  // namespace racine
