#include <algorithm>
#include <utility>

#include "data/ranges.hpp"
#include "expression/shape.hpp"
#include "functions/table.hpp"
#include "rewrite/normal_equation.hpp"
#include "rewrite/rules.hpp"
#include "tape/evaluator.hpp"

namespace racine::rules {
namespace {

using enum Operation;
using exact::Form;
using exact::Power;
using exact::Term;

/// A value other than zero spares the costly test.
bool mayBeIdentity(const Expression& f) {
  constexpr double kNoSpecialPlace = 0.7316;
  const std::vector<std::string> unknowns = unknownsOf(f);
  const std::vector<Ball> point(unknowns.size(), Ball(kNoSpecialPlace));
  const Bounded<Ball> bounds = Evaluator<Ball>(Tape({f}, unknowns), Ball::kMinBits).evaluate(point);
  return bounds.regularity < Regularity::kDefined || !bounds.neverZero;
}

bool hasLowPowers(const Form& form) {
  for (const Term& term : form.terms()) {
    for (const Power& power : term.monomial) {
      if (power.exponent > 8) return false;
    }
  }
  return true;
}

std::optional<Rewriting> takeSquareRoot(NormalEquation& e) {
  const std::optional<Form> root = e.forms.squareRootOfMonic(e.form);
  return root ? std::optional(zeroOf("perfect-square", e.forms.expressionOf(*root))) : std::nullopt;
}

/// Multiplied out, the powers of a sum cancel near its zero, which is where a root of that sum has its edge.
/// That harms bounds, and only a square root or a common factor can be got rid of.
bool spreadsPowersOfRadicand(const NormalEquation& e, const Expression& f) {
  const auto stays = [&](const Power& power) {
    const auto differs = [&](const LikeTerms& group) {
      return exponentOf(group.varying, power.atom) != power.exponent;
    };
    return e.forms.atom(power.atom).kind == kSum && power.exponent.denominator() > 2 &&
           anyOf(e.groups, differs);
  };
  return e.form.terms().size() > signedTerms(f).size() &&
         anyOf(e.groups, [&](const LikeTerms& group) { return anyOf(group.varying, stays); });
}

std::optional<Rewriting> reduceForm(const Expression& f) {
  NormalEquation e(f);
  if (e.form.isZero() || (mayBeIdentity(f) && e.forms.isZero(e.form))) return zeroOf("identity", {});
  if (spreadsPowersOfRadicand(e, f)) return std::nullopt;
  for (const auto rule : {splitCommonFactor, solveForInnerFunction, factorTwoSines, takeSquareRoot,
                          gatherLogarithms, squareRadicalAway})
    if (auto rewriting = rule(e)) return rewriting;
  const bool hasCorner = contains(e.forms.expressionOf(e.form),
                                  [](const Expression& part) { return part.is(kAbs) && !part.isConstant(); });
  for (const Form& form : {e.form, hasLowPowers(e.form) ? e.forms.linearised(e.form) : e.form}) {
    const Expression plain = e.forms.expressionOf(form);
    if (hasCorner || exact::sizeOf(plain) + 2 < exact::sizeOf(f)) return zeroOf("simplify", plain);
  }
  return std::nullopt;
}

/// Such a function is entire and real on the reals, so what holds of it there holds everywhere.
bool isTrigonometricPolynomial(const Expression& f) {
  return !contains(f, [](const Expression& part) {
    const bool isOverNumber = part.is(kQuotient) && part[1].is(kNumber);
    return part.is(kImaginaryUnit) || !(part.operands().empty() || part.is(kSum) || part.is(kNegate) ||
                                        part.is(kProduct) || isOverNumber || part.is(kSin) || part.is(kCos));
  });
}

}  // namespace

NormalEquation::NormalEquation(const Expression& zero) : form(forms.numeratorOf(forms.formOf(zero))) {
  for (const Term& term : form.terms()) {
    exact::Monomial varying = forms.partOf(term.monomial, false);
    charge(30 * Work(groups.size()));
    auto group = std::find_if(groups.begin(), groups.end(),
                              [&](const LikeTerms& like) { return like.varying == varying; });
    if (group == groups.end()) group = groups.insert(group, {std::move(varying), {}});
    group->coefficient += Term{forms.partOf(term.monomial, true), term.coefficient};
  }
}

std::optional<Rewriting> reduce(const Equation& equation, bool complex) {
  if (complex) return std::nullopt;
  std::optional<Rewriting> rewriting;
  const exact::ExactOutcome outcome =
      exact::attemptExactly([&] { rewriting = reduceForm(equation.difference()); });
  return outcome == exact::ExactOutcome::kUndefined ? Rewriting{"undefined"} : rewriting;
}

std::optional<Rewriting> factorSines(const Equation& equation, bool /*complex*/) {
  const Expression f = equation.difference();
  std::optional<Rewriting> rewriting;
  if (isTrigonometricPolynomial(f) && contains(f, [](const Expression& part) { return part.is(kCall); }))
    exact::attemptExactly([&] {
      NormalEquation e(f);
      rewriting = factorTwoSines(e);
    });
  return rewriting;
}

}  // namespace racine::rules
