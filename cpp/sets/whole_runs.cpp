#include "sets/whole_runs.hpp"

#include <algorithm>

#include "data/ranges.hpp"
#include "expression/build.hpp"
#include "number/shares.hpp"
#include "search/line/reasons.hpp"
#include "systems/system.hpp"
#include "tape/evaluator.hpp"

namespace racine::sets {
namespace {

using enum Operation;

constexpr int kMaxPeriod = 1000;

/// Narrow enough to hold one whole number at most.
Enclosure placeOf(const Solution& point, std::size_t unknown) {
  const Enclosure& wide = point.box[unknown].real;
  const Dyadic size = std::max(abs(wide.lower), abs(wide.upper));
  return point.enclose((size.isZero() ? 0 : std::max<std::int64_t>(size.magnitude(), 0)) + 30)[unknown].real;
}

WholeRun runAround(const Solution& point, std::size_t unknown) {
  const Enclosure place = placeOf(point, unknown);
  return WholeRun::within(place.lower, place.upper);
}

/// A power whose exponent is constant once the whole unknowns have values, and whose base may not be
/// positive.
std::optional<Expression> powerToPart(const Problem& problem, const std::vector<std::string>& wholes,
                                      const std::vector<Expression>& parted) {
  const std::vector<Interval> space(problem.unknowns.size(), Interval::entire());
  for (const Expression& part :
       problem.complex ? std::vector<Expression>() : partsOf(sumOf(differencesOf(problem)))) {
    if (!part.is(kPower) || part[1].isConstant() || isIn(part, parted)) continue;
    if (!allOf(unknownsOf(part[1]), [&](const std::string& name) { return isIn(name, wholes); })) continue;
    if (!Evaluator<Interval>(Tape({part[0]}, problem.unknowns)).evaluate(space).isPositive()) return part;
  }
  return std::nullopt;
}

// (-2)^n has a value at each whole n, and none as a function of a real one. So where the base is not
// positive, whatever holds the power is left out.
void addRealCases(RealCase whole, const std::vector<std::string>& wholes, std::vector<Expression> parted,
                  std::vector<RealCase>& cases) {
  const std::optional<Expression> power = powerToPart(whole.problem, wholes, parted);
  if (!power) return cases.push_back(std::move(whole));
  RealCase without{whole.problem, false};
  const auto holdsIt = [&](const auto& statement) {
    return contains(statement.difference(), [&](const Expression& part) { return part == *power; });
  };
  std::erase_if(without.problem.equations, holdsIt);
  std::erase_if(without.problem.conditions, holdsIt);
  without.problem = systems::withAnEquation(without.problem);
  without.problem.conditions.push_back({(*power)[0], Relation::kLessOrEqual, {}});
  whole.problem.conditions.push_back({(*power)[0], Relation::kGreater, {}});
  parted.push_back(*power);
  addRealCases(std::move(whole), wholes, parted, cases);
  addRealCases(std::move(without), wholes, parted, cases);
}

class WholeLineSolver {
 public:
  WholeLineSolver(const Problem& problem, WholeLine& line) : problem_(problem), line_(line) {}

  void add(const Answer& real, bool isFaithful) {
    const auto repeats = [](const Family& family) { return !family.steps.empty(); };
    if (anyOf(real.families, repeats))
      return isFaithful ? addPeriodic(real) : leave(WholeRun(), unboundedReason());
    WholeRuns doubtful;
    for (const Solution& solution : real.solutions) doubtful.push_back(runAround(solution, 0));
    for (const Family& family : real.families) {
      WholeRun inside;
      if (const auto& end = family.interval->lower)
        doubtful.push_back(runAround(*end, 0)), inside.lower = *doubtful.back().upper + 1;
      if (const auto& end = family.interval->upper)
        doubtful.push_back(runAround(*end, 0)), inside.upper = *doubtful.back().lower - 1;
      (isFaithful ? line_.runs : doubtful).push_back(inside);
    }
    for (const WholeRun& run : merged(doubtful)) tryEach(run, unboundedReason());
    for (const auto& [box, reason] : real.undecided)
      tryEach(WholeRun::within(box[0].lower, box[0].upper), reason);
  }

 private:
  void leave(const WholeRun& run, const Message& reason) { line_.undecided.emplace_back(run, reason); }

  Truth truthAt(const Integer& value) const {
    return truthOf(withValue(problem_, problem_.unknowns[0], number(value)));
  }

  void tryEach(WholeRun run, const Message& whyEndless) {
    if (!run.count()) return leave(run, whyEndless);
    const bool isDone = attempt(shareOf(shares::kStep), [&] {
      for (; *run.lower <= *run.upper; *run.lower += 1) {
        const Truth truth = truthAt(*run.lower);
        if (truth == Truth::kTrue) line_.runs.push_back({run.lower, run.lower});
        if (truth == Truth::kUnknown) leave(WholeRun{run.lower, run.lower}, unprovedReason());
      }
    });
    if (!isDone) leave(run, budgetSpentReason());
  }

