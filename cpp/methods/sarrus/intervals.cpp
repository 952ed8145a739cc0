#include <algorithm>
#include <array>

#include "answer/solution_json.hpp"
#include "expression/rational_function.hpp"
#include "methods/sarrus/sarrus.hpp"
#include "number/decimal.hpp"
#include "search/line/function.hpp"

namespace racine::sarrus {
namespace {

constexpr std::int64_t kBoundDigits = 6;

/// In the order of `Ground`: the fate, then the name of the ground.
constexpr std::array<std::array<const char*, 2>, 10> kGroundNames{{{"excluded", "bounds"},
                                                                   {"excluded", "undefined"},
                                                                   {"excluded", "limit"},
                                                                   {"excluded", "cleared"},
                                                                   {"excluded", "growth"},
                                                                   {"excluded", "sameSign"},
                                                                   {"proved", "signChange"},
                                                                   {"proved", "rootAtEnd"},
                                                                   {"split", "open"},
                                                                   {"undecided", "open"}}};

/// A short decimal or a fraction, exactly; a very long number is rounded.
std::string endText(const Rational& end) {
  const std::optional<Decimal> decimal = exactDecimal(end);
  if (decimal && decimal->toString().size() <= 12) return decimal->toString();
  return end.toString().size() <= 40 ? end.toString() : toDecimal(end, 20).toString();
}

Json pairJson(const std::string& lower, const std::string& upper) {
  return Json::array().push(lower).push(upper);
}

Json boundsJson(const Ball& ball, std::int64_t digits = kBoundDigits) {
  return endsJson(ball.lower(), ball.upper(), digits);
}

Json rowJson(const IntervalRow& row) {
  const auto& names = kGroundNames[static_cast<std::size_t>(row.ground)];
  return Json::object()
      .set("round", row.round)
      .set("interval", pairJson(endText(row.from), endText(row.to)))
      .set("range", pairJson(row.x.lower ? endText(*row.x.lower) : "-inf",
                             row.x.upper ? endText(*row.x.upper) : "inf"))
      .set("bounds", row.ground == Ground::kUndefined ? Json() : boundsJson(row.bounds))
      .set("slope", row.slope ? boundsJson(*row.slope) : Json())
      .set("fate", names[0])
      .set("ground", names[1]);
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
  const std::int64_t digits = std::clamp<std::int64_t>(
      digitsForBits(std::min<std::int64_t>(step.next.accuracy(), 200)) + 3, kBoundDigits, 40);
  return Json::object()
      .set("centre", toDecimal(step.centre.midpoint(), digits).toString())
      .set("value", boundsJson(step.value))
      .set("slope", boundsJson(step.slope))
      .set("next", boundsJson(step.next, digits));
}

Json runJson(const NewtonRun& run) {
  return Json::object().set("start", boundsJson(run.start)).set("steps", jsonArray(run.steps, stepJson));
}

}  // namespace

Json intervalWorking(const Problem& problem) {
  const IntervalTable table = intervalTable(problem);
  const std::string& unknown = problem.unknowns[0];
  return Json::object()
      .set("form", "intervals")
      .set("unknown", formulaJson(Expression::unknown(unknown)))
      .set("function", formulaJson(line::valueAt(table.function, Expression::unknown(unknown))))
      .set("notes", toJson(table.notes))
      .set("hasFurtherTests",
           table.notes.empty() && (problem.equations.size() > 1 || !problem.conditions.empty()))
      .set("period", table.period ? formulaJson(*table.period) : Json())
      .set("pieces",
           jsonArray(table.pieces, [&](const TablePiece& piece) { return pieceJson(piece, unknown); }))
      .set("newton", jsonArray(table.runs, runJson));
}

}  // namespace racine::sarrus
