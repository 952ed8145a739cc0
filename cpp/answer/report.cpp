#include "answer/report.hpp"

#include <algorithm>
#include <utility>

#include "answer/solution_json.hpp"
#include "data/ranges.hpp"
#include "number/shares.hpp"

namespace racine {
namespace {

/// Over all the values of a result, to bound its memory.
constexpr std::int64_t kMaxTotalDigits = 5'000'000;
constexpr std::size_t kMaxTotalTerms = 1'000'000;

/// Amounts that grow eightfold up to `last`, from at most `first`. Taking every solution through each in turn
/// costs little more, and leaves them all about as far if the budget ends.
std::vector<std::int64_t> stages(std::int64_t first, std::int64_t last) {
  std::vector<std::int64_t> amounts{last};
  while (amounts.front() > first) amounts.insert(amounts.begin(), amounts.front() / 8);
  return amounts;
}

bool hasDigits(const PrintedSolution* point) { return point->digitCount() > 0; }

bool lacksPeriod(const PrintedSolution& solution) {
  for (std::size_t k = 0; k < solution.solution().values.size(); ++k) {
    if (solution.solution().values[k].quadratic && solution.fraction(k) && !solution.fraction(k)->period)
      return true;
  }
  return false;
}

}  // namespace

Report::Report(Answer answer, const Problem& problem, const std::vector<FixedValue>& fixed)
    : answer_(std::move(answer)), names_(problem.unknowns), unknowns_(names_), complex_(problem.complex) {
  for (const auto& [name, value, isGiven] : fixed) {
    fixed_.emplace_back(Column{name, nullptr, isGiven}, value);
    std::erase(unknowns_, name);
  }
  solutions_.reserve(answer_.solutions.size());
  for (Solution& solution : answer_.solutions) solutions_.emplace_back(std::move(solution));
  for (Family& family : answer_.families) families_.emplace_back(std::move(family));
}

Listing Report::points() {
  Listing points = listOf(fixed_, [](auto& entry) { return &entry.second; });
  for (PrintedSolution& solution : solutions_) points.push_back(&solution);
  for (PrintedFamily& family : families_) append(points, family.values());
  if (cases_) append(points, cases_->values());
  return points;
}

Columns Report::columns() const {
  Columns columns = listOf(names_, [](const std::string& name) { return Column{name}; });
  for (const auto& [column, value] : fixed_)
    columns[indexOf(names_, column.name)] = {column.name, &value, column.isGiven};
  return columns;
}

Json Report::onlyValue() { return printed().size() == 1 ? valueJson(*printed()[0], 0) : Json(); }

Listing Report::printed() {
  Listing listing;
  for (PrintedSolution& solution : solutions_) {
    if (hasDigits(&solution)) listing.push_back(&solution);
  }
  return listing;
}

void Report::printDigits(std::int64_t digits, const std::function<void(double share)>& onStep) {
  const Listing all = points();
  if (all.empty()) return;
  const auto values = static_cast<std::int64_t>(fixed_.size() + (all.size() - fixed_.size()) * names_.size());
  const std::int64_t affordable = std::min(digits, std::max<std::int64_t>(kMaxTotalDigits / values, 20));
  bool complete = true;
  for (const std::int64_t count : stages(200, affordable)) {
    for (std::size_t k = 0; k < all.size() && (complete || all[k]->digitCount() == 0); ++k) {
      // No one solution may starve the others of their first digits.
      const Work share = k + 1 < all.size() ? shareOf(shares::kDigitsOfOneSolution) : workLeft();
      complete = attempt(share, [&] { all[k]->print(count); }) && complete;
      onStep(static_cast<double>(count) * static_cast<double>(k + 1) /
             static_cast<double>(affordable * all.size()));
    }
    if (!complete) break;
  }
  printTheRestAsIs(digits);
  std::int64_t fewest = digits;
  for (const PrintedSolution* point : all) {
    if (hasDigits(point)) fewest = std::min(fewest, point->digitCount());
  }
  if (fewest == digits) return;
  answer_.notes.push_back(
      message("fewer-digits",
              "The work budget or the size of the result allowed only {count} digits for some values.",
              {{"count", std::to_string(fewest)}}));
}

void Report::printTheRestAsIs(std::int64_t digits) {
  attemptApart(1000 * kMillisecondOfWork, [&] {
    for (PrintedSolution* point : points()) {
      if (!hasDigits(point)) point->printAsIs(std::min<std::int64_t>(digits, 200));
    }
  });
}

void Report::separateCloseSolutions() {
  attempt(workLeft(), [&] {
    separate(printed());
    for (PrintedFamily& family : families_) {
      if (const Listing ends = family.ends(); allOf(ends, hasDigits)) separate(ends);
    }
  });
}

void Report::expandFractions(std::size_t terms) {
  Listing listing = printed();
  for (auto& [column, value] : fixed_)
    if (hasDigits(&value)) listing.push_back(&value);
  if (terms == 0 || listing.empty()) return;
  const std::size_t affordable =
      std::min(terms, std::max<std::size_t>(
                          kMaxTotalTerms / std::max<std::size_t>(solutions_.size(), 1) / names_.size(), 12));
  const bool complete = attempt(workLeft(), [&] {
    for (const std::int64_t count : stages(200, static_cast<std::int64_t>(affordable))) {
      for (PrintedSolution* solution : listing) solution->expandFractions(count);
    }
  });
  if (!complete || affordable < terms) {
    answer_.notes.push_back(message(
        "fewer-terms", "The work budget or the size of the result cut some continued fractions short."));
  }
  if (anyOf(listing, [](const PrintedSolution* s) { return lacksPeriod(*s); })) {
    answer_.notes.push_back(
        message("period-too-long", "A continued fraction is periodic, but its period is too long to print."));
  }
}

Json Report::toJson(std::vector<Message> notes, bool finished, bool wantsSet) {
  // A solution is listed only if it has digits, and a box that holds no other.
  const bool hasFixedDigits = allOf(fixed_, [](const auto& entry) { return hasDigits(&entry.second); });
  const Columns all = columns();
  const auto boxJson = [&](Undecided region) {
    region.box = withFixedSides(region.box, all, complex_);
    return racine::toJson(region);
  };
  Listing listing = hasFixedDigits ? printed() : Listing();
  std::vector<bool> listed(solutions_.size());
  for (const PrintedSolution* solution : listing) listed[solution - solutions_.data()] = true;
  for (const auto& [first, second] : clashes(listing))
    listed[first - solutions_.data()] = listed[second - solutions_.data()] = false;
  std::erase_if(listing,
                [&](const PrintedSolution* solution) { return !listed[solution - solutions_.data()]; });
  putInOrder(listing);

  const Message withoutDigits =
      message("solution-without-digits", "There is a solution here, but its digits were not reached.");
  Json undecided = jsonArray(answer_.undecided, boxJson);
  for (std::size_t k = 0; k < solutions_.size(); ++k) {
    if (!listed[k]) undecided.push(boxJson(asUndecided(solutions_[k].solution(), unknowns_, withoutDigits)));
  }

  Listing shown = listing;
  Json families = Json::array();
  bool isInfinite = false;
  bool lacksFamily = false;
  for (PrintedFamily& family : families_) {
    const Listing values = family.values();
    if (hasFixedDigits && allOf(values, hasDigits)) {
      families.push(family.toJson(all, complex_));
      isInfinite = isInfinite || !family.family().count;
      wantsSet = wantsSet || family.family().interval;
      append(shown, values);
    } else if (!std::exchange(lacksFamily, true)) {
      undecided.push(boxJson(nothingDecided(unknowns_, complex_, withoutDigits).undecided[0]));
    }
  }
  const bool hasCases = cases_ && hasFixedDigits && allOf(cases_->values(), hasDigits);
  if (cases_ && !hasCases && !std::exchange(lacksFamily, true))
    undecided.push(boxJson(nothingDecided(unknowns_, complex_, withoutDigits).undecided[0]));
  const bool covered = answer_.undecided.empty() && listing.size() == solutions_.size() && !lacksFamily;
  const char* status = isInfinite ? "infinite" : !covered ? "partial" : hasCases ? "cases" : "complete";

  Json constants = Json::object();
  for (auto& [column, value] : fixed_) {
    if (hasDigits(&value)) constants.set(column.name, valueJson(value, 0)), shown.push_back(&value);
  }

  append(notes, answer_.notes);
  if (!allOf(shown, &PrintedSolution::isCorrectlyRounded)) {
    notes.push_back(message("rounding-unproved",
                            "A value lies too near halfway between two decimals to tell which is nearer, so "
                            "its last digit may be off by one."));
  }
  return Json::object()
      .set("notes", racine::toJson(notes))
      .set("status", finished ? status : "partial")
      .set("solutions", racine::toJson(listing, all))
      .set("fixed", constants)
      .set("families", families)
      .set("set", wantsSet && !cases_ && finished && covered && unknowns_.size() == 1 && !complex_
                      ? lineSetJson(listing, families_, all)
                      : Json())
      .set("cases", hasCases ? cases_->toJson(all) : Json::array())
      .set("undecided", undecided)
      .set("nonRealRoots", answer_.nonRealRoots)
      .set("factorisation", answer_.factors ? racine::toJson(*answer_.factors) : Json())
      .set("boxesExamined", answer_.boxesExamined);
}

}  // namespace racine
