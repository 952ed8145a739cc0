// A proved root is followed down a chain of equations. Each step lists alternatives of which one must hold
// at the root, and bounds there exclude all but one. The chain ends at x = form.
#include "search/line/line_forms.hpp"

#include <utility>

#include "data/ranges.hpp"
#include "exact/exact.hpp"
#include "expression/shape.hpp"
#include "functions/table.hpp"
#include "polynomial/factor/factor.hpp"
#include "rewrite/normal_equation.hpp"
#include "rewrite/rules.hpp"
#include "roots/complex/values.hpp"
#include "roots/radicals/higher/towers.hpp"
#include "roots/radicals/layers.hpp"
#include "search/line/substitutions.hpp"
#include "univariate/higher/constant_coefficients.hpp"
#include "univariate/long_forms.hpp"

namespace racine {
namespace {

using namespace line;
using enum Operation;
using Enclosing = radicals::FormMatcher::Enclosing;
using Alternatives = std::vector<Equation>;

constexpr std::size_t kMaxSteps = 40;
constexpr int kMaxSubstitutions = 2;
constexpr int kMaxFailures = 6;
constexpr Work kMaxWorkOnFailures = 2 * kMillisecondOfWork;
constexpr int kMaxDegree = 48;
constexpr int kMaxNodes = 300;
/// A form no deeper than this is safe with the normal form.
constexpr int kPlainDepth = 3;
constexpr std::int64_t kRootBits = 40;
constexpr std::int64_t kMaxChoosingBits = 512;

bool isArc(const Expression& e) { return !e.isConstant() && (e.is(kAsin) || e.is(kAcos) || e.is(kAtan)); }

/// Without the brackets and doubled signs that putting one expression into another leaves.
Expression flattened(const Expression& e) {
  if (e.operands().empty()) return e;
  if (e.is(kQuotient) && e[0].is(kQuotient) && e[1].is(kNumber) && e[0][1].is(kNumber))
    return flattened(e[0][0]) / number(e[0][1].value() * e[1].value());
  if (!e.is(kSum) && !e.is(kNegate)) return Expression::make(e.head(), listOf(e.operands(), flattened));
  return sumOf(listOf(signedTerms(e), [](const SignedTerm& each) {
    return each.sign < 0 ? -flattened(each.term) : flattened(each.term);
  }));
}

Expression inNormalForm(Expression constant) {
  exact::attemptExactly([&] {
    exact::Normaliser forms;
    constant = exact::withFractions(forms.expressionOf(forms.formOf(constant)));
  });
  return constant;
}

class RootFollower {
 public:
  RootFollower(Enclosing root, int depth)
      : root_(std::move(root)), box_(root_(kRootBits).real, Ball::kMinBits), depth_(depth) {}

  std::optional<Expression> formOfZero(const Expression& f) {
    // The rules read a power as the bounds do only where those prove it defined.
    if (quickBounds(f).regularity < Regularity::kDefined &&
        boundsOn(f, box_).regularity < Regularity::kDefined)
      return std::nullopt;
    std::optional<Equation> known = Equation{localised(f), {}};
    for (std::vector<Equation> seen; known && !isIn(*known, seen) && seen.size() < kMaxSteps;) {
      seen.push_back(*known);
      if (known->left.is(kUnknown)) return tidied(known->right);
      known = onlyPossible(alternativesTo(*known));
    }
    return std::nullopt;
  }

  /// Whether any step depended on where the root lies. If none did, the other roots would fare alike.
  bool hasChosen = false;

 private:
  Bounded<Interval> quickBounds(const Expression& f) const {
    return Evaluator<Interval>(tapeOf(f)).evaluate(box_.interval());
  }

