#include <algorithm>

#include "answer/solution_json.hpp"
#include "data/ranges.hpp"
#include "methods/vincent/vincent.hpp"

namespace racine::methods::vincent {
namespace {

constexpr std::size_t kMaxConvergents = 8;

Json rowsJson(const std::vector<Row>& rows) {
  Json json = Json::array();
  for (std::size_t k = 0; k < rows.size(); ++k) {
    const Integer leftOut = k == 0 ? Integer() : rows[k].a - rows[k - 1].a - 1;
    json.push(Json::object()
                  .set("a", rows[k].a.toString())
                  .set("leftOutBefore", leftOut.toString())
                  .set("coefficients", entriesJson(rows[k].coefficients))
                  .set("variations", rows[k].variations));
  }
  return json;
}

/// The values of x for which the unknown after these terms lies between a and a + 1.
Json rangeJson(std::span<const Integer> path, const Integer& a, bool negative) {
  const Convergents fraction = Convergents::of(path);
  const Rational first = fraction.at(a) * (negative ? -1 : 1);
  const Rational second = fraction.at(a + 1) * (negative ? -1 : 1);
  return Json::array().push(std::min(first, second).toString()).push(std::max(first, second).toString());
}

Json tableauxJson(const std::vector<Tableau>& tableaux, bool negative) {
  return jsonArray(tableaux, [&](const Tableau& tableau) {
    const std::span<const Integer> path = tableau.path;
    const auto lossJson = [&](const Loss& loss) {
      return Json::object()
          .set("from", loss.a.toString())
          .set("to", (loss.a + 1).toString())
          .set("lost", loss.lost)
          .set("range", rangeJson(path, loss.a, negative));
    };
    return Json::object()
        .set("path", integersJson(tableau.path))
        .set("range", path.empty() ? Json() : rangeJson(path.first(path.size() - 1), path.back(), negative))
        .set("equation", entriesJson(tableau.equation.coefficients()))
        .set("rows", rowsJson(tableau.rows))
        .set("losses", jsonArray(tableau.losses, lossJson))
        .set("wholeRoots", integersJson(tableau.wholeRoots));
  });
}

Json treeJson(const Tree& tree, bool negative) {
  return Json::object().set("tableaux", tableauxJson(tree.tableaux, negative)).set("leftOut", tree.leftOut);
}

Json stepJson(const NewtonStep& step) {
  const auto textOf = [](const Decimal& value) {
    return roundedText({value.digits}, kEstimateDigits, value.exponent);
  };
  return Json::object()
      .set("g", plainText(step.g))
      .set("value", textOf(step.value))
      .set("slope", textOf(step.slope))
      .set("halfCurvature", textOf(step.halfCurvature))
      .set("bound", step.bound ? Json(toDecimal(*step.bound, 3).toString()) : Json())
      .set("nu", step.bound && !step.bound->isZero() ? Json(step.boundDigits) : Json())
      .set("h", step.h ? Json(toDecimal(*step.h, 6).toString()) : Json())
      .set("overshot", step.overshot)
      .set("next", plainText(step.next))
      .set("decimals", -step.next.exponent);
}

Json stageJson(const DecimalStage& stage) {
  return Json::object()
      .set("numerator", integersJson({stage.fraction.earlierP, stage.fraction.p}))
      .set("denominator", integersJson({stage.fraction.earlierQ, stage.fraction.q}))
      .set("equation", entriesJson(stage.equation.coefficients()))
      .set("steps", jsonArray(stage.steps, stepJson))
      .set("y", plainText(stage.y))
      .set("decimals", -stage.y.exponent);
}

Json convergentsJson(std::vector<Integer> terms) {
  if (terms.size() > kMaxConvergents) terms.resize(kMaxConvergents);
  return jsonArray(convergents(terms), [](const Rational& value) {
    return integersJson({value.numerator(), value.denominator()});
  });
}

Json rootJson(const Root& root, const Reference& reference) {
  const Rational value = root.negative ? -root.value : root.value;
  return reference.comparisonJson({Real(value, kComparedBits)})
      .set("negative", root.negative)
      .set("separatedAfter", root.separatedAfter)
      .set("further", tableauxJson(root.further, root.negative))
      .set("terms", integersJson(root.expansion.terms))
      .set("period", periodJson(root.expansion.period))
      .set("convergents", convergentsJson(root.expansion.terms))
      .set("exact", root.decimals ? Json() : Json(value.toString()))
      .set("decimalStage", root.decimals ? stageJson(*root.decimals) : Json())
      .set("error", toDecimal(root.error, 2, Rounding::kUp).toString());
}

}  // namespace

Json toJson(const VincentSteps& steps, const Reference& reference) {
  std::vector<Row> whole = steps.rowsBelowZero;
  append(whole, steps.positive.tableaux.front().rows);
  return Json::object()
      .set("rows", rowsJson(whole))
      .set("positive", treeJson(steps.positive, false))
      .set("negative", treeJson(steps.negative, true))
      .set("roots", jsonArray(steps.roots, [&](const Root& root) { return rootJson(root, reference); }));
}

}  // namespace racine::methods::vincent
