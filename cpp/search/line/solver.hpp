#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "number/budget.hpp"
#include "rewrite/composition.hpp"
#include "rewrite/rewriting.hpp"
#include "search/line/guards.hpp"
#include "search/line/set.hpp"

namespace racine::line {

/// A set, sorted by the sign of a function.
struct SignTable {
  Set negative;
  Set zero;
  Set positive;
  std::vector<Gap> gaps;

  Set& of(int sign) { return sign < 0 ? negative : sign == 0 ? zero : positive; }
};

/// Finds zeros by steps that are proofs, and by bounds where no such step applies.
///
/// Each method takes its function as it is *wherever it is defined*: the set it returns covers every zero,
/// and at each of its points the function is zero or undefined. So any rewriting that keeps the values on
/// the domain is allowed, and `restrictToDomain`, given the text as typed, removes what was gained.
class Solver {
 public:
  /// It stops searching once it has spent this much, and returns gaps instead.
  explicit Solver(Work allowance) : deadline_(workDone() + allowance) {}

  Set zeros(const Expression& f, const Stretch& stretch, Record* record = nullptr) {
    return solve(f, Expression(), stretch, record);
  }
  Set zeros(const Expression& f, const Set& set, Record* record = nullptr);  ///< it records the first stretch
  /// Where u equals a constant.
  Set solve(const Expression& u, const Expression& constant, const Stretch& stretch,
            Record* record = nullptr);
  /// The exact points that `solve` finds with no search by bounds. Others may exist.
  std::vector<Point> solveSymbolically(const Expression& u, const Expression& constant, const Ball& box);

  /// The subject must be defined on the stretches of the set, and continuous there but for its steps.
  Set restrict(const Set& set, const Requirement& requirement);
  /// Also cuts the stretches wherever f may not be analytic, but by default not at the jumps of its steps.
  Set restrictToDomain(Set set, const Expression& f, Jumps jumps = Jumps::kLeftOut);

  /// What may still be spent on searching.
  Work spare() const;

  std::int64_t boxesExamined = 0;
  /// Hears now and then of the zeros found so far, of whichever function is being solved.
  std::function<void(const std::vector<Point>&)> listener;

 private:
  SignTable partition(const Set& set, const Expression& g);
  // steps.cpp. For zeros alone, the other signs mean nothing, and g need not be defined on all the stretch.
  enum class Wanted : std::uint8_t { kZeros, kSigns };
  SignTable partitionInSteps(const Stretch& stretch, const Expression& g, const Expression& step,
                             Wanted wanted);
  Set withoutSignedTails(const Stretch& stretch, const Expression& g, SignTable& table);
  SignTable sorted(const std::vector<Point>& points, Probe& probe) const;

  // These three give nothing if no rule applies, or if an angle makes too many turns.
  std::optional<Set> peel(const Equation& equation, const Stretch& stretch, Record* record);
  std::optional<Set> follow(const Rewriting& rewriting, const Stretch& stretch, Record* record);
  std::optional<Set> solveEachTurn(const Case& turning, const Stretch& stretch);
  /// Gives nothing unless every root of the outer equation has an exact value.
  std::optional<Set> solveTwice(const rules::Composition& composition, const Stretch& stretch,
                                Record* record);
  /// For the turns that are left out: gaps over the parts of the stretch where g is positive.
  Set gapsWherePositive(const Expression& g, const Stretch& stretch, bool isEndless);

  Set analyse(const Expression& f, const Stretch& stretch, Record* record);

  std::optional<Set> solveInPieces(const Expression& f, const Stretch& stretch, Record* record);
  Set solveByBounds(const Expression& f, const Stretch& stretch);
  Set solveWhereFlat(const Expression& f, const Stretch& stretch);
  bool isIdentity(const Expression& f, const Stretch& analytic);
  std::optional<Stretch> withoutTails(const Expression& f, const Stretch& stretch);

  Work deadline_;
  std::vector<Expression> active_;  // the functions being analysed, outermost first
  bool isSymbolic_ = false;
  int identityDepth_ = 0;
};

// search.cpp
/// What to do on meeting a box where f seems to be zero throughout.
enum class OnFlat : std::uint8_t { kStop, kLeaveGap };

/// Sarrus's search: exclude by bounds, split, and prove. It takes an infinite end to be a tail that growth
/// could not settle, and goes only some way along it. Gives nothing if it stopped at a flat box.
std::optional<Set> searchByBounds(Solver& solver, const Expression& f, const Stretch& stretch, OnFlat onFlat);

}  // namespace racine::line
