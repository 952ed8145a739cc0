#include <algorithm>

#include "methods/common/budan.hpp"
#include "methods/vincent/vincent.hpp"
#include "polynomial/gcd.hpp"

namespace racine::methods::vincent {
namespace {

constexpr std::size_t kTermsShown = 12;
// A large whole part makes M small, so Vincent goes on a little in the hope of meeting one.
constexpr std::size_t kMaxFurtherTableaux = 3;
constexpr int kLargeTerm = 10;

/// Appends the whole part of each next unknown, and returns the equation that gave each.
std::vector<Polynomial> extend(ContinuedFraction& expansion, Polynomial equation) {
  const std::size_t count = std::max(kTermsShown, expansion.terms.size() + kMaxFurtherTableaux);
  std::vector<Polynomial> equations;
  while (!expansion.finite && expansion.terms.size() < count) {
    const Integer a = firstPassing(2, [&](const Integer& b) { return evaluate(equation, b).sign() > 0; }) - 1;
    expansion.terms.push_back(a);
    expansion.finite = a > 1 && evaluate(equation, a).isZero();
    equations.push_back(equation);
    equation = transformed(equation, a);
  }
  return equations;
}

/// Terms that seem to repeat would make their unknown the root above 1 of a quadratic. If that divides the
/// unknown's equation, which has one such root, they do repeat for ever.
std::optional<Period> periodOf(const std::vector<Integer>& terms, const std::vector<Polynomial>& equations) {
  const std::size_t first = terms.size() - equations.size();
  for (std::size_t length = 1; length < equations.size(); ++length) {
    std::size_t start = terms.size() - length;
    while (start > 0 && terms[start - 1] == terms[start - 1 + length]) --start;
    const std::size_t tested = std::max(start, first);
    const Convergents cycle = Convergents::of(std::span(terms).subspan(tested, length));
    const Polynomial quadratic({-cycle.earlierP, cycle.earlierQ - cycle.p, cycle.q});
    if (exactQuotient(equations[tested - first], primitivePart(quadratic))) {
      return Period{start, {terms.begin() + start, terms.begin() + start + length}};
    }
  }
  return std::nullopt;
}

DecimalStage solveInDecimals(const Tableau& last, const Integer& wholePart, std::int64_t digits) {
  DecimalStage stage{Convergents::of(last.path), last.equation, {}, {wholePart}};
  const Rational tolerance = stage.fraction.at(wholePart) * Rational::fromDecimal(1, -digits - 2);
  while (stage.error() > tolerance) {
    stage.steps.push_back(newtonStep(stage.equation, stage.y, 2 * digits));
    stage.y = stage.steps.back().next;
  }
  return stage;
}

}  // namespace

Rational DecimalStage::error() const {
  const Integer unit = powerOfTen(-y.exponent);
  const Integer denominator = fraction.q * y.digits + fraction.earlierQ * unit;
  return {unit, denominator * denominator};
}

Root rationalRoot(std::vector<Integer> terms) {
  const Convergents whole = Convergents::of(terms);
  Root root{.separatedAfter = terms.size(), .value = Rational(whole.p, whole.q)};
  root.expansion = {.terms = std::move(terms), .finite = true};
  return root;
}

Root followRoot(std::vector<Integer> terms, const Polynomial& next, std::int64_t digits) {
  Root root{.separatedAfter = terms.size()};
  root.expansion.terms = std::move(terms);
  const std::vector<Polynomial> equations = extend(root.expansion, next);
  const std::vector<Integer>& all = root.expansion.terms;
  auto term = all.begin() + root.separatedAfter;
  for (const Polynomial& equation : equations) {
    root.further.push_back(tabulate(equation, {all.begin(), term}));
    if (!root.expansion.finite && (*term >= kLargeTerm || root.further.size() == kMaxFurtherTableaux)) break;
    ++term;
  }
  if (root.expansion.finite) {
    root.value = rationalRoot(all).value;
    return root;
  }
  root.expansion.period = periodOf(all, equations);
  const DecimalStage& stage = root.decimals.emplace(solveInDecimals(root.further.back(), *term, digits));
  root.value = stage.fraction.at(stage.y.toRational());
  root.error = stage.error();
  return root;
}

}  // namespace racine::methods::vincent