  /// With |u| as u or -u, and u^v as exp(v ln u), where the sign of u at the root allows.
  Expression localised(const Expression& f) {
    return rewrite(f, [&](const Expression& part) -> std::optional<Expression> {
      if (part.isConstant()) return part;
      const bool isGeneralPower = part.is(kPower) && !part[0].isConstant() && !rationalValue(part[1]);
      if (!part.is(kAbs) && !isGeneralPower) return std::nullopt;
      hasChosen = true;
      const Bounded<Ball> sign = boundsOn(part[0], box_);
      const Expression u = localised(part[0]);
      if (sign.isPositive()) return isGeneralPower ? call(kExp, localised(part[1]) * call(kLn, u)) : u;
      return sign.isNegative() && !isGeneralPower ? -u : part;
    });
  }

  /// Its right side is constant, and is the number 0 or proved not to be zero, as the rules ask.
  std::optional<Equation> onlyPossible(Alternatives alternatives) {
    if (alternatives.size() > 1) {
      hasChosen = true;
      std::erase_if(alternatives,
                    [&](const Equation& each) { return quickBounds(each.difference()).neverZero; });
    }
    for (std::int64_t bits = 2 * Ball::kMinBits; alternatives.size() > 1 && bits <= kMaxChoosingBits;
         bits *= 4) {
      const Ball narrow(root_(bits).real, bits + Ball::kMinBits);
      std::erase_if(alternatives,
                    [&](const Equation& each) { return boundsOn(each.difference(), narrow).neverZero; });
    }
    if (alternatives.size() != 1 || alternatives[0].left.isConstant()) return std::nullopt;
    const Equation& only = alternatives[0];
    if (!only.right.isConstant()) return Equation{localised(only.difference()), {}};
    const Bounded<Interval> right = quickBounds(only.right);
    const bool isPlain = right.regularity >= Regularity::kDefined && !right.value.holdsZero();
    const exact::Sign sign = isPlain ? exact::signWithin(right) : exact::signOf(only.right);
    if (!isDecided(sign)) return std::nullopt;
    return Equation{localised(only.left), sign == exact::Sign::kZero ? Expression() : only.right};
  }

  /// The first equation of each case, in each turn that the bounds allow.
  Alternatives alternativesOf(const Rewriting& rewriting) const {
    Alternatives alternatives;
    for (const Case& each : rewriting.cases) {
      const Equation& first = each.equations[0];
      if (!each.period) {
        alternatives.push_back(first);
        continue;
      }
      const Ball turns = boundsOn(first.difference() / *each.period, box_).value;
      if (!turns.isBounded() || turns.width() > Dyadic{1}) return {};
      for (Integer k = turns.lower()->toInteger(Rounding::kUp); Dyadic{k} <= *turns.upper(); k += 1)
        alternatives.push_back({first.left, plus(first.right, times(number(k), *each.period))});
    }
    return alternatives;
  }

  /// None if no step applies.
  Alternatives alternativesTo(const Equation& equation) {
    using namespace rules;
    for (const Rule rule : {moveConstants, zeroProduct, invertPower, invertFunction, applyDefinition})
      if (const std::optional<Rewriting> rewriting = rule(equation, false)) return alternativesOf(*rewriting);
    const Expression f = equation.difference();
    if (exact::sizeOf(f) > kMaxNodes) return {};
    Alternatives found = bySubstitution(f);
    if (found.empty()) found = exact::exactly([&] { return byNormalForm(f); });
    if (!found.empty()) return found;
    const std::optional<Rewriting> rewriting = reduce({f, {}}, false);
    return rewriting ? alternativesOf(*rewriting) : Alternatives();
  }

  Enclosing enclosingValueOf(const Expression& inner) const {
    return [root = root_, inner](std::int64_t bits) {
      const Ball value = boundsOn(inner, Ball(root(bits + 16).real, bits + Ball::kMinBits)).value;
      if (!value.isBounded()) detail::giveUp();
      return ComplexEnclosure{value.enclosure()};
    };
  }

  Alternatives bySubstitution(const Expression& f) {
    if (depth_ == kMaxSubstitutions) return {};
    for (const auto& [inner, outer] : substitutionsIn(f, box_)) {
      RootFollower follower(enclosingValueOf(inner), depth_ + 1);
      const std::optional<Expression> form = follower.formOfZero(outer);
      hasChosen |= follower.hasChosen;
      if (form) return valued(inner, *form);
    }
    return {};
  }

