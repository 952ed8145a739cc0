#include "search/line/line_problem.hpp"

#include <algorithm>
#include <memory>
#include <utility>

#include "data/ranges.hpp"
#include "exact/normaliser.hpp"
#include "functions/table.hpp"
#include "number/shares.hpp"
#include "search/line/endless_roots.hpp"
#include "search/line/guards.hpp"
#include "search/line/periods.hpp"
#include "search/line/point.hpp"
#include "search/line/reasons.hpp"
#include "search/line/set.hpp"
#include "search/line/solver.hpp"

namespace racine {
namespace {

using namespace line;

constexpr std::size_t kFewSolutions = 64;

Value valueOf(const Point& point) {
  Value value{.exact = point.exact(), .zeroIsKnown = !point.enclosure().holdsZero()};
  if (!point.exact()) return value;
  if (point.exact()->is(Operation::kNumber)) return Value::of(point.exact()->value());
  const bool mayBeSurd = !contains(*point.exact(), [](const Expression& part) {
    return part.is(Operation::kPi) || part.is(Operation::kE) ||
           (part.is(Operation::kCall) && !part.is(kSqrt));
  });
  if (const auto surd = mayBeSurd ? exact::asQuadratic(*point.exact()) : std::nullopt)
    return Value::of(*surd);
  return value;
}

Solution solutionOf(const Point& point, std::optional<int> multiplicity = {}) {
  Solution solution;
  if (point.polynomialRoot()) {
    solution = Solution::of(*point.polynomialRoot());
  } else {
    solution.values = {valueOf(point)};
    solution.box = {{point.enclosure()}};
    // Copies share what any of them has reached: the base of a family is a listed solution too.
    solution.enclose = [best = std::make_shared<Point>(point)](std::int64_t bits) -> SolutionBox {
      *best = best->refined(bits);
      return {{best->enclosure()}};
    };
  }
  if (!point.exact()) solution.values[0].zeroOf = point.function();
  solution.multiplicity = multiplicity;
  return solution;
}

std::optional<Solution> endOf(const std::optional<Point>& end) {
  return end ? std::optional(solutionOf(*end)) : std::nullopt;
}

Solution stepOf(const Expression& period) {
  const std::optional<Point> step = Point::of(period);
  return step ? solutionOf(*step) : throw exact::Unsettled();
}

/// Leaves the later points in a gap, when there is no work left to describe them all.
void keepFirstPoints(Set& set) {
  if (set.points.size() <= kFewSolutions) return;
  const Enclosure rest{set.points[kFewSolutions].enclosure().lower, set.points.back().enclosure().upper};
  set.points.erase(set.points.begin() + kFewSolutions, set.points.end());
  set.add(Gap{{rest, Ball::kMinBits}, budgetSpentReason()});
}

/// The outermost parts of the expression that are constant.
void collectConstants(const Expression& expression, std::vector<Expression>& constants) {
  rewrite(expression, [&](const Expression& part) -> std::optional<Expression> {
    if (!part.isConstant()) return std::nullopt;
    if (!part.operands().empty()) constants.push_back(part);
    return part;
  });
}

class LineProblem {
 public:
  explicit LineProblem(const Problem& typed) : unknown_(typed.unknowns[0]) {
    const Problem problem = inStandardForm(typed);
    for (const Equation& equation : problem.equations) equations_.push_back(equation.difference());
    // An equation that does not oscillate leaves the others only a few points to test.
    std::stable_partition(equations_.begin(), equations_.end(),
                          [](const Expression& f) { return !oscillates(f); });
    conditions_ = listOf(problem.conditions, requirementOf);
    functions_ = equations_;
    for (const Requirement& condition : conditions_) functions_.push_back(condition.subject);
  }

  Answer solve(Progress& progress) {
    if (const std::optional<Set> early = checkConstants()) return describe(*early, std::nullopt);
    // The rest is for checking and describing what is found.
    const Work allowance = shareOf(shares::kLineSolver);
    Solver solver(allowance);
    if (progress.listener) {
      solver.listener = [&](const std::vector<Point>& points) {
        progress.offer([&] { return snapshot(points); },
                       1 - static_cast<double>(std::max<Work>(solver.spare(), 0)) / allowance);
      };
    }
    const std::optional<Expression> period = periodOfProblem();
    const std::optional<Point> end = period ? Point::of(*period) : std::nullopt;
    Set solutions = solutionsBefore(end, solver, progress.record);
    Answer result;
    const auto finish = [&] { result = describe(solutions, end ? period : std::nullopt); };
    if (!attempt(shareOf(shares::kStep), finish)) {
      keepFirstPoints(solutions);
      finish();
    }
    result.boxesExamined = solver.boxesExamined;
    if (!solutions.gaps.empty() && result.families.empty() && equations_.size() == 1) {
      attempt(shareOf(shares::kDetail), [&] {
        if (hasEndlessRoots(equations_[0], conditions_))
          result.notes.push_back(message("infinitely-many",
                                         "It is proved that there are infinitely many solutions, so no list "
                                         "can hold them all."));
      });
    }
    return result;
  }

