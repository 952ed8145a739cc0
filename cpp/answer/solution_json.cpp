#include "answer/solution_json.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "data/ranges.hpp"
#include "syntax/print.hpp"

namespace racine {
namespace {

constexpr std::size_t kMaxConvergents = 20;
constexpr std::int64_t kMaxConvergentBits = 4000;

Json toJson(const Digits& digits) {
  return Json::object()
      .set("decimal", digits.decimal.toString(digits.exact))
      .set("lower", digits.lower.toString(true))
      .set("upper", digits.upper.toString(true));
}

/// An upper bound on the distance from the value.
std::string errorText(const Rational& convergent, const Value& value, const Enclosure& enclosure) {
  if (value.rational) return toDecimal(abs(convergent - *value.rational), 2, Rounding::kUp).toString();
  const Dyadic p{convergent.numerator()};
  const Dyadic q{convergent.denominator()};
  const Dyadic gap = std::max(abs(enclosure.lower * q - p), abs(enclosure.upper * q - p));
  return toDecimal(divide(gap.rounded(30, Rounding::kUp), q, 30, Rounding::kUp), 2, Rounding::kUp).toString();
}

Json convergentsJson(const std::vector<Integer>& terms, const Value& value, const Enclosure& enclosure) {
  std::vector<Integer> first;
  std::int64_t bits = 0;
  for (const Integer& term : terms) {
    bits += term.bitLength();
    if (first.size() == kMaxConvergents || bits > kMaxConvergentBits) break;
    first.push_back(term);
  }
  const Enclosure close =
      value.quadratic && !first.empty() ? value.quadratic->enclose(2 * bits + 200) : enclosure;
  return jsonArray(convergents(first), [&](const Rational& convergent) {
    return Json::object()
        .set("numerator", convergent.numerator().toString())
        .set("denominator", convergent.denominator().toString())
        .set("error", errorText(convergent, value, close));
  });
}

Json fractionJson(const PrintedSolution& solution, std::size_t unknown) {
  const auto& fraction = solution.fraction(unknown);
  if (!fraction) return {};

  return Json::object()
      .set("terms", integersJson(fraction->terms))
      .set("period", periodJson(fraction->period))
      .set("finite", fraction->finite)
      .set("convergents", convergentsJson(fraction->terms, solution.solution().values[unknown],
                                          solution.enclosure(2 * unknown)));
}

/// Many roots share a minimal polynomial, which is then printed once.
using PrintedFormulas = std::unordered_map<const void*, Json>;

Json sharedFormulaJson(const std::optional<Expression>& expression, PrintedFormulas& printed) {
  if (!expression) return {};
  const auto [entry, isNew] = printed.try_emplace(expression->identity());
  if (isNew) entry->second = formulaJson(*expression);
  return entry->second;
}

/// What every part is proved to be.
Json rationalityJson(const Value& value) {
  const std::optional<Rational> imaginary = value.isReal ? Rational() : value.imaginaryRational;
  if (!value.rational || !imaginary) return {};
  return value.rational->isInteger() && imaginary->isInteger() ? "integer" : "fraction";
}

Json valueJson(const PrintedSolution& solution, std::size_t unknown, PrintedFormulas& printed) {
  const Value& value = solution.solution().values[unknown];
  return toJson(solution.parts()[2 * unknown])
      .set("exact", value.exact ? Json(toText(*value.exact)) : Json())
      .set("exactLatex", value.exact ? Json(toLatex(*value.exact)) : Json())
      .set("rational", rationalityJson(value))
      .set("continuedFraction", fractionJson(solution, unknown))
      .set("imaginary", value.isReal ? Json() : toJson(solution.parts()[2 * unknown + 1]))
      .set("minimalPolynomial", sharedFormulaJson(value.minimalPolynomial, printed));
}

Json valuesJson(const PrintedSolution& solution, const Columns& columns, PrintedFormulas& printed) {
  Json values = Json::object();
  std::size_t place = 0;
  for (const Column& column : columns)
    values.set(column.name, column.fixed != nullptr ? valueJson(*column.fixed, 0, printed)
                                                    : valueJson(solution, place++, printed));
  return values;
}

}  // namespace

Json integersJson(const std::vector<Integer>& integers) {
  return jsonArray(integers, [](const Integer& integer) { return integer.toString(); });
}

Json periodJson(const std::optional<Period>& period) {
  return period ? Json::object().set("start", period->start).set("terms", integersJson(period->terms))
                : Json();
}

Json endsJson(const std::optional<Dyadic>& lower, const std::optional<Dyadic>& upper, std::int64_t digits) {
  return Json::array()
      .push(lower ? toDecimal(*lower, digits, Rounding::kDown).toString() : "-inf")
      .push(upper ? toDecimal(*upper, digits, Rounding::kUp).toString() : "inf");
}

Json formulaJson(const Expression& expression) {
  return Json::object().set("text", toText(expression)).set("latex", toLatex(expression));
}

Json valueJson(const PrintedSolution& solution, std::size_t unknown) {
  PrintedFormulas printed;
  return valueJson(solution, unknown, printed);
}

std::vector<std::string> soughtAmong(const Columns& columns) {
  return listOf(thoseOf(columns, [](const Column& column) { return column.fixed == nullptr; }),
                &Column::name);
}

Json valuesJson(const PrintedSolution& solution, const Columns& columns) {
  PrintedFormulas printed;
  return valuesJson(solution, columns, printed);
}

std::vector<Side> withFixedSides(const std::vector<Side>& box, const Columns& columns, bool complex) {
  std::vector<Side> sides;
  for (const Column& column : columns) {
    if (column.fixed == nullptr) continue;
    Solution value = column.fixed->solution();
    if (complex && std::exchange(value.values[0].isReal, false)) value.box[0].imaginary = {};
    append(sides, asUndecided(value, {column.name}, {}).box);
  }
  append(sides, box);
  return sides;
}

Json toJson(const Listing& listing, const Columns& columns) {
  PrintedFormulas printed;
  // Beside equations that fix the other unknowns, a repeated root is a singular point.
  const bool isOneOfSeveral = columns.size() > 1 && soughtAmong(columns).size() == 1;
  return jsonArray(listing, [&](const PrintedSolution* point) {
    const Solution& solution = point->solution();
    return Json::object()
        .set("multiplicity", solution.multiplicity)
        .set("singular", solution.singular || (isOneOfSeveral && solution.multiplicity > 1))
        .set("values", valuesJson(*point, columns, printed));
  });
}

Json toJson(const Factored& factored) {
  return formulaJson(factored.product)
      .set("degree", factored.degree)
      .set("irreducible", factored.isIrreducible);
}

Json toJson(const std::vector<Side>& box) {
  Json sides = Json::object();
  for (const Side& side : box) {
    // A narrow side gets the digits that show it to be narrow.
    const std::int64_t accuracy =
        side.lower && side.upper ? Enclosure{*side.lower, *side.upper}.accuracy() : 0;
    const std::int64_t count =
        std::max<std::int64_t>(6, digitsForBits(std::min<std::int64_t>(accuracy, 300)) + 4);
    sides.set(side.name, endsJson(side.lower, side.upper, count));
  }
  return sides;
}

Json toJson(const Undecided& undecided) {
  return Json::object().set("box", toJson(undecided.box)).set("reason", toJson(undecided.reason));
}

}  // namespace racine
