#include "methods/desboves/desboves.hpp"

namespace racine::methods::desboves {
namespace {

constexpr std::array kFateNames{"one-root", "subdivided", "value-outweighs", "monotone-root",
                                "monotone-empty"};

Json rowsJson(const std::vector<DesbovesRow>& rows, std::int64_t decimals) {
  Json json = Json::array();
  for (std::size_t k = 0; k < rows.size(); ++k) {
    const DesbovesRow& row = rows[k];
    const auto degree = static_cast<std::int64_t>(row.differences.size()) - 1;
    Json item = Json::object()
                    .set("a", plainText({row.a, -decimals}))
                    .set("leftOutBefore", k == 0 ? "0" : (row.a - rows[k - 1].a - 1).toString())
                    .set("differences", entriesJson(row.differences, -decimals * degree));
    if (!row.sums.empty()) {
      item.set("signs", jsonArray(row.sums, [](const Integer& sum) { return sum.sign(); }))
          .set("variations", row.variations);
    }
    json.push(item);
  }
  return json;
}

Json tableauJson(const DesbovesTableau& tableau) {
  const auto pointText = [&](const Integer& a) { return plainText({a, -tableau.decimals}); };
  const auto lossJson = [&](const DesbovesLoss& loss) {
    return Json::object()
        .set("from", pointText(loss.a))
        .set("to", pointText(loss.a + 1))
        .set("lost", loss.lost)
        .set("fate", kFateNames[static_cast<int>(loss.fate)]);
  };
  return Json::object()
      .set("level", tableau.decimals)
      .set("step", pointText(1))
      .set("rows", rowsJson(tableau.rows, tableau.decimals))
      .set("losses", jsonArray(tableau.losses, lossJson))
      .set("zeros", jsonArray(tableau.zeros, pointText));
}

Json relationsJson(int degree) {
  const Relations relations(degree);
  Json json = Json::array();
  for (int k = 1; k <= degree; ++k) {
    Json coefficients = Json::array();
    for (int j = k; j <= degree; ++j) coefficients.push(relations.coefficient(k, j).toString());
    json.push(coefficients);
  }
  return json;
}

/// The relations in numbers, for the first line of the first tableau at step 1/10.
Json tenthJson(const DesbovesSteps& steps) {
  const bool isSubdivided = steps.tableaux.size() > 1;
  if (!isSubdivided && !steps.nextDigit) return {};
  const DesbovesRow& fine = (isSubdivided ? steps.tableaux[1] : steps.nextDigit.value()).rows.front();
  const Integer a = fine.a / 10;
  std::vector<Integer> derivatives;
  for (Polynomial f = steps.polynomial; !f.isZero(); f = derivative(f)) derivatives.push_back(evaluate(f, a));
  return Json::object()
      .set("a", a.toString())
      .set("coarse", entriesJson(obliqueLine(steps.polynomial, a)))
      .set("derivatives", entriesJson(derivatives))
      .set("fine", entriesJson(fine.differences, -steps.polynomial.degree()));
}

/// The formula tried half a step past the upper bound, where Desboves's terms are all positive.
Json laplaceJson(const DesbovesSteps& steps) {
  const Rational half(1, 2);
  const auto textOf = [](const Rational& value) {
    return entryText(exactDecimal(value).value_or(toDecimal(value, kEstimateDigits)));
  };
  Json cases = Json::array();
  for (const int r : {0, 1, 2}) {
    const std::vector<Rational> terms = laplaceTerms(steps.polynomial, steps.upperBound, 1, r, half);
    Rational sum;
    for (const Rational& term : terms) sum += term;
    cases.push(Json::object().set("r", r).set("terms", jsonArray(terms, textOf)).set("sum", textOf(sum)));
  }
  return Json::object()
      .set("a", steps.upperBound.toString())
      .set("x", plainText({steps.upperBound * 10 + 5, -1}))
      .set("value", textOf(evaluate(steps.polynomial, half + steps.upperBound)))
      .set("cases", cases);
}

Json rootJson(const DesbovesRoot& root, const Reference& reference) {
  const Decimal& separated = root.lowerEnds.front();
  const bool isPoint = root.exact && root.lowerEnds.size() == 1;
  return reference.comparisonJson({Real(root.estimate(), kComparedBits)})
      .set("from", plainText(separated))
      .set("to", plainText({separated.digits + (isPoint ? 0 : 1), separated.exponent}))
      .set("furtherTableaux", root.lowerEnds.size() - 1)
      .set("exact", root.exact);
}

}  // namespace

Json toJson(const DesbovesSteps& steps, const Reference& reference) {
  return Json::object()
      .set("form", "polynomial")
      .set("vertical", rowsJson(steps.vertical, 0))
      .set("lowerBound", steps.lowerBound.toString())
      .set("firstPositiveVertical", steps.firstPositiveVertical.toString())
      .set("oldUpperBound", steps.oldUpperBound.toString())
      .set("upperBound", steps.upperBound.toString())
      .set("relations", relationsJson(steps.polynomial.degree()))
      .set("tableaux", jsonArray(steps.tableaux, tableauJson))
      .set("tableauxLeftOut", steps.tableauxLeftOut)
      .set("tenth", tenthJson(steps))
      .set("nextDigit", steps.nextDigit ? tableauJson(*steps.nextDigit) : Json())
      .set("laplace", laplaceJson(steps))
      .set("roots",
           jsonArray(steps.roots, [&](const DesbovesRoot& root) { return rootJson(root, reference); }));
}

}  // namespace racine::methods::desboves
