// Hot path: real roots of well-conditioned polynomials of any degree, with no long arithmetic.
#include <algorithm>
#include <array>
#include <cmath>

#include "number/budget.hpp"
#include "number/invariant.hpp"
#include "number/lanes.hpp"
#include "polynomial/approximate.hpp"
#include "polynomial/polynomial.hpp"
#include "roots/real_root.hpp"
#include "roots/sign_changes.hpp"

namespace racine {
namespace {

constexpr int kOrder = 8;

enum class RootCount { kNoRoot, kMonotone, kSplit, kHopeless };

/// The polynomial on [0, 1], scaled so that no coefficient exceeds 1.
class UnitPolynomial {
 public:
  explicit UnitPolynomial(const Polynomial& f) {
    const std::int64_t height = f.height();
    for (int k = f.degree(); k >= 0; --k) {
      const double coefficient = Dyadic{f[k], -height}.toDouble();
      terms_.push_back(DoublePair{coefficient, std::abs(coefficient)});
    }
  }

  /// The radius is a power of two, and the ends are doubles in [0, 1].
  RootCount examine(double centre, double radius) const {
    charge(100 + static_cast<Work>(terms_.size()) * (kOrder + 1));
    // Lane 0 gets the Taylor coefficients of f(centre + radius t). Lane 1 gets those of the sum of |a_k| x^k
    // at the far end, which bound them, their rounding errors, and Lagrange's remainder.
    std::array<DoublePair, kOrder + 1> taylor{};
    const DoublePair at{centre, centre + radius};
    for (const DoublePair term : terms_) {
      for (int j = kOrder; j > 0; --j) taylor[j] = taylor[j] * at + taylor[j - 1] * radius;
      taylor[0] = taylor[0] * at + term;
    }
    // A term meets at most 2n + 1 roundings (Higham, Accuracy and Stability of Numerical Algorithms, §5.2);
    // twice that also covers the sums below. Underflow loses less than 2^-1000 in all.
    const double roundoff = (4 * static_cast<double>(terms_.size()) + 64) * 0x1p-53;
    const auto noise = [&](int j) { return roundoff * taylor[j][1] + 0x1p-900; };
    double valueSwing = taylor[kOrder][1] + noise(kOrder);
    double slopeSwing = kOrder * valueSwing;
    for (int j = 1; j < kOrder; ++j) {
      const double bound = std::abs(taylor[j][0]) + noise(j);
      valueSwing += bound;
      slopeSwing += j == 1 ? noise(1) : j * bound;
    }
    const double value = std::abs(taylor[0][0]);
    const double slope = std::abs(taylor[1][0]);
    if (value > (valueSwing + noise(0)) * (1 + roundoff)) return RootCount::kNoRoot;
    if (slope > slopeSwing * (1 + roundoff)) return RootCount::kMonotone;
    const bool drowned = value <= noise(0) && slope <= noise(1);
    return drowned || radius < centre * 0x1p-44 || radius < 0x1p-400 ? RootCount::kHopeless
                                                                     : RootCount::kSplit;
  }

 private:
  std::vector<DoublePair> terms_;
};

/// The roots in (0, 1), each on a stretch where f is monotone. Neighbours may share an end.
std::optional<std::vector<Enclosure>> rootsBelowOne(const Polynomial& f) {
  const UnitPolynomial unit(f);
  std::vector<Enclosure> roots;
  std::vector<std::array<double, 2>> pending{{0.5, 0.5}};
  for (std::size_t examined = 0; !pending.empty(); ++examined) {
    // Many steps for few roots mean that the terms cancel, and exact shifts will do better.
    if (examined > 64 + static_cast<std::size_t>(f.degree()) * 2 + 16 * roots.size()) return std::nullopt;
    const auto [centre, radius] = pending.back();
    pending.pop_back();
    const RootCount verdict = unit.examine(centre, radius);
    if (verdict == RootCount::kHopeless) return std::nullopt;
    if (verdict == RootCount::kSplit) {
      pending.push_back({centre - radius / 2, radius / 2});
      pending.push_back({centre + radius / 2, radius / 2});
    } else if (verdict == RootCount::kMonotone) {
      Enclosure stretch{Dyadic::fromDouble(centre - radius), Dyadic::fromDouble(centre + radius)};
      const int first = signAt(f, stretch.lower);
      if (first == 0) stretch.upper = stretch.lower;
      if (first == 0 || signAt(f, stretch.upper) == -first) roots.push_back(std::move(stretch));
    }
  }
  return roots;
}

/// Bisects until both ends have moved, so that the enclosure touches no other.
void moveOffEnds(const Polynomial& f, Enclosure& root, const Enclosure& start) {
  int lowerSign = 0;
  while (!root.isPoint() && (root.lower == start.lower || root.upper == start.upper)) {
    if (lowerSign == 0) lowerSign = signAt(f, root.lower);
    const std::int64_t octaves = root.upper.magnitude() - root.lower.magnitude();
    const Dyadic middle = octaves > 2 ? root.lower.scaled(octaves / 2) : root.midpoint();
    const int sign = signAt(f, middle);
    if (sign != -lowerSign) root.lower = middle;
    if (sign != lowerSign) root.upper = middle;
  }
}

void tighten(const Polynomial& f, std::vector<Enclosure>& roots) {
  for (Enclosure& root : roots) {
    if (root.lower.isZero()) root.lower = {1, positiveRootFloorBits(f)};
  }
  const std::vector<Enclosure> starts = roots;
  narrowBySigns(f, roots);
  for (std::size_t k = 0; k < roots.size(); ++k) moveOffEnds(f, roots[k], starts[k]);
}

}  // namespace

std::optional<std::vector<Enclosure>> isolateInDoubles(const Polynomial& f) {
  RACINE_ASSERT(!f[0].isZero());
  auto roots = rootsBelowOne(f);
  if (!roots) return std::nullopt;
  const Polynomial reverse = reversed(f);
  auto inverses = rootsBelowOne(reverse);
  if (!inverses) return std::nullopt;

  tighten(f, *roots);
  tighten(reverse, *inverses);
  std::int64_t bits = 8;
  for (const Enclosure& inverse : *inverses) {
    // Ends of b bits that differ are 2^-b apart in ratio, and so are their inverses.
    bits = std::max({bits, inverse.lower.mantissa.bitLength() + 8, inverse.upper.mantissa.bitLength() + 8});
  }
  const Dyadic one{1};
  for (const Enclosure& inverse : *inverses) {
    roots->push_back(
        {divide(one, inverse.upper, bits, Rounding::kDown), divide(one, inverse.lower, bits, Rounding::kUp)});
  }
  if (signAt(f, one) == 0) roots->push_back({one, one});
  return roots;
}

}  // namespace racine
