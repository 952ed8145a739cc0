#include <array>
#include <utility>

#include "answer/solution_json.hpp"
#include "methods/sarrus/sarrus.hpp"
#include "number/shares.hpp"
#include "rewrite/complex_parts.hpp"
#include "search/box/box_queue.hpp"
#include "search/box/findings.hpp"
#include "syntax/print.hpp"

namespace racine::sarrus {
namespace {

using box::Box;
using box::Fate;

constexpr std::size_t kMaxExamined = 2000;
constexpr std::size_t kMaxSidesListed = 500;
constexpr std::size_t kLongestFormula = 400;

// In the order of the enumerations.
constexpr std::array kMethodNames{"combined", "eachEquation", "sumOfSquares", "newton"};
constexpr std::array kFateNames{"excluded", "proved", "split", "undecided"};
constexpr std::array kTestNames{"none",        "bounds",      "sumOfSquares", "newton",
                                "contraction", "linearParts", "tail",         "pole"};

/// Rounded outward, to enough digits to show the width.
Json rangeJson(const Interval& range) {
  int digits = 4;
  for (double unit = range.magnitude() / 100; digits < 17 && unit > range.width(); unit /= 10) ++digits;
  const Ball ends(range, Ball::kMinBits);
  return endsJson(ends.lower(), ends.upper(), digits);
}

Json shortFormulaJson(const Expression& expression) {
  return toText(expression).size() > kLongestFormula ? Json() : formulaJson(expression);
}

/// One method's search, with a row for each of its first boxes.
class BoxRun {
 public:
  BoxRun(const Problem& problem, const box::CompiledSystem& system, box::Method method)
      : method_(method), examiner_(system, method), findings_(system, problem.unknowns, settings_) {}

  void explore() {
    if (std::optional<Box> start = examiner_.startingBox()) frontier_.start(std::move(*start));
    while (!frontier_.isEmpty() && examined_ < kMaxExamined) examineNext();
  }

  Json toJson() const {
    Json counts = Json::object();
    for (std::size_t fate = 0; fate < counts_.size(); ++fate) counts.set(kFateNames[fate], counts_[fate]);
    return Json::object()
        .set("method", kMethodNames[int(method_)])
        .set("boxes", rows_)
        .set("examined", examined_)
        .set("counts", counts)
        .set("waiting", frontier_.size());
  }

 private:
  void examineNext() {
    const Box& whole = frontier_.next().box;
    Box rest = whole;
    box::BoxVerdict verdict = examiner_.examine(rest, frontier_.next().depth);
    const bool isIsolated = verdict.fate == Fate::kIsolated;
    if (isIsolated) {
      rest = verdict.zero->outline;
      verdict.fate = judge(std::move(*verdict.zero));
    }
    if (examined_ * whole.size() < kMaxSidesListed) {
      Json row =
          Json::object().set("box", jsonArray(whole, rangeJson)).set("fate", kFateNames[int(verdict.fate)]);
      row.set("test", isIsolated ? "isolation" : kTestNames[int(verdict.test)]).set("index", verdict.index);
      row.set("bound", verdict.bound ? rangeJson(*verdict.bound) : Json());
      const bool showsRest = isIsolated || (verdict.fate != Fate::kExcluded && rest != whole);
      rows_.push(row.set("rest", showsRest ? jsonArray(rest, rangeJson) : Json()));
    }
    ++examined_;
    ++counts_[int(verdict.fate)];
    frontier_.replaceNext(std::move(rest), verdict);
  }

  /// A zero that is already listed, or that breaks a condition, counts as excluded.
  Fate judge(box::IsolatedZero zero) {
    const Answer& answer = findings_.answer();
    const std::size_t solutions = answer.solutions.size();
    const std::size_t undecided = answer.undecided.size();
    findings_.add(std::move(zero));
    if (answer.solutions.size() > solutions) return Fate::kIsolated;
    return answer.undecided.size() > undecided ? Fate::kStuck : Fate::kExcluded;
  }

  box::Method method_;
  box::Settings settings_;
  box::BoxExaminer examiner_;
  box::Findings findings_;
  box::BoxQueue frontier_;
  Json rows_ = Json::array();
  std::size_t examined_ = 0;
  std::array<std::size_t, kFateNames.size()> counts_{};
};

}  // namespace

std::optional<Json> boxWorking(const Problem& typed) {
  const std::optional<Problem> real = typed.complex ? rules::inParts(rules::nameBranches(typed)) : typed;
  if (!real || real->unknowns.size() > kMaxUnknowns) return std::nullopt;
  const Problem& problem = *real;
  const box::CompiledSystem system(problem);
  Json runs = Json::array();
  for (const box::Method method : {box::Method::kCombined, box::Method::kEachEquation,
                                   box::Method::kSumOfSquares, box::Method::kNewton}) {
    BoxRun run(problem, system, method);
    attempt(shareOf(shares::kMinorStep), [&] { run.explore(); });
    runs.push(run.toJson());
  }
  const auto differenceJson = [](const auto& part) { return shortFormulaJson(part.difference()); };
  return Json::object()
      .set("form", "boxes")
      .set("unknowns", problem.unknowns)
      .set("equations", jsonArray(problem.equations, differenceJson))
      .set("conditions", jsonArray(problem.conditions, differenceJson))
      .set("runs", runs);
}

}  // namespace racine::sarrus
