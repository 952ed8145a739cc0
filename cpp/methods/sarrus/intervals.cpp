#include <algorithm>
#include <array>

#include "answer/solution_json.hpp"
#include "data/ranges.hpp"
#include "exact/exact.hpp"
#include "expression/rational_function.hpp"
#include "methods/sarrus/sarrus.hpp"
#include "number/shares.hpp"
#include "rewrite/denominators.hpp"
#include "search/line/function.hpp"

namespace racine::sarrus {
namespace {

/// In the order of `Ground`: the fate, then the name of the ground.
constexpr std::array<std::array<const char*, 2>, 14> kGroundNames{{{"excluded", "bounds"},
                                                                   {"excluded", "expansion"},
                                                                   {"excluded", "undefined"},
                                                                   {"excluded", "limit"},
                                                                   {"excluded", "cleared"},
                                                                   {"excluded", "growth"},
                                                                   {"excluded", "sameSign"},
                                                                   {"excluded", "counted"},
                                                                   {"proved", "signChange"},
                                                                   {"proved", "rootAtEnd"},
                                                                   {"proved", "rootAtEdge"},
                                                                   {"proved", "multipleRoot"},
                                                                   {"split", "open"},
                                                                   {"undecided", "open"}}};
/// In the order of `Stop`.
constexpr std::array kStopNames{"work",     "rows",           "depth", "rough",
                                "identity", "nearlyMultiple", "tail",  "waves"};

Json rowJson(const IntervalRow& row) {
  const auto& names = kGroundNames[static_cast<std::size_t>(row.ground)];
  return Json::object()
      .set("round", row.round)
      .set("interval", toJson(row.t))
      .set("range", Json::array()
                        .push(row.x.lower ? exactText(*row.x.lower) : "-inf")
                        .push(row.x.upper ? exactText(*row.x.upper) : "inf"))
      .set("bounds", row.bounds ? toJson(*row.bounds) : Json())
      .set("slope", row.slope ? toJson(*row.slope) : Json())
      .set("signs", row.slope ? Json(row.signs) : Json())
      .set("fate", names[0])
      .set("ground", names[1])
      .set("stop", row.ground == Ground::kLeftOpen ? kStopNames[int(row.stop)] : Json());
}

Json pieceJson(const TablePiece& piece, const std::string& unknown) {
  const bool isMapped = piece.isInverted || piece.side < 0;
  const std::string letter = !isMapped ? unknown : unknown == "t" ? "u" : "t";
  const Expression t = Expression::unknown(letter);
  const Expression size = piece.isInverted ? number(1) / t : t;
  const Json terms = !piece.terms
                         ? Json()
                         : Json::object()
                               .set("positive", formulaJson(toExpression(piece.terms->positive, letter)))
                               .set("negative", formulaJson(toExpression(piece.terms->negative, letter)));
  return Json::object()
      .set("unknown", formulaJson(t))
      .set("substitution", isMapped ? formulaJson(piece.side < 0 ? -size : size) : Json())
      .set("isTail", piece.isInverted)
      .set("terms", terms)
      .set("rows", jsonArray(piece.rows, rowJson));
}

Json stepJson(const NewtonRow& step) {
  return Json::object()
      .set("centre", exactText(step.centre))
      .set("value", toJson(step.value))
      .set("slope", toJson(step.slope))
      .set("next", toJson(step.next));
}

Json runJson(const NewtonRun& run) {
  return Json::object()
      .set("order", run.order)
      .set("start", toJson(run.start))
      .set("steps", jsonArray(run.steps, stepJson));
}

/// The first interval that fits, tails aside.
template <class Test>
std::optional<ExactSpan> firstSpan(const IntervalTable& table, const Test& fits) {
  for (const TablePiece& piece : table.pieces) {
    for (const IntervalRow& row : piece.rows) {
      if (!piece.isInverted && row.bounds && fits(row)) return ExactSpan{*row.x.lower, *row.x.upper};
    }
  }
  return std::nullopt;
}

/// The first expansion of a polynomial that excludes an interval, written out (section 37).
Json expansionJson(const IntervalTable& table) {
  constexpr std::size_t kLongest = 200;
  const auto span = firstSpan(table, [](const IntervalRow& row) { return row.ground == Ground::kExpansion; });
  if (!span || !table.polynomial) return {};
  Json coefficients = Json::array();
  Rational factorial = 1;
  int power = 0;
  for (Polynomial f = *table.polynomial; !f.isZero(); f = derivative(f), factorial *= ++power)
    coefficients.push(exactText(evaluate(f, span->lower) / factorial));
  if (coefficients.text().size() > kLongest) return {};
  return Json::object()
      .set("range", toJson(*span))
      .set("width", exactText(span->width()))
      .set("coefficients", coefficients)
      .set("bounds", toJson(Curve(table.function, table.polynomial).bound(*span, 0, Ball::kMinBits)));
}

Json boundFromPartsJson(const IntervalTable& table, const Expression& f, const std::string& unknown) {
  const auto isBounded = [](const IntervalRow& row) { return row.bounds->ball.isBounded(); };
  auto span = firstSpan(
      table, [&](const IntervalRow& row) { return row.ground == Ground::kBounds && isBounded(row); });
  if (!span) span = firstSpan(table, isBounded);
  return span && !table.polynomial ? partsJson(f, {unknown}, {*span}) : Json();
}

/// Whether the root meets the rest of the problem, and lies in the first period.
const char* standingOf(const TableRoot& root, const IntervalTable& table, const Problem& standard) {
  const auto signsAt = [&](const Expression& g) -> Signs {
    if (root.exact) {
      const exact::Sign sign = exactSignAt(g, *root.exact);
      if (sign != exact::Sign::kUnknown) return isDecided(sign) ? signBit(toInt(sign)) : 0;
    }
    const Bounded<Ball> bounds = line::boundsOn(g, ballOf(root.enclosure, 2 * Ball::kMinBits));
    return bounds.regularity == Regularity::kUnknown ? kAnySign : bounds.signs();
  };
  bool isSure = true;
  const auto fails = [&](const Expression& g, Signs allowed) {
    const Signs signs = signsAt(g);
    isSure = isSure && (signs & ~allowed) == 0;
    return (signs & allowed) == 0;
  };
  if (table.period && fails(line::variable() - *table.period, signBit(-1))) return "repeat";
  // The rest of the problem need not have the same period.
  if (table.period && differencesOf(standard).size() > 1) return "unsure";
  for (std::size_t index = 1; index < standard.equations.size(); ++index) {
    if (fails(standard.equations[index].difference(), signBit(0))) return "rejected";
  }
  for (const Condition& condition : standard.conditions) {
    if (fails(condition.difference(), signsOf(condition.relation))) return "rejected";
  }
  return isSure ? "solution" : "unsure";
}

/// The equations that a multiple root adds, and the first derivative that is not zero.
Json addedJson(const TableRoot& root, const IntervalTable& table, const Expression& x) {
  if (root.multiplicity.value_or(1) == 1) return {};
  Curve curve(table.function, table.polynomial);
  Json derivatives = Json::array();
  for (int order = 1; order <= *root.multiplicity; ++order) {
    const Expression formula =
        table.polynomial ? curve.formula(order) : exact::simplify(curve.formula(order));
    derivatives.push(shortFormulaJson(line::valueAt(formula, x)));
  }
  return Json::object()
      .set("derivatives", derivatives)
      .set("bounds", toJson(root.firstNotZero))
      .set("gap", root.gap);
}

}  // namespace

Json intervalWorking(const Problem& problem) {
  constexpr std::int64_t kRootDigits = 12;
  const IntervalTable table = intervalTable(problem);
  const Problem standard = line::inStandardForm(problem);
  const std::string& unknown = problem.unknowns[0];
  const Expression x = Expression::unknown(unknown);
  const Expression f = line::valueAt(table.function, x);
  const auto rootJson = [&](const TableRoot& root) {
    const std::int64_t toPart =
        decadeOf(std::max(abs(root.alone.lower), abs(root.alone.upper)) / root.alone.width());
    const ExactSpan& place = root.enclosure;
    return Json::object()
        .set("alone", toJson(root.alone))
        .set("enclosure",
             toJson(place.lower == place.upper ? place
                                               : roundedOutward(place, std::max(kRootDigits, toPart + 4))))
        .set("exact", root.exact ? shortFormulaJson(*root.exact) : Json())
        .set("multiplicity", root.multiplicity)
        .set("added", addedJson(root, table, x))
        .set("standing", standingOf(root, table, standard));
  };
  const auto hasGround = [&](Ground ground) {
    return anyOf(table.pieces, [&](const TablePiece& piece) {
      return anyOf(piece.rows, [&](const IntervalRow& row) { return row.ground == ground; });
    });
  };
  const auto hasSteps = [](const NewtonRun& run) { return !run.steps.empty(); };
  const bool isFinite = !table.period && !table.polynomial && !hasGround(Ground::kLeftOpen);
  return Json::object()
      .set("form", "intervals")
      .set("unknown", formulaJson(x))
      .set("function", formulaJson(f))
      .set("notes", toJson(table.notes))
      .set("hasFurtherTests", problem.equations.size() > 1 || !problem.conditions.empty())
      .set("period", table.period ? formulaJson(*table.period) : Json())
      .set("pieces",
           jsonArray(table.pieces, [&](const TablePiece& piece) { return pieceJson(piece, unknown); }))
      .set("newton", jsonArray(thoseOf(table.runs, hasSteps), runJson))
      .set("parts", boundFromPartsJson(table, f, unknown))
      .set("expansion", expansionJson(table))
      .set("numerator", hasGround(Ground::kCleared) ? shortFormulaJson(rules::withoutPoles(f)) : Json())
      .set("roots", jsonArray(table.roots, rootJson))
      .set("auxiliaries", isFinite ? auxiliariesJson(problem) : Json());
}

}  // namespace racine::sarrus
