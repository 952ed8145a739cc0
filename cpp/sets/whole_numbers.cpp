#include "answer/family.hpp"
#include "data/ranges.hpp"
#include "exact/exact.hpp"
#include "functions/domain.hpp"
#include "number/ball.hpp"
#include "number/shares.hpp"
#include "search/line/reasons.hpp"
#include "sets/whole_lattice.hpp"
#include "sets/whole_runs.hpp"
#include "systems/assembly.hpp"
#include "systems/system.hpp"

namespace racine::sets {
namespace {

using enum Relation;

/// A longer run is a family.
constexpr int kMaxListedRun = 100;
constexpr std::size_t kMaxListed = 5000;
constexpr std::size_t kCoverBoxes = 8;
/// Where bounds find no box round the real solutions, it is asked whether any lies further out than these.
constexpr int kTrialBounds[] = {16, 256, 4096};

/// A problem, and the unknowns of the first problem in terms of its own.
struct WholeTask {
  Problem problem;
  std::vector<std::string> wholes;
  std::vector<Expression> placed;

  WholeTask with(const std::string& unknown, const Expression& value) const {
    WholeTask task{withValue(problem, unknown, value), wholes, placed};
    std::erase(task.wholes, unknown);
    for (Expression& each : task.placed) each = substitute(each, unknown, value);
    return task;
  }
};

std::optional<Integer> countOf(const WholeRuns& runs) {
  Integer total;
  for (const WholeRun& run : runs) {
    if (!run.count()) return std::nullopt;
    total += *run.count();
  }
  return total;
}

Solution pointOf(const std::vector<Rational>& coordinates) {
  return pointWith({coordinates.begin(), coordinates.end()});
}

/// Gives one whole unknown each value that it can have, until a line or a lattice is left.
class WholeSolver {
 public:
  WholeSolver(const Problem& first, PlainSolver solver) : first_(first), solver_(solver) {}

  Answer answer;

  void solve(const WholeTask& task) {
    const Problem& problem = task.problem;
    if (problem.unknowns.empty()) return addIfTrue(task);
    if (task.wholes.empty()) return addReal(task, solveWithin(shareOf(shares::kSearch), problem, solver_));
    if (problem.unknowns.size() == 1 && !problem.complex) {
      WholeLine line;
      addWholeSolutions(problem, solver_, line);
      return addLine(task, line);
    }
    std::optional<WholeLattice> lattice;
    if (!problem.complex)
      attempt(shareOf(shares::kDetail), [&] { lattice = wholeLatticeOf(problem, task.wholes); });
    const auto varies = [](const Condition& condition) { return !condition.difference().isConstant(); };
    if (lattice && (lattice->steps.size() < 2 || !anyOf(withDomain(problem).conditions, varies)))
      return addLattice(task, *lattice);
    if (!tryValues(task) && !tryApartFromZero(task)) leave(task, unboundedReason());
  }

  void addLine(const WholeTask& task, const WholeLine& line) {
    const std::string& unknown = task.wholes[0];
    for (const WholeRun& run : merged(line.runs)) {
      const bool isListed =
          run.count() && *run.count() <= kMaxListedRun && answer.solutions.size() < kMaxListed;
      if (!isListed) addRun(task, run);
      for (Integer value = run.lower.value_or(0); isListed && value <= *run.upper; value += 1)
        answer.solutions.push_back(pointWith(coordinatesOf(task.with(unknown, number(value)))));
    }
    for (const auto& [member, step] : line.progressions) addSteps(task, {{{member}}, {{step}}});
    for (const auto& [run, reason] : line.undecided)
      if (run.count() != 0) leave(task, reason, {sideOf(unknown, run)});
  }

 private:
  static Side sideOf(const std::string& unknown, const WholeRun& run) {
    return {unknown, run.lower ? std::optional(Dyadic{*run.lower}) : std::nullopt,
            run.upper ? std::optional(Dyadic{*run.upper}) : std::nullopt};
  }

  static std::vector<std::optional<Rational>> coordinatesOf(const WholeTask& task) {
    return listOf(task.placed, rationalValue);
  }

  void leave(const WholeTask& task, const Message& reason, const std::vector<Side>& known = {}) {
    Undecided region = nothingDecided(first_.unknowns, first_.complex, reason).undecided[0];
    const std::size_t parts = first_.complex ? 2 : 1;
    for (std::size_t k = 0; k < region.box.size(); ++k) {
      Side& side = region.box[k];
      const Expression& value = task.placed[k / parts];
      if (const auto fixed = value.isConstant() && k % parts == 0 ? rationalValue(value) : std::nullopt)
        side = {side.name, Enclosure::around(*fixed, Ball::kMinBits).lower,
                Enclosure::around(*fixed, Ball::kMinBits).upper};
      for (const Side& other : known)
        if (other.name == side.name || realPartName(other.name) == side.name)
          side = {side.name, other.lower, other.upper};
    }
    answer.undecided.push_back(std::move(region));
  }

