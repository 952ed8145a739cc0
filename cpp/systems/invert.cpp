#include <algorithm>
#include <bit>
#include <utility>

#include "algebra/complex_parts.hpp"
#include "algebra/domain.hpp"
#include "algebra/groebner.hpp"
#include "systems/evaluate.hpp"
#include "systems/system.hpp"

namespace racine::systems {
namespace {

using algebra::Sparse;
using enum Operation;

Expression number(int value) { return Expression::number(value); }
Expression pi() { return Expression::make(kPi); }

/// function = value holds exactly where argument = inverse, the inverse is defined, and the conditions hold.
struct Inversion {
  Expression argument;
  Expression inverse;
  std::vector<Condition> conditions;
};

std::optional<Inversion> invertPower(const Expression& base, const Expression& exponent,
                                     const Expression& value) {
  if (base.isConstant() && exact::signOf(base) == exact::Sign::kPositive &&
      isZeroConstant(base - number(1), false) == Truth::kFalse)
    return Inversion{exponent, call(kLn, value) / call(kLn, base), {}};
  const auto ratio = rationalValue(exponent);
  if (!ratio || ratio->numerator() != 1) return std::nullopt;
  Inversion inversion{base, power(value, Expression::number(ratio->denominator())), {}};
  if (!ratio->denominator().isOdd()) inversion.conditions.push_back({value, Relation::kGreaterOrEqual, {}});
  return inversion;
}

/// For the real functions that are one to one.
std::optional<Inversion> invertReal(const Expression& function, const Expression& value) {
  const Expression& u = function[0];
  const auto between = [&](Operation inverse, const Expression& lower, Relation relation,
                           const Expression& upper) {
    return Inversion{u, call(inverse, value), {{lower, relation, value}, {value, relation, upper}}};
  };
  const Expression quarterTurn = pi() / number(2);
  switch (function.operation()) {
    case kPower:
      return invertPower(u, function[1], value);
    case kSqrt:
    case kCbrt:
      return invertPower(u, Expression::number({1, function.is(kSqrt) ? 2 : 3}), value);
    case kLog2:
    case kLog10:
      return Inversion{u, power(number(function.is(kLog2) ? 2 : 10), value), {}};
    case kAsin:
      return between(kSin, -quarterTurn, Relation::kLessOrEqual, quarterTurn);
    case kAtan:
      return between(kTan, -quarterTurn, Relation::kLess, quarterTurn);
    case kAcos:
      return between(kCos, {}, Relation::kLessOrEqual, pi());
    case kAcosh:
      return Inversion{u, call(kCosh, value), {{value, Relation::kGreaterOrEqual, {}}}};
    default:
      for (const auto& [one, other] : {std::pair{kExp, kLn}, {kSinh, kAsinh}, {kTanh, kAtanh}})
        if (function.is(one) || function.is(other))
          return Inversion{u, call(function.is(one) ? other : one, value), {}};
      return std::nullopt;
  }
}

/// Whether a constant lies strictly inside the strip that an inverse trigonometric function covers.
bool isWellInsideRange(Operation function, const Expression& value) {
  const bool isCircular = function == kAsin || function == kAtan;
  if (!isCircular && function != kAsinh && function != kAtanh) return false;
  const Expression distance = call(kAbs, call(isCircular ? kRe : kIm, value));
  return holdsAt({}, {distance, Relation::kLess, pi() / number(2)}, true) == Truth::kTrue;
}

/// A principal branch takes a constant value at one argument at most, which the real formula gives. Whether
/// it does take it there is a question about constants.
Outcome invertBranch(const System& system, const Isolated& isolated) {
  const Expression& function = isolated.function;
  if (!isolated.value.isConstant() || function.is(kExp) || function.is(kSinh) || function.is(kTanh) ||
      function[0].isConstant())
    return std::nullopt;
  const auto inversion = invertReal(function, isolated.value);
  if (!inversion) return std::nullopt;
  const Expression& argument = inversion->inverse;
  const bool isRoot = function.is(kSqrt) || function.is(kCbrt) || function.is(kPower);
  const int index = function.is(kPower)  ? rationalValue(function[1])->denominator().toInt64().value_or(0)
                    : function.is(kSqrt) ? 2
                                         : 3;
  Truth takesIt = Truth::kUnknown;
  if (isWellInsideRange(function.operation(), isolated.value))
    takesIt = Truth::kTrue;
  else if (!isRoot)
    takesIt = isZeroConstant(call(function.operation(), argument) - isolated.value, true);
  else if (index > 1)
    takesIt = allHoldAt({}, algebra::principalRoot(isolated.value, index), true);
  if (takesIt == Truth::kUnknown) return std::nullopt;
  if (takesIt == Truth::kFalse) return Pieces();
  return solve(system.replacing(isolated.equation, {function[0] - argument}), system.watch);
}

/// The logarithm of a term, but for its sign, if each of its variables is an exponential or a positive
/// constant.
std::optional<Expression> logarithmOf(const algebra::SparseTerm& term, const algebra::Ring& ring) {
  std::vector<Expression> terms{call(kLn, Expression::number(abs(term.coefficient)))};
  for (int v = 0; v < ring.size(); ++v) {
    if (term.monomial[v] == 0) continue;
    const Expression& factor = ring[v];
    const Expression& base = factor.is(kPower) ? factor[0] : factor;
    if (!factor.is(kExp) && !(base.isConstant() && exact::signOf(base) == exact::Sign::kPositive))
      return std::nullopt;
    terms.push_back(number(term.monomial[v]) * (factor.is(kExp)     ? factor[0]
                                                : factor.is(kPower) ? factor[1] * call(kLn, base)
                                                                    : call(kLn, base)));
  }
  return sumOf(std::move(terms));
}

int countOccurrences(const algebra::Ring& ring, const algebra::Polynomials& equations) {
  int count = 0;
  for (const Sparse& f : equations) count += std::popcount(ring.unknownsIn(f.variables()));
  return count;
}

}  // namespace

std::vector<Isolated> isolatedFunctions(const System& system) {
  std::vector<Isolated> found;
  const algebra::Ring& ring = system.ring;
  for (std::size_t index = 0; index < system.numerators.size(); ++index) {
    const Sparse& f = system.numerators[index];
    for (int v = ring.unknownCount(); v < ring.size(); ++v) {
      const algebra::Variables own = ring.unknownsIn(algebra::only(v));
      const algebra::Variables others = ring.unknownsIn(f.variables() & ~algebra::only(v));
      if ((own & ~others) == 0 || f.degree(algebra::only(v)) != 1 || !system.isUnit(coefficientOf(f, v, 1)))
        continue;
      const Expression value = ring.toExpression({Sparse() - coefficientOf(f, v, 0), coefficientOf(f, v, 1)});
      found.push_back({index, ring[v], tidy(value, system.complex)});
    }
  }
  return found;
}

Outcome invertFunction(const System& system, bool atConstant) {
  for (const Isolated& isolated : isolatedFunctions(system)) {
    if (isolated.value.isConstant() != atConstant) continue;
    if (system.complex) {
      if (Outcome outcome = invertBranch(system, isolated)) return outcome;
      continue;
    }
    // Where a power is defined, it is zero exactly when its base is.
    if (isolated.value == Expression() && isolated.function.is(kPower) && !isolated.function[1].isConstant())
      return solve(system.replacing(isolated.equation, {isolated.function[0]}), system.watch);
    // Radicals are left to elimination, and a larger system to bounds.
    const bool helps =
        isolated.value.isConstant() ||
        (!system.ring.isAlgebraic() && system.equations.size() > 1 && system.unknowns.size() <= 3);
    const auto inversion = helps ? invertReal(isolated.function, isolated.value) : std::nullopt;
    if (!inversion) continue;
    Problem problem = system.replacing(isolated.equation, {inversion->argument - inversion->inverse});
    if (!isolated.value.isConstant() && !isAffine(inversion->argument, system)) continue;
    for (const Condition& condition : inversion->conditions) problem.conditions.push_back(condition);
    algebra::requireDefined(inversion->inverse, false, problem.conditions);
    return solve(problem, system.watch);
  }
  return std::nullopt;
}

Outcome takeLogarithms(const System& system) {
  for (std::size_t index = 0; !system.complex && index < system.numerators.size(); ++index) {
    const auto& terms = system.numerators[index].terms();
    if (terms.size() != 2 || (system.numerators[index].variables() & system.ring.varying()) == 0) continue;
    const auto first = logarithmOf(terms[0], system.ring), second = logarithmOf(terms[1], system.ring);
    if (!first || !second) continue;
    if (terms[0].coefficient.sign() == terms[1].coefficient.sign()) return Pieces();
    return solve(system.replacing(index, {*first - *second}), system.watch);
  }
  return std::nullopt;
}

// With each function named, the equations are polynomials, and their combinations may hold fewer unknowns.
Outcome combineEquations(const System& system) {
  if (system.ring.isAlgebraic() || system.equations.size() < 2) return std::nullopt;
  algebra::Polynomials basis;
  if (!attempt(workLeft() / 256, [&] { basis = algebra::groebnerBasis(system.numerators); }))
    return std::nullopt;
  if (countOccurrences(system.ring, basis) >= countOccurrences(system.ring, system.numerators))
    return std::nullopt;
  Problem problem = system;
  problem.equations.clear();
  for (const Sparse& f : basis) problem.equations.push_back({system.ring.toExpression(f), {}});
  return solve(problem, system.watch);
}

}  // namespace racine::systems
