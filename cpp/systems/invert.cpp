#include <bit>
#include <utility>

#include "algebra/groebner.hpp"
#include "functions/table.hpp"
#include "number/shares.hpp"
#include "systems/evaluate.hpp"
#include "systems/system.hpp"

namespace racine::systems {
namespace {

using algebra::Sparse;
using enum Operation;

/// Inverting at a value that varies nests one function in another, which the bounds of a larger system pay
/// for.
constexpr std::size_t kMaxUnknownsToInvert = 3;

/// The equation read as function = value, where that function of the ring alone holds some unknown.
std::optional<Equation> isolated(const System& system, const Sparse& f, int function) {
  const algebra::Ring& ring = system.ring;
  const algebra::Variables own = algebra::only(function);
  if ((ring.unknownsIn(own) & ~ring.unknownsIn(f.variables() & ~own)) == 0 || f.degree(own) != 1 ||
      !system.isUnit(coefficientOf(f, function, 1)))
    return std::nullopt;
  const Expression value =
      tidy(ring.toExpression({Sparse() - coefficientOf(f, function, 0), coefficientOf(f, function, 1)}),
           system.complex);
  const Truth isZero = value.isConstant() ? isZeroConstant(value, system.complex) : Truth::kFalse;
  if (isZero == Truth::kUnknown) return std::nullopt;
  return Equation{ring[function], isZero == Truth::kTrue ? Expression() : value};
}

Outcome invertOne(const System& system, std::size_t index, const Equation& equation, Inversion kind) {
  for (const rules::Rule rule : {rules::invertPower, rules::invertFunction, rules::applyDefinition}) {
    const std::optional<Rewriting> rewriting = rule(equation, system.complex);
    if (!rewriting) continue;
    if (rewriting->cases.empty()) return follow(system, index, *rewriting);
    const Case& first = rewriting->cases[0];
    if (first.period.has_value() != (kind == Inversion::kPeriodic)) break;
    if (kind != Inversion::kFinite && !isAffine(first.equations[0].left, system)) break;
    return first.period ? followPeriods(system, index, equation, *rewriting)
                        : follow(system, index, *rewriting);
  }
  return std::nullopt;
}

int countOccurrences(const algebra::Ring& ring, const algebra::Polynomials& equations) {
  int count = 0;
  for (const Sparse& f : equations) count += std::popcount(ring.unknownsIn(f.variables()));
  return count;
}

}  // namespace

Outcome follow(const System& system, std::size_t index, const Rewriting& rewriting) {
  noteRule(system.watch.record, rewriting.rule);
  std::vector<Problem> cases;
  for (const Case& each : rewriting.cases) {
    cases.push_back(system.replacing(index, listOf(each.equations, &Equation::difference)));
    append(cases.back().conditions, each.conditions);
  }
  return solveCases(cases, system.watch, [&](Pieces& pieces, std::size_t k) {
    multiplyMultiplicities(pieces, rewriting.cases[k].power, system);
  });
}

Outcome applyRule(const System& system, rules::Rule rule) {
  for (std::size_t index = 0; index < system.equations.size(); ++index)
    if (const auto rewriting = rule({system.equations[index].difference(), {}}, system.complex))
      return follow(system, index, *rewriting);
  return std::nullopt;
}

Outcome invertFunction(const System& system, Inversion kind) {
  // Radicals are left to elimination.
  if (kind == Inversion::kVarying && (system.ring.isAlgebraic() || system.equations.size() < 2 ||
                                      system.unknowns.size() > kMaxUnknownsToInvert))
    return std::nullopt;
  for (std::size_t index = 0; index < system.numerators.size(); ++index) {
    for (int v = system.ring.unknownCount(); v < system.ring.size(); ++v) {
      const std::optional<Equation> equation = isolated(system, system.numerators[index], v);
      if (!equation || equation->right.isConstant() == (kind == Inversion::kVarying)) continue;
      if (Outcome outcome = invertOne(system, index, *equation, kind)) return outcome;
    }
  }
  return std::nullopt;
}

Outcome takeLogarithms(const System& system) {
  for (std::size_t index = 0; index < system.numerators.size(); ++index) {
    if (system.numerators[index].terms().size() != 2) continue;
    const Equation expanded{system.ring.toExpression(system.numerators[index]), {}};
    if (const auto rewriting = rules::takeLogarithms(expanded, system.complex))
      return follow(system, index, *rewriting);
  }
  return std::nullopt;
}

// With each function named, the equations are polynomials, and their combinations may hold fewer unknowns.
Outcome combineEquations(const System& system) {
  if (system.ring.isAlgebraic() || system.equations.size() < 2) return std::nullopt;
  algebra::Polynomials basis;
  if (!attempt(shareOf(shares::kCombining), [&] { basis = algebra::groebnerBasis(system.numerators); }))
    return std::nullopt;
  if (countOccurrences(system.ring, basis) >= countOccurrences(system.ring, system.numerators))
    return std::nullopt;
  Problem problem = system;
  problem.equations.clear();
  for (const Sparse& f : basis) problem.equations.push_back({system.ring.toExpression(f), {}});
  return solve(problem, system.watch);
}

}  // namespace racine::systems
