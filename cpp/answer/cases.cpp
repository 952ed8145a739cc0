#include "answer/cases.hpp"

#include "answer/writing.hpp"
#include "data/ranges.hpp"

namespace racine {
namespace {

constexpr std::int64_t kDigitsOfThreshold = 8;

Writing conjunctionOf(const Problem& statements) {
  Writing all = "";
  const auto add = [&](const Problem& one) {
    all = all + (all.text.empty() ? "" : Writing(" and ", ",\\; ")) + one;
  };
  for (const Equation& equation : statements.equations) add({.equations = {equation}});
  for (const Condition& condition : statements.conditions) add({.conditions = {condition}});
  return all;
}

}  // namespace

Harvest Harvest::of(std::vector<std::vector<Expression>> formulas) {
  const std::size_t count = formulas.size();
  return {count, std::move(formulas)};
}

bool Harvest::operator==(const Harvest& other) const {
  const auto code = [](const Harvest& harvest) {
    return harvest.whyUndecided ? harvest.whyUndecided->code : "";
  };
  return count == other.count && (count == 0 || formulas == other.formulas) &&
         progressions == other.progressions && code(*this) == code(other);
}

PrintedCases::PrintedCases(std::vector<ParameterCase> cases, std::vector<std::string> parameters)
    : cases_(std::move(cases)), parameters_(std::move(parameters)) {
  for (const ParameterCase& each : cases_)
    if (each.interval)
      intervals_.emplace_back(Family{.kind = Family::Kind::kInterval, .interval = each.interval});
}

Listing PrintedCases::values() {
  Listing values;
  for (PrintedFamily& interval : intervals_) append(values, interval.ends());
  return values;
}

/// The members "when", "conditions" and "interval".
Json PrintedCases::conditionJson(std::size_t index) const {
  const ParameterCase& each = cases_[index];
  std::vector<Writing> conditions = listOf(each.when, conjunctionOf);
  std::optional<std::string> when = "";
  for (const Writing& condition : conditions) *when += (when->empty() ? "" : " or ") + condition.text;
  if (each.interval) {
    const PrintedFamily& interval = intervals_[index];
    const auto exactly = [&](const PrintedSolution& end) -> Writing {
      const std::optional<Expression>& exact = end.solution().values[0].exact;
      if (!exact) when.reset();
      return exact.value_or(Expression());
    };
    const auto written = [&](const auto& write) {
      const auto end = [&](const PrintedSolution* point) {
        return point != nullptr ? std::optional(write(*point)) : std::nullopt;
      };
      return bounding(Expression::unknown(parameters_[0]), end(interval.lower()), each.interval->holdsLower,
                      end(interval.upper()), each.interval->holdsUpper, each.isPoint);
    };
    const std::string exact = written(exactly).text;
    if (when) when = exact;
    conditions = {written([](const PrintedSolution& end) { return briefly(end, 0, kDigitsOfThreshold); })};
  }
  std::erase_if(conditions, [](const Writing& condition) { return condition.text.empty(); });
  return Json::object()
      .set("when", when)
      .set("conditions",
           jsonArray(conditions, [](const Writing& condition) { return racine::toJson(condition); }))
      .set("interval", each.interval ? intervals_[index].endsJson(parameters_[0]) : Json());
}

Json PrintedCases::toJson(const Columns& columns) const {
  const std::vector<std::string> unknowns = soughtAmong(columns);
  std::vector<std::string> names = listOf(columns, &Column::name);
  append(names, parameters_);
  Json cases = Json::array();
  for (std::size_t index = 0; index < cases_.size(); ++index) {
    const auto& [count, formulas, progressions, whyUndecided] = cases_[index].harvest;
    const auto formulasJson = [&, &formulas = formulas,
                               &count = count](std::string (*print)(const Expression&)) {
      if (!formulas) return count == 0 ? Json::array() : Json();
      return jsonArray(*formulas, [&](const std::vector<Expression>& values) {
        Json solution = Json::object();
        for (std::size_t k = 0; k < values.size(); ++k) solution.set(unknowns[k], print(values[k]));
        return solution;
      });
    };
    cases.push(conditionJson(index)
                   .set("general", cases_[index].isGeneral)
                   .set("count", whyUndecided ? Json()
                                 : count      ? Json(*count)
                                              : Json("infinite"))
                   .set("solutions", formulasJson(toText))
                   .set("solutionsLatex", formulasJson(toLatex))
                   .set("progressions", jsonArray(progressions, formulaJson))
                   .set("counter", progressions.empty() ? Json() : formulaJson(counterLetter(0, names)))
                   .set("reason", whyUndecided ? racine::toJson(*whyUndecided) : Json()));
  }
  return cases;
}

}  // namespace racine