  Alternatives valued(const Expression& inner, const Expression& form) {
    hasChosen = true;
    longForm_ = form;
    return {{inner, form}};
  }

  Alternatives byNormalForm(const Expression& f) {
    rules::NormalEquation e(f);
    if (e.groups.size() < 2) return {};
    if (const std::optional<Rewriting> split = splitCommonFactor(e)) return alternativesOf(*split);
    if (const std::optional<rules::InnerPolynomial> polynomial = innerPolynomialOf(e))
      return byRadicals(e.forms, *polynomial);
    if (!contains(f, isArc)) return alternativesByLambert(e);
    // The sine of a whole combination of arcs is algebraic.
    Rational unit;
    for (const rules::LikeTerms& group : e.groups)
      if (!group.varying.empty()) unit = exact::commonMeasure(unit, group.coefficient.content());
    const Expression sine = e.forms.expressionOf(e.forms.rotation(e.form.scaled(1 / unit)).sin);
    return contains(sine, isArc) ? alternativesByLambert(e) : Alternatives{{sine, {}}};
  }

  Alternatives byRadicals(exact::Normaliser& forms, const rules::InnerPolynomial& polynomial) {
    const Enclosing inner = enclosingValueOf(polynomial.inner);
    const int degree = int(polynomial.coefficients.size()) - 1;
    if (degree > kMaxDegree || (!polynomial.whole && degree <= 2)) return {};
    const auto candidates =
        polynomial.whole
            ? rootsOfOwnFactor(*polynomial.whole, inner)
            : candidateRoots(forms,
                             listOf(polynomial.coefficients,
                                    [](const exact::Form& c) { return Complex<exact::Form>{c}; }),
                             true);
    const auto form = candidates ? radicals::FormMatcher(*candidates).match(inner) : std::nullopt;
    return form ? valued(polynomial.inner, writeSum(form->real)) : Alternatives();
  }

  std::optional<std::vector<radicals::ComplexSum>> rootsOfOwnFactor(const Polynomial& f,
                                                                    const Enclosing& root) {
    std::vector<Polynomial> factors;
    findIrreducibleFactors(primitivePart(squareFreePart(f)), factors);
    hasChosen |= factors.size() > 1;
    const auto values = listOf(factors, [](const Polynomial& factor) { return plane::Values(factor); });
    const Polynomial& own =
        factors[whichVanishes(listOf(values, [](const plane::Values& each) { return &each; }),
                              [&](std::int64_t bits) { return plane::Disc::around(root(bits)); })];
    if (!radicals::reducesToQuartic(own)) return std::nullopt;
    return radicals::rootsInRadicals(own, true);
  }

  /// The normal form would take a long form apart, so a name stands for it meanwhile.
  Expression tidied(const Expression& constant) const {
    const auto isLambert = [](const Expression& part) {
      return part.is(kLambertW) || part.is(kLambertWLower);
    };
    if (contains(constant, isLambert)) return inNormalForm(constant);
    if (!longForm_ || longForm_->depth() <= kPlainDepth) return exact::simplify(constant);
    return flattened(valueAt(exact::simplify(replaced(constant, *longForm_, variable())), *longForm_));
  }

  Enclosing root_;
  Ball box_;
  int depth_;  // how many substitutions led here
  std::optional<Expression> longForm_;
};

}  // namespace

void addLineForms(const Expression& f, const std::vector<Solution*>& solutions, std::size_t unknown) {
  const Expression standard = substitute(f, unknownsOf(f)[0], variable());
  int failures = 0;
  Work wasted = 0;
  for (Solution* solution : solutions) {
    const Work start = workDone();
    RootFollower follower(enclosingOf(*solution, unknown), 0);
    std::optional<Expression>& form = solution->values[unknown].exact;
    form = follower.formOfZero(standard);
    if (form) continue;
    wasted += workDone() - start;
    if (!follower.hasChosen || ++failures == kMaxFailures || wasted > kMaxWorkOnFailures) return;
  }
}

}  // namespace racine
