#include "roots/isolation.hpp"

#include <algorithm>

#include "number/budget.hpp"
#include "polynomial/bounds.hpp"

namespace racine {
namespace {

/// Below this degree exact shifts are as quick as doubles.
constexpr int kDoublesFromDegree = 24;

/// g, where f(x) = g(x^2).
std::optional<Polynomial> halved(const Polynomial& f) {
  std::vector<Integer> coefficients;
  for (int k = 0; k <= f.degree(); k += 2) {
    if (!f[k + 1].isZero()) return std::nullopt;
    coefficients.push_back(f[k]);
  }
  return Polynomial(std::move(coefficients));
}

Dyadic squareRoot(const Dyadic& value, std::int64_t bits, Rounding rounding) {
  const std::int64_t unit = (value.magnitude() >> 1) - bits;
  const Integer scaled = value.scaled(-2 * unit).toInteger(rounding);
  const Integer root = floorSqrt(scaled);
  return {rounding == Rounding::kUp && root * root < scaled ? root + 1 : root, unit};
}

/// Square roots of the enclosures, rounded outward, finely enough that they stay apart.
std::vector<Enclosure> squareRoots(std::vector<Enclosure> squares) {
  std::sort(squares.begin(), squares.end(),
            [](const Enclosure& a, const Enclosure& b) { return a.lower < b.lower; });
  const auto gapBits = [&](std::size_t above) -> std::int64_t {
    if (above == 0 || above == squares.size()) return 0;
    return Enclosure{squares[above - 1].upper, squares[above].lower}.accuracy();
  };
  std::vector<Enclosure> roots;
  for (std::size_t k = 0; k < squares.size(); ++k) {
    const std::int64_t bits = std::max(gapBits(k), gapBits(k + 1)) + 12;
    roots.push_back({squareRoot(squares[k].lower, bits, Rounding::kDown),
                     squareRoot(squares[k].upper, bits, Rounding::kUp)});
  }
  return roots;
}

Enclosure positiveRange(const Polynomial& f) {
  return {{1, positiveRootFloorBits(f)}, {1, positiveRootBoundBits(f)}};
}

Isolation positiveRoots(const Polynomial& f, const StepListener& onStep) {
  if (const auto half = signVariations(f.coefficients()) > 1 ? halved(f) : std::nullopt) {
    Isolation squares = positiveRoots(*half, onStep);
    if (!squares.unsettled.empty()) return {{}, {positiveRange(f)}};
    return {squareRoots(std::move(squares.roots))};
  }
  std::optional<std::vector<Enclosure>> simple;
  attempt(workLeft() / 3, [&] { simple = isolateSimplePositiveRoots(f); });
  return simple ? Isolation{std::move(*simple)} : isolateByContinuedFractions(f, onStep);
}

void addMirrored(std::vector<Enclosure>& target, const std::vector<Enclosure>& source) {
  for (const Enclosure& enclosure : source) target.push_back({-enclosure.upper, -enclosure.lower});
}

}  // namespace

std::optional<std::vector<Enclosure>> isolateSimplePositiveRoots(const Polynomial& f) {
  const int variations = signVariations(f.coefficients());
  if (variations == 0) return std::vector<Enclosure>();
  if (variations == 1) return std::vector{positiveRange(f)};
  return f.degree() >= kDoublesFromDegree ? isolateInDoubles(f) : std::nullopt;
}

Isolation isolateRealRoots(const Polynomial& f, const StepListener& onStep) {
  if (f[0].isZero()) {
    Isolation rest =
        isolateRealRoots(Polynomial({f.coefficients().begin() + 1, f.coefficients().end()}), onStep);
    rest.roots.emplace_back();
    return rest;
  }
  const auto onHalf = [&](double from) -> StepListener {
    if (!onStep) return {};
    return [&onStep, from](double share) { onStep(from + share / 2); };
  };
  Isolation found = positiveRoots(f, onHalf(0));
  const Polynomial mirror = reflected(f);
  const Isolation negative = mirror == f ? found : positiveRoots(mirror, onHalf(0.5));
  addMirrored(found.roots, negative.roots);
  addMirrored(found.unsettled, negative.unsettled);
  return found;
}

}  // namespace racine
