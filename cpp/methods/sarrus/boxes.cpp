#include <algorithm>
#include <array>
#include <utility>

#include "answer/solution_json.hpp"
#include "expression/rational_function.hpp"
#include "functions/table.hpp"
#include "methods/sarrus/sarrus.hpp"
#include "number/shares.hpp"
#include "rewrite/complex_parts.hpp"
#include "search/box/box_queue.hpp"
#include "search/box/findings.hpp"
#include "search/box/geometry.hpp"

namespace racine::sarrus {
namespace {

using box::Box;
using box::Fate;

constexpr std::size_t kMaxExamined = 2000;
constexpr std::size_t kMaxSidesListed = 500;
constexpr std::size_t kMaxSolutionsListed = 12;
constexpr std::size_t kMaxAuxiliaries = 6;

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

Json symbolJson(const std::string& unknown) { return formulaJson(Expression::unknown(unknown)); }

/// One method's search, with a row for each of its first boxes.
class BoxRun {
 public:
  BoxRun(const Problem& problem, const box::CompiledSystem& system, box::Method method)
      : problem_(problem),
        method_(method),
        examiner_(system, method),
        findings_(system, problem.unknowns, settings_) {}

  void explore(double share) {
    attempt(shareOf(share), [&] {
      if (std::optional<Box> start = examiner_.startingBox()) frontier_.start(std::move(*start));
      while (!frontier_.isEmpty() && examined_ < kMaxExamined) examineNext();
      isComplete_ = frontier_.isEmpty() && counts_[int(Fate::kStuck)] == 0;
    });
  }

  /// The listed solution nearest the origin, whose figures are likely to be the shortest.
  std::optional<box::IsolatedZero> simplestSolution() const {
    const auto sizeOf = [](const box::IsolatedZero& zero) {
      double sum = 0;
      for (const Interval& side : zero.outline) sum += side.magnitude();
      return sum;
    };
    const auto least = std::min_element(solutions_.rbegin(), solutions_.rend(),
                                        [&](const auto& a, const auto& b) { return sizeOf(a) < sizeOf(b); });
    return solutions_.empty() ? std::nullopt : std::optional(*least);
  }

  /// The first boxes that were cut.
  const std::vector<Box>& doubtful() const { return doubtful_; }
  const std::optional<Json>& exclusion() const { return exclusion_; }

  Json resultJson() const {
    const auto sideJson = [](const Ball& side) { return endsJson(side.lower(), side.upper(), 10); };
    const auto boxJson = [&](const box::IsolatedZero& zero) { return jsonArray(zero.enclosure, sideJson); };
    return Json::object()
        .set("solutions", jsonArray(solutions_, boxJson))
        .set("count", counts_[int(Fate::kIsolated)])
        .set("isComplete", isComplete_);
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
    box::BoxVerdict verdict = examiner_.explained(examiner_.examine(rest, frontier_.next().depth), whole);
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
    const bool isByEquation = verdict.test == box::Test::kBounds && verdict.index < problem_.equations.size();
    if (method_ == box::Method::kEachEquation && !exclusion_ && isByEquation && verdict.bound)
      exclusion_ = exclusionJson(problem_, verdict.index, whole);
    if (verdict.fate == Fate::kSplit && box::isBounded(whole) && doubtful_.size() < kMaxSolutionsListed)
      doubtful_.push_back(whole);
    ++examined_;
    ++counts_[int(verdict.fate)];
    frontier_.replaceNext(std::move(rest), verdict);
  }

  /// A zero that is already listed, or that breaks a condition, counts as excluded.
  Fate judge(box::IsolatedZero zero) {
    const Answer& answer = findings_.answer();
    const std::size_t solutions = answer.solutions.size();
    const std::size_t undecided = answer.undecided.size();
    findings_.add(zero);
    if (answer.solutions.size() == solutions)
      return answer.undecided.size() > undecided ? Fate::kStuck : Fate::kExcluded;
    if (method_ == box::Method::kCombined && solutions_.size() < kMaxSolutionsListed) {
      zero.enclosure = zero.refined(Ball::kMinBits);
      const auto isLater = [&](const box::IsolatedZero& other) {
        return other.outline[0].lower > zero.outline[0].upper;
      };
      const auto next = std::find_if(solutions_.begin(), solutions_.end(), isLater);
      solutions_.insert(next, std::move(zero));
    }
    return Fate::kIsolated;
  }

  const Problem& problem_;
  box::Method method_;
  box::Settings settings_;
  box::BoxExaminer examiner_;
  box::Findings findings_;
  box::BoxQueue frontier_;
  Json rows_ = Json::array();
  std::size_t examined_ = 0;
  std::array<std::size_t, kFateNames.size()> counts_{};
  bool isComplete_ = false;
  std::vector<box::IsolatedZero> solutions_;
  std::vector<Box> doubtful_;
  std::optional<Json> exclusion_;
};

/// What the working can do without is null if it runs out of work.
template <class Make>
Json ifAffordable(const Make& make) {
  Json made;
  attempt(shareOf(shares::kMinorStep), [&] { made = make(); });
  return made;
}

/// Gives a letter to each radical (section 53) and to each argument of a function (section 62), innermost
/// first.
class AuxiliaryNamer {
 public:
  explicit AuxiliaryNamer(const Problem& problem) : enlarged(problem) {
    for (Equation& equation : enlarged.equations) equation = {named(equation.left), named(equation.right)};
    append(enlarged.equations, definitions_);
  }

  Problem enlarged;
  std::vector<Expression> meanings;  ///< of the new unknowns, each in those before it

