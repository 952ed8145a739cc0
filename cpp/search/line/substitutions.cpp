#include "search/line/substitutions.hpp"

#include <utility>

#include "data/ranges.hpp"
#include "exact/exact.hpp"
#include "exact/normaliser.hpp"
#include "functions/derivative.hpp"
#include "functions/table.hpp"
#include "rewrite/composition.hpp"
#include "rewrite/multiples.hpp"
#include "search/line/periods.hpp"

namespace racine::line {
namespace {

using enum Operation;
using Substitutions = std::vector<InnerAndOuter>;

constexpr int kMaxMultiple = 12;

/// The inner function, while x may still occur beside it.
Expression innerName() { return Expression::unknown("t"); }

/// Give or take whole turns, an angle u is acos(cos u) or its opposite, and asin(sin u) or its supplement.
/// The normal form then multiplies out the multiples of it. The shorter result comes first.
Substitutions throughOneAngle(const Expression& f, const Ball& box) {
  const std::vector<Expression> circular = thoseOf(partsOf(f), isCircular);
  if (circular.empty()) return {};
  const auto multiples =
      rules::asMultiples(listOf(circular, [](const Expression& part) { return part[0]; }), false);
  if (!multiples ||
      anyOf(multiples->each, [](const auto& each) { return abs(Rational(each.count)) > kMaxMultiple; }))
    return {};
  Substitutions found;
  for (const bool bySine : {true, false}) {
    const Bounded<Ball> other = boundsOn(call(bySine ? kCos : kSin, multiples->base), box);
    if (!other.isPositive() && !other.isNegative()) continue;
    const Expression arc = call(bySine ? kAsin : kAcos, innerName());
    const Expression angle = other.isPositive() ? arc : bySine ? pi() - arc : -arc;
    const Expression outer = rewrite(f, [&](const Expression& part) -> std::optional<Expression> {
      const std::size_t index = indexOf(circular, part);
      if (index == circular.size()) return std::nullopt;
      return call(part.head(), number(multiples->each[index].count) * angle + multiples->each[index].offset);
    });
    if (dependsOn(outer, kVariable)) return {};
    exact::attemptExactly([&] {
      exact::Normaliser forms;
      found.push_back({call(bySine ? kSin : kCos, multiples->base),
                       forms.expressionOf(forms.formOf(substitute(outer, innerName().name(), variable())))});
    });
  }
  if (found.size() == 2 && exact::sizeOf(found[1].outer) < exact::sizeOf(found[0].outer))
    std::swap(found[0], found[1]);
  return found;
}

/// Of a root, or of a power that is no whole one.
std::optional<Rational> brokenExponentOf(const Expression& part) {
  if (part.is(kSqrt) || part.is(kCbrt)) return Rational(1, part.is(kSqrt) ? 2 : 3);
  const std::optional<Rational> exponent = part.is(kPower) ? rationalValue(part[1]) : std::nullopt;
  return exponent && exponent->isInteger() ? std::nullopt : exponent;
}

/// With t = (a x + b)^(1/n), x is (t^n - b) / a. For an even n, f holds an even root of a x + b already.
Substitutions throughRootOfLine(const Expression& f) {
  const auto roots =
      thoseOf(partsOf(f), [](const Expression& part) { return brokenExponentOf(part).has_value(); });
  if (roots.empty()) return {};
  const Expression base = roots[0][0];
  const Expression slope = derivative(base, kVariable);
  if (contains(base, [](const Expression& part) { return part.is(kCall) && !part.isConstant(); }) ||
      !slope.isConstant() || !boundsOn(slope, Ball()).neverZero)
    return {};
  Integer order = 1;
  for (const Expression& root : roots) {
    if (root[0] != base) return {};
    order = lcm(order, brokenExponentOf(root)->denominator());
  }
  if (order > kMaxMultiple) return {};
  const Expression x = (power(variable(), number(order)) - valueAt(base, Expression())) / slope;
  const Expression outer = rewrite(f, [&](const Expression& part) -> std::optional<Expression> {
    if (part.is(kUnknown)) return x;
    return isIn(part, roots) ? std::optional(power(variable(), number(*brokenExponentOf(part) * order)))
                             : std::nullopt;
  });
  return {{power(base, number({1, order})), outer}};
}

}  // namespace

std::vector<InnerAndOuter> substitutionsIn(const Expression& f, const Ball& box) {
  Substitutions found = throughOneAngle(f, box);
  append(found, throughRootOfLine(f));
  if (const auto composition = rules::nameRepeatedPart(f, {}, false))
    found.push_back({composition->inner, inStandardForm(composition->outer).equations[0].left});
  return found;
}

}  // namespace racine::line
