#include <algorithm>
#include <utility>

#include "data/ranges.hpp"
#include "expression/rational_function.hpp"
#include "methods/common/subject.hpp"
#include "methods/sarrus/sarrus.hpp"
#include "number/decimal.hpp"
#include "number/shares.hpp"
#include "rewrite/denominators.hpp"
#include "search/line/growth.hpp"
#include "search/line/guards.hpp"
#include "search/line/periods.hpp"
#include "search/line/solver.hpp"

namespace racine::sarrus {
namespace {

constexpr std::int64_t kBits = Ball::kMinBits;
constexpr std::int64_t kRootBits = 67;
constexpr std::size_t kMaxRows = 800;
constexpr std::size_t kMaxRuns = 8;
// For a function that is not a polynomial.
constexpr int kMaxMultiplicity = 6;
constexpr std::int64_t kFinestDecades = 60;
constexpr std::int64_t kFinestRoughDecades = 9;
constexpr std::int64_t kBitsToGiveUp = 256;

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

/// If g(c) = 0 for a whole polynomial g, Liouville's inequality keeps any f(c) other than zero above
/// L(f)^-deg(g) L(g)^-deg(f), where L adds up the sizes of the coefficients. This is an e such that 10^-e
/// serves for any two of f and its derivatives up to that order.
std::int64_t gapOf(Polynomial f, int order) {
  const std::int64_t degree = f.degree();
  Integer length;
  for (; order >= 0; --order, f = derivative(f)) {
    const SignedTerms terms(f);
    length = std::max(length, evaluate(terms.positive + terms.negative, Integer(1)));
  }
  return 2 * degree * (decadeOf(length) + 1);
}

class Tabulator {
 public:
  explicit Tabulator(IntervalTable& table)
      : table_(table),
        curve_(table.function, table.polynomial),
        cleared_(line::tapeOf(rules::withoutPoles(table.function)), kBits),
        isIdentity_(!table.polynomial && isNumber(exact::simplify(table.function), 0)) {}

  /// The tails bound the roots. A polynomial is also cut at zero, since its rule needs t >= 0.
  void cover(const Range& range) {
    const Rational from = range.lower ? *range.lower : -addTail(-1, -range.upper.value_or(0));
    const Rational to = range.upper ? *range.upper : addTail(1, from);
    const Rational cut = table_.polynomial ? std::clamp(Rational(), from, to) : from;
    const std::size_t tails = table_.pieces.size();
    if (from < cut) search(pieceOf(-1, false), {from, cut});
    if (cut < to) search(pieceOf(1, false), {cut, to});
    if (!range.upper) {
      const auto upperTail = table_.pieces.begin() + std::ptrdiff_t(tails) - 1;
      std::rotate(upperTail, upperTail + 1, table_.pieces.end());
    }
  }

 private:
  TablePiece pieceOf(int side, bool isInverted) const {
    if (!table_.polynomial) return {side, isInverted};
    const Polynomial f = side < 0 ? reflected(*table_.polynomial) : *table_.polynomial;
    return {side, isInverted, SignedTerms(isInverted ? reversed(f) : f)};
  }