 private:
  Expression named(const Expression& f) {
    if (f.isConstant() || f.is(Operation::kUnknown)) return f;
    std::vector<Expression> operands =
        listOf(f.operands(), [&](const Expression& part) { return named(part); });
    const std::optional<Rational> exponent = f.is(Operation::kPower) ? rationalValue(f[1]) : std::nullopt;
    const Integer index = f.is(kSqrt) ? 2 : f.is(kCbrt) ? 3 : exponent ? exponent->denominator() : 1;
    if (index != 1 && (!exponent || exponent->numerator() == 1)) {
      const Expression radicand = operands[0];
      return letterFor(Expression::make(f.head(), std::move(operands)), radicand, index);
    }
    const bool isExponential = f.is(Operation::kPower) && f[0].isConstant();
    if ((f.is(Operation::kCall) || isExponential) && !isSimple(operands.back()))
      operands.back() = letterFor(operands.back(), operands.back(), 1);
    return Expression::make(f.head(), std::move(operands));
  }

  /// Of the first degree in one unknown: naming it would gain nothing.
  static bool isSimple(const Expression& f) {
    const std::vector<std::string> unknowns = unknownsOf(f);
    const auto expanded = unknowns.size() == 1 ? toRationalFunction(f, unknowns[0]) : std::nullopt;
    return expanded && expanded->numerator.degree() <= 1 && expanded->denominator.degree() == 0;
  }

  Expression letterFor(const Expression& meaning, const Expression& radicand, const Integer& index) {
    std::vector<std::string>& unknowns = enlarged.unknowns;
    if (const std::size_t place = indexOf(meanings, meaning); place < meanings.size())
      return Expression::unknown(unknowns[unknowns.size() - meanings.size() + place]);
    for (const char* name : {"t", "u", "v", "w", "s", "r", "q", "p"}) {
      if (isIn(name, unknowns) || meanings.size() == kMaxAuxiliaries) continue;
      Expression letter = Expression::unknown(name);
      unknowns.emplace_back(name);
      meanings.push_back(meaning);
      definitions_.push_back({index == 1 ? letter : power(letter, number(index)), radicand});
      if (index % 2 == 0) enlarged.conditions.push_back({letter, Relation::kGreaterOrEqual, {}});
      return letter;
    }
    return meaning;
  }

  std::vector<Equation> definitions_;
};

}  // namespace

Json auxiliariesJson(const Problem& problem) {
  return ifAffordable([&]() -> Json {
    const auto isLong = [](const Expression& f) { return shortFormulaJson(f).text() == "null"; };
    if (anyOf(differencesOf(problem), isLong)) return {};
    const AuxiliaryNamer namer(problem);
    const Problem& enlarged = namer.enlarged;
    if (namer.meanings.empty() || enlarged.unknowns.size() > kMaxUnknownsShown) return {};
    // Sections 53 and 64: the limits of each new unknown follow from those before it.
    const box::CompiledSystem given(problem);
    std::optional<Box> limits = box::BoxExaminer(given, box::Method::kCombined).startingBox();
    if (!limits) return {};
    for (const Expression& meaning : namer.meanings) {
      const auto known = enlarged.unknowns.begin();
      Evaluator<Interval> evaluator(Tape({meaning}, {known, known + std::ptrdiff_t(limits->size())}));
      limits->push_back(evaluator.evaluate(*limits).value);
    }
    const box::CompiledSystem system(enlarged);
    BoxRun run(enlarged, system, box::Method::kCombined);
    run.explore(shares::kStep);
    const auto sidesJson = [](const Equation& equation) {
      return Json::array().push(formulaJson(equation.left)).push(formulaJson(equation.right));
    };
    return Json::object()
        .set("unknowns", jsonArray(enlarged.unknowns, symbolJson))
        .set("meanings", jsonArray(namer.meanings, formulaJson))
        .set("limits", jsonArray(*limits, rangeJson))
        .set("equations", jsonArray(enlarged.equations, sidesJson))
        .set("result", run.resultJson());
  });
}

std::optional<Json> boxWorking(const Problem& typed) {
  const std::optional<Problem> real = typed.complex ? rules::inParts(rules::nameBranches(typed)) : typed;
  if (!real || real->unknowns.size() > kMaxUnknownsShown) return std::nullopt;
  const Problem& problem = *real;
  const box::CompiledSystem system(problem);
  Json runs = Json::array();
  Json result;
  Json parts;
  std::optional<box::IsolatedZero> solution;
  std::vector<Box> places;
  for (const box::Method method : {box::Method::kCombined, box::Method::kEachEquation,
                                   box::Method::kSumOfSquares, box::Method::kNewton}) {
    BoxRun run(problem, system, method);
    run.explore(shares::kMinorStep);
    runs.push(run.toJson());
    if (method == box::Method::kCombined) {
      result = run.resultJson();
      solution = run.simplestSolution();
    } else if (method == box::Method::kEachEquation) {
      parts = run.exclusion();
      places = solution ? std::vector<Box>{solution->outline} : run.doubtful();
    }
  }
  const auto followed = [&] {
    return solution ? thirdMethodJson(problem, solution->equations, solution->enclosure) : Json();
  };
  const auto differenceJson = [](const auto& part) { return shortFormulaJson(part.difference()); };
  return Json::object()
      .set("form", "boxes")
      .set("unknowns", problem.unknowns)
      .set("equations", jsonArray(problem.equations, differenceJson))
      .set("conditions", jsonArray(problem.conditions, differenceJson))
      .set("runs", runs)
      .set("symbols", jsonArray(problem.unknowns, symbolJson))
      .set("parts", parts)
      .set("squares", ifAffordable([&] { return squaresJson(problem, places); }))
      .set("third", ifAffordable(followed))
      .set("auxiliaries", auxiliariesJson(problem))
      .set("result", result);
}

}  // namespace racine::sarrus
