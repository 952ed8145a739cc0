#include "search/line/solver.hpp"

#include <utility>

#include "answer/answer.hpp"
#include "data/ranges.hpp"
#include "exact/normaliser.hpp"
#include "expression/build.hpp"
#include "expression/rational_function.hpp"
#include "functions/derivative.hpp"
#include "number/shares.hpp"
#include "rewrite/denominators.hpp"
#include "rewrite/rules.hpp"
#include "rewrite/switches.hpp"
#include "search/line/gamma_shifts.hpp"
#include "search/line/growth.hpp"
#include "search/line/periods.hpp"
#include "search/line/reasons.hpp"
#include "univariate/real_polynomial.hpp"

namespace racine::line {
namespace {

using enum Operation;
using exact::Sign;

constexpr std::size_t kMaxDepth = 200;

/// Sets a variable until the end of a scope, however that ends.
template <class Value>
class Scoped {
 public:
  Scoped(Value& variable, Value value)
      : variable_(variable), saved_(std::exchange(variable, std::move(value))) {}
  Scoped(const Scoped&) = delete;
  Scoped& operator=(const Scoped&) = delete;
  ~Scoped() { variable_ = std::move(saved_); }

 private:
  Value& variable_;
  Value saved_;
};

/// The zeros of a quotient of polynomials with rational coefficients. Nothing for any other f, or if the
/// allowance is too small.
std::optional<Set> solvePolynomial(const Expression& f, const Stretch& stretch, Work allowance) {
  std::optional<Set> result;
  attempt(allowance, [&] {
    const std::optional<RationalFunction> fraction = toRationalFunction(f, kVariable);
    if (!fraction) return;
    Set set;
    if (!fraction->excluded.isZero() && fraction->numerator.isZero()) set = Set::of(stretch);
    if (!fraction->excluded.isZero() && !fraction->numerator.isZero()) {
      for (RealRoot& root : exactRealRoots(fraction->numerator, f, kVariable))
        set.addIfWithin(Point::of(std::move(root)), stretch);
    }
    result = std::move(set);
  });
  return result;
}

/// A number beyond which, on that side, f has no zero.
std::optional<Point> tailStart(const Expression& f, int side) {
  Evaluator<Interval> bounds(tapeOf(f));
  for (int start = 1; start <= 1024; start *= 4) {
    if (bounds.evaluate(Interval(side) * Interval(start, kInfinity)).neverZero)
      return Point::of(Rational(side * start));
  }
  if (isNeverZero(f, Ball(Interval(side) * Interval(16, kInfinity), Ball::kMinBits)))
    return Point::of(Rational(side * 16));
  std::optional<std::int64_t> start = clearFrom(f, {std::nullopt, side});
  if (const Expression cleared = rules::withoutPoles(f); !start && !(cleared == f))
    start = clearFrom(cleared, {std::nullopt, side});
  if (!start) return std::nullopt;
  return Point::of(Rational(Integer(side) << *start));
}

}  // namespace

Set Solver::solve(const Expression& u, const Expression& constant, const Stretch& stretch, Record* record) {
  if (spare() <= 0) return Set::undecided(stretch, budgetSpentReason());
  const Sign sign = exact::signOf(u.isConstant() ? u - constant : constant);
  if (sign == Sign::kUndefined) return {};
  if (u.isConstant()) {
    if (sign == Sign::kUnknown) return Set::undecided(stretch, reasons::unprovedCoincidence());
    return sign == Sign::kZero ? Set::of(stretch) : Set();
  }
  const Expression c = sign == Sign::kZero ? Expression() : constant;
  try {
    if (isDecided(sign) || u.is(kUnknown)) {
      if (std::optional<Set> set = peel({u, c}, stretch, record)) return *std::move(set);
    }
    return analyse(sign == Sign::kZero ? u : u - exact::simplify(c), stretch, record);
  } catch (const exact::Unsettled&) {
    noteRule(record, {});
    return Set::undecided(stretch, reasons::unprovedCoincidence());
  }
}

std::vector<Point> Solver::solveSymbolically(const Expression& u, const Expression& constant,
                                             const Ball& box) {
  const Scoped symbolic(isSymbolic_, true);
  return thoseOf(solve(u, constant, Stretch::inside(box)).points, &Point::exact);
}

Set Solver::analyse(const Expression& f, const Stretch& stretch, Record* record) {
  if (isNeverZero(f, stretch.hull())) return {};
  if (std::optional<Set> set = solvePolynomial(f, stretch, shareOf(shares::kStep, spare())))
    return *std::move(set);
  if (const std::optional<Expression> step = innermostStep(f)) {
    SignTable table = partitionInSteps(stretch, f, *step, Wanted::kZeros);
    table.zero.add(Set{{}, {}, table.gaps});
    return std::move(table.zero);
  }
  // A step that leads back to the same function has gained nothing.
  const bool isFresh = active_.size() < kMaxDepth && !isIn(f, active_);
  const Scoped scope(active_, with(active_, f));
  if (isFresh) {
    if (const std::optional<Expression> aligned = withGammasAligned(f))
      return zeros(*aligned, stretch, record);
    if (std::optional<Set> set = solveInPieces(f, stretch, record)) return *std::move(set);
    for (const rules::Rule rule : {rules::takeLogarithms, rules::reduce, rules::sumOfSquares})
      if (const std::optional<Rewriting> rewriting = rule({f, {}}, false))
        return *follow(*rewriting, stretch, record);
    const auto composition = isSymbolic_ ? std::nullopt : rules::nameRepeatedPart(f, {}, false);
    // To name a linear part would only shift the line.
    if (composition && !derivative(composition->inner, kVariable).isConstant())
      if (std::optional<Set> set = solveTwice(*composition, stretch, record)) return *std::move(set);
  }
  return solveByBounds(f, stretch);
}

std::optional<Set> Solver::solveInPieces(const Expression& f, const Stretch& stretch, Record* record) {
  const std::optional<rules::Switch> found = rules::findSwitch(f, false, rules::RealPowers::kSplit);
  if (!found) return std::nullopt;
  const Expression& subject = found->subject;
  // A subject that oscillates has endless pieces, of which only those near zero may matter.
  const std::optional<Stretch> near = oscillates(subject) ? withoutTails(f, stretch) : stretch;
  if (!near) return Set();
  const Set domain = restrictToDomain(Set::of(*near), subject);
  SignTable table = partition(domain, subject);
  Set result;
  noteRule(record, rules::Switch::kRule);
  for (const int sign : {-1, 0, 1}) {
    const std::optional<Expression> value = found->valueAt(sign);
    if (!value || table.of(sign).isEmpty()) continue;
    Case piece{{{replaced(f, found->part, *value), {}}}};
    if (sign == 0) piece.equations.push_back({subject, {}});
    if (sign != 0) piece.conditions.push_back({subject, sign < 0 ? Relation::kLess : Relation::kGreater, {}});
    result.add(zeros(piece.equations[0].left, table.of(sign), addCase(record, piece)));
  }
  append(table.gaps, domain.gaps);
  result.add(zeros(f, Set{{}, {}, table.gaps}));
  return result;
}

/// Nothing if f has no zero at all in the stretch.
std::optional<Stretch> Solver::withoutTails(const Expression& f, const Stretch& stretch) {
  if (stretch.isBounded()) return stretch;
  const Stretch near{stretch.lower ? std::nullopt : tailStart(f, -1),
                     stretch.upper ? std::nullopt : tailStart(f, 1)};
  std::optional<Stretch> rest = intersect(stretch, near);
  if (!rest || rest->isBounded()) return rest;
  const std::optional<Expression> period = commonPeriod({f});
  const std::optional<Point> end = period ? Point::of(*period * number({9, 8})) : std::nullopt;
  const Scoped fresh(active_, {});
  if (end && restrictToDomain(zeros(f, Stretch{Point::of(Rational()), end}), f).isEmpty())
    return std::nullopt;
  return rest;
}

Set Solver::solveByBounds(const Expression& f, const Stretch& stretch) {
  if (isSymbolic_) return Set::undecided(stretch, budgetSpentReason());
  const std::optional<Stretch> near = withoutTails(f, stretch);
  if (!near) return {};
  if (std::optional<Set> set = searchByBounds(*this, f, *near, OnFlat::kStop)) return *std::move(set);
  return solveWhereFlat(f, *near);
}

/// Cuts the stretch into pieces on which f is analytic: on each it is zero everywhere, or at points alone.
Set Solver::solveWhereFlat(const Expression& f, const Stretch& stretch) {
  Set pieces = restrictToDomain(Set::of(stretch), f);
  const std::vector<Stretch> analytic = std::exchange(pieces.stretches, {});
  Set result = zeros(f, pieces);
  for (const Stretch& piece : analytic) {
    result.add(isIdentity(f, piece) ? Set::of(piece) : *searchByBounds(*this, f, piece, OnFlat::kLeaveGap));
  }
  return result;
}

/// An analytic function is zero throughout if it is zero at one point, and its derivative on some interval.
bool Solver::isIdentity(const Expression& f, const Stretch& analytic) {
  if (identityDepth_ == 2) return false;
  const Scoped depth(identityDepth_, identityDepth_ + 1);
  const Point sample = analytic.sample();
  const Ball around = sample.ball(2 * Ball::kMinBits).widened({1, -40});
  if (boundsOn(f, around).regularity != Regularity::kSmooth || Probe(f).signAt(sample) != Sign::kZero)
    return false;
  const std::optional<Stretch> near = intersect(analytic, Stretch::inside(around));
  return near && !zeros(derivative(f, kVariable), *near).stretches.empty();
}

}  // namespace racine::line