  /// A set with the period p/q repeats after p whole numbers.
  void addPeriodic(const Answer& real) {
    Integer period = real.undecided.empty() ? 1 : 0;
    for (const Family& family : real.families) {
      const std::optional<Rational> step =
          family.steps.empty() ? std::nullopt : family.steps[0].values[0].rational;
      period = step && !period.isZero() ? lcm(period, step->numerator()) : 0;
    }
    if (period.isZero() || period > kMaxPeriod) return leave(WholeRun(), unboundedReason());
    std::vector<std::pair<Integer, Integer>> found;
    for (Integer member = 0; member < period; member += 1) {
      const Truth truth = truthAt(member);
      if (truth == Truth::kUnknown) return leave(WholeRun(), unprovedReason());
      if (truth == Truth::kTrue) found.emplace_back(member, period);
    }
    Integer(found.size()) == period ? line_.runs.push_back({}) : append(line_.progressions, found);
  }

  const Problem& problem_;
  WholeLine& line_;
};

}  // namespace

WholeRun WholeRun::within(const std::optional<Dyadic>& lower, const std::optional<Dyadic>& upper) {
  // A search may leave an end too large to write out, and the run is then taken to be longer.
  const auto isWritable = [](const std::optional<Dyadic>& end) {
    return end && (end->isZero() || end->magnitude() < 2'000'000);
  };
  return {isWritable(lower) ? std::optional(lower->toInteger(Rounding::kUp)) : std::nullopt,
          isWritable(upper) ? std::optional(upper->toInteger(Rounding::kDown)) : std::nullopt};
}

std::optional<Integer> WholeRun::count() const {
  return lower && upper ? std::optional(std::max<Integer>(*upper - *lower + 1, 0)) : std::nullopt;
}

WholeRuns merged(WholeRuns runs) {
  std::erase_if(runs, [](const WholeRun& run) { return run.count() == 0; });
  std::sort(runs.begin(), runs.end(), [](const WholeRun& a, const WholeRun& b) { return a.lower < b.lower; });
  WholeRuns joined;
  for (const WholeRun& run : runs) {
    if (joined.empty() || (joined.back().upper && run.lower && *run.lower > *joined.back().upper + 1))
      joined.push_back(run);
    else if (joined.back().upper && (!run.upper || *run.upper > *joined.back().upper))
      joined.back().upper = run.upper;
  }
  return joined;
}

std::vector<RealCase> realCasesOf(const Problem& problem, const std::vector<std::string>& wholes) {
  std::vector<RealCase> cases;
  addRealCases({problem}, wholes, {}, cases);
  return cases;
}

void addWholeSolutions(const Problem& problem, PlainSolver solver, WholeLine& line) {
  const bool isDone = attempt(shareOf(shares::kSearch), [&] {
    for (const auto& [real, isFaithful] : realCasesOf(problem, problem.unknowns))
      WholeLineSolver(problem, line).add(solveWithin(shareOf(shares::kStep), real, solver), isFaithful);
  });
  if (!isDone) line.undecided.emplace_back(WholeRun(), budgetSpentReason());
}

WholeRuns valuesIn(const Cover& boxes, const std::string& unknown) {
  WholeRuns runs;
  for (const std::vector<Side>& box : boxes) {
    WholeRun& run = runs.emplace_back();
    for (const Side& side : box)
      if (side.name == unknown || side.name == realPartName(unknown))
        run = WholeRun::within(side.lower, side.upper);
  }
  return merged(runs);
}

WholeRuns valuesIn(const Answer& answer, const Problem& problem, const std::string& unknown) {
  WholeRuns runs = valuesIn(listOf(answer.undecided, &Undecided::box), unknown);
  for (const Solution& solution : answer.solutions)
    runs.push_back(runAround(solution, indexOf(problem.unknowns, unknown)));
  for (const Family& family : answer.families)
    append(runs, family.boxes ? valuesIn(*family.boxes, unknown) : WholeRuns(1));
  return merged(runs);
}

Truth truthOf(const Problem& constants) {
  Truth truth = allHold(constants.conditions, constants.complex);
  for (const Equation& equation : constants.equations)
    if (truth != Truth::kFalse) truth = both(truth, isZeroConstant(equation.difference(), constants.complex));
  return truth;
}

Message unboundedReason() {
  return message(
      "whole-unbounded",
      "The real solutions here are not proved to be bounded, and have no form from which the whole ones "
      "can be read. No search could try them all.");
}

Message unprovedReason() { return line::reasons::unprovedCoincidence(); }

}  // namespace racine::sets