  void addIfTrue(const WholeTask& task) {
    const Truth truth = truthOf(task.problem);
    if (truth == Truth::kTrue) answer.solutions.push_back(pointWith(coordinatesOf(task)));
    if (truth == Truth::kUnknown) leave(task, unprovedReason());
  }

  /// The equations that give each unknown, but for one that stands for itself.
  Problem statementOf(const WholeTask& task) const {
    Problem statement{first_.unknowns, {}, {}, first_.complex};
    for (std::size_t k = 0; k < task.placed.size(); ++k) {
      const Expression unknown = Expression::unknown(first_.unknowns[k]);
      if (task.placed[k] != unknown)
        statement.equations.push_back({unknown, exact::simplify(task.placed[k])});
    }
    return statement;
  }

  void addReal(const WholeTask& task, const Answer& real) {
    for (const Solution& solution : real.solutions)
      answer.solutions.push_back(pointWith(coordinatesOf(task), solution));
    for (const auto& [box, reason] : real.undecided) leave(task, reason, box);
    if (real.families.empty()) return;
    Family family{.kind = Family::Kind::kCurve, .statement = statementOf(task), .isImplicit = true};
    append(family.statement.equations, thoseOf(task.problem.equations, [](const Equation& equation) {
             return !equation.difference().isConstant();
           }));
    family.statement.conditions = thoseOf(task.problem.conditions, [](const Condition& condition) {
      return !condition.difference().isConstant();
    });
    answer.families.push_back(std::move(family));
  }

  void addRun(const WholeTask& task, const WholeRun& run) {
    const auto endAt = [](const std::optional<Integer>& end) {
      return end ? std::optional(pointOf({*end})) : std::nullopt;
    };
    if (first_.unknowns.size() == 1) {
      const Extent extent{endAt(run.lower), endAt(run.upper), run.lower.has_value(), run.upper.has_value()};
      return answer.families.push_back(
          {.kind = Family::Kind::kInterval, .interval = extent, .isWhole = true, .count = run.count()});
    }
    if (!run.lower && !run.upper) return addSteps(task, {{{0}}, {{1}}});
    const Expression counter = counterLetter(0, first_.unknowns);
    Family family{.kind = Family::Kind::kPeriodic,
                  .statement = statementOf(task.with(task.wholes[0], counter)),
                  .counterCount = 1,
                  .isImplicit = true,
                  .count = run.count()};
    if (run.lower) family.statement.conditions.push_back({counter, kGreaterOrEqual, number(*run.lower)});
    if (run.upper) family.statement.conditions.push_back({counter, kLessOrEqual, number(*run.upper)});
    answer.families.push_back(std::move(family));
  }

  /// For a lattice of solutions, in the task's unknowns.
  void addSteps(const WholeTask& task, const WholeLattice& lattice) {
    const auto placeAt = [&](const std::vector<Rational>& point) {
      WholeTask there{{}, {}, task.placed};
      for (std::size_t k = 0; k < point.size(); ++k)
        there = there.with(task.problem.unknowns[k], number(point[k]));
      return listOf(coordinatesOf(there), [](const std::optional<Rational>& value) { return *value; });
    };
    const std::vector<Rational> origin = placeAt(std::vector<Rational>(lattice.base->size()));
    Family family{.kind = Family::Kind::kPeriodic, .base = pointOf(placeAt(*lattice.base))};
    for (const std::vector<Rational>& step : lattice.steps) {
      std::vector<Rational> shift = placeAt(step);
      for (std::size_t k = 0; k < shift.size(); ++k) shift[k] -= origin[k];
      family.steps.push_back(pointOf(shift));
    }
    answer.solutions.push_back(*family.base);
    answer.families.push_back(std::move(family));
  }

  /// What is left of the problem on the lattice is its conditions, in the multiples of the steps.
  void addLattice(const WholeTask& task, const WholeLattice& lattice) {
    if (!lattice.base) return;
    WholeTask counted{
        systems::withAnEquation({task.problem.unknowns, {}, withDomain(task.problem).conditions}),
        {},
        task.placed};
    if (lattice.steps.size() > 1) {
      const Truth truth = truthOf(counted.problem);
      if (truth == Truth::kUnknown) leave(task, unprovedReason());
      if (truth == Truth::kTrue) addSteps(task, lattice);
      return;
    }
    const Expression counter = Expression::unknown("#k");
    for (std::size_t k = 0; k < lattice.base->size(); ++k) {
      const Expression start = number((*lattice.base)[k]);
      const bool moves = !lattice.steps.empty() && !lattice.steps[0][k].isZero();
      counted = counted.with(task.problem.unknowns[k],
                             moves ? start + number(lattice.steps[0][k]) * counter : start);
    }
    if (!lattice.steps.empty()) counted.problem.unknowns = counted.wholes = {counter.name()};
    solve(counted);
  }

