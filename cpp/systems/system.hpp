#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "algebra/linear.hpp"
#include "algebra/ring.hpp"
#include "number/budget.hpp"
#include "rewrite/rules.hpp"
#include "systems/piece.hpp"

// Sarrus prepares a system before he searches it (1841, §43-65). Each rule here turns a problem into simpler
// ones, solves those, and carries their pieces back. Every problem below has its whole domain among its
// conditions, so an equation may be replaced by any that is equivalent on that domain. It may have no
// equation, and no unknown.
namespace racine::systems {

/// What travels with a search, from a problem down to its parts.
struct Watch {
  std::int64_t& boxesExamined;
  /// Hears true snapshots of a long search, off the budget. It is empty when nobody listens.
  std::function<void(const Pieces& soFar, double share)> listener;

  Record* record = nullptr;  ///< each problem that is solved becomes a case of it

  Watch quiet() const { return {boxesExamined, {}, record}; }
  Progress progressOn(const Problem& problem) const;  ///< for a solver that reports answers
};

/// It spends at most the work that is left, and what it cannot settle is undecided.
Pieces solve(const Problem& problem, const Watch& watch);

/// A problem in which nothing is plainly true, with its equations expanded.
struct System : Problem {
  algebra::Ring ring;
  algebra::Polynomials numerators;  ///< of the equations
  const Watch& watch;

  /// The problem with one equation replaced by some, each to be zero.
  Problem replacing(std::size_t index, const std::vector<Expression>& zeros) const;
  /// Whether a polynomial of the ring is a constant that is proved not to be zero.
  bool isUnit(const algebra::Sparse& f) const;
};

/// A rule gives nothing where it does not apply.
using Outcome = std::optional<Pieces>;

Outcome solveIndependentParts(const Problem& problem, const Watch& watch);
Outcome splitOnCases(const Problem& system, const Watch& watch);
Outcome splitOnFactors(const System& system);

/// Solves together the equations that are linear with rational coefficients, if there are at least that many,
/// and puts their solution in the rest. It needs no ring, so it takes any number of unknowns.
Outcome solveLinear(const Problem& problem, const Watch& watch, std::size_t fewest);
Outcome substituteAffine(const System& system);
Outcome substituteLinear(const System& system);
Outcome substituteQuotient(const System& system);
Outcome substituteRoots(const System& system);
/// For an equation that is a polynomial in one function of the unknowns.
Outcome substituteFunction(const System& system);
/// For one that holds them only through an exponential, or through a repeated part.
Outcome substituteComposition(const System& system);

/// Solves the cases of a shared rule, which must not overlap, in place of that equation.
Outcome follow(const System& system, std::size_t index, const Rewriting& rewriting);
Outcome followPeriods(const System& system, std::size_t index, const Equation& rewritten,
                      const Rewriting& rewriting);
/// Applies a shared rule to the first equation that takes it.
Outcome applyRule(const System& system, rules::Rule rule);

/// For an equation that gives a function a value: a constant, which it takes a few times or once in each
/// period; or one that varies.
enum class Inversion { kFinite, kPeriodic, kVarying };
Outcome invertFunction(const System& system, Inversion kind);
Outcome takeLogarithms(const System& system);

/// For a complex equation that is a sum of logarithms.
Outcome exponentiate(const System& system);

Outcome combineEquations(const System& system);
/// Names the cosine and the sine of each angle, which leaves polynomials.
Outcome nameAngles(const System& system);

/// For a real problem that has a period in some of its unknowns.
Outcome solveOneCell(const System& system);
/// For an equation in one complex unknown that holds just where the exponential of an affine exponent is one
/// of the roots of `outer`.
Outcome solveOneStrip(const System& system, const Expression& exponent, const Pieces& roots,
                      const Problem& outer);

/// Exact elimination, within that much work, for finitely many complex zeros; and for any number.
Outcome eliminateFinite(const Problem& problem, Work limit);
Outcome eliminateInfinite(const System& system);
/// The problem with no denominator, and with such ranges as elimination proves to hold every solution.
Problem preparedForBounds(const System& system);

Pieces searchLine(const Problem& problem, const Watch& watch);
/// Another way to the answer, within that much work. If it gives one, the search ends.
using Rival = std::function<Outcome(Work budget)>;
Pieces searchBoxes(const Problem& problem, const Watch& watch, const Rival& rival = {});
Pieces solveInParts(const Problem& problem, const Watch& watch);
/// The same, but an exact multiple root of one analytic equation is first proved to be alone.
Pieces solveAroundMultipleRoots(const Problem& problem, const Watch& watch);
/// Solves a real problem, and searches it as it was typed if that leaves something undecided.
Pieces solveOrSearch(const Problem& prepared, const Problem& typed, const Watch& watch);

// Shared by the rules.

/// Runs the job on a share of the work that is left. Gives nothing if that is not enough.
Outcome within(double share, const std::function<Outcome()>& job);

/// For a rule that may do worse than a search: gives nothing if it leaves anything undecided.
Outcome ifDecided(const std::function<Outcome()>& job);

Pieces orUndecided(Outcome outcome);  ///< for want of work
/// The searches need an equation, so a problem with none gets 0 = 0.
Problem withAnEquation(Problem problem);
/// A watch that passes snapshots on after `carry`.
Watch through(const Watch& watch, std::function<Pieces(Pieces)> carry);

/// Drops each equation that is, term by term, a sum of multiples of the others. Bounds could never prove it.
Problem withoutRedundant(const Problem& problem);

/// Groups the unknowns that share an equation or a condition.
std::vector<Problem> independentParts(const Problem& problem);

/// Solves problems that have no solution in common, and joins their pieces. `carry` amends those of each.
Pieces solveCases(const std::vector<Problem>& cases, const Watch& watch,
                  const std::function<void(Pieces&, std::size_t)>& carry = {});
/// The pieces of each problem. `join` makes a snapshot out of those of the first few.
std::vector<Pieces> solveEach(const std::vector<Problem>& problems, const Watch& watch,
                              const std::function<Pieces(const std::vector<Pieces>&)>& join);

/// Whether it is of degree one at most in the unknowns, with constant coefficients.
bool isAffine(const Expression& expression, const Problem& problem);

/// An equal expression that is short if it is affine, and else is the same.
Expression tidy(const Expression& expression, bool complex);
/// A form in those columns, written as `tidy` would write it.
Expression tidy(const algebra::LinearForm& form, const std::vector<Expression>& columns, bool complex);

void forgetMultiplicities(Pieces& pieces);
/// For solutions of the problem that were found with one equation in place of its power, which is 0 if not
/// known.
void multiplyMultiplicities(Pieces& pieces, int power, const Problem& problem);

}  // namespace racine::systems
