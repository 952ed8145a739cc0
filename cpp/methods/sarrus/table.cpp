#include <algorithm>
#include <utility>

#include "expression/rational_function.hpp"
#include "methods/common/subject.hpp"
#include "methods/sarrus/sarrus.hpp"
#include "number/decimal.hpp"
#include "number/shares.hpp"
#include "rewrite/denominators.hpp"
#include "search/line/growth.hpp"
#include "search/line/guards.hpp"
#include "search/line/newton.hpp"
#include "search/line/periods.hpp"
#include "search/line/solver.hpp"

namespace racine::sarrus {
namespace {

constexpr std::int64_t kBits = Ball::kMinBits;
constexpr int kMaxRounds = 16;
constexpr std::size_t kMaxRows = 800;
constexpr std::size_t kMaxRuns = 8;

Ball ballOf(const Range& range, std::int64_t bits) {
  return {range.lower ? Ball::of(*range.lower, bits).lower() : std::nullopt,
          range.upper ? Ball::of(*range.upper, bits).upper() : std::nullopt, bits};
}

/// The end itself if it is rational, or else a short decimal just outside it.
std::optional<Rational> endOf(const std::optional<line::Point>& end, Rounding outward) {
  if (!end) return std::nullopt;
  if (end->exact() && end->exact()->is(Operation::kNumber)) return end->exact()->value();
  return toDecimal(outward == Rounding::kDown ? end->enclosure().lower : end->enclosure().upper, 3, outward)
      .toRational();
}

Range rangeAllowedBy(const std::vector<Condition>& conditions) {
  line::Solver solver(shareOf(shares::kMinorStep));
  line::Set set = line::Set::of({});
  for (const Condition& condition : conditions) {
    const line::Requirement requirement = line::requirementOf(condition);
    if (line::oscillates(requirement.subject)) continue;
    line::Set rest = solver.restrict(solver.restrictToDomain(set, requirement.subject), requirement);
    if (rest.gaps.empty() && !rest.stretches.empty()) set = std::move(rest);
  }
  for (const line::Point& point : std::exchange(set.points, {})) {
    line::Stretch& first = set.stretches.front();
    line::Stretch& last = set.stretches.back();
    if (first.lower && compare(point, *first.lower) == -1) first.lower = point;
    if (last.upper && compare(point, *last.upper) == 1) last.upper = point;
  }
  return {endOf(set.stretches.front().lower, Rounding::kDown),
          endOf(set.stretches.back().upper, Rounding::kUp)};
}

SignedTerms signedTermsOf(Polynomial f, const TablePiece& piece) {
  if (piece.side < 0) f = reflected(f);
  if (piece.isInverted) f = reversed(f);
  std::vector<Integer> positive = f.coefficients();
  for (Integer& coefficient : positive) coefficient = std::max(coefficient, Integer());
  const Polynomial plus(std::move(positive));
  return {plus, plus - f};
}

class Tabulator {
 public:
  Tabulator(IntervalTable& table, std::optional<Polynomial> polynomial)
      : table_(table),
        polynomial_(std::move(polynomial)),
        f_(line::tapeOf(table.function), kBits),
        cleared_(line::tapeOf(rules::withoutPoles(table.function)), kBits),
        probe_(table.function) {}

  /// A tail is mapped onto a short interval. A polynomial is also cut at zero, since its rule needs t >= 0.
  void cover(const Range& range) {
    const Rational from = range.lower.value_or(std::min(range.upper.value_or(0), Rational(-1)));
    const Rational to = range.upper.value_or(std::max(from, Rational(1)));
    if (!range.lower) search({-1, true}, 0, -1 / from);
    const Rational cut = polynomial_ ? std::clamp(Rational(), from, to) : from;
    if (from < cut) search({-1}, -cut, -from);
    if (cut < to) search({1}, cut, to);
    if (!range.upper) search({1, true}, 0, 1 / to);
  }

 private:
  void search(TablePiece piece, const Rational& from, const Rational& to) {
    if (polynomial_) piece.terms = signedTermsOf(*polynomial_, piece);
    const bool needsGrowth = piece.isInverted && !polynomial_;
    clearFrom_ = needsGrowth ? line::clearFrom(table_.function, {std::nullopt, piece.side}) : std::nullopt;
    std::vector<IntervalRow>& rows = piece.rows;
    rows.push_back({0, from, to});
    for (std::size_t index = 0; index < rows.size(); ++index) {
      judge(rows[index], piece);
      const IntervalRow row = rows[index];
      if (row.ground == Ground::kSignChange && table_.runs.size() < kMaxRuns)
        table_.runs.push_back(runNewton(row));
      if (row.ground != Ground::kLeftOpen || row.round == kMaxRounds || rows.size() >= kMaxRows) continue;
      rows[index].ground = Ground::kSplit;
      const Rational middle = (row.from + row.to) / 2;
      rows.push_back({row.round + 1, row.from, middle});
      rows.push_back({row.round + 1, middle, row.to});
    }
    table_.pieces.push_back(std::move(piece));
  }

