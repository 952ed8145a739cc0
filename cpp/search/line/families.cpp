#include "search/line/families.hpp"

#include <utility>

#include "number/decimal.hpp"
#include "syntax/print.hpp"

namespace racine::line {
namespace {

constexpr std::int64_t kShownDigits = 20;
constexpr std::size_t kMaxMergedPoints = 400;

/// Mathematics, as text and as LaTeX.
struct Writing {
  std::string text;
  std::string latex;

  Writing(const char* both) : text(both), latex(both) {}
  Writing(std::string plain, std::string typeset) : text(std::move(plain)), latex(std::move(typeset)) {}
  Writing(const Expression& expression) : text(toText(expression)), latex(toLatex(expression)) {}
};

Writing operator+(const Writing& a, const Writing& b) { return {a.text + b.text, a.latex + b.latex}; }

std::string decimalOf(const Point& point, int side) {
  const Enclosure enclosure = point.refined(bitsForDigits(kShownDigits + 8)).enclosure();
  const Rounding rounding = side < 0 ? Rounding::kDown : side > 0 ? Rounding::kUp : Rounding::kNearest;
  return toDecimal(side < 0 ? enclosure.lower : enclosure.upper, kShownDigits, rounding).toString();
}

std::string parameterFor(const std::string& unknown) { return unknown == "k" ? "n" : "k"; }

/// The point, plus any multiple of the period. Three dots mark digits that go on.
Writing written(const Point& point, const std::optional<Expression>& period, const std::string& unknown) {
  const std::string digits = point.exact() ? "" : decimalOf(point, 0);
  Writing place =
      point.exact()
          ? Writing(point.exact()->is(Operation::kNumber) ? fraction(point.exact()->value()) : *point.exact())
          : Writing(digits + "...", digits + "\\ldots");
  if (!period) return place;
  const Expression k = Expression::unknown(parameterFor(unknown));
  const Writing multiple = exact::simplify(*period * k);
  return point.exact() == Expression() ? multiple : place + " + " + multiple;
}

Json parametersFor(const std::string& unknown) {
  return Json::object().set("parameters", Json::array().push(parameterFor(unknown)));
}

/// Removes the point from the set, if it is there.
bool take(Set& set, const std::optional<Point>& point) {
  for (auto other = set.points.begin(); point && other != set.points.end(); ++other) {
    if (compare(*other, *point) != 0) continue;
    set.points.erase(other);
    return true;
  }
  return false;
}

bool liesWithin(const Ball& box, const Stretch& stretch) {
  return (!stretch.lower || (box.lower() && stretch.lower->enclosure().upper < *box.lower())) &&
         (!stretch.upper || (box.upper() && *box.upper() < stretch.upper->enclosure().lower));
}

bool isAt(const std::optional<Point>& end, const Expression& place) {
  return end && end->exact() && exact::signOf(*end->exact() - place) == exact::Sign::kZero;
}

/// The point 0 stands for the period too.
void joinAround(std::vector<Run>& runs, Set& set, const Expression& period) {
  if (runs.empty() || !isAt(runs.back().inside.upper, period)) return;
  Run& last = runs.back();
  const bool startsAtZero = runs[0].holdsLower && isAt(runs[0].inside.lower, Expression());
  last.holdsUpper = startsAtZero || take(set, Point::of(Rational()));
  if (!startsAtZero) return;
  if (runs.size() == 1) {
    last = {};
  } else if (const std::optional<Point> lower = last.inside.lower->exact()
                                                    ? Point::of(*last.inside.lower->exact() - period)
                                                    : std::nullopt) {
    runs[0].inside.lower = lower;
    runs[0].holdsLower = last.holdsLower;
    runs.pop_back();
  }
}

bool repeatsAfter(const std::vector<Point>& points, std::size_t count, const Expression& step) {
  for (std::size_t index = count; index < points.size(); ++index) {
    if (!points[index - count].exact() || !isAt(points[index], *points[index - count].exact() + step))
      return false;
  }
  return true;
}

}  // namespace

std::vector<Run> takeRuns(Set& set, const std::optional<Expression>& period) {
  std::vector<Run> runs;
  for (const Stretch& stretch : std::exchange(set.stretches, {})) {
    std::erase_if(set.gaps, [&](const Gap& gap) { return liesWithin(gap.box, stretch); });
    if (!runs.empty() && runs.back().holdsUpper && compare(*runs.back().inside.upper, *stretch.lower) == 0) {
      runs.back().inside.upper = stretch.upper;
    } else {
      runs.push_back({stretch, take(set, stretch.lower)});
    }
    runs.back().holdsUpper = take(set, stretch.upper);
  }
  if (period) joinAround(runs, set, *period);
  return runs;
}

std::vector<Progression> progressionsOf(const std::vector<Point>& points, const Expression& period) {
  std::size_t count = points.size();
  Expression step = period;
  for (std::size_t shorter = 1; shorter < count && points.size() <= kMaxMergedPoints; ++shorter) {
    if (points.size() % shorter != 0) continue;
    const Expression share = period / Expression::number(points.size() / shorter);
    if (!repeatsAfter(points, shorter, share)) continue;
    count = shorter;
    step = exact::simplify(share);
  }
  std::vector<Progression> progressions;
  for (std::size_t index = 0; index < count; ++index) progressions.push_back({points[index], step});
  return progressions;
}

Family familyOf(const Progression& progression, const std::string& unknown) {
  const Writing equation = Expression::unknown(unknown) + Writing(" = ") +
                           written(progression.offset, progression.period, unknown);
  return {"periodic", equation.text, equation.latex, parametersFor(unknown)};
}

Family familyOf(const Run& run, const std::optional<Expression>& period, const std::string& unknown) {
  const std::optional<Point>& lower = run.inside.lower;
  const std::optional<Point>& upper = run.inside.upper;
  const Writing interval = Expression::unknown(unknown) + Writing(" in ", " \\in \\left") +
                           (run.holdsLower ? "[" : "(") +
                           (lower ? written(*lower, period, unknown) : Writing("-inf", "-\\infty")) + ", " +
                           (upper ? written(*upper, period, unknown) : Writing("inf", "\\infty")) +
                           Writing("", " \\right") + (run.holdsUpper ? "]" : ")");
  const bool repeats = period && !run.isWholeLine();
  const Json side = Json::array()
                        .push(lower && !repeats ? decimalOf(*lower, -1) : "-inf")
                        .push(upper && !repeats ? decimalOf(*upper, 1) : "inf");
  Json details = repeats ? parametersFor(unknown) : Json::object();
  details.set("boxes", Json::array().push(Json::object().set(unknown, side)));
  return {"interval", interval.text, interval.latex, details};
}

}  // namespace racine::line
