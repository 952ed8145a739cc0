#include "methods/euler/euler.hpp"

#include <algorithm>
#include <array>

#include "data/ranges.hpp"
#include "exact/exact.hpp"
#include "methods/common/subject.hpp"
#include "roots/real_root.hpp"
#include "syntax/print.hpp"

namespace racine::methods::euler {
namespace {

std::int64_t precisionFor(const Polynomial& f) { return Real::kMinBits + 2 * f.height(); }

/// The proved real roots, each as often as it is repeated.
std::vector<Real> provedRoots(const Polynomial& f, std::int64_t bits) {
  std::vector<Real> values;
  for (RealRoot& root : realRoots(f))
    values.insert(values.end(), root.multiplicity(), Real(root.refine(bits).midpoint(), bits));
  return values;
}

Cubic inflectionOf(const Polynomial& f) {
  Cubic cubic{.x0 = Rational(-f[2], f[3] * 3), .third = f[3] * 6};
  cubic.y0 = evaluate(f, cubic.x0);
  cubic.slope = evaluate(derivative(f), cubic.x0);
  if (!cubic.slope.isZero()) cubic.q = cubic.y0 * cubic.y0 * cubic.third / pow(cubic.slope, 3);
  return cubic;
}

/// From the exact coefficients of a monic cubic, since rounding would hide a zero slope or the edge of
/// convergence. Nothing if one of those cannot be decided.
std::optional<Cubic> inflectionOf(const std::vector<Expression>& f) {
  const Expression x0 = exact::simplify(-f[2] / number(3));
  const Expression y0 = exact::simplify(((x0 + f[2]) * x0 + f[1]) * x0 + f[0]);
  const Expression slope = exact::simplify(f[1] + f[2] * x0);
  const bool isFlat = exact::signOf(slope) == exact::Sign::kZero;
  Expression q = isFlat ? number(0) : exact::simplify(number(6) * squared(y0) / power(slope, number(3)));
  for (const int side : {-8, 8}) {
    const Expression edge = number(Rational(side, 9));
    const exact::Sign sign = exact::signOf(q - edge);
    if (!exact::isDecided(sign)) return std::nullopt;
    if (sign == exact::Sign::kZero) q = edge;
  }
  Cubic cubic{.forms = {x0, y0, slope, q}};
  const std::array figures{&cubic.x0, &cubic.y0, &cubic.slope, &cubic.q};
  for (std::size_t k = 0; k < figures.size(); ++k) {
    const std::optional<Rational> value = roundedValue(cubic.forms[k]);
    if (!value) return std::nullopt;
    *figures[k] = *value;
  }
  return cubic;
}

std::optional<Cubic> cubicOf(const Polynomial& f, const std::vector<Expression>& exact) {
  return exact.empty() ? inflectionOf(f) : inflectionOf(exact);
}

Monic withoutRoots(Monic f, const std::vector<Real>& roots) {
  for (const Real& root : roots) f = divideInPlace(f, {-root, 1});
  return f;
}

void finish(Level& level, std::int64_t bits) {
  const std::vector<Real> inner = listOf(level.expansions, &EulerExpansion::root);
  level.rest = withoutRoots(monicOf(level.polynomial, bits), inner);
  level.roots = rootsOf(level.rest);
  for (const Real& root : inner) level.roots.insert(level.roots.end() - 1, {root});
}

EulerSteps workCubic(const Polynomial& f, Cubic cubic) {
  const std::int64_t bits = precisionFor(f);
  const Real q(cubic.q, bits);
  EulerExpansion expansion{Real(cubic.x0, bits), Real(cubic.y0, bits), Real(cubic.slope, bits)};
  expansion.converges = abs(cubic.q) <= Rational(8, 9);
  expansion.terms = cubicTerms(q, expansion.converges);
  if (expansion.converges) {
    cubic.shortcut = expansion.rootFrom(shortcutSum(q));
    cubic.theta = shortcutError(q);
  }
  if (!expansion.terms.settled) {
    const std::vector<Real> proved = provedRoots(f, bits);
    expansion.borrowed = proved[proved.size() / 2];
  }
  Level level{0, f, {expansion}};
  finish(level, bits);
  return {cubic, {level}, !cubic.forms.empty()};
}

/// Between neighbouring roots of f' lie one inflection point and one root, and the inverse function is
/// analytic in the disc about y0 that reaches the nearer of the two values of f there.
void expandAt(Level& level, const std::vector<Estimate>& inflections, std::int64_t bits, bool isRounded) {
  const std::vector<Real> f = (isRounded ? monicOf : realCoefficients)(level.polynomial, bits);
  const std::vector<Real> turningPoints = provedRoots(derivative(level.polynomial), bits);
  std::vector<Real> proved;  // found only if one is borrowed
  for (std::size_t k = 0; k < inflections.size(); ++k) {
    const std::vector<Real> taylor = shiftedBy(f, inflections[k].real);
    EulerExpansion expansion{inflections[k].real, taylor[0], taylor[1]};
    const auto reach = [&](std::size_t side) {
      return magnitude(valueAt(f, turningPoints[side]) - taylor[0]);
    };
    expansion.radius = std::min(reach(k), reach(k + 1));
    const bool isBetween = turningPoints[k] < expansion.x0 && expansion.x0 < turningPoints[k + 1];
    expansion.converges = isBetween && !(*expansion.radius < magnitude(taylor[0]));
    if (!taylor[1].isZero()) expansion.terms = revertedTerms(taylor, expansion.converges);
    if (!expansion.terms.settled && proved.empty()) proved = provedRoots(level.polynomial, bits);
    if (!expansion.terms.settled) expansion.borrowed = proved[k + 1];
    level.expansions.push_back(std::move(expansion));
  }
}

}  // namespace

Real EulerExpansion::rootFrom(const Real& sum) const { return slope.isZero() ? x0 : x0 - y0 / slope * sum; }

std::optional<Message> objectionTo(const Polynomial& f, const std::vector<Expression>& exact) {
  if (f.degree() < 3) {
    return message(
        "euler-degree",
        "The series starts from an inflection point, so it needs a polynomial of degree 3 or more; "
        "counting each root once, this one has degree {degree}.",
        {{"degree", std::to_string(f.degree())}});
  }
  if (f.degree() == 3) {
    const std::optional<Cubic> cubic = cubicOf(f, exact);
    if (!cubic) return roundingObjection();
    if (!cubic->slope.isZero()) return std::nullopt;
    return message(
        "euler-flat",
        "The curve is level at its inflection point, x₀ = {x0}. Every term of the series is divided by "
        "the slope there, which is zero.",
        {{"x0", exact.empty() ? cubic->x0.toString() : toText(cubic->forms.front())}});
  }
  const std::size_t count = realRoots(f).size();
  if (count == static_cast<std::size_t>(f.degree())) return std::nullopt;
  return message(
      "euler-not-all-real",
      "Past degree 3 the method needs every root to be real, so that each inflection point has a root "
      "beside it. Here the count of real roots is {real}, out of {degree}.",
      {{"real", std::to_string(count)}, {"degree", std::to_string(f.degree())}});
}

EulerSteps work(const Polynomial& f, const std::vector<Expression>& exact) {
  if (f.degree() == 3) return workCubic(f, cubicOf(f, exact).value());
  const std::int64_t bits = precisionFor(f);
  EulerSteps steps{.isRounded = !exact.empty()};
  steps.levels.push_back({0, f});
  while (steps.levels.front().polynomial.degree() > 2) {
    const Level& below = steps.levels.front();
    Level above{below.order + 2, primitivePart(derivative(derivative(below.polynomial)))};
    steps.levels.insert(steps.levels.begin(), std::move(above));
  }
  for (std::size_t k = 0; k < steps.levels.size(); ++k) {
    if (k > 0) expandAt(steps.levels[k], steps.levels[k - 1].roots, bits, steps.isRounded);
    finish(steps.levels[k], bits);
  }
  return steps;
}

std::vector<Approach> approaches(const EulerSteps& steps) {
  const Level& level = steps.levels.back();
  const std::size_t count = level.expansions.size();
  const bool allOwn = !anyOf(level.expansions, &EulerExpansion::borrowed);
  const Monic f = monicOf(level.polynomial, precisionFor(level.polynomial));
  auto all = listOf(level.roots, [](const Estimate& root) { return Approach{.limit = root}; });
  std::vector<Real> sums(count);
  for (int step = 0; step < kStepsCompared; ++step) {
    std::vector<Real> inner;
    bool isLive = false;
    for (std::size_t k = 0; k < count; ++k) {
      const std::vector<Real>& terms = level.expansions[k].terms.first;
      const bool hasTerm = step < static_cast<int>(terms.size());
      if (hasTerm) sums[k] = sums[k] + terms[step];
      inner.push_back(level.expansions[k].rootFrom(sums[k]));
      if (hasTerm) all[k + 1].stages.push_back({step + 1, {inner.back()}});
      isLive = isLive || hasTerm;
    }
    // The outer roots are the method's own only if every inner one is.
    if (!isLive || !allOwn) continue;
    const std::vector<Estimate> outer = rootsOf(withoutRoots(f, inner));
    all.front().stages.push_back({step + 1, outer.front()});
    all.back().stages.push_back({step + 1, outer.back()});
  }
  return all;
}

}  // namespace racine::methods::euler
