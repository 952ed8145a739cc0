#include "answer/family.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "answer/writing.hpp"
#include "data/ranges.hpp"
#include "exact/exact.hpp"
#include "number/budget.hpp"
#include "syntax/print.hpp"

namespace racine {

namespace {

constexpr std::array kKindNames{"periodic", "interval", "linear", "curve"};
constexpr Work kMaxWorkToTidy = 20 * kMillisecondOfWork;

/// A base is listed among the solutions with all its digits, which in a formula would bury the steps.
constexpr std::int64_t kMaxDigitsOfBase = 20;

bool isZero(const Value& value) { return value.isReal && value.rational && value.rational->isZero(); }

Writing separator() { return {"; ", ", \\quad "}; }

/// The text has them all, so that it stands alone. A page shows the givens apart.
Writing fixedPart(const Columns& columns) {
  Writing all = "";
  for (const auto& [name, fixed, isGiven] : columns) {
    if (fixed == nullptr) continue;
    const std::optional<Expression>& exact = fixed->solution().values[0].exact;
    const Writing one = Expression::unknown(name) + Writing(" = ") +
                        (exact ? *exact : digitsOf(*fixed, 0, kMaxDigitsOfBase)) + separator();
    all = all + Writing(one.text, isGiven ? "" : one.latex);
  }
  return all;
}

Writing wholeSpace(const Problem& statement) {
  Writing all = "";
  for (const std::string& unknown : statement.unknowns) {
    if (!all.text.empty()) all = all + separator();
    const std::vector<std::string> sides = sideNames({unknown}, statement.complex);
    for (const std::string& side : sides)
      all.text += (side == sides[0] ? "" : "; ") + side + " in (-inf, inf)";
    all.latex += toLatex(Expression::unknown(unknown)) +
                 (statement.complex ? " \\in \\mathbb{C}" : " \\in \\mathbb{R}");
  }
  return all;
}

}  // namespace

Expression counterLetter(std::size_t index, const std::vector<std::string>& unknowns) {
  for (std::size_t tried = 0;; ++tried) {
    const std::string letter = tried < 3 ? std::string(1, "kmn"[tried]) : "k" + std::to_string(tried - 2);
    if (std::find(unknowns.begin(), unknowns.end(), letter) == unknowns.end() && index-- == 0)
      return Expression::unknown(letter);
  }
}

PrintedFamily::PrintedFamily(Family family)
    : family_(std::move(family)),
      base_(family_.base),
      point_(family_.point),
      steps_(family_.steps.begin(), family_.steps.end()) {
  if (!family_.interval) return;
  lower_ = std::optional<PrintedSolution>(family_.interval->lower);
  upper_ = std::optional<PrintedSolution>(family_.interval->upper);
}

Listing PrintedFamily::ends() {
  Listing ends;
  if (lower_) ends.push_back(&*lower_);
  if (upper_) ends.push_back(&*upper_);
  return ends;
}

Listing PrintedFamily::values() {
  Listing values = ends();
  if (base_) values.push_back(&*base_);
  if (point_) values.push_back(&*point_);
  for (PrintedSolution& step : steps_) values.push_back(&step);
  return values;
}

Writing PrintedFamily::shifted(const PrintedSolution& point, std::size_t unknown,
                               const std::vector<Expression>& counters, std::int64_t digits) const {
  const Value& start = point.solution().values[unknown];
  std::vector<Expression> terms;
  const bool isExact = digits > 0 ? hasShortForm(start) : start.exact.has_value();
  if (!isZero(start)) terms.push_back(isExact ? *start.exact : Expression());
  for (std::size_t k = 0; k < steps_.size(); ++k) {
    const Value& step = steps_[k].solution().values[unknown];
    if (isZero(step)) continue;
    const Expression multiple = *step.exact * counters[k];
    Expression tidy = multiple;
    if (step.isReal) attemptApart(kMaxWorkToTidy, [&] { tidy = exact::simplify(multiple); });
    terms.push_back(tidy.is(Operation::kSum) ? multiple : tidy);
  }
  Writing sum = sumOf(std::move(terms));
  if (isExact || isZero(start)) return sum;
  // The digits take the place of the 0 with which the sum begins.
  return digitsOf(point, unknown,
                  digits > 0 ? digits
                  : base_    ? kMaxDigitsOfBase
                             : point.digitCount()) +
         Writing(sum.text.substr(1), sum.latex.substr(1));
}

Writing PrintedFamily::formula(const std::vector<std::string>& unknowns,
                               const std::vector<Expression>& counters) const {
  if (const auto& interval = family_.interval) {
    const auto end = [&](const auto& point) {
      return point ? std::optional(shifted(*point, 0, counters)) : std::nullopt;
    };
    const Writing member = Expression::unknown(unknowns[0]) + Writing(" in ", " \\in ");
    Writing range = member + bracketed(end(lower_), interval->holdsLower, end(upper_), interval->holdsUpper);
    if (!family_.isWhole) return range;
    return (lower_ || upper_ ? range + separator() : "") + member + Writing("Z", "\\mathbb{Z}");
  }
  if (base_) {
    Writing rows = "";
    for (std::size_t k = 0; k < unknowns.size(); ++k)
      rows = rows + (k > 0 ? Writing("; ", " \\\\ ") : "") + Expression::unknown(unknowns[k]) + " = " +
             shifted(*base_, k, counters);
    return unknowns.size() == 1 ? rows : Writing("", "\\begin{cases} ") + rows + Writing("", " \\end{cases}");
  }
  const Problem& statement = family_.statement;
  Writing said = statement;
  if (!statement.equations.empty()) return said;
  if (statement.conditions.empty()) return wholeSpace(statement);
  // Nothing else would show that the points which are left are not only the real ones.
  const auto excludes = [](const Condition& condition) { return condition.relation == Relation::kNotEqual; };
  const bool isPunctured =
      statement.complex && std::all_of(statement.conditions.begin(), statement.conditions.end(), excludes);
  return isPunctured ? wholeSpace(statement) + separator() + said : said;
}

Json PrintedFamily::endsJson(const std::string& unknown) const {
  return Json::object()
      .set("unknown", unknown)
      .set("lower", lower_ ? valueJson(*lower_, 0) : Json())
      .set("upper", upper_ ? valueJson(*upper_, 0) : Json())
      .set("lowerClosed", family_.interval->holdsLower)
      .set("upperClosed", family_.interval->holdsUpper);
}

/// The members "interval" and "boxes".
Json PrintedFamily::intervalJson(const Columns& columns) const {
  const std::string unknown = soughtAmong(columns)[0];
  const Json side = Json::array()
                        .push(lower_ && steps_.empty() ? lower_->parts()[0].lower.toString(true) : "-inf")
                        .push(upper_ && steps_.empty() ? upper_->parts()[0].upper.toString(true) : "inf");
  return Json::object()
      .set("interval", endsJson(unknown))
      .set("boxes",
           Json::array().push(racine::toJson(withFixedSides({}, columns, false)).set(unknown, side)));
}

Json PrintedFamily::toJson(const Columns& columns, bool complex) const {
  const std::vector<std::string> unknowns = soughtAmong(columns);
  std::vector<Expression> counters;
  while (counters.size() < std::max(steps_.size(), family_.counterCount))
    counters.push_back(
        counterLetter(counters.size(), family_.counterCount > 0 ? unknowns : listOf(columns, &Column::name)));
  const auto stepJson = [&](const PrintedSolution& point) {
    Json values = Json::object();
    for (std::size_t k = 0; k < unknowns.size(); ++k)
      if (!isZero(point.solution().values[k])) values.set(unknowns[k], valueJson(point, k));
    return values;
  };
  const bool givesValues = !family_.isImplicit && !family_.statement.equations.empty();
  const Writing writing = fixedPart(columns) + formula(unknowns, counters);
  Json json = Json::object()
                  .set("kind", kKindNames[static_cast<std::size_t>(family_.kind)])
                  .set("text", writing.text)
                  .set("latex", writing.latex)
                  .set("counters", jsonArray(counters, formulaJson))
                  .set("free", givesValues ? jsonArray(family_.free, formulaJson) : Json::array())
                  .set("implicit", family_.isImplicit);
  const std::vector<Expression>& parameters = family_.kind == Family::Kind::kLinear ? family_.free : counters;
  if (!parameters.empty())
    json.set("parameters", jsonArray(parameters, [](const Expression& letter) { return toText(letter); }));
  if (family_.interval) json.merge(intervalJson(columns)).set("whole", family_.isWhole);
  if (family_.count) json.set("count", family_.count->toString());
  if (point_) json.set("point", valuesJson(*point_, columns));
  if (base_) json.set("base", valuesJson(*base_, columns));
  if (!steps_.empty()) json.set("steps", jsonArray(steps_, stepJson));
  if (family_.boxes)
    json.set("boxes", jsonArray(*family_.boxes, [&](const std::vector<Side>& box) {
               return racine::toJson(withFixedSides(box, columns, complex));
             }));
  return json;
}

}  // namespace racine
