#include "methods/desboves/sampled.hpp"

#include <algorithm>

#include "data/ranges.hpp"
#include "tape/evaluator.hpp"

namespace racine::methods::desboves::sampled {
namespace {

constexpr std::int64_t kBits = 128;
constexpr int kDefaultReach = 10;
constexpr int kMaxFirstSteps = 200;
constexpr int kFinestLevel = 6;
constexpr int kFinestLevelAtBreak = 3;
constexpr int kFinestLevelShown = 2;
constexpr std::size_t kMaxShown = 9;
constexpr int kMaxTableaux = 600;

Real pointOf(const Integer& a, std::int64_t exponent) { return {Rational::fromDecimal(a, exponent), kBits}; }

void chooseRange(const Problem& problem, SampledSteps& steps) {
  std::optional<Real> lower;
  std::optional<Real> upper;
  for (const Condition& condition : problem.conditions) {
    const bool unknownFirst = condition.left.is(Operation::kUnknown);
    const Expression& end = unknownFirst ? condition.right : condition.left;
    const bool isEnd = end.isConstant() && (unknownFirst || condition.right.is(Operation::kUnknown));
    if (!isEnd || condition.relation == Relation::kNotEqual) continue;
    const std::optional<Enclosure> enclosure = encloseConstant(end, kBits);
    if (!enclosure) continue;
    const Real value(enclosure->midpoint(), kBits);
    if (holds(condition.relation, unknownFirst ? 1 : -1)) {
      lower = std::max(lower.value_or(value), value);
    } else {
      upper = std::min(upper.value_or(value), value);
    }
  }
  steps.rangeIsGiven = lower && upper;
  steps.lower = lower.value_or(std::min<Real>(-kDefaultReach, upper.value_or(kDefaultReach) - kDefaultReach));
  steps.upper = upper.value_or(std::max<Real>(kDefaultReach, steps.lower + kDefaultReach));
}

/// The step is 1, unless that gives too many points or too few.
std::int64_t firstExponent(const SampledSteps& steps) {
  const Real width = steps.upper - steps.lower;
  const bool suitsOne = width.sign() <= 0 || (!(width < 2) && width < kMaxFirstSteps);
  return suitsOne ? 0 : static_cast<std::int64_t>(width.decades() - 1.3);
}

int signOf(const SampledRow& row) { return row.differences.empty() ? 0 : row.differences.front().sign(); }
bool isZero(const SampledRow& row) { return !row.differences.empty() && row.differences.front().isZero(); }

bool dips(const SampledRow& before, const SampledRow& at, const SampledRow& after) {
  if (signOf(at) == 0 || signOf(before) != signOf(at) || signOf(after) != signOf(at)) return false;
  const Real size = magnitude(at.differences[0]);
  return size < magnitude(before.differences[0]) && !(magnitude(after.differences[0]) < size) &&
         size * 4 < magnitude(after.differences[2]);
}

class Scanner {
 public:
  Scanner(const Problem& problem, SampledSteps& steps)
      : evaluator_(Tape({problem.equations.front().difference()}, problem.unknowns), kBits), steps_(steps) {}

  /// `whole` tells what the coarser tableau saw here; `estimates` are those of the coarser tableaux.
  void scan(const SampledStretch& whole, std::int64_t exponent, int level,
            const std::vector<Real>& estimates) {
    if (++count_ > kMaxTableaux) {
      steps_.stoppedEarly = true;
      return;
    }
    SampledTableau tableau{exponent, level, rowsOf(whole, exponent)};
    findStretches(tableau, whole.sighting == Sighting::kBreak);
    const bool isWorthShowing = level == 0 || (level <= kFinestLevelShown && showsRoot(tableau));
    if (isWorthShowing && steps_.tableaux.size() < kMaxShown) {
      steps_.tableaux.push_back(tableau);
    } else {
      ++steps_.tableauxLeftOut;
    }
    for (const SampledStretch& stretch : tableau.stretches) follow(tableau, stretch, estimates);
  }

 private:
  static bool showsRoot(const SampledTableau& tableau) {
    return anyOf(tableau.stretches,
                 [](const SampledStretch& stretch) { return stretch.sighting != Sighting::kBreak; });
  }

  static Ball ballAt(const Integer& a, std::int64_t exponent) {
    return Ball::of(Rational::fromDecimal(a, exponent), kBits);
  }

  std::vector<SampledRow> rowsOf(const SampledStretch& stretch, std::int64_t exponent) {
    std::vector<SampledRow> rows;
    std::vector<Real> previous;
    for (Integer a = stretch.from - kMaxOrder; a <= stretch.to; a += 1) {
      const Bounded<Ball>& result = evaluator_.evaluate(ballAt(a, exponent));
      std::vector<Real> line;
      if (result.regularity >= Regularity::kDefined && hasPrintableValue(result)) {
        line.push_back(result.value.holdsZero() ? Real() : Real(result.value.midpoint(), kBits));
        for (std::size_t k = 0; k < previous.size() && k < kMaxOrder; ++k)
          line.push_back(line[k] - previous[k]);
      }
      previous = line;
      if (a >= stretch.from) rows.push_back({a, std::move(line)});
    }
    return rows;
  }

  /// Leaves out a value that rounding has swamped, or whose exponent is itself a long number.
  static bool hasPrintableValue(const Bounded<Ball>& result) {
    constexpr std::int64_t kMaxMagnitude = 20'000;
    if (!result.value.isBounded()) return false;
    if (result.value.isZero()) return true;
    const std::int64_t size = result.value.magnitude().magnitude();
    if (result.value.holdsZero()) return !result.neverZero && size < -kBits / 2;
    return std::abs(size) < kMaxMagnitude;
  }

