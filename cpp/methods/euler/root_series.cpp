#include <algorithm>
#include <cmath>

#include "methods/euler/euler.hpp"
#include "number/ball.hpp"
#include "number/budget.hpp"

namespace racine::methods::euler {
namespace {

constexpr int kMaxCubicTerms = 1500;
constexpr int kMaxRevertedTerms = 300;
constexpr double kCubicDecades = -23;
constexpr double kNegligible = 1e-17;
constexpr double kSettledDecades = -10;
constexpr double kSettled = 1e-10;
constexpr double kHopeless = 1e100;

}  // namespace

Terms cubicTerms(const Real& q, bool converges) {
  const Real ratio = Real(-q.value(), Real::kMinBits) / 4;
  Terms terms{.powersEach = 2};
  Real term = 1;
  const int most = converges ? kMaxCubicTerms : kStepsCompared;
  for (int s = 0; s < most && term.decades() > kCubicDecades; ++s) {
    if (s < kStepsCompared) terms.first.push_back(term);
    terms.sum = terms.sum + term;
    terms.count = s + 1;
    term = term * ratio * ((3 * s + 1) * (3 * s + 2)) / ((s + 1) * (2 * s + 3));
  }
  terms.settled = converges && term.decades() < kSettledDecades;
  return terms;
}

Terms revertedTerms(const std::vector<Real>& taylor, bool converges) {
  // With x = x0 - (y0/y0') w the equation is w + b2 w^2 + b3 w^3 + ... = t at t = 1. Keeping b2, which is 0
  // at a true inflection point, makes up for any error in x0.
  const int degree = static_cast<int>(taylor.size()) - 1;
  const int most = converges ? kMaxRevertedTerms : kStepsCompared;
  const Real step = -taylor[0] / taylor[1];
  std::vector<double> b(degree + 1);
  Real scale = 1 / taylor[1];
  for (int k = 2; k <= degree; ++k) {
    scale = scale * step;
    b[k] = std::clamp((taylor[k] * scale).value().toDouble(), -kHopeless, kHopeless);
  }
  std::vector<double> powers((degree + 1) * (most + 1));  // of t^m in w^k
  const auto at = [&](int k, int m) -> double& { return powers[k * (most + 1) + m]; };
  at(1, 1) = 1;
  Terms terms{.first = {1}, .count = 1};
  double sum = 1;
  int negligibleRun = 0;
  int settledRun = 0;
  for (int m = 2; m <= most && negligibleRun < degree; ++m) {
    charge(Work{2} * degree * m);
    for (int k = 2; k <= std::min(degree, m); ++k) {
      double coefficient = 0;
      for (int j = 1; j <= m - k + 1; ++j) coefficient += at(1, j) * at(k - 1, m - j);
      at(k, m) = coefficient;
      at(1, m) -= b[k] * coefficient;
    }
    const double size = std::fabs(at(1, m));
    negligibleRun = size < kNegligible ? negligibleRun + 1 : 0;
    settledRun = size < kSettled ? settledRun + 1 : 0;
    if (!(size < kHopeless)) break;
    if (m <= kStepsCompared) terms.first.emplace_back(Dyadic::fromDouble(at(1, m)), Real::kMinBits);
    sum += at(1, m);
    terms.count = m;
  }
  terms.sum = Real(Dyadic::fromDouble(sum), Real::kMinBits);
  terms.settled = converges && settledRun >= degree;
  return terms;
}

Real shortcutSum(const Real& q) {
  return 1 - Real(ln(1 + Ball(q.value(), q.bits())).midpoint(), q.bits()) / 6;
}

Real shortcutError(const Real& q) {
  if (q.isZero()) return q;
  // The error is of the order of q^4, so it takes that many more bits. The whole sum S obeys S + q S^3/6 = 1,
  // and Newton's rule from 1 reaches it even where the series crawls.
  const Real precise(q.value(), Real::kMinBits + 4 * std::max<std::int64_t>(0, -q.value().magnitude()));
  Real sum = 1;
  for (int round = 0; round < 40; ++round) {
    const Real curve = precise * sum * sum;
    const Real correction = (sum + curve * sum / 6 - 1) / (1 + curve / 2);
    sum = sum - correction;
    if (correction.decades() < 4 * q.decades() - 15) break;
  }
  return sum - shortcutSum(precise);
}

}  // namespace racine::methods::euler