  /// The whole unknown that has the fewest values, by each way of bounding them in turn.
  bool tryValues(const WholeTask& task) {
    const std::vector<RealCase> cases = realCasesOf(task.problem, task.wholes);
    std::optional<std::pair<std::string, WholeRuns>> best;
    const auto consider = [&](const std::function<WholeRuns(std::size_t, const std::string&)>& valuesOf) {
      for (const std::string& unknown : task.wholes) {
        WholeRuns runs;
        for (std::size_t k = 0; k < cases.size(); ++k) append(runs, valuesOf(k, unknown));
        runs = merged(runs);
        if (countOf(runs) && (!best || *countOf(runs) < *countOf(best->second))) best = {unknown, runs};
      }
    };
    const auto covers =
        listOf(cases, [](const RealCase& real) { return systems::coverOf(real.problem, kCoverBoxes); });
    consider([&](std::size_t k, const std::string& unknown) { return valuesIn(covers[k], unknown); });
    const bool mayBeFinite = task.problem.equations.size() >= task.problem.unknowns.size();
    if (!best || (mayBeFinite && *countOf(best->second) > 2)) {
      const auto reals = listOf(cases, [&](const RealCase& real) {
        return solveWithin(shareOf(shares::kMinorStep), real.problem, solver_);
      });
      consider([&](std::size_t k, const std::string& unknown) {
        return valuesIn(reals[k], task.problem, unknown);
      });
    }
    if (!best)
      consider([&](std::size_t k, const std::string& unknown) {
        return best ? WholeRuns(1) : trialRange(cases[k].problem, unknown);
      });
    if (best) tryEach(task, best->first, best->second);
    return best.has_value();
  }

  /// A whole number is zero, or at least 1 in size. That bounds the factors of x y = 12.
  bool tryApartFromZero(WholeTask task) {
    const auto apart = [](const std::string& name) {
      return Condition{squared(Expression::unknown(name)), kGreaterOrEqual, number(1)};
    };
    WholeTask noZero = task;
    append(noZero.problem.conditions, listOf(task.wholes, apart));
    if (task.problem.complex || !tryValues(noZero)) return false;
    for (const std::string& name : task.wholes) {
      solve(task.with(name, number(0)));
      task.problem.conditions.push_back(apart(name));
    }
    return true;
  }

  WholeRuns trialRange(const Problem& problem, const std::string& unknown) const {
    for (const int bound : kTrialBounds) {
      Problem far = problem;
      far.conditions.push_back({squared(Expression::unknown(unknown)), kGreater, number(bound * bound)});
      const Answer beyond = solveWithin(shareOf(shares::kGlance), far, solver_);
      if (beyond.solutions.empty() && beyond.families.empty() && beyond.undecided.empty())
        return {{-bound, bound}};
    }
    return WholeRuns(1);
  }

  void tryEach(const WholeTask& task, const std::string& unknown, const WholeRuns& runs) {
    const Work reserve = workLeft() - shareOf(shares::kSearch);
    for (WholeRun run : runs) {
      const auto isListFull = [&] {
        return answer.solutions.size() + answer.families.size() + answer.undecided.size() >= kMaxListed;
      };
      attempt(std::max<Work>(workLeft() - reserve, 0), [&] {
        for (; *run.lower <= *run.upper && !isListFull(); *run.lower += 1)
          solve(task.with(unknown, number(*run.lower)));
      });
      if (run.count() == 0) continue;
      leave(task, isListFull() ? line::reasons::tooManySolutions(kMaxListed) : budgetSpentReason(),
            {sideOf(unknown, {run.lower, runs.back().upper})});
      return;
    }
  }

  const Problem& first_;
  PlainSolver solver_;
};

WholeTask firstTask(Problem problem, const std::vector<std::string>& wholes) {
  // Over the complex numbers, n <= n says that n is real.
  for (const std::string& name : problem.complex ? wholes : std::vector<std::string>())
    problem.conditions.push_back({Expression::unknown(name), kLessOrEqual, Expression::unknown(name)});
  return {problem, wholes, listOf(problem.unknowns, Expression::unknown)};
}

}  // namespace

Answer solveInWholeNumbers(const std::vector<Problem>& problems, const std::vector<std::string>& wholes,
                           PlainSolver solver) {
  const Problem& first = problems[0];
  if (first.unknowns.size() == 1 && !first.complex) {
    WholeLine line;
    for (const Problem& problem : problems) addWholeSolutions(problem, solver, line);
    WholeSolver listing(first, solver);
    listing.addLine(firstTask(first, wholes), line);
    // A progression's first member may lie in a run, or be another's.
    std::vector<Rational> listed;
    std::erase_if(listing.answer.solutions, [&](const Solution& solution) {
      if (line.progressions.empty()) return false;
      listed.push_back(*solution.values[0].rational);
      return indexOf(listed, listed.back()) + 1 < listed.size();
    });
    return std::move(listing.answer);
  }
  std::vector<Alternatives> parts;
  for (const Problem& problem : problems) {
    WholeSolver each(problem, solver);
    const Work share = shareOf(shares::kSearch) / Work(problems.size() - parts.size());
    if (!attempt(share, [&] { each.solve(firstTask(problem, wholes)); }))
      each.answer.undecided =
          nothingDecided(problem.unknowns, problem.complex, budgetSpentReason()).undecided;
    parts.push_back({{problem}, std::move(each.answer), true});
  }
  return unionOf(std::move(parts), solver);
}

}  // namespace racine::sets