  bool mayBreak(const Integer& a, std::int64_t exponent) {
    const Regularity regularity =
        evaluator_.evaluate(hull(ballAt(a, exponent), ballAt(a + 1, exponent))).regularity;
    return regularity != Regularity::kUndefined && regularity < Regularity::kContinuous;
  }

  void findStretches(SampledTableau& tableau, bool looksForBreaks) {
    const int level = tableau.level;
    const std::vector<SampledRow>& rows = tableau.rows;
    std::vector<SampledStretch>& found = tableau.stretches;
    bool brokeBefore = false;
    for (std::size_t k = 0; k < rows.size(); ++k) {
      const Integer& a = rows[k].a;
      const bool isInner = k > 0 && k + 1 < rows.size();
      if (isZero(rows[k]) && (level == 0 || isInner)) found.push_back({a, a, Sighting::kZero});
      if (k + 1 == rows.size()) break;
      const bool breaks = looksForBreaks && mayBreak(a, tableau.exponent);
      if (breaks) {
        found.push_back({a, a + 1, Sighting::kBreak});
      } else if (signOf(rows[k]) * signOf(rows[k + 1]) < 0) {
        found.push_back({a, a + 1, Sighting::kSignChange});
      } else if (isInner && !brokeBefore && dips(rows[k - 1], rows[k], rows[k + 1])) {
        found.push_back({a - 1, a + 1, Sighting::kDip});
      } else if (level == 0 && isZero(rows[k]) != isZero(rows[k + 1])) {
        // A zero has no sign, so a second root next to it would show no change.
        found.push_back({a, a + 1, Sighting::kDip});
      }
      brokeBefore = breaks;
    }
  }

  void follow(const SampledTableau& tableau, const SampledStretch& stretch, std::vector<Real> estimates) {
    const int level = tableau.level;
    const Real step = pointOf(1, tableau.exponent);
    Real estimate = pointOf(stretch.from + stretch.to, tableau.exponent) / 2;
    if (stretch.sighting == Sighting::kSignChange) {
      const auto place = (stretch.to - tableau.rows.front().a).toInt64().value_or(0);
      const std::vector<Real>& line = tableau.rows[place].differences;
      estimate = pointOf(stretch.to, tableau.exponent) - step * line[0] / line[1];
    }
    estimates.push_back(estimate);
    const bool isBreak = stretch.sighting == Sighting::kBreak;
    if (stretch.sighting != Sighting::kZero && level < (isBreak ? kFinestLevelAtBreak : kFinestLevel)) {
      scan({stretch.from * 10, stretch.to * 10, stretch.sighting}, tableau.exponent - 1, level + 1,
           estimates);
    } else if (!isBreak && !(estimate + step < steps_.lower) && !(steps_.upper < estimate - step)) {
      steps_.roots.push_back({stretch.sighting, std::move(estimates), step});
    }
  }

  Evaluator<Ball> evaluator_;
  SampledSteps& steps_;
  int count_ = 0;
};

}  // namespace

bool takePeriodicRoots(std::vector<Estimate>& roots, const Answer& answer, const Problem& problem) {
  constexpr int kMaxMembers = 1000;
  SampledSteps range;
  chooseRange(problem, range);
  const auto valueOf = [](const Solution& solution) {
    const Enclosure side = solution.enclose(2 * kBits).front().real;
    return side.holdsZero() ? Real() : Real(side.midpoint(), 2 * kBits);
  };
  bool repeats = false;
  for (const Family& family : answer.families) {
    if (!family.base || family.steps.size() != 1) continue;
    if (!repeats) roots.clear();  // the listed solutions are the members of one period
    repeats = true;
    const Real base = valueOf(*family.base);
    const Real period = magnitude(valueOf(family.steps.front()));
    if (period.isZero()) continue;
    Integer turns = ((range.lower - base) / period).value().toInteger(Rounding::kDown);
    for (int count = 0; count < kMaxMembers; ++count, turns += 1) {
      const Real member = base + period * Real(Dyadic{turns}, 2 * kBits);
      const Real rounded(member.value().rounded(Real::kMinBits, Rounding::kNearest), kBits);
      const Real slack(magnitude(rounded).value().scaled(2 - Real::kMinBits), kBits);
      if (range.upper < rounded - slack) break;
      const bool keepsDigits = member.decades() > base.decades() - 2 * kMinDigits || base.isZero();
      if (keepsDigits && !(rounded + slack < range.lower)) roots.push_back({rounded});
    }
  }
  if (repeats)
    std::sort(roots.begin(), roots.end(),
              [](const Estimate& a, const Estimate& b) { return a.real < b.real; });
  return repeats;
}

SampledSteps work(const Problem& problem) {
  SampledSteps steps;
  chooseRange(problem, steps);
  const std::int64_t exponent = firstExponent(steps);
  const Real step = pointOf(1, exponent);
  const Integer from = (steps.lower / step).value().toInteger(Rounding::kDown);
  const Integer to = std::max(from, (steps.upper / step).value().toInteger(Rounding::kUp));
  Scanner(problem, steps).scan({from, to, Sighting::kBreak}, exponent, 0, {});
  return steps;
}

}  // namespace racine::methods::desboves::sampled
