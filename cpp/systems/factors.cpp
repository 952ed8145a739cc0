#include <algorithm>
#include <utility>

#include "algebra/common_factors.hpp"
#include "systems/evaluate.hpp"
#include "systems/system.hpp"

namespace racine::systems {
namespace {

using algebra::Sparse;
using enum Operation;

/// The factors that the text shows.
void addTypedFactors(const Expression& zero, std::vector<Expression>& factors) {
  if (zero.is(kProduct))
    for (const Expression& factor : zero.operands()) addTypedFactors(factor, factors);
  else if (zero.is(kNegate) || zero.is(kQuotient) ||
           (zero.is(kPower) && zero[1].is(kNumber) && zero[1].value().isInteger()))
    addTypedFactors(zero[0], factors);
  else
    factors.push_back(zero);
}

bool isNeverZero(const System& system, const Sparse& factor) {
  return system.isUnit(factor) || system.ring.toExpression(factor).is(kExp);
}

/// One factor of an equation, and the solutions that make it zero.
struct Branch {
  Expression factor;
  int power = 0;
};

/// Joins the answers of the branches so that each point is listed once, and none that a family holds.
class Merger {
 public:
  /// Without `mayEvaluate` nothing is refined, and points that cannot be told apart become undecided.
  Merger(const System& system, const std::vector<Branch>& branches, const std::vector<Pieces>& answers,
         bool mayEvaluate)
      : system_(system), branches_(branches), answers_(answers), mayEvaluate_(mayEvaluate) {}

  Pieces merge() const {
    Pieces merged;
    for (std::size_t own = 0; own < answers_.size(); ++own) {
      Pieces pieces = answers_[own];
      multiplyMultiplicities(pieces, branches_[own].power, system_);
      for (Piece& piece : pieces)
        if (!piece.isPoint() || settle(piece, own)) merged.push_back(std::move(piece));
    }
    return merged;
  }

 private:
  std::vector<Ball> boxOf(const Piece& point) const {
    return boundsOn(point, coordinatesOn(point, system_), mayEvaluate_ ? 128 : 0);
  }

  bool mayBeListedIn(const Piece& point, const Pieces& others) const {
    const std::vector<Ball> box = boxOf(point);
    return std::any_of(others.begin(), others.end(), [&](const Piece& other) {
      return other.isPoint() && std::equal(box.begin(), box.end(), boxOf(other).begin(),
                                           [](const Ball& a, const Ball& b) { return a.meets(b); });
    });
  }

  /// Returns false if another branch accounts for the point.
  bool settle(Piece& point, std::size_t own) const {
    bool isDistinct = true;
    for (std::size_t other = 0; other < branches_.size(); ++other) {
      if (other == own) continue;
      const Truth shared =
          mayEvaluate_ ? isZeroAt(point, branches_[other].factor, system_.complex) : Truth::kUnknown;
      if (shared == Truth::kFalse) continue;
      point.multiplicity.reset();
      if (other >= answers_.size()) continue;
      const bool mayBeListed = mayBeListedIn(point, answers_[other]);
      if (shared == Truth::kTrue && (mayBeListed ? other < own : hasFamily(answers_[other]))) return false;
      isDistinct = isDistinct && !(mayBeListed && other < own);
    }
    if (!isDistinct) point = unsettled(std::move(point));
    return true;
  }

  const System& system_;
  const std::vector<Branch>& branches_;
  const std::vector<Pieces>& answers_;
  bool mayEvaluate_;
};

/// The terms of a sum, each with its sign.
void addTerms(const Expression& sum, int sign, std::vector<std::pair<Expression, int>>& terms) {
  if (sum.is(kSum))
    for (const Expression& term : sum.operands()) addTerms(term, sign, terms);
  else if (sum.is(kNegate))
    addTerms(sum[0], -sign, terms);
  else
    terms.emplace_back(sum, sign);
}

/// For a term that is plainly never negative, a simpler expression with the same zeros.
std::optional<Expression> baseOfSquare(const Expression& term) {
  if (term.is(kAbs) || term.is(kSqrt)) return term[0];
  if (term.is(kNumber)) return term.value().sign() >= 0 ? std::optional(term) : std::nullopt;
  if (term.is(kPower)) {
    const auto exponent = rationalValue(term[1]);
    const bool isEven = exponent && exponent->sign() > 0 && !exponent->numerator().isOdd();
    return isEven ? std::optional(term[0]) : std::nullopt;
  }
  if (term.is(kQuotient)) return baseOfSquare(term[1]) ? baseOfSquare(term[0]) : std::nullopt;
  if (!term.is(kProduct)) return std::nullopt;
  std::vector<Expression> bases;
  for (const Expression& factor : term.operands()) {
    const auto base = baseOfSquare(factor);
    if (!base) return std::nullopt;
    bases.push_back(*base);
  }
  return productOf(std::move(bases));
}

}  // namespace

Outcome splitOnFactors(const System& system) {
  algebra::Ring ring = system.ring;
  std::vector<Expression> typed;
  algebra::Polynomials expanded, factors = system.numerators;
  const bool isFactored = attempt(workLeft() / 64, [&] {
    for (const Equation& equation : system.equations) addTypedFactors(equation.difference(), typed);
    for (const Expression& factor : typed) expanded.push_back(primitivePart(ring.expand(factor).numerator));
    factors.insert(factors.end(), expanded.begin(), expanded.end());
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
      const std::size_t place = std::find(expanded.begin(), expanded.end(), factor) - expanded.begin();
      branches.push_back({place < typed.size() ? typed[place] : ring.toExpression(factor), power});
      problems.push_back(system.replacing(index, {branches.back().factor}));
    }
    if (branches.empty()) continue;
    const auto snapshot = [&](const std::vector<Pieces>& answers) {
      return Merger(system, branches, answers, false).merge();
    };
    const std::vector<Pieces> answers = solveEach(problems, system.watch, snapshot);
    const Outcome merged = within(0.7, [&] { return Merger(system, branches, answers, true).merge(); });
    return merged ? merged : snapshot(answers);
  }
  return std::nullopt;
}

Outcome splitSumOfSquares(const System& system) {
  for (std::size_t index = 0; !system.complex && index < system.equations.size(); ++index) {
    std::vector<std::pair<Expression, int>> terms;
    addTerms(system.equations[index].difference(), 1, terms);
    std::vector<Expression> bases;
    for (const auto& [term, sign] : terms)
      if (const auto base = baseOfSquare(term); base && sign == terms[0].second) bases.push_back(*base);
    if (terms.size() < 2 || bases.size() < terms.size()) continue;
    const auto carry = [](Pieces pieces) {
      forgetMultiplicities(pieces);
      return pieces;
    };
    return carry(solve(system.replacing(index, bases), through(system.watch, carry)));
  }
  return std::nullopt;
}

}  // namespace racine::systems