  /// The first of some alternatives solves them all. They share the period, or none has any.
  Answer solveAny(const std::vector<LineProblem>& all, const std::optional<Expression>& period) const {
    const std::optional<Point> end = period ? Point::of(*period) : std::nullopt;
    std::vector<Set> sets;
    Set any;
    std::int64_t boxesExamined = 0;
    for (const LineProblem& alternative : all) {
      Solver solver(shareOf(shares::kLineSolver) / Work(all.size() - sets.size()));
      const std::optional<Set> early = alternative.checkConstants();
      any.add(sets.emplace_back(early ? *early : alternative.solutionsBefore(end, solver)));
      boxesExamined += solver.boxesExamined;
    }
    Answer result =
        describe(any, end ? period : std::nullopt, [&](const std::vector<Point>& points, Answer& answer) {
          for (const Point& point : points) {
            const auto isIt = [&](const Point& other) { return compare(point, other) == 0; };
            std::size_t first = 0;
            while (first < all.size() && !anyOf(sets[first].points, isIt)) ++first;
            first < all.size() ? all[first].addSolutions({point}, answer)
                               : answer.solutions.push_back(solutionOf(point));
          }
        });
    result.boxesExamined = boxesExamined;
    return result;
  }

  const std::vector<Expression>& functions() const { return functions_; }

 private:
  /// Those from zero up to the end of a period, or else all.
  Set solutionsBefore(const std::optional<Point>& end, Solver& solver, Record* record = nullptr) const {
    const Point zero = Point::of(Rational());
    return solutionsIn(solver, narrowed(solver, end ? Set{{zero}, {{zero, end}}, {}} : Set::of({})), record);
  }

  /// The answer, if some constant of the text is not proved to be defined.
  std::optional<Set> checkConstants() const {
    std::vector<Expression> constants;
    for (const Expression& f : functions_) collectConstants(f, constants);
    std::optional<Set> result;
    for (const Expression& constant : constants) {
      const Regularity regularity = evaluateConstant(constant, Ball::kMinBits).regularity;
      if (regularity >= Regularity::kDefined) continue;
      if (regularity == Regularity::kUndefined) return Set();
      const exact::Sign sign = exact::signOf(constant);
      if (sign == exact::Sign::kUndefined) return Set();
      if (sign == exact::Sign::kUnknown && !encloseConstant(constant, 1024))
        result = Set::undecided({}, reasons::unprovedCoincidence());
    }
    return result;
  }

  /// Terms that cancel may hide a period. The domain must repeat too, so its guards stay.
  std::optional<Expression> periodOfProblem() const {
    std::optional<Expression> period = commonPeriod(functions_);
    if (period || !anyOf(functions_, oscillates)) return period;
    std::vector<Expression> plain;
    for (const Expression& f : functions_)
      for (const Requirement& guard : guardsOf(f)) plain.push_back(guard.subject);
    for (const Requirement& condition : conditions_) plain.push_back(condition.subject);
    const auto repeats = [](const Expression& g) { return commonPeriod({g}).has_value(); };
    if (!allOf(plain, repeats)) return std::nullopt;
    append(plain, listOf(equations_, exact::simplify));
    return commonPeriod(plain);
  }

  /// Applies first the inequalities that plainly bound the search.
  Set narrowed(Solver& solver, Set set) const {
    const auto tryToApply = [&](const Requirement& requirement) {
      if (oscillates(requirement.subject) || (requirement.allowed & kNotZero) == kNotZero) return;
      Set rest = solver.restrict(solver.restrictToDomain(set, requirement.subject), requirement);
      if (rest.gaps.empty()) set = std::move(rest);
    };
    // A plain range spares the others a search of the whole line.
    const auto isCall = [](const Expression& part) {
      return part.is(Operation::kCall) && !part.isConstant();
    };
    for (const bool withCalls : {false, true})
      for (const Requirement& condition : conditions_)
        if (contains(condition.subject, isCall) == withCalls) tryToApply(condition);
    for (const Expression& f : functions_) {
      if (!oscillates(f)) continue;
      for (const Requirement& guard : guardsOf(f)) tryToApply(guard);
    }
    return set;
  }

  Set solutionsIn(Solver& solver, Set set, Record* record = nullptr) const {
    for (std::size_t index = 0; index < equations_.size(); ++index) {
      // Where the equations before left a gap, this one may leave only points for them to test.
      const std::vector<Gap> gaps = index == 0 ? std::vector<Gap>() : std::exchange(set.gaps, {});
      set = solver.zeros(equations_[index], set, std::exchange(record, nullptr));
      for (const Gap& gap : gaps) {
        Set rest = solver.zeros(equations_[index], Stretch::inside(gap.box.widened(marginOf(gap.box))));
        if (!rest.stretches.empty() || !rest.gaps.empty()) rest = {{}, {}, {gap}};
        for (std::size_t before = 0; before < index; ++before) rest = solver.zeros(equations_[before], rest);
        set.add(rest);
      }
    }
    for (const Expression& f : functions_) set = solver.restrictToDomain(std::move(set), f);
    for (const Requirement& condition : conditions_) set = solver.restrict(set, condition);
    return set;
  }

