#include <algorithm>
#include <utility>

#include "algebra/common_factors.hpp"
#include "data/ranges.hpp"
#include "expression/shape.hpp"
#include "functions/table.hpp"
#include "number/shares.hpp"
#include "systems/evaluate.hpp"
#include "systems/system.hpp"

namespace racine::systems {
namespace {

using algebra::Sparse;

bool isNeverZero(const System& system, const Sparse& factor) {
  return system.isUnit(factor) || system.ring.toExpression(factor).is(kExp);
}

/// One factor of an equation, and the solutions that make it zero.
struct Branch {
  Expression factor;
  int power = 0;
};

/// Joins the answers of the branches so that each point is listed once, and none that a family holds.
struct Merger {
  const System& system;
  const std::vector<Branch>& branches;
  const std::vector<Pieces>& answers;
  bool mayEvaluate;  ///< without it nothing is refined, and points that cannot be told apart become undecided

  Pieces merge() const {
    Pieces merged;
    for (std::size_t own = 0; own < answers.size(); ++own) {
      Pieces pieces = answers[own];
      multiplyMultiplicities(pieces, branches[own].power, system);
      for (Piece& piece : pieces)
        if (!piece.isPoint() || settle(piece, own)) merged.push_back(std::move(piece));
    }
    return merged;
  }

  std::vector<Ball> boxOf(const Piece& point) const {
    return boundsOn(point, coordinatesOn(point, system), mayEvaluate ? 128 : 0);
  }

  bool mayBeListedIn(const Piece& point, const Pieces& others) const {
    const std::vector<Ball> box = boxOf(point);
    return anyOf(others, [&](const Piece& other) {
      return other.isPoint() && std::equal(box.begin(), box.end(), boxOf(other).begin(),
                                           [](const Ball& a, const Ball& b) { return a.meets(b); });
    });
  }

  /// Returns false if another branch accounts for the point.
  bool settle(Piece& point, std::size_t own) const {
    bool isDistinct = true;
    for (std::size_t other = 0; other < branches.size(); ++other) {
      if (other == own) continue;
      const Truth shared =
          mayEvaluate ? isZeroAt(point, branches[other].factor, system.complex) : Truth::kUnknown;
      if (shared == Truth::kFalse) continue;
      point.multiplicity.reset();
      if (other >= answers.size()) continue;
      const bool mayBeListed = mayBeListedIn(point, answers[other]);
      if (shared == Truth::kTrue && (mayBeListed ? other < own : hasFamily(answers[other]))) return false;
      isDistinct = isDistinct && !(mayBeListed && other < own);
    }
    if (!isDistinct) point = unsettled(std::move(point));
    return true;
  }
};

}  // namespace

Outcome splitOnFactors(const System& system) {
  algebra::Ring ring = system.ring;
  std::vector<Expression> typed;
  algebra::Polynomials expanded, factors = system.numerators;
  const bool isFactored = attempt(shareOf(shares::kGlance), [&] {
    for (const Equation& equation : system.equations)
      for (const TypedFactor& factor : typedFactors(equation.difference())) typed.push_back(factor.base);
    for (const Expression& factor : typed) expanded.push_back(primitivePart(ring.expand(factor).numerator));
    append(factors, expanded);
    factors = algebra::coprimeFactors(factors);
  });
  for (std::size_t index = 0; isFactored && index < system.equations.size(); ++index) {
    std::vector<Branch> branches;
    std::vector<Problem> problems;
    for (const Sparse& factor : factors) {
      int power = 0;
      for (auto rest = exactQuotient(system.numerators[index], factor); rest;
           rest = exactQuotient(*rest, factor))
        ++power;
      if (power == 0 || factor == system.numerators[index] || isNeverZero(system, factor)) continue;
      const std::size_t place = indexOf(expanded, factor);
      branches.push_back({place < typed.size() ? typed[place] : ring.toExpression(factor), power});
      problems.push_back(system.replacing(index, {branches.back().factor}));
    }
    if (branches.empty()) continue;
    const auto snapshot = [&](const std::vector<Pieces>& answers) {
      return Merger{system, branches, answers, false}.merge();
    };
    const std::vector<Pieces> answers = solveEach(problems, system.watch, snapshot);
    const Outcome merged = within(shares::kMerging, [&] {
      return Merger{system, branches, answers, true}.merge();
    });
    return merged ? merged : snapshot(answers);
  }
  return std::nullopt;
}

}  // namespace racine::systems
