#include <bit>

#include "methods/hanegraeff/hanegraeff.hpp"

namespace racine::methods::hanegraeff {
namespace {

constexpr int kTermsShown = 12;
constexpr int kMaxWholeShift = 10;
constexpr std::int64_t kFirstIndex = 16;
constexpr std::int64_t kLastWalkedIndex = 256;
constexpr std::int64_t kLastIndex = std::int64_t{1} << 48;

bool isUnit(const Real& value) { return (magnitude(value) - 1).isZero(); }

/// The paper's x = a + 1/y keeps the coefficients whole, where a small a has f(a) = 1 or -1. Scaling always
/// works.
Substitution normalisation(const Monic& f, const std::optional<Real>& shift) {
  if (!shift && !isUnit(f.front())) {
    for (int a = 1; a <= kMaxWholeShift; a = a > 0 ? -a : 1 - a) {
      if (isUnit(valueAt(f, a))) return {.shift = a, .inverted = true};
    }
  }
  const Real origin = shift.value_or(Real());
  return {origin, nthRoot(valueAt(f, origin), degreeOf(f))};
}

Monic inSecondUnknown(const Monic& f, const Substitution& substitution) {
  const Monic moved = shiftedBy(f, substitution.shift);
  Monic equation =
      substitution.inverted ? withRootsInverted(moved) : withRootsTimes(moved, 1 / substitution.scale);
  equation.front() = Real(Dyadic{equation.front().sign()}, f.front().bits());
  return equation;
}

/// Doubles the index while the series is walked, then takes longer strides.
std::int64_t nextIndex(std::int64_t mu) {
  if (mu < kLastWalkedIndex) return static_cast<std::int64_t>(std::bit_ceil<std::uint64_t>(mu + 1));
  return (mu == kLastWalkedIndex ? mu : mu - 1) * 4 + 1;
}

class Reader {
 public:
  explicit Reader(const Monic& equation) : phi_(equation), psi_(withRootsInverted(equation)) {}

  RecurrentSeries& series(SeriesSide side) { return side == SeriesSide::kPhi ? phi_ : psi_; }

  /// The factor at mu + later; only the window's start is bound to be a power of two.
  RatioReading read(const Trial& trial, std::int64_t mu, int later = 0) {
    std::vector<Real> terms = series(trial.side).window(mu - 1, 2 * trial.degree + later);
    terms.erase(terms.begin(), terms.begin() + later);
    RatioReading reading{mu + later, recurrenceOf(terms, trial.degree)};
    if (!reading.factor) reading.zeroOverZero = isZeroOverZero(terms, trial.degree);
    if (mu <= kLastWalkedIndex) reading.terms = std::move(terms);
    return reading;
  }

  RatioReading readAndDivide(const Trial& trial, std::int64_t mu) {
    RatioReading reading = read(trial, mu);
    if (!reading.factor || reading.factor->front().isZero()) return reading;
    Cofactor cofactor = cofactorOf(series(trial.side).equation(), *reading.factor);
    reading.cofactor = std::move(cofactor.polynomial);
    reading.remainderDecades = cofactor.remainderDecades;
    return reading;
  }

