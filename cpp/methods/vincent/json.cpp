#include "methods/common/figures.hpp"
#include "methods/vincent/vincent.hpp"

namespace racine::methods::vincent {
namespace {

constexpr std::size_t kMostConvergents = 12;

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

Json lossJson(const Loss& loss) {
  return Json::object()
      .set("from", loss.a.toString())
      .set("to", (loss.a + 1).toString())
      .set("lost", loss.lost);
}

Json tableauJson(const Tableau& tableau) {
  return Json::object()
      .set("path", integersJson(tableau.path))
      .set("equation", entriesJson(tableau.equation.coefficients()))
      .set("rows", rowsJson(tableau.rows))
      .set("losses", jsonArray(tableau.losses, lossJson))
      .set("wholeRoots", integersJson(tableau.wholeRoots));
}

Json treeJson(const Tree& tree) {
  return Json::object().set("tableaux", jsonArray(tree.tableaux, tableauJson)).set("leftOut", tree.leftOut);
}

Json stepJson(const NewtonStep& step) {
  return Json::object()
      .set("g", plainText(step.g))
      .set("value", roundedText(step.value))
      .set("slope", roundedText(step.slope))
      .set("halfCurvature", roundedText(step.halfCurvature))
      .set("bound", step.bound ? Json(toDecimal(*step.bound, 3).toString()) : Json())
      .set("nu", step.bound && !step.bound->isZero() ? Json(step.boundDigits) : Json())
      .set("h", step.h ? Json(toDecimal(*step.h, 6).toString()) : Json())
      .set("overshot", step.overshot)
      .set("next", plainText(step.next))
      .set("decimals", -step.next.exponent);
}

Json stageJson(const DecimalStage& stage) {
  const Homography& fraction = stage.fraction;
  return Json::object()
      .set("numerator", integersJson({fraction.p, fraction.q}))
      .set("denominator", integersJson({fraction.pPrime, fraction.qPrime}))
      .set("equation", entriesJson(stage.equation.coefficients()))
      .set("steps", jsonArray(stage.steps, stepJson))
      .set("y", plainText(stage.y))
      .set("decimals", -stage.y.exponent);
}

Json convergentsJson(std::vector<Integer> terms) {
  if (terms.size() > kMostConvergents) terms.resize(kMostConvergents);
  return jsonArray(convergents(terms), [](const Rational& value) {
    return integersJson({value.numerator(), value.denominator()});
  });
}

Json periodJson(const std::optional<Period>& period) {
  if (!period) return {};
  return Json::object().set("start", period->start).set("terms", integersJson(period->terms));
}

Json rootJson(const Root& root, const Reference& reference) {
  const Rational value = root.negative ? -root.value : root.value;
  return reference.comparisonJson({Real(value, bitsForDigits(reference.digits()) + Real::kLeastBits)})
      .set("negative", root.negative)
      .set("separatedAfter", root.separatedAfter)
      .set("further", jsonArray(root.further, tableauJson))
      .set("terms", integersJson(root.expansion.terms))
      .set("period", periodJson(root.expansion.period))
      .set("convergents", convergentsJson(root.expansion.terms))
      .set("exact", root.decimals ? Json() : Json(value.toString()))
      .set("decimalStage", root.decimals ? stageJson(*root.decimals) : Json())
      .set("error", toDecimal(root.error, 2, Rounding::kUp).toString());
}

}  // namespace

Json toJson(const Steps& steps, const Reference& reference) {
  std::vector<Row> whole = steps.rowsBelowZero;
  const std::vector<Row>& fromZero = steps.positive.tableaux.front().rows;
  whole.insert(whole.end(), fromZero.begin(), fromZero.end());
  return Json::object()
      .set("rows", rowsJson(whole))
      .set("positive", treeJson(steps.positive))
      .set("negative", treeJson(steps.negative))
      .set("roots", jsonArray(steps.roots, [&](const Root& root) { return rootJson(root, reference); }));
}

}  // namespace racine::methods::vincent