  static Dyadic marginOf(const Ball& box) {
    return {1, box.isBounded() && !box.isZero() ? box.magnitude().magnitude() - 48 : -16};
  }

  Answer snapshot(const std::vector<Point>& candidates) const {
    Set set;
    for (std::size_t index = 0; index < std::min(candidates.size(), kFewSolutions); ++index)
      set.add(candidates[index]);
    Solver solver(shareOf(shares::kStep));
    set.gaps.clear();
    set = solutionsIn(solver, set);
    set.gaps = {{Ball::entire(), budgetSpentReason()}};
    return describe(set, std::nullopt);
  }

  void addSolutions(const std::vector<Point>& points, Answer& answer) const {
    auto evaluators = listOf(equations_, [](const Expression& f) { return Evaluator<Interval>(tapeOf(f)); });
    for (const Point& point : points) {
      // A common root has the least of its multiplicities.
      std::optional<int> least;
      for (std::size_t k = 0; k < equations_.size(); ++k) {
        const std::optional<int> order = multiplicityOf(point, equations_[k], evaluators[k]);
        least = order && least ? std::min(*order, *least) : order;
        if (!order || least == 1) break;
      }
      answer.solutions.push_back(solutionOf(point, least));
    }
  }

  Answer describe(Set set, const std::optional<Expression>& period,
                  const std::function<void(const std::vector<Point>&, Answer&)>& addPoints = {}) const {
    Answer answer;
    const std::vector<Run> runs = takeRuns(set, period);
    addPoints ? addPoints(set.points, answer) : addSolutions(set.points, answer);
    if (period && !set.points.empty()) {
      const Repetition repetition = repetitionOf(set.points, *period);
      const Solution step = stepOf(repetition.step);
      for (std::size_t k = 0; k < repetition.count; ++k)
        answer.families.push_back(
            {.kind = Family::Kind::kPeriodic, .base = answer.solutions[k], .steps = {step}});
    }
    for (const Run& run : runs) {
      Family& family = answer.families.emplace_back(Family{.kind = Family::Kind::kInterval});
      family.interval = {endOf(run.inside.lower), endOf(run.inside.upper), run.holdsLower, run.holdsUpper};
      if (period && !run.isWholeLine()) family.steps = {stepOf(*period)};
    }
    if (period && !set.gaps.empty()) {
      set.gaps.push_back({{std::nullopt, Dyadic(), Ball::kMinBits}, reasons::repeatsWithPeriod()});
      set.gaps.push_back(
          {{evaluateConstant(*period, Ball::kMinBits).value.lower(), std::nullopt, Ball::kMinBits},
           reasons::repeatsWithPeriod()});
    }
    for (const Gap& gap : set.gaps) {
      const auto isAfter = [&](const Undecided& other) { return gap.box.lower() < other.box[0].lower; };
      answer.undecided.insert(std::find_if(answer.undecided.begin(), answer.undecided.end(), isAfter),
                              {{{unknown_, gap.box.lower(), gap.box.upper()}}, gap.reason});
    }
    return answer;
  }

  std::string unknown_;
  std::vector<Expression> equations_;
  std::vector<Requirement> conditions_;
  std::vector<Expression> functions_;  // of the equations and the conditions
};

}  // namespace

Answer solveOneUnknown(const Problem& problem, Progress& progress) {
  Answer result = nothingDecided(problem.unknowns, false, budgetSpentReason());
  attempt(workLeft(), [&] {
    try {
      result = LineProblem(problem).solve(progress);
    } catch (const exact::Unsettled&) {
      result.undecided[0].reason = reasons::unprovedCoincidence();
    }
  });
  return result;
}

std::optional<Answer> solveAnyOnLine(const std::vector<Problem>& problems) {
  const std::vector<LineProblem> all(problems.begin(), problems.end());
  std::vector<Expression> functions;
  for (const LineProblem& alternative : all) append(functions, alternative.functions());
  const std::optional<Expression> period = commonPeriod(functions);
  const auto repeats = [](const LineProblem& alternative) {
    return commonPeriod(alternative.functions()).has_value();
  };
  if (!period && anyOf(all, repeats)) return std::nullopt;
  try {
    return all[0].solveAny(all, period);
  } catch (const exact::Unsettled&) {
    return std::nullopt;
  }
}

Solution solutionAt(const line::Point& point) { return solutionOf(point); }

}  // namespace racine
