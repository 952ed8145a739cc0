#include <array>

#include "answer/solution_json.hpp"
#include "data/ranges.hpp"
#include "methods/euler/euler.hpp"

namespace racine::methods::euler {
namespace {

constexpr std::size_t kTermsShown = 10;

const char* verdictOf(const EulerExpansion& expansion) {
  if (!expansion.converges) return "diverges";
  return expansion.terms.settled ? "converges" : "slow";
}

Json termsJson(const EulerExpansion& expansion) {
  Json json = Json::array();
  Real sum;
  const Terms& terms = expansion.terms;
  for (std::size_t k = 0; k < terms.first.size() && k < kTermsShown; ++k) {
    sum = sum + terms.first[k];
    const std::size_t power = 1 + k * terms.powersEach;
    if (power == 2) continue;  // its coefficient is f'' at an inflection point
    json.push(Json::object()
                  .set("power", power)
                  .set("term", (-expansion.y0 / expansion.slope * terms.first[k]).toString(kRoughDigits))
                  .set("sum", expansion.rootFrom(sum).toString()));
  }
  return json;
}

Json optionalJson(const std::optional<Real>& value, std::int64_t digits = kEstimateDigits) {
  return value ? Json(value->toString(digits)) : Json();
}

Json expansionJson(const EulerExpansion& expansion) {
  return Json::object()
      .set("x0", expansion.x0.toString())
      .set("y0", expansion.y0.toString(kRoughDigits))
      .set("slope", expansion.slope.toString(kRoughDigits))
      .set("radius", optionalJson(expansion.radius, kRoughDigits))
      .set("verdict", verdictOf(expansion))
      .set("terms", termsJson(expansion))
      .set("termsAdded", expansion.terms.count)
      .set("sum", expansion.rootFrom(expansion.terms.sum).toString())
      .set("borrowed", optionalJson(expansion.borrowed));
}

Json levelJson(const Level& level, bool isRounded) {
  return Json::object()
      .set("order", level.order)
      .set("polynomial", coefficientsJson(level.polynomial, isRounded))
      .set("expansions", jsonArray(level.expansions, expansionJson))
      .set("rest", monicJson(level.rest))
      .set("roots", jsonArray(level.roots, [](const Estimate& root) { return root.real.toString(); }));
}

/// Theorem 2, for three distinct real roots: the shortcut is off by at most 2 (x3 - x1) theta(q)/9. What it
/// is really off by comes from formula (20).
Json theoremJson(const Cubic& cubic, const Reference& reference) {
  const std::vector<Estimate>& roots = reference.roots();
  if (!cubic.theta || roots.size() != 3 || !roots.back().imaginary.isZero()) return {};
  const Real spread = roots.back().real - roots.front().real;
  const Real error = magnitude(Real(cubic.y0 / cubic.slope, Real::kMinBits) * *cubic.theta);
  return Json::object()
      .set("spread", spread.toString(kRoughDigits))
      .set("bound", (2 * spread * *cubic.theta / 9).toString(3))
      .set("error", error.toString(3));
}

Json cubicJson(const Cubic& cubic, const Reference& reference) {
  const std::array names{"x0", "y0", "slope", "q"};
  const std::array figures{&cubic.x0, &cubic.y0, &cubic.slope, &cubic.q};
  Json json = Json::object();
  Json forms = Json::object();
  for (std::size_t k = 0; k < names.size(); ++k) {
    const bool isExact = cubic.forms.empty() || rationalValue(cubic.forms[k]) || figures[k]->isZero();
    json.set(names[k], isExact ? figures[k]->toString() : toDecimal(*figures[k], kEstimateDigits).toString());
    if (!isExact) forms.set(names[k], formulaJson(cubic.forms[k]));
  }
  return json.set("forms", forms)
      .set("third", cubic.third.toString())
      .set("theorem", theoremJson(cubic, reference))
      .set("qDecimal", toDecimal(cubic.q, 6).toString())
      .set("shortcut", cubic.shortcut ? reference.comparisonJson({*cubic.shortcut}) : Json())
      .set("theta", optionalJson(cubic.theta, 3));
}

/// Each root with its source. One that was borrowed is no estimate: the series' own sum stands there, if any.
Json rootsJson(const Level& level, const Reference& reference) {
  const bool anyBorrowed = anyOf(level.expansions, &EulerExpansion::borrowed);
  const auto outerJson = [&](const Estimate& root) {
    return reference.comparisonJson(root).set("source",
                                              anyBorrowed ? "quadratic-after-borrowing" : "quadratic");
  };
  Json json = Json::array().push(outerJson(level.roots.front()));
  for (const EulerExpansion& expansion : level.expansions) {
    const std::size_t root = reference.nearest({expansion.root()});
    const Estimate own{expansion.rootFrom(expansion.terms.sum)};
    json.push(Json::object()
                  .set("estimate", expansion.converges ? reference.numberJson(own) : Json())
                  .set("proved", reference.numberJson(reference.roots()[root]))
                  .set("digits", expansion.converges ? Json(reference.agreement(own, root)) : Json())
                  .set("source", expansion.converges ? "series" : "divergent"));
  }
  return json.push(outerJson(level.roots.back()));
}

}  // namespace

Json toJson(const EulerSteps& steps, const Reference& reference) {
  return Json::object()
      .set("cubic", steps.cubic ? cubicJson(*steps.cubic, reference) : Json())
      .set("levels",
           jsonArray(steps.levels, [&](const Level& level) { return levelJson(level, steps.isRounded); }))
      .set("roots", rootsJson(steps.levels.back(), reference));
}

}  // namespace racine::methods::euler
