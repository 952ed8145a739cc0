#include <bit>
#include <utility>

#include "data/ranges.hpp"
#include "expression/build.hpp"
#include "functions/domain.hpp"
#include "functions/table.hpp"
#include "number/shares.hpp"
#include "rewrite/complex_parts.hpp"
#include "rewrite/composition.hpp"
#include "systems/evaluate.hpp"
#include "systems/system.hpp"

namespace racine::systems {
namespace {

using algebra::Sparse;

/// With more unknowns than this, nested substitutions cost the bounds more than the lost unknowns save.
constexpr std::size_t kMaxUnknownsToNest = 4;

/// An equation of the form coefficient * unknown + rest = 0, where neither part holds the unknown.
struct SolvedFor {
  std::size_t equation;
  int unknown;
  Sparse coefficient;
  Sparse rest;
};

using CostOfPivot = std::function<std::optional<int>(const SolvedFor&)>;

/// The pivot of least cost, among those that have one.
std::optional<SolvedFor> findPivot(const System& system, const CostOfPivot& costOf) {
  std::optional<SolvedFor> best;
  int least = 0;
  for (std::size_t index = 0; index < system.numerators.size(); ++index) {
    const Sparse& f = system.numerators[index];
    const algebra::Variables held = f.variables();
    for (int v = 0; v < system.ring.unknownCount(); ++v) {
      if (!algebra::has(held, v) || isCounter(system.unknowns[v]) || f.degree(algebra::only(v)) > 1) continue;
      if (algebra::has(system.ring.unknownsIn(held & ~algebra::only(v)), v)) continue;
      SolvedFor pivot{index, v, coefficientOf(f, v, 1), coefficientOf(f, v, 0)};
      const auto cost = costOf(pivot);
      if (!cost) continue;
      // An equation typed as "y = ..." is kept in that form.
      const bool isAsTyped = system.equations[index].left == system.ring[v];
      if (const int total = 2 * *cost - isAsTyped; !best || total < least) {
        least = total;
        best = std::move(pivot);
      }
      if (least <= 0) return best;
    }
  }
  return best;
}

Expression valueAt(const System& system, const SolvedFor& pivot) {
  const Equation& typed = system.equations[pivot.equation];
  const Expression& unknown = system.ring[pivot.unknown];
  const bool isSolved = typed.left == unknown && !dependsOn(typed.right, unknown.name());
  return tidy(isSolved ? typed.right : system.ring.toExpression({Sparse() - pivot.rest, pivot.coefficient}),
              system.complex);
}

/// Solves the problem, whose equations no longer tie down some unknowns, with those values for them.
Pieces solveWith(Problem problem, const std::vector<Assignment>& assignments, const Watch& watch) {
  const bool complex = problem.complex;
  for (const Assignment& assignment : assignments) std::erase(problem.unknowns, assignment.unknown);
  const Piece given{.assignments = assignments};
  const auto on = [complex](const Piece& piece, const Expression& expression) {
    const Expression value = piece.resolve(expression, complex);
    return value == expression ? value : tidy(value, complex);
  };
  const auto carry = [&](Pieces pieces) {
    for (Piece& piece : pieces)
      append(piece.assignments, listOf(assignments, [&](const Assignment& assignment) {
               return Assignment{assignment.unknown, on(piece, assignment.value)};
             }));
    return pieces;
  };
  const auto change = [&](const Expression& side) { return on(given, side); };
  return carry(solve(mapped(std::move(problem), change), through(watch, carry)));
}

Outcome substitutePivot(const System& system, const CostOfPivot& costOf) {
  const std::optional<SolvedFor> pivot = findPivot(system, costOf);
  if (!pivot) return std::nullopt;
  const Assignment assignment{system.unknowns[pivot->unknown], valueAt(system, *pivot)};
  const Problem rest = system.replacing(pivot->equation, {});
  // The record's first case is the pivot's value, its equation, and the others.
  if (system.watch.record != nullptr) {
    Case solved{{{system.ring[pivot->unknown], assignment.value}, system.equations[pivot->equation]}};
    append(solved.equations, rest.equations);
    addCase(system.watch.record, solved);
  }
  return solveWith(rest, {assignment}, system.watch);
}

/// Over the complex numbers, a value is carried back through its real and imaginary parts.
bool canCarry(const System& system, const SolvedFor& pivot) {
  return !system.complex || rules::splitParts(system.ring.toExpression(system.numerators[pivot.equation]));
}

bool mayNest(const System& system) {
  return system.unknowns.size() <= kMaxUnknownsToNest || system.equations.size() < system.unknowns.size();
}

int sizeOf(const System& system, const SolvedFor& pivot) {
  return 8 * system.numerators[pivot.equation].degree(system.ring.varying()) + int(pivot.rest.terms().size());
}

bool holdsOnly(const Expression& expression, const std::string& unknown) {
  return allOf(unknownsOf(expression), [&](const std::string& name) { return name == unknown; });
}

Outcome rootsOf(const Problem& line, const Watch& watch) {
  return within(shares::kRootsToSubstitute, [&] { return solve(line, watch.quiet()); });
}

/// An equation that stands for some roots of one multiplicity, which is 0 if not known.
struct RootEquation {
  Equation equation;
  int multiplicity;
};

/// Opposite values of a complex exponential make one family with half the step, so they are joined.
void addRoot(std::vector<RootEquation>& all, const RootEquation& root, bool complex) {
  const auto& [subject, value] = root.equation;
  for (RootEquation& other : all) {
    if (!complex || !subject.is(kExp) || other.equation.left != subject ||
        other.multiplicity != root.multiplicity ||
        isZeroConstant(other.equation.right + value, true) != Truth::kTrue)
      continue;
    other.equation = {call(kExp, number(2) * subject[0]), tidy(squared(value), true)};
    return;
  }
  all.push_back(root);
}

/// Solves the rest with `subject` equal to each root of the line in turn, if the roots are known exactly.
Outcome solveAtRoots(const Problem& line, const Outcome& roots, const Expression& subject,
                     const Problem& rest, const Watch& watch) {
  if (!roots) return std::nullopt;
  std::vector<RootEquation> all;
  for (const Piece& root : *roots) {
    const auto value = root.isPoint() ? exactValueAt(root, line.unknowns[0], line.complex) : std::nullopt;
    if (!value) return std::nullopt;
    const bool standsForOne = line.equations.size() == 1 || root.multiplicity == 1;
    addRoot(all, {{subject, *value}, standsForOne ? root.multiplicity.value_or(0) : 0}, line.complex);
  }
  std::vector<Problem> cases(all.size(), rest);
  for (std::size_t k = 0; k < all.size(); ++k)
    cases[k].equations.insert(cases[k].equations.begin(), all[k].equation);
  return solveCases(cases, watch, [&](Pieces& pieces, std::size_t k) {
    multiplyMultiplicities(pieces, all[k].multiplicity, cases[k]);
  });
}

Outcome solveTwice(const System& system, std::size_t index, const rules::Composition& composition) {
  const Problem outer = withDomain(composition.outer);
  const Outcome roots = rootsOf(outer, system.watch);
  noteRule(system.watch.record, composition.rule);
  Problem rest = system.replacing(index, {});
  rest.conditions = composition.others;
  requireDefined(composition.inner, system.complex, rest.conditions);
  if (Outcome exact =
          ifDecided([&] { return solveAtRoots(outer, roots, composition.inner, rest, system.watch); }))
    return exact;
  const bool isAllThereIs = system.unknowns.size() == 1 && rest.equations.empty() && rest.conditions.empty();
  return roots && system.complex && isAllThereIs && composition.inner.is(kExp)
             ? solveOneStrip(system, composition.inner[0], *roots, outer)
             : std::nullopt;
}

}  // namespace

Outcome substituteFunction(const System& system) {
  const algebra::Ring& ring = system.ring;
  for (std::size_t index = 0; index < system.equations.size() && !ring.isAlgebraic(); ++index) {
    const Sparse& f = system.numerators[index];
    const algebra::Variables varying = f.variables() & ring.varying();
    const int v = std::countr_zero(varying);
    if (std::popcount(varying) != 1 || v < ring.unknownCount() || f.degree(varying) < 2) continue;
    const Expression zero = replaced(ring.toExpression(f), ring[v], Expression::unknown("t"));
    const Problem line{{"t"}, {{zero, {}}}, {}, system.complex};
    if (Outcome outcome = solveAtRoots(line, rootsOf(line, system.watch), ring[v],
                                       system.replacing(index, {}), system.watch))
      return outcome;
  }
  return std::nullopt;
}

Outcome substituteComposition(const System& system) {
  for (std::size_t index = 0; index < system.equations.size() && !system.ring.isAlgebraic(); ++index) {
    const Expression zero = system.equations[index].difference();
    auto composition = rules::nameExponential(zero, system.conditions, system.complex);
    if (!composition || !isAffine(composition->inner[0], system)) {
      composition = rules::nameRepeatedPart(zero, system.conditions, system.complex);
      if (!composition || (unknownsOf(zero).size() == 1 && isAffine(composition->inner, system))) continue;
    }
    if (Outcome outcome = solveTwice(system, index, *composition)) return outcome;
  }
  return std::nullopt;
}

Outcome solveLinear(const Problem& problem, const Watch& watch, std::size_t fewest) {
  if (anyOf(problem.unknowns, isCounter)) return std::nullopt;
  algebra::LinearReader reader(problem.unknowns);
  std::vector<algebra::LinearForm> forms;
  Problem rest{problem.unknowns, {}, problem.conditions, problem.complex};
  for (const Equation& equation : problem.equations) {
    if (auto form = reader.read(equation.difference()))
      forms.push_back(std::move(*form));
    else
      rest.equations.push_back(equation);
  }
  if (forms.size() < fewest) return std::nullopt;
  const std::vector<Expression>& columns = reader.columns();
  std::vector<Assignment> assignments;
  for (const auto& [column, form] : algebra::solveForms(forms, columns.size())) {
    const Expression value = tidy(form, columns, problem.complex);
    if (column < problem.unknowns.size())
      assignments.push_back({problem.unknowns[column], value});
    else if (isZeroConstant(columns[column] - value, problem.complex) == Truth::kFalse)
      return Pieces();
    else
      rest.equations.push_back({columns[column], value});
  }
  if (assignments.empty()) return std::nullopt;
  return solveWith(std::move(rest), assignments, watch);
}

Outcome substituteAffine(const System& system) {
  const algebra::Variables varying = system.ring.varying();
  const algebra::Variables functions = varying & ~algebra::firstVariables(system.ring.unknownCount());
  return substitutePivot(system, [&](const SolvedFor& pivot) -> std::optional<int> {
    const Sparse& f = system.numerators[pivot.equation];
    if (f.degree(varying) > 1 || (f.variables() & functions) != 0 || !system.isUnit(pivot.coefficient))
      return std::nullopt;
    return pivot.coefficient.isConstant() ? 0 : 1;
  });
}

Outcome substituteLinear(const System& system) {
  if (!mayNest(system)) return std::nullopt;
  return substitutePivot(system, [&](const SolvedFor& pivot) -> std::optional<int> {
    if (!system.isUnit(pivot.coefficient) || !canCarry(system, pivot)) return std::nullopt;
    return sizeOf(system, pivot);
  });
}

Outcome substituteQuotient(const System& system) {
  if (!mayNest(system) || system.ring.isAlgebraic() || system.unknowns.size() < 2) return std::nullopt;
  const auto pivot = findPivot(system, [&](const SolvedFor& candidate) -> std::optional<int> {
    if ((candidate.coefficient.variables() & system.ring.varying()) == 0 || !canCarry(system, candidate))
      return std::nullopt;
    return sizeOf(system, candidate);
  });
  if (!pivot) return std::nullopt;
  const Expression coefficient = system.ring.toExpression(pivot->coefficient);
  // The solutions at which the coefficient is zero as well.
  Pieces pieces = orUndecided(within(shares::kVanishingCoefficient, [&] {
    return solve(system.replacing(pivot->equation, {coefficient, system.ring.toExpression(pivot->rest)}),
                 system.watch.quiet());
  }));
  forgetMultiplicities(pieces);
  const auto carry = [&](Pieces more) {
    append(more, pieces);
    return more;
  };
  Problem rest = system.replacing(pivot->equation, {});
  rest.conditions.push_back({coefficient, Relation::kNotEqual, {}});
  return carry(solveWith(rest, {{system.unknowns[pivot->unknown], valueAt(system, *pivot)}},
                         through(system.watch, carry)));
}

Outcome substituteRoots(const System& system) {
  for (const std::string& unknown : system.unknowns) {
    const auto isOwn = [&](const auto& statement) { return holdsOnly(statement.difference(), unknown); };
    const Problem line{
        {unknown}, thoseOf(system.equations, isOwn), thoseOf(system.conditions, isOwn), system.complex};
    if (line.equations.empty() || system.unknowns.size() == 1 || isCounter(unknown)) continue;
    Problem rest = system;
    std::erase_if(rest.equations, isOwn);
    if (Outcome outcome =
            solveAtRoots(line, rootsOf(line, system.watch), Expression::unknown(unknown), rest, system.watch))
      return outcome;
  }
  return std::nullopt;
}

}  // namespace racine::systems