 private:
  RecurrentSeries phi_;
  RecurrentSeries psi_;
};

/// Turns a reading back from the inverse roots that psi speaks of.
RatioReading inY(RatioReading reading, SeriesSide side) {
  if (side == SeriesSide::kPhi || !reading.factor) return reading;
  if (reading.factor->front().isZero()) return {.mu = reading.mu, .terms = reading.terms};
  reading.factor = withRootsInverted(*reading.factor);
  if (!reading.cofactor.empty()) reading.cofactor = withRootsInverted(reading.cofactor);
  return reading;
}

/// Tries each degree and side at one index, in the paper's order, until one settles.
void tryAt(Attempt& attempt, Reader& reader, std::int64_t mu, std::int64_t digits) {
  attempt.rejected.clear();
  attempt.best = {};
  double least = 0;
  for (int degree = 1; 2 * degree <= degreeOf(attempt.equation); ++degree) {
    for (const SeriesSide side : {SeriesSide::kPhi, SeriesSide::kPsi}) {
      const Trial trial{side, degree};
      const double remainder = reader.readAndDivide(trial, mu).remainderDecades;
      attempt.settled = remainder < static_cast<double>(-digits);
      if (attempt.settled || remainder < least - 1) {
        least = remainder;
        attempt.best = trial;
      }
      if (attempt.settled) return;
      attempt.rejected.push_back(trial);
    }
  }
}

/// The first index that gives seven figures, as the paper's logarithms do; failing that, the last one walked.
std::int64_t indexToWork(const Attempt& attempt) {
  constexpr double kSevenFigures = -7;
  std::int64_t mu = 0;
  for (const RatioReading& reading : attempt.best.readings) {
    if (reading.mu < degreeOf(attempt.equation) || reading.terms.empty() || reading.cofactor.empty())
      continue;
    mu = reading.mu;
    if (reading.remainderDecades < kSevenFigures) break;
  }
  return mu;
}

std::optional<Formulas> formulasOf(const Attempt& attempt, RecurrentSeries& series) {
  const int k = attempt.best.degree;
  const int m = degreeOf(attempt.equation);
  Formulas formulas{indexToWork(attempt)};
  if (k > 2 || formulas.mu == 0) return std::nullopt;
  // Read backwards, the earliest term should still be one of those that give these figures.
  if (attempt.best.side == SeriesSide::kPsi) formulas.mu += m - 1 - k;
  std::vector<Real>& t = formulas.terms;
  for (int j = 0; j < m + k - 1; ++j) {
    t.push_back(series.term(formulas.mu + (attempt.best.side == SeriesSide::kPhi ? j - 1 : 2 * k - 2 - j)));
  }
  const Real divisor = formulas.divisor = k == 1 ? t[0] : t[1] * t[1] - t[0] * t[2];
  if (divisor.isZero()) return std::nullopt;
  std::vector<Real>& r = formulas.ratios;
  formulas.cofactor = {1};
  for (int j = 1; j <= m - k; ++j) {
    r.push_back((k == 1 ? t[j] : t[j + 1] * t[1] - t[0] * t[j + 2]) / divisor);
    Real coefficient = attempt.equation[m - j];
    for (int i = 1; i <= j; ++i) coefficient = coefficient + attempt.equation[m - j + i] * r[i - 1];
    formulas.cofactor.insert(formulas.cofactor.begin(), coefficient);
  }
  formulas.factor = {-r[0], 1};
  if (k == 2) formulas.factor.insert(formulas.factor.begin(), (t[2] * t[2] - t[1] * t[3]) / divisor);
  return formulas;
}

}  // namespace

Attempt seekFactor(const Monic& f, const std::optional<Real>& shift, std::int64_t digits) {
  Attempt attempt{normalisation(f, shift)};
  attempt.equation = inSecondUnknown(f, attempt.substitution);
  Reader reader(attempt.equation);
  attempt.phi = reader.series(SeriesSide::kPhi).firstTerms(kTermsShown);
  attempt.psi = reader.series(SeriesSide::kPsi).firstTerms(kTermsShown);

  std::int64_t last = kFirstIndex;
  for (;; last = nextIndex(last)) {
    tryAt(attempt, reader, last, digits);
    if (attempt.settled || last >= (shift ? kLastIndex : kLastWalkedIndex)) break;
  }
  for (Trial& trial : attempt.rejected) {
    for (int later = 0; later < 3; ++later)
      trial.readings.push_back(inY(reader.read(trial, last, later), trial.side));
  }
  for (std::int64_t mu = 1; mu <= last; mu = mu < kStepsCompared ? mu + 1 : nextIndex(mu)) {
    attempt.best.readings.push_back(inY(reader.readAndDivide(attempt.best, mu), attempt.best.side));
  }
  if (attempt.settled) attempt.formulas = formulasOf(attempt, reader.series(attempt.best.side));
  return attempt;
}

Monic inFirstUnknown(const Monic& g, const Substitution& substitution) {
  return shiftedBy(substitution.inverted ? withRootsInverted(g) : withRootsTimes(g, substitution.scale),
                   -substitution.shift);
}

}  // namespace racine::methods::hanegraeff
