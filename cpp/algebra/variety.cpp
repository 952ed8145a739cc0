#include "algebra/variety.hpp"

#include <bit>
#include <utility>

#include "algebra/common_factors.hpp"
#include "algebra/groebner.hpp"
#include "data/ranges.hpp"
#include "number/ball.hpp"
#include "number/shares.hpp"

namespace racine::algebra {
namespace {

using Constraints = std::vector<Constraint>;

std::vector<RealZero> realZeros(const Polynomials& basis, int variableCount) {
  if (hasNoZero(basis)) return {};
  const auto representation = std::make_shared<const Representation>(basis, variableCount);
  return listOf(realRoots(representation->separating()), [&](RealRoot& root) {
    return RealZero{representation, std::move(root)};
  });
}

/// The basis, after each member has lost its repeated factors. The generators gain what this adds.
Polynomials squareFreeBasis(Polynomials& generators) {
  for (;;) {
    Polynomials basis = groebnerBasis(generators);
    const std::size_t count = generators.size();
    for (const Sparse& f : basis) {
      Sparse part(1);
      for (const Sparse& factor : coprimeFactors({f})) part = part * factor;
      if (part.degree() < f.degree()) generators.push_back(part);
    }
    if (generators.size() == count) return basis;
  }
}

/// Where this is not zero, the Jacobian in the dependent variables has full rank. With more generators than
/// such variables, the rows are mixed by fixed weights: any weights are sound, and most are sharp.
Sparse jacobianMinor(const Polynomials& generators, Variables dependent) {
  const int size = std::popcount(dependent);
  std::vector<Polynomials> rows(size);
  for (int row = 0; row < size; ++row) {
    Sparse mixed = generators[row];
    for (int k = size; k < int(generators.size()); ++k)
      mixed = mixed + generators[k] * Sparse(pow(Integer(row + 2), k));
    for (int v = 0; dependent >> v; ++v)
      if (has(dependent, v)) rows[row].push_back(derivative(mixed, v));
  }
  return echelon(std::move(rows)).determinant;
}

/// Cuts a real set into strata. In each, the zeros lie as smooth sheets over the space of the free variables,
/// and no constraint is tight. What is left out lies in the zeros of a larger ideal, which are cut in turn,
/// until they are finite. So the set is infinite exactly when some stratum has a point.
class Strata {
 public:
  Strata(int variableCount, bool wantsCorners) : count_(variableCount), wantsCorners_(wantsCorners) {}

  bool isInfinite = false;
  std::vector<RealZero> corners;  ///< the points at which the cutting ends, each once

  void explore(Polynomials generators, const Constraints& given) {
    if (!wantsCorners_ && (isInfinite || !corners.empty())) return;
    const Polynomials basis = squareFreeBasis(generators);
    if (hasNoZero(basis)) return;
    const Variables free = freeVariables(basis, count_);
    if (free == 0) return addCorners(basis, given);
    if (basis.size() < generators.size()) generators = basis;
    Constraints constraints;
    for (const Constraint& constraint : given) {
      if (!isMember(constraint.polynomial, basis))
        constraints.push_back(constraint);
      else if (constraint.isStrict())
        return;
    }
    const Polynomials leading = coprimeFactors(leadingCoefficientsOver(basis, free));
    const Sparse minor = jacobianMinor(generators, firstVariables(count_) & ~free);
    isInfinite = isInfinite || hasSheet(basis, free, leading, minor, constraints);
    if (isInfinite && !wantsCorners_) return;
    Polynomials edges = with(leading, minor);
    for (const Constraint& constraint : constraints)
      if (!constraint.isStrict()) edges.push_back(constraint.polynomial);
    for (const Sparse& edge : edges) {
      if (isMember(edge, basis)) abandon();
      explore(with(generators, edge), constraints);
    }
  }

 private:
  void addCorners(const Polynomials& basis, const Constraints& constraints) {
    for (RealZero& zero : realZeros(basis, count_)) {
      const auto meets = [&](const Constraint& c) { return holds(c.relation, zero.signOf(c.polynomial)); };
      const auto isListedIn = [&](const Polynomials& earlier) {
        return allOf(earlier, [&](const Sparse& f) { return zero.signOf(f) == 0; });
      };
      if (allOf(constraints, meets) && !anyOf(finished_, isListedIn)) corners.push_back(zero);
    }
    finished_.push_back(basis);
  }

  /// Over a point where the cover is flat, a simple real zero extends to a real sheet.
  bool hasSheet(const Polynomials& basis, Variables free, const Polynomials& leading, const Sparse& minor,
                const Constraints& constraints) const {
    const auto passesOver = [&](CellPoint sample) {
      append(sample, basis);
      for (RealZero& zero : realZeros(groebnerBasis(sample), count_)) {
        const auto meetsStrictly = [&](const Constraint& c) {
          const int sign = zero.signOf(c.polynomial);
          return sign != 0 && holds(c.relation, sign);
        };
        if (zero.root.multiplicity() == 1 && allOf(constraints, meetsStrictly)) return true;
      }
      return false;
    };
    // A few points found cheaply often settle it.
    Polynomials walls = leading, edges{minor};
    for (const Constraint& constraint : constraints)
      ((constraint.polynomial.variables() & ~free) == 0 ? walls : edges).push_back(constraint.polynomial);
    bool found = false;
    attempt(shareOf(shares::kDetail), [&] { found = anyCell(walls, free, passesOver); });
    if (found) return true;
    Polynomials kept = basis;
    for (const Sparse& edge : edges) {
      Polynomials shadow = eliminate(with(kept, edge), ~free);
      if (shadow.empty()) {
        kept = saturate(kept, edge);
        shadow = eliminate(with(kept, edge), ~free);
      }
      if (shadow.empty()) abandon();
      walls.push_back(shadow[0]);
    }
    return anyCell(walls, free, passesOver);
  }