  /// Makes one row of all beyond a power of ten, the least that it can exclude, and returns that power.
  Rational addTail(int side, const Rational& beyond) {
    TablePiece piece = pieceOf(side, true);
    const auto clearFrom =
        piece.terms ? std::nullopt : line::clearFrom(table_.function, {std::nullopt, side});
    const auto rowFrom = [&](std::int64_t decade) {
      const Rational edge = powerOfTen(decade);
      IntervalRow row{0, {0, 1 / edge}, side > 0 ? Range{edge, {}} : Range{{}, -edge}};
      row.stop = isIdentity_                         ? Stop::kIdentity
                 : line::oscillates(table_.function) ? Stop::kWaves
                                                     : Stop::kTail;
      if (!excludeByBounds(row, piece, kBits) && clearFrom && edge.numerator().bitLength() > *clearFrom)
        row.ground = Ground::kGrowth;
      return row;
    };
    const auto isClear = [&](std::int64_t decade) { return rowFrom(decade).ground != Ground::kLeftOpen; };
    const std::int64_t least = beyond < 1 ? 0 : decadeOf(beyond) + 1;
    std::int64_t low = least;
    std::int64_t high = least;
    bool isFound = isClear(high);
    while (!isFound && high < kMaxDecade) {
      low = high + 1;
      high = std::min(2 * high + 1, kMaxDecade);
      isFound = isClear(high);
    }
    while (isFound && low < high) {
      const std::int64_t middle = (low + high) / 2;
      if (isClear(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    if (!isFound) high = least + (line::oscillates(table_.function) ? 1 : 3);
    piece.rows.push_back(rowFrom(high));
    table_.pieces.push_back(std::move(piece));
    return powerOfTen(high);
  }

  void search(TablePiece piece, const ExactSpan& whole) {
    std::vector<IntervalRow>& rows = piece.rows;
    const auto add = [&](int round, const ExactSpan& x) {
      rows.push_back({round, piece.side > 0 ? x : ExactSpan{-x.upper, -x.lower}, {x.lower, x.upper}});
    };
    add(0, whole);
    attempt(shareOf(shares::kMainPart), [&] {
      for (std::size_t index = 0; index < rows.size(); ++index) {
        IntervalRow row = rows[index];
        const ExactSpan x{*row.x.lower, *row.x.upper};

        if (!settle(row, piece, x) && !stops(row, x, rows.size())) {
          const Rational cut = placeToCut(x);
          row.ground = Ground::kSplit;
          add(row.round + 1, {x.lower, cut});
          add(row.round + 1, {cut, x.upper});
        }
        rows[index] = std::move(row);
      }
    });
    table_.pieces.push_back(std::move(piece));
  }

  Regularity regularityOn(const ExactSpan& x) {
    if (table_.polynomial) return Regularity::kSmooth;
    const std::int64_t bits = curve_.bitsFor(x);
    return curve_.evaluator(bits).evaluate(ballOf(x, bits)).regularity;
  }

  /// Section 57 cuts where a part is zero or infinite. Such a place is met here if it is a simple fraction.
  Rational placeToCut(const ExactSpan& x) {
    Rational cut = cutOf(x);
    if (cut.isZero() || regularityOn(x) == Regularity::kSmooth) return cut;
    const Rational margin = x.width() / 100;
    Rational simplest = simplestBetween(x.lower + margin, x.upper - margin);
    const Regularity there = regularityOn({simplest, simplest});
    return there == Regularity::kSmooth || there == Regularity::kUndefined ? cut : simplest;
  }

  bool stops(IntervalRow& row, const ExactSpan& x, std::size_t rowCount) {
    const bool isRough = regularityOn(x) != Regularity::kSmooth;
    const std::int64_t size = decadeOf(std::max(abs(x.lower), abs(x.upper)));
    const bool isFine =
        size < -kMaxDecade || size - decadeOf(x.width()) >= (isRough ? kFinestRoughDecades : kFinestDecades);
    if (isFine && !table_.polynomial) {
      row.stop = isRough ? Stop::kRough : Stop::kDepth;
      return true;
    }
    if (rowCount < kMaxRows) return false;
    row.stop = Stop::kRows;
    return true;
  }

  bool excludeByBounds(IntervalRow& row, const TablePiece& piece, std::int64_t bits) {
    if (piece.terms) {
      row.bounds = CurveBounds::of(piece.terms->on(row.t), bits);
      if (!row.bounds->ball.holdsZero()) row.ground = Ground::kBounds;
      return row.ground != Ground::kLeftOpen;
    }
    const Ball box = ballOf(row.x, bits);
    const Bounded<Ball> bounds = curve_.evaluator(bits).evaluate(box);
    if (bounds.regularity != Regularity::kUndefined) row.bounds = CurveBounds{bounds.value};
    if (!row.bounds) {
      row.ground = Ground::kUndefined;
    } else if (bounds.neverZero) {
      row.ground = bounds.value.holdsZero() ? Ground::kLimit : Ground::kBounds;
    } else if (bounds.regularity != Regularity::kSmooth && cleared_.evaluate(box).neverZero) {
      row.ground = Ground::kCleared;
    }
    return row.ground != Ground::kLeftOpen;
  }

  /// False if cutting the interval may tell more.
  bool settle(IntervalRow& row, const TablePiece& piece, const ExactSpan& x) {
    const std::int64_t bits = curve_.bitsFor(x);
    if (excludeByBounds(row, piece, bits)) return true;
    const Regularity regularity = regularityOn(x);
    const CurveBounds expanded = curve_.bound(x, 0, bits);
    if (isIdentity_ || (expanded.ball.isZero() && regularity >= Regularity::kDefined)) {
      row.stop = Stop::kIdentity;
      return true;
    }
    if (const CurveBounds slope = curve_.bound(x, 1, bits);
        !slope.ball.holdsZero() && settleMonotonic(row, x, slope))
      return true;
    if (regularity != Regularity::kSmooth) return settleBesideEdge(row, x);
    if (expanded.ball.holdsZero()) return settleMultiple(row, x, bits);
    row.bounds = expanded;
    row.ground = Ground::kExpansion;
    return true;
  }

  bool settleMonotonic(IntervalRow& row, const ExactSpan& x, const CurveBounds& slope) {
    const std::optional<int> before = curve_.signAt(x.lower, 0);
    const std::optional<int> after = curve_.signAt(x.upper, 0);
    if (!before || !after) return false;
    row.slope = slope;
    row.signs = {*before, *after};
    row.ground = Ground::kSameSign;
    if (*before == *after) return true;
    const NewtonRun run = curve_.narrow(x, 0, kRootBits);
    TableRoot root{x, run.last(), exactRoot(run.last(), x, 1)};
    if (regularityOn(root.enclosure) == Regularity::kSmooth) root.multiplicity = 1;
    record(row, *before * *after < 0 ? Ground::kSignChange : Ground::kRootAtEnd, std::move(root), run);
    return true;
  }

  /// At a pole, a corner or the edge of the domain, one term may outgrow the others (sections 43 to 45).
  bool settleBesideEdge(IntervalRow& row, const ExactSpan& x) {
    for (const int side : {1, -1}) {
      const Rational& end = side > 0 ? x.lower : x.upper;
      if (regularityOn({end, end}) == Regularity::kSmooth) continue;
      const std::pair place(end, side);
      if (!clearBeside_.contains(place))
        clearBeside_.emplace(place, line::clearFrom(table_.function, {number(end), side}));
      const std::optional<std::int64_t> clear = clearBeside_[place];
      if (!clear || (1 / x.width()).floor().bitLength() <= *clear) continue;
      const exact::Sign sign = exactSignAt(table_.function, number(end));
      if (sign == exact::Sign::kUnknown) continue;
      row.ground = Ground::kGrowth;
      if (sign == exact::Sign::kZero)
        record(row, Ground::kRootAtEdge, {x, {end, end}, fraction(end)}, {0, {end, end}});
      return true;
    }
    return false;
  }

  /// Section 48. If derivative m is nowhere zero, the interval has at most m roots, counted with their
  /// multiplicities (Rolle). So a point at which f and all the derivatives before it vanish is the only one.
  bool settleMultiple(IntervalRow& row, const ExactSpan& x, std::int64_t bits) {
    const int most = table_.polynomial ? table_.polynomial->degree() : kMaxMultiplicity;
    TableRoot root{x};
    int m = 1;
    while (m < most && root.firstNotZero.ball.holdsZero()) root.firstNotZero = curve_.bound(x, ++m, bits);
    if (root.firstNotZero.ball.holdsZero()) return false;
    const std::optional<int> before = curve_.signAt(x.lower, m - 1);
    const std::optional<int> after = curve_.signAt(x.upper, m - 1);
    if (!before || !after || before == after) return false;
    root.multiplicity = m;
    // Most intervals are turned away by a rough look, and only a true candidate is followed further.
    for (std::int64_t wanted = 4;; wanted = std::max(kRootBits, 2 * wanted)) {
      const NewtonRun run = curve_.narrow(x, m - 1, wanted);
      const ExactSpan& near = run.last();
      Ball values;
      for (int order = 0; order < m - 1; ++order) {
        const Ball value = curve_.bound(near, order, curve_.bitsFor(near)).ball;
        if (!value.holdsZero()) return false;
        values = hull(values, value);
      }
      if (wanted < kRootBits) continue;
      if (wanted == kRootBits) root.enclosure = near;
      if (wanted == kRootBits || near.lower == near.upper) root.exact = exactRoot(near, x, m);
      if (!root.exact && table_.polynomial) {
        const std::int64_t gap = gapOf(*table_.polynomial, m - 1);
        if (values.magnitude().toRational() < powerOfTen(-gap)) root.gap = gap;
      }
      if (root.exact || root.gap) break;
      if (!table_.polynomial && wanted >= kBitsToGiveUp) {
        row.stop = Stop::kNearlyMultiple;
        return true;
      }
    }
    record(row, Ground::kMultipleRoot, std::move(root), curve_.narrow(x, m - 1, kRootBits));
    return true;
  }

  /// A constant in `alone`, guessed from `near`, at which that many of f, f', ... are proved to be zero.
  std::optional<Expression> exactRoot(const ExactSpan& near, const ExactSpan& alone, int count) {
    const auto isRoot = [&](const Expression& guess) {
      for (int order = 0; order < count; ++order) {
        if (exactSignAt(curve_.formula(order), guess) != exact::Sign::kZero) return false;
      }
      return true;
    };
    if (near.lower == near.upper) {
      for (int order = 0; order < count; ++order) {
        if (curve_.signAt(near.lower, order) != 0) return std::nullopt;
      }
      return number(near.lower);
    }
    for (const Expression& guess : exact::guessConstants(ballOf(near, 2 * kBits).enclosure())) {
      if (exact::signOf(guess - number(alone.lower)) == exact::Sign::kPositive &&
          exact::signOf(number(alone.upper) - guess) == exact::Sign::kPositive && isRoot(guess))
        return guess;
    }
    return std::nullopt;
  }

  /// Only a root on a cut can be met twice, and it is then known exactly.
  void record(IntervalRow& row, Ground ground, TableRoot root, const NewtonRun& run) {
    const ExactSpan& place = root.enclosure;
    const bool isCounted =
        place.lower == place.upper && anyOf(table_.roots, [&](const TableRoot& other) {
          return other.enclosure.lower == place.lower && other.enclosure.upper == place.upper;
        });
    row.ground = isCounted ? Ground::kCounted : ground;
    if (isCounted) return;
    const auto next = std::find_if(table_.roots.begin(), table_.roots.end(), [&](const TableRoot& other) {
      return other.alone.lower > root.alone.lower;
    });
    table_.roots.insert(next, std::move(root));
    if (table_.runs.size() < kMaxRuns) table_.runs.push_back(run);
  }

  IntervalTable& table_;
  Curve curve_;
  Evaluator<Ball> cleared_;
  bool isIdentity_;
  std::map<std::pair<Rational, int>, std::optional<std::int64_t>> clearBeside_;
};

}  // namespace

IntervalTable intervalTable(const Problem& problem) {
  const Problem standard = line::inStandardForm(problem);
  IntervalTable table{standard.equations[0].difference()};
  if (const auto subject = methods::subjectOf({standard.unknowns, {standard.equations[0]}});
      subject && !methods::objectionTo(*subject)) {
    table.polynomial = subject->polynomial;
    table.function = toExpression(subject->polynomial, line::kVariable);
    table.notes = subject->notes;
  }
  Range range = rangeAllowedBy(standard.conditions);
  if (!range.lower && !range.upper) table.period = line::commonPeriod({table.function});
  if (table.period) range = {0, endOf(line::Point::of(*table.period), Rounding::kUp)};
  Tabulator(table).cover(range);
  std::sort(table.runs.begin(), table.runs.end(),
            [](const NewtonRun& a, const NewtonRun& b) { return a.start.lower < b.start.lower; });
  return table;
}

}  // namespace racine::sarrus
