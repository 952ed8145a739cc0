#include <algorithm>

#include "number/ball.hpp"
#include "number/invariant.hpp"
#include "number/shares.hpp"
#include "roots/complex/complex_root.hpp"
#include "roots/real_root.hpp"

namespace racine {
namespace {

/// Below this degree exact shifts are as quick as doubles.
constexpr int kDoublesFromDegree = 24;
/// Where the signs allow this many roots and Vincent's tree proves slow, it is quicker to prove all the
/// complex ones and keep those that are real.
constexpr int kPlaneFromVariations = 48;

/// Square roots of the enclosures, rounded outward, finely enough that they stay apart and as accurate.
std::vector<Enclosure> squareRoots(std::vector<Enclosure> squares) {
  std::sort(squares.begin(), squares.end(),
            [](const Enclosure& a, const Enclosure& b) { return a.lower < b.lower; });
  const auto gapBits = [&](std::size_t above) -> std::int64_t {
    if (above == 0 || above == squares.size()) return 0;
    return Enclosure{squares[above - 1].upper, squares[above].lower}.accuracy();
  };
  std::vector<Enclosure> roots;
  for (std::size_t k = 0; k < squares.size(); ++k) {
    const std::int64_t own = squares[k].isPoint() ? 0 : squares[k].accuracy();
    const std::int64_t bits = std::max({own, gapBits(k), gapBits(k + 1)}) + 12;
    roots.push_back(sqrt(Ball(squares[k], bits)).enclosure());
  }
  return roots;
}

Enclosure positiveRange(const Polynomial& f) {
  return {{1, positiveRootFloorBits(f)}, {1, positiveRootBoundBits(f)}};
}

/// Chooses the way to the positive roots of f(x), and then to those of f(-x).
class Isolator {
 public:
  explicit Isolator(bool isSquareFree) : isSquareFree_(isSquareFree) {}

  Isolation realRoots(const Polynomial& f, const StepListener& onStep) {
    if (f.degree() == 1 && f[0].isZero()) return {.roots = {Enclosure()}};
    RACINE_ASSERT(!f[0].isZero());
    const auto onHalf = [&](double from) -> StepListener {
      if (!onStep) return {};
      return [&onStep, from](double share) { onStep(from + share / 2); };
    };
    const Polynomial mirror = reflected(f);
    mayHaveMany_ =
        signVariations(f.coefficients()) + signVariations(mirror.coefficients()) >= kPlaneFromVariations;
    Isolation found = positiveRoots(f, onHalf(0));
    if (mirror == f) ofMirror_ = found;
    const Isolation negative = ofMirror_ ? *ofMirror_ : positiveRoots(mirror, onHalf(0.5));
    for (const Enclosure& root : negative.roots) found.roots.push_back(-root);
    for (const Enclosure& rest : negative.unsettled) found.unsettled.push_back(-rest);
    return found;
  }

 private:
  Isolation positiveRoots(const Polynomial& f, const StepListener& onStep) {
    const int variations = signVariations(f.coefficients());
    if (variations <= 1) return variations == 0 ? Isolation() : Isolation{.roots = {positiveRange(f)}};
    if (strideOf(f) % 2 == 0) {
      Isolation squares = positiveRoots(coefficientsFrom(f, 0, 2), onStep);
      if (!squares.unsettled.empty()) return {.unsettled = {positiveRange(f)}};
      return {squareRoots(std::move(squares.roots))};
    }
    std::optional<std::vector<Enclosure>> simple;
    if (f.degree() >= kDoublesFromDegree)
      attempt(shareOf(shares::kStep), [&] { simple = isolateInDoubles(f); });
    if (simple) return {std::move(*simple)};
    if (!isSquareFree_) return {.unsettled = {positiveRange(f)}};
    if (!mayHaveMany_) return isolateByContinuedFractions(f, onStep);
    return isolateByContinuedFractions(f, onStep, [&] { return fromPlane(f); });
  }

  std::optional<Isolation> fromPlane(const Polynomial& f) {
    std::vector<RealRoot> roots;
    const bool isFinished = attempt(shareOf(shares::kRootsFromPlane), [&] {
      for (const ComplexRoot& root : complexRoots(f)) {
        if (root.isReal()) roots.push_back(root.toRealRoot(1));
      }
      sortRoots(roots);
    });
    if (!isFinished) return std::nullopt;
    Isolation positive;
    ofMirror_.emplace();
    for (const RealRoot& root : roots) {
      if (root.enclosure().lower.sign() > 0) positive.roots.push_back(root.enclosure());
      if (root.enclosure().lower.sign() < 0) ofMirror_->roots.push_back(-root.enclosure());
    }
    return positive;
  }

  bool isSquareFree_;
  bool mayHaveMany_ = false;
  std::optional<Isolation> ofMirror_;  // the positive roots of f(-x), where they came with those of f(x)
};

}  // namespace

Isolation isolateRealRoots(const Polynomial& f, const StepListener& onStep) {
  return Isolator(true).realRoots(f, onStep);
}

Isolation isolateSimpleRoots(const Polynomial& f) { return Isolator(false).realRoots(f, {}); }

}  // namespace racine