  int count_;
  bool wantsCorners_;  ///< or else only whether the set is empty
  std::vector<Polynomials> finished_;
};

Ball evaluate(const Sparse& f, const std::vector<Ball>& box, std::int64_t bits) {
  Ball sum;
  for (const SparseTerm& term : f.terms()) {
    Ball product = Ball::of(term.coefficient, bits);
    for (int v = 0; v < int(box.size()); ++v) product = product * pow(box[v], term.monomial[v]);
    sum = sum + product;
  }
  return sum;
}

/// The integer just below scale times a coordinate, found by exact signs.
Integer floorOf(RealZero& zero, int variable, const Integer& scale) {
  const auto reaches = [&](const Integer& n) {
    return zero.signOf(Sparse(scale) * Sparse::variable(variable) - Sparse(n)) >= 0;
  };
  Integer lower = -scale, upper = scale;
  while (!reaches(lower)) lower <<= 1;
  while (reaches(upper)) upper <<= 1;
  while (upper - lower > 1) {
    const Integer middle = (lower + upper) >> 1;
    (reaches(middle) ? lower : upper) = middle;
  }
  return lower;
}

/// Take a small sphere about a corner, inside which no strict constraint is tight. If the set misses the
/// sphere, its part inside is compact; and a compact part with two points has two corners, where a free
/// variable is least and greatest. So the corner is isolated if it is the only one inside.
bool isIsolated(std::size_t index, std::vector<RealZero>& corners, const Polynomials& equations,
                const Constraints& constraints, int variableCount) {
  for (const int bits : {14, 40, 120}) {
    const Integer scale = Integer(1) << bits;
    Sparse sphere(-variableCount - 1);
    std::vector<Ball> box;
    for (int v = 0; v < variableCount; ++v) {
      const Integer centre = floorOf(corners[index], v, scale);
      sphere = sphere + pow(Sparse(scale) * Sparse::variable(v) - Sparse(centre), 2);
      box.push_back(Ball(Dyadic{centre, -bits}, 4 * bits).widened({variableCount + 1, -bits}));
    }
    bool isClear = !anyOf(constraints, [&](const Constraint& c) {
      return c.isStrict() && evaluate(c.polynomial, box, 4 * bits).holdsZero();
    });
    for (std::size_t k = 0; k < corners.size(); ++k)
      isClear = isClear && (k == index || corners[k].signOf(sphere) > 0);
    if (!isClear) continue;
    Strata onSphere(variableCount, false);
    onSphere.explore(with(equations, sphere), constraints);
    return !onSphere.isInfinite && onSphere.corners.empty();
  }
  return false;
}

/// Whether the implicit function theorem, in some choice of variables, passes a curve through the point.
bool isPlainlyOnACurve(RealZero& zero, const Polynomials& equations, const Constraints& constraints,
                       int count) {
  Polynomials tight = equations;
  for (const Constraint& constraint : constraints)
    if (zero.signOf(constraint.polynomial) == 0) tight.push_back(constraint.polynomial);
  const int size = tight.size();
  for (int first = 0; size < count && first + size <= count; ++first)
    if (zero.signOf(jacobianMinor(tight, firstVariables(size) << first)) != 0) return true;
  return false;
}

}  // namespace

int RealZero::signOf(const Sparse& p) {
  const Representation::Quotient value = representation->valueOf(p);
  return value.numerator.isZero() ? 0 : root.signOf(value.numerator) * root.signOf(value.denominator);
}

RealSet realSet(const Polynomials& equations, const Constraints& constraints, int variableCount) {
  Strata strata(variableCount, true);
  // Once the set is known to be infinite, its isolated points are a refinement, on a budget of their own.
  Strata probe(variableCount, false);
  probe.explore(equations, constraints);
  if (!probe.isInfinite) {
    if (probe.corners.empty()) return {};
    strata.explore(equations, constraints);
    if (!strata.isInfinite) return {false, std::move(strata.corners)};
  }
  RealSet set{true, {}};
  attempt(shareOf(shares::kDetail), [&] {
    if (!std::exchange(strata.isInfinite, true)) strata.explore(equations, constraints);
    for (std::size_t k = 0; k < strata.corners.size(); ++k)
      if (!isPlainlyOnACurve(strata.corners[k], equations, constraints, variableCount) &&
          isIsolated(k, strata.corners, equations, constraints, variableCount))
        set.points.push_back(strata.corners[k]);
  });
  return set;
}

}  // namespace racine::algebra