  static Range imageOf(const IntervalRow& row, const TablePiece& piece) {
    const auto image = [&](const Rational& t) -> std::optional<Rational> {
      if (piece.isInverted && t.isZero()) return std::nullopt;
      return piece.isInverted ? piece.side / t : piece.side * t;
    };
    const bool keepsOrder = (piece.side > 0) != piece.isInverted;
    return {image(keepsOrder ? row.from : row.to), image(keepsOrder ? row.to : row.from)};
  }

  void judge(IntervalRow& row, const TablePiece& piece) {
    row.x = imageOf(row, piece);
    const Ball box = ballOf(row.x, kBits);
    const Bounded<Ball> bounds = f_.evaluate(box);
    row.bounds = bounds.value;
    if (piece.terms) {
      const SignedTerms& terms = *piece.terms;
      row.bounds = ballOf({evaluate(terms.positive, row.from) - evaluate(terms.negative, row.to),
                           evaluate(terms.positive, row.to) - evaluate(terms.negative, row.from)},
                          kBits);
    }
    const auto isFarEnough = [&] { return row.to * (Integer(1) << *clearFrom_) <= 1; };
    if (bounds.regularity == Regularity::kUndefined) {
      row.ground = Ground::kUndefined;
    } else if (!row.bounds.holdsZero()) {
      row.ground = Ground::kBounds;
    } else if (!piece.terms && bounds.neverZero) {
      row.ground = Ground::kLimit;
    } else if (bounds.regularity != Regularity::kSmooth && cleared_.evaluate(box).neverZero) {
      row.ground = Ground::kCleared;
    } else if (clearFrom_ && isFarEnough()) {
      row.ground = Ground::kGrowth;
    } else if (bounds.regularity == Regularity::kSmooth && box.isBounded() && !f_.derivative().holdsZero()) {
      judgeMonotonic(row);
    }
  }

  void judgeMonotonic(IntervalRow& row) {
    const exact::Sign before = probe_.signAt(line::Point::of(*row.x.lower));
    const exact::Sign after = probe_.signAt(line::Point::of(*row.x.upper));
    if (!isDecided(before) || !isDecided(after)) return;
    row.slope = f_.derivative();
    const int product = toInt(before) * toInt(after);
    row.ground = product > 0 ? Ground::kSameSign : product < 0 ? Ground::kSignChange : Ground::kRootAtEnd;
  }

  NewtonRun runNewton(const IntervalRow& row) const {
    constexpr std::int64_t kWorkingBits = 384;
    constexpr std::int64_t kWantedBits = 67;
    Evaluator<Ball> f(f_.tape(), kWorkingBits);
    NewtonRun run{ballOf(row.x, kWorkingBits)};
    for (Ball box = run.start; box.accuracy() < kWantedBits && run.steps.size() < 12;) {
      if (f.evaluate(box).regularity != Regularity::kSmooth) break;
      NewtonRow step{box.centre(), {}, f.derivative()};
      if (step.slope.holdsZero()) break;
      step.value = f.evaluate(step.centre).value;
      box = step.next = line::newtonStep(box, step.centre, step.value, step.slope).value_or(box);
      run.steps.push_back(std::move(step));
    }
    return run;
  }

  IntervalTable& table_;
  std::optional<Polynomial> polynomial_;
  Evaluator<Ball> f_;
  Evaluator<Ball> cleared_;
  line::Probe probe_;
  std::optional<std::int64_t> clearFrom_;
};

}  // namespace

IntervalTable intervalTable(const Problem& problem) {
  const Problem standard = line::inStandardForm(problem);
  IntervalTable table{standard.equations[0].difference()};
  std::optional<Polynomial> polynomial;
  if (std::optional<methods::Subject> subject = methods::subjectOf(problem);
      subject && !methods::objectionTo(*subject)) {
    subject = methods::withSimpleRoots(*subject);
    polynomial = subject->polynomial;
    table.function = toExpression(*polynomial, line::kVariable);
    table.notes = subject->notes;
  }
  Range range = rangeAllowedBy(standard.conditions);
  if (!range.lower && !range.upper) table.period = line::commonPeriod({table.function});
  if (table.period) range = {0, endOf(line::Point::of(*table.period), Rounding::kUp)};
  Tabulator(table, std::move(polynomial)).cover(range);
  return table;
}

}  // namespace racine::sarrus
