#include <algorithm>
#include <utility>

#include "algebra/common_factors.hpp"
#include "algebra/groebner.hpp"
#include "algebra/modular_zeros.hpp"
#include "algebra/variety.hpp"
#include "data/ranges.hpp"
#include "expression/build.hpp"
#include "functions/branch_cuts.hpp"
#include "functions/table.hpp"
#include "number/shares.hpp"
#include "systems/algebraic.hpp"
#include "systems/evaluate.hpp"
#include "systems/system.hpp"

namespace racine::systems {
namespace {

using algebra::Polynomials;
using algebra::Ring;
using algebra::Sparse;

/// The equations as polynomials, with no denominator, and with a further one for each radical.
struct Polynomialised {
  Ring ring;
  Polynomials equations;

  explicit Polynomialised(const Problem& problem) : ring(problem.unknowns, problem.complex) {
    for (const Equation& equation : problem.equations)
      equations.push_back(ring.expand(equation.difference()).numerator);
  }

  Polynomials generators() const { return ring.withRelations(equations); }

  /// The difference of the two sides, if it needs no new variable.
  std::optional<algebra::Fraction> expandKnown(const Condition& condition) const {
    Ring wider = ring;
    algebra::Fraction difference = wider.expand(condition.difference());
    return wider.size() == ring.size() ? std::optional(std::move(difference)) : std::nullopt;
  }
};

/// What picks, among the zeros of its relation, the root that each radical stands for.
std::vector<Condition> branchConditions(const Ring& ring, bool complex) {
  std::vector<Condition> conditions;
  for (const algebra::Radical& radical : ring.radicals()) {
    const Expression root = Expression::unknown(ring.nameOf(radical.variable));
    const Expression& written = ring[radical.variable];
    if (!complex) {
      if (radical.index % 2 == 0) conditions.push_back({root, Relation::kGreaterOrEqual, {}});
      continue;
    }
    const Truth isRealConstant = radical.index % 2 == 1 && written.isConstant()
                                     ? isZeroConstant(call(kIm, written[0]), true)
                                     : Truth::kFalse;
    if (isRealConstant == Truth::kUnknown) algebra::abandon();
    if (isRealConstant == Truth::kTrue)
      conditions.push_back({root, Relation::kLessOrEqual, root});
    else
      append(conditions, principalRoot(root, radical.index));
  }
  return conditions;
}

Pieces thoseThatMeet(const Pieces& points, const std::vector<Condition>& conditions, bool complex) {
  Pieces kept;
  for (const Piece& point : points) {
    const Truth verdict = allHoldAt(point, conditions, complex);
    if (verdict != Truth::kFalse) kept.push_back(verdict == Truth::kTrue ? point : unsettled(point));
  }
  return kept;
}

Pieces solutionsAmong(const std::shared_ptr<const algebra::Zeros>& zeros, const Ring& ring,
                      const Problem& problem) {
  std::vector<Condition> conditions = branchConditions(ring, problem.complex);
  append(conditions, problem.conditions);
  return thoseThatMeet(pointsOf(zeros, ring, problem.complex), conditions, problem.complex);
}

/// The zeros of a basis with no free variable that are solutions.
Pieces solutionsAmong(const Polynomials& basis, const Ring& ring, const Problem& problem) {
  if (algebra::hasNoZero(basis)) return {};
  return solutionsAmong(std::make_shared<const algebra::Representation>(basis, ring.size()), ring, problem);
}

bool isFinite(const Polynomials& basis, const Ring& ring) {
  return algebra::freeVariables(basis, ring.size()) == 0;
}

/// Clearing a denominator, or a "!=", may hide finitely many solutions among infinitely many zeros.
Polynomials withoutExcluded(Polynomials basis, const Polynomialised& form,
                            const std::vector<Condition>& conditions) {
  for (const Condition& condition : conditions) {
    if (condition.relation != Relation::kNotEqual || isFinite(basis, form.ring)) continue;
    const auto excluded = form.expandKnown(condition);
    if (!excluded) continue;
    if (excluded->numerator.isZero()) return {Sparse(1)};
    for (const Sparse& factor : algebra::coprimeFactors({excluded->numerator}))
      basis = algebra::saturate(basis, factor);
  }
  return basis;
}

Outcome solveRealSet(const Problem& problem) {
  Polynomialised form(problem);
  std::vector<algebra::Constraint> constraints;
  std::vector<Condition> others;
  for (const Condition& condition : problem.conditions) {
    Ring wider = form.ring;
    const algebra::Fraction difference = wider.expand(condition.difference());
    if (!wider.isAlgebraic()) {
      others.push_back(condition);
      continue;
    }
    form.ring = std::move(wider);
    constraints.push_back({difference.numerator * difference.denominator, condition.relation});
  }
  for (const algebra::Radical& radical : form.ring.radicals()) {
    if (radical.index % 2 == 0)
      constraints.push_back({Sparse::variable(radical.variable), Relation::kGreaterOrEqual});
    constraints.push_back({radical.radicand.denominator, Relation::kNotEqual});
  }
  const algebra::RealSet set = algebra::realSet(form.generators(), constraints, form.ring.size());
  if (set.isInfinite && !others.empty()) return std::nullopt;
  const Pieces points = listOf(set.points, [&](const auto& zero) { return pointAt(zero, form.ring); });
  Pieces pieces = thoseThatMeet(points, others, false);
  if (set.isInfinite) pieces.push_back(Piece::family(problem));
  return pieces;
}

/// No complex zero is isolated where the leading coefficients over the free variables are not zero. So the
/// closure of those zeros joins `sheets`, and the cutting goes on where a coefficient is zero.
void cutComplexSet(const Polynomials& basis, const Ring& ring, std::vector<Polynomials>& sheets,
                   std::vector<Polynomials>& finite) {
  if (isFinite(basis, ring)) return finite.push_back(basis);
  const Polynomials leading = algebra::coprimeFactors(
      algebra::leadingCoefficientsOver(basis, algebra::freeVariables(basis, ring.size())));
  Polynomials sheet = basis;
  for (const Sparse& coefficient : leading) sheet = algebra::saturate(sheet, coefficient);
  sheets.push_back(sheet);
  if (allOf(sheet, [&](const Sparse& f) { return isMember(f, basis); })) return;
  for (const Sparse& coefficient : leading)
    cutComplexSet(algebra::groebnerBasis(with(basis, coefficient)), ring, sheets, finite);
}

Pieces isolatedComplexPoints(const Polynomials& basis, const Ring& ring, const Problem& problem) {
  std::vector<Polynomials> covered, finite;
  cutComplexSet(basis, ring, covered, finite);
  Pieces isolated;
  for (const Polynomials& ideal : finite) {
    for (const Piece& point : solutionsAmong(ideal, ring, problem)) {
      const auto isZero = [&](const Sparse& f) {
        return isZeroAt(point, ring.toExpression(f), true) != Truth::kFalse;
      };
      const auto holdsIt = [&](const Polynomials& set) { return allOf(set, isZero); };
      if (point.isPoint() && !anyOf(covered, holdsIt)) isolated.push_back(point);
    }
    covered.push_back(ideal);
  }
  return isolated;
}

/// For polynomials over the complex rationals, whose zeros for i and for -i are mirror images.
Outcome solveComplexSet(const Problem& problem) {
  Polynomialised form(problem);
  for (const Condition& condition : problem.conditions) {
    if (condition.relation != Relation::kNotEqual) return std::nullopt;
    form.ring.expand(condition.difference());
  }
  for (int v = form.ring.unknownCount(); v < form.ring.size(); ++v)
    if (!form.ring[v].is(Operation::kImaginaryUnit)) return std::nullopt;
  const Polynomials basis =
      withoutExcluded(algebra::groebnerBasis(form.generators()), form, problem.conditions);
  if (isFinite(basis, form.ring)) return solutionsAmong(basis, form.ring, problem);
  Pieces pieces;
  attempt(shareOf(shares::kDetail), [&] { pieces = isolatedComplexPoints(basis, form.ring, problem); });
  forgetMultiplicities(pieces);
  pieces.push_back(Piece::family(problem));
  return pieces;
}

/// A k such that the roots of f in one variable lie within 2^k, when its other variables are constants.
std::optional<std::int64_t> boundOnRoots(const System& system, const Sparse& f, int variable) {
  const int degree = f.degree(algebra::only(variable));
  std::vector<Ball> squares;
  for (int k = 0; k <= degree; ++k) {
    const auto parts = partsOn({}, system.ring.toExpression(coefficientOf(f, variable, k)), system.complex);
    if (!parts) return std::nullopt;
    const std::vector<Ball> bounds = boundsOn({}, {parts->real, parts->imaginary}, 0);
    squares.push_back(square(bounds[0]) + square(bounds[1]));
  }
  if (degree == 0 || !squares.back().isPositive()) return std::nullopt;
  // Fujiwara's bound: twice the greatest |a(k) / a(n)|^(1 / (n - k)).
  std::int64_t bits = 1;
  for (int k = 0; k < degree; ++k) {
    const Ball ratio = squares[k] / squares.back();
    if (!ratio.isBounded()) return std::nullopt;
    if (!ratio.isZero()) bits = std::max(bits, ratio.magnitude().magnitude() / (2 * (degree - k)) + 2);
  }
  return bits;
}

/// What listing the zeros may cost, once a limit has allowed their basis.
Work workOnZeros(Work limit) { return std::min(4 * limit, shareOf(shares::kSearch)); }

Outcome byIntegers(const Polynomialised& form, const Problem& problem, Work onBasis, Work limit) {
  Outcome outcome;
  Polynomials basis;
  attempt(onBasis, [&] {
    Polynomials found = withoutExcluded(algebra::groebnerBasis(form.generators()), form, problem.conditions);
    if (isFinite(found, form.ring)) basis = std::move(found);
  });
  if (!basis.empty())
    attempt(workOnZeros(limit), [&] { outcome = solutionsAmong(basis, form.ring, problem); });
  return outcome;
}

/// Up to this many zeros, the integers stay short as a rule.
constexpr int kFewZeros = 12;

/// One prime tells what there is to find and what it would cost, and so which way to take, if any.
Outcome byForecast(const Polynomialised& form, const Problem& problem, double bezout, Work limit) {
  // Far more zeros than can be listed are likely, unless a structure cancels them, which shows soon.
  const double hope = std::min(1.0, 16 * algebra::Zeros::kMaxZeros / bezout);
  std::shared_ptr<algebra::ModularZeros> zeros;
  std::optional<double> cost;
  if (!attempt(std::min(limit, shareOf(hope, limit) + 2 * kMillisecondOfWork),
               [&] { zeros = std::make_shared<algebra::ModularZeros>(form.generators()); }))
    return std::nullopt;
  if (!zeros->count()) {
    const auto excludes = [](const Condition& condition) {
      return condition.relation == Relation::kNotEqual;
    };
    // With nothing to remove, only an unlucky prime leaves any hope.
    return byIntegers(form, problem,
                      anyOf(problem.conditions, excludes) ? limit : shareOf(shares::kGlance, limit), limit);
  }
  if (!attempt(limit, [&] { cost = zeros->forecast(); })) return std::nullopt;
  const double count = *zeros->count(), allowed = double(workOnZeros(limit));
  Outcome outcome;
  if (cost && *cost < allowed) {
    if (count <= kFewZeros) outcome = byIntegers(form, problem, Work(*cost * shares::kMinorStep), limit);
    if (!outcome)
      attempt(workOnZeros(limit), [&] {
        zeros->prove();
        outcome = count == 0 ? Pieces() : solutionsAmong(zeros, form.ring, problem);
      });
    return outcome ? outcome : byIntegers(form, problem, limit, limit);
  }
  // The primes' cost follows Bézout's number, and the integers' that of the zeros: a cube for each variable.
  const bool mayBeCheaper = !cost || count <= kFewZeros || 8 * count < bezout;
  return mayBeCheaper && 100 * count * count * count * form.ring.size() < double(workOnZeros(limit))
             ? byIntegers(form, problem, limit, limit)
             : std::nullopt;
}

}  // namespace

Outcome eliminateFinite(const Problem& problem, Work limit) {
  std::optional<Polynomialised> form;
  double bezout = 0;
  const bool isExpanded = attempt(limit, [&] {
    form.emplace(problem);
    if (form->ring.isAlgebraic()) bezout = algebra::bezoutNumber(form->generators(), form->ring.size());
  });
  if (!isExpanded || !form || !form->ring.isAlgebraic()) return std::nullopt;
  return bezout > kFewZeros ? byForecast(*form, problem, bezout, limit)
                            : byIntegers(*form, problem, limit, limit);
}

Outcome eliminateInfinite(const System& system) {
  const bool isLikely = system.equations.size() < system.unknowns.size();
  return within(isLikely ? shares::kLikelyInfiniteSet : shares::kUnlikelyInfiniteSet, [&]() -> Outcome {
    if (!Polynomialised(system).ring.isAlgebraic()) return std::nullopt;
    return system.complex ? solveComplexSet(system) : solveRealSet(system);
  });
}

// Constants such as pi are kept as variables, so each unknown gets a polynomial with constant coefficients.
Problem preparedForBounds(const System& system) {
  Problem ranged = system;
  for (std::size_t k = 0; k < system.equations.size(); ++k)
    if (!algebra::Ring(system.ring).expand(system.equations[k].difference()).denominator.isConstant())
      ranged.equations[k] = {system.ring.toExpression(system.numerators[k]), {}};
  const algebra::Variables varying = system.ring.varying();
  attempt(shareOf(shares::kGlance), [&] {
    const Polynomials generators = system.ring.withRelations(system.numerators);
    for (int v = 0; v < system.ring.unknownCount(); ++v) {
      for (const Sparse& f : algebra::eliminate(generators, varying & ~algebra::only(v))) {
        const auto bits = boundOnRoots(system, f, v);
        if (!bits || *bits > 1000) continue;
        const Expression bound = number(Integer(1) << (*bits + 1)), &unknown = system.ring[v];
        for (const Expression& side :
             system.complex ? std::vector{call(kRe, unknown), call(kIm, unknown)} : std::vector{unknown}) {
          ranged.conditions.push_back({side, Relation::kGreaterOrEqual, -bound});
          ranged.conditions.push_back({side, Relation::kLessOrEqual, bound});
        }
        break;
      }
    }
  });
  return ranged;
}

}  // namespace racine::systems
