// The equation is solved for the parameter, as k = g(x) on some branches. Where g is continuous and strictly
// monotonic, it takes once each value between its limits at the two ends.

#include <algorithm>

#include "data/ranges.hpp"
#include "exact/normaliser.hpp"
#include "functions/derivative.hpp"
#include "functions/domain.hpp"
#include "number/shares.hpp"
#include "parameters/isolate.hpp"
#include "parameters/line_of_path.hpp"
#include "search/line/growth.hpp"
#include "search/line/line_problem.hpp"
#include "search/line/periods.hpp"
#include "search/line/reasons.hpp"

namespace racine::parameters {
namespace {

using namespace line;

constexpr std::int64_t kBitsToPart = 512;
// Of the ends of what is left undecided.
constexpr std::int64_t kBitsOfBound = 8;
constexpr std::int64_t kMaxMagnitude = 1000;
constexpr std::size_t kMaxStretches = 100;
/// An oscillating problem with no range is followed this far.
constexpr int kReach = 30;

/// Values of the parameter, kept in order. Those that can be neither parted nor proved equal make one
/// cluster.
class Levels {
 public:
  /// One of them by its index, or an infinity.
  using Index = int;
  static constexpr Index kBottom = -1, kTop = -2;

  Index add(Solution value) {
    values_.push_back(std::move(value));
    return Index(values_.size() - 1);
  }
  Index add(const Ball::End& end, Index infinity) {
    return end && (end->isZero() || std::abs(end->magnitude()) < kMaxMagnitude)
               ? add(solutionAt(Point::of(end->toRational())))
               : infinity;
  }

  /// Sets the thresholds. Afterwards `cellOf` gives the place of each level among the harvests.
  void cut(Cutting& cutting) {
    std::vector<std::pair<Enclosure, Index>> places;
    places.reserve(values_.size());
    for (const Solution& value : values_)
      places.emplace_back(value.enclose(kBitsToPart)[0].real, Index(places.size()));
    std::sort(places.begin(), places.end(),
              [](const auto& a, const auto& b) { return a.first.lower < b.first.lower; });
    cells_.resize(places.size());
    for (std::size_t first = 0, end = 0; first < places.size(); first = end) {
      const Solution& value = values_[places[first].second];
      Enclosure all = places[first].first;
      bool isOne = true;
      for (end = first + 1; end < places.size() && places[end].first.meets(all); ++end) {
        const auto &one = value.values[0].exact, &other = values_[places[end].second].values[0].exact;
        isOne = isOne && one && other && exact::signOf(*one - *other) == exact::Sign::kZero;
        all = hull(all, places[end].first);
      }
      const std::size_t cell = 2 * cutting.thresholds.size() + 1;
      if (isOne)
        cutting.thresholds.push_back(value);
      else
        clusters.push_back(cell),
            append(cutting.thresholds, {endOfCluster(all.lower), endOfCluster(all.upper)});
      for (std::size_t k = first; k < end; ++k) cells_[places[k].second] = cell;
    }
    count_ = 2 * cutting.thresholds.size() + 1;
    cutting.harvests.assign(count_, Harvest{.count = 0});
  }
  std::ptrdiff_t cellOf(Index level) const {
    return level == kBottom ? -1 : std::ptrdiff_t(level == kTop ? count_ : cells_[level]);
  }

  std::vector<std::size_t> clusters;  ///< the first of the three cells of each

 private:
  static Solution endOfCluster(const Dyadic& end) {
    Solution value = sets::pointWith({end.toRational()});
    value.values[0] = {.zeroIsKnown = !end.isZero()};
    return value;
  }

  std::vector<Solution> values_;
  std::vector<std::size_t> cells_;
  std::size_t count_ = 1;
};

/// A guess, from a short search for its turning points.
bool turnsWithoutEnd(const Expression& g) {
  if (!oscillates(g)) return false;
  Solver solver(shareOf(shares::kGlance));
  return !solver.zeros(derivative(g, kVariable), solver.restrictToDomain(Set::of({}), g)).gaps.empty();
}

bool hasParity(const Expression& f, int sign) {
  return exact::simplify(valueAt(f, -variable()) - number(sign) * f) == Expression();
}

/// For two roots of one function that is even or odd, and that has no other root near the second.
bool areOpposite(const Point& a, const Point& b) {
  return !a.exact() && !b.exact() && a.function() == b.function() && b.alone().holds(-a.enclosure()) &&
         (hasParity(a.function(), 1) || hasParity(a.function(), -1));
}

/// Equal to g between the jumps on either side of the point.
Expression withStepsAt(const Expression& g, const Point& point) {
  return rewrite(g, [&](const Expression& part) -> std::optional<Expression> {
    if (!isStep(part) || !point.exact()) return std::nullopt;
    return exact::simplify(valueAt(part, *point.exact()));
  });
}

class BranchCounter {
 public:
  explicit BranchCounter(const Parametric& task) : task_(task), solver_(shareOf(shares::kStep)) {}

  Cutting cut() {
    Parametric reversed{task_.problem, task_.parameters, task_.sought, task_.counter, task_.solver};
    const std::optional<Expression> period = commonPeriod(differencesOf(task_.problem), task_.sought[0]);
    const Point zero = Point::of(Rational());
    const std::optional<Point> end = period ? Point::of(*period) : std::nullopt;
    const Set window = end ? Set{{zero}, {{zero, end}}, {}} : Set::of({});
    for (const Path& path :
         explore(reversed, [&](Assumptions& assume) { return formulasFor(reversed, assume); })) {
      if (path.harvest.count != 0) addPath(path, window);
    }
    Cutting cutting = count();
    for (Harvest& harvest : cutting.harvests)
      if (end && harvest.count > 0) harvest.count.reset();
    return cutting;
  }

 private:
  /// Each value strictly between two levels, or the one level if they are the same, has one solution more; or
  /// endlessly many; or, with the levels themselves, is undecided.
  struct Reach {
    Levels::Index from;
    Levels::Index to;
    bool isPoint = false;
    bool isEndless = false;
    std::optional<Message> whyUndecided;
  };

  struct KnownLevel {
    Expression function;
    Point point;
    Levels::Index level;
  };

  void addPath(const Path& path, const Set& window) {
    const auto& [count, formulas, progressions, whyUndecided] = path.harvest;
    const std::vector<Expression> branches =
        listOf(formulas.value_or(std::vector<std::vector<Expression>>()),
               [&](const auto& values) { return substitute(values[0], task_.sought[0], variable()); });
    const Set set = lineOf(path.assumed, task_.sought[0],
                           anyOf(branches, turnsWithoutEnd) ? nearOrigin(path, window) : window, solver_);
    if (set.isEmpty()) return;
    for (const Expression& g : branches) addBranch(g, set);
    if (formulas) return;
    // At such an x the equations hold whatever the parameter is.
    const auto restrictsIt = [&](const Condition& condition) {
      return dependsOn(condition.difference(), task_.parameters[0]);
    };
    const bool isForAll = !count && !whyUndecided && progressions.empty() &&
                          !anyOf(withDomain(task_.problem).conditions, restrictsIt);
    if (!isForAll || !set.gaps.empty())
      return leave(Ball::entire(), whyUndecided.value_or(noFormulaReason()));
    reaches_.insert(reaches_.end(), set.points.size(), {Levels::kBottom, Levels::kTop});
    if (!set.stretches.empty()) reaches_.push_back({Levels::kBottom, Levels::kTop, false, true});
  }

  Set nearOrigin(const Path& path, const Set& window) {
    const auto isCalm = [](const Assumption& assumed) { return !oscillates(assumed.subject); };
    const Set calm = lineOf(thoseOf(path.assumed, isCalm), task_.sought[0], window, solver_);
    if (allOf(calm.stretches, &Stretch::isBounded)) return window;
    const Message reason = message("endless-thresholds",
                                   "The solutions here lie far out, where the equation oscillates without "
                                   "end, and were not counted. A range for the unknown would settle it.");
    return {{},
            {Stretch::inside({Interval(-kReach, kReach), Ball::kMinBits})},
            {{{Interval(-kInfinity, -kReach), Ball::kMinBits}, reason},
             {{Interval(kReach, kInfinity), Ball::kMinBits}, reason}}};
  }

  void leave(const Ball& bounds, const Message& reason) {
    const auto shortened = [](const Ball::End& end, Rounding way) {
      return end ? Ball::End(end->rounded(kBitsOfBound, way)) : end;
    };
    const Ball values(shortened(bounds.lower(), Rounding::kDown), shortened(bounds.upper(), Rounding::kUp),
                      Ball::kMinBits);
    reaches_.push_back({levels_.add(values.lower(), Levels::kBottom),
                        levels_.add(values.upper(), Levels::kTop), false, false, reason});
  }

  void addBranch(const Expression& g, const Set& where) {
    const Expression slope = derivative(g, kVariable);
    // Between the cuts of its domain, g is smooth.
    const Set smooth = solver_.restrictToDomain(where, g, Jumps::kKept);
    const Set flat = solver_.zeros(slope, Set{{}, smooth.stretches, {}});
    for (const Set& set : {smooth, flat}) {
      for (const Gap& gap : set.gaps) leave(boundsOn(g, gap.box).value, gap.reason);
      if (set.points.size() > kMaxStretches)
        return leave(Ball::entire(), reasons::tooManySolutions(kMaxStretches));
      for (const Point& point : set.points) reaches_.push_back({levelAt(g, point), levelAt(g, point), true});
    }
    for (const Stretch& stretch : flat.stretches)
      reaches_.push_back({levelAt(g, stretch.sample()), levelAt(g, stretch.sample()), true, true});
    for (const Stretch& stretch : smooth.stretches) {
      Set inside{thoseOf(flat.points, [&](const Point& point) { return stretch.holds(point) == true; }),
                 flat.stretches, flat.gaps};
      for (const Stretch& piece : without(stretch, inside)) {
        const exact::Sign direction = Probe(slope).signAt(piece.sample());
        const bool isMonotonic = direction == exact::Sign::kPositive || direction == exact::Sign::kNegative;
        const int rise = isMonotonic ? exact::toInt(direction) : 0;
        const Expression here = withStepsAt(g, piece.sample());
        const auto from = isMonotonic ? limitAt(here, piece.lower, 1, -rise) : std::nullopt,
                   to = isMonotonic ? limitAt(here, piece.upper, -1, rise) : std::nullopt;
        if (from && to)
          reaches_.push_back({*from, *to});
        else
          leave(boundsOn(g, piece.hull()).value,
                message("limit-unproved",
                        "How many solutions there are here depends on a limit that could not be proved."));
      }
    }
  }

  /// The value of g at a point where it is defined.
  Levels::Index levelAt(const Expression& g, const Point& point) {
    for (const auto& [function, known, level] : values_)
      if (function == g && (compare(known, point) == 0 || (areOpposite(known, point) && hasParity(g, 1))))
        return level;
    const std::optional<Point> exact = point.exact() ? Point::of(valueAt(g, *point.exact()))
                                       : Probe(g).signAt(point) == exact::Sign::kZero
                                           ? std::optional(Point::of(Rational()))
                                           : std::nullopt;
    const auto enclose = [g, point](std::int64_t bits) {
      for (std::int64_t more = bits + 32;; more *= 2) {
        const Ball value = boundsOn(g, point.ball(more)).value;
        if (value.isBounded() && (value.accuracy() >= bits || more > 8 * bits))
          return SolutionBox{{value.enclosure()}};
      }
    };
    // Across a jump, the bounds never close on one value.
    if (const Enclosure value = exact ? Enclosure() : enclose(Ball::kMinBits)[0].real;
        value.lower != value.upper && value.accuracy() < kBitsOfBound &&
        (value.upper - value.lower).magnitude() > -kBitsOfBound)
      throw exact::Unsettled();
    values_.push_back(
        {g, point,
         levels_.add(exact ? solutionAt(*exact) : Solution{{Value()}, enclose(Ball::kMinBits), enclose})});
    return values_.back().level;
  }

  /// As x tends to that end from that side. If g is unbounded there, it has that sign.
  std::optional<Levels::Index> limitAt(const Expression& g, const std::optional<Point>& end, int side,
                                       int sign) {
    const Levels::Index infinity = sign > 0 ? Levels::kTop : Levels::kBottom;
    if (end && boundsOn(g, end->ball(4 * Ball::kMinBits)).regularity >= Regularity::kContinuous)
      return levelAt(g, *end);
    if (end && g.is(Operation::kQuotient)) {
      const Ball box = end->ball(4 * Ball::kMinBits);
      const Bounded<Ball> top = boundsOn(g[0], box);
      const bool isContinuous =
          std::min(top.regularity, boundsOn(g[1], box).regularity) >= Regularity::kContinuous;
      if (isContinuous && !top.value.holdsZero() && Probe(g[1]).signAt(*end) == exact::Sign::kZero)
        return infinity;
    }
    if (end && !end->exact()) return std::nullopt;
    const std::optional<Tendency> limit =
        limitOf(g, end ? Limit{end->exact(), side} : Limit{std::nullopt, -side});
    if (limit && !limit->value) return infinity;
    const std::optional<Point> value = limit ? Point::of(*limit->value) : std::nullopt;
    return value ? std::optional(levels_.add(solutionAt(*value))) : std::nullopt;
  }

  Cutting count() {
    Cutting cutting;
    levels_.cut(cutting);
    std::vector<Harvest>& harvests = cutting.harvests;
    for (const auto& [from, to, isPoint, isEndless, whyUndecided] : reaches_) {
      const std::ptrdiff_t margin = isPoint || whyUndecided ? 0 : 1;
      const std::ptrdiff_t first = std::min(levels_.cellOf(from), levels_.cellOf(to)) + margin,
                           last = std::max(levels_.cellOf(from), levels_.cellOf(to)) - margin;
      for (std::ptrdiff_t cell = std::max<std::ptrdiff_t>(first, 0);
           cell <= last && cell < std::ptrdiff_t(harvests.size()); ++cell) {
        Harvest& harvest = harvests[cell];
        if (whyUndecided || isEndless)
          harvest = {.whyUndecided = harvest.whyUndecided ? harvest.whyUndecided : whyUndecided};
        else if (harvest.count)
          ++*harvest.count;
      }
    }
    const Message reason = message(
        "thresholds-too-close", "Two thresholds lie here that could be neither told apart nor proved equal.");
    for (const std::size_t cell : levels_.clusters)
      std::fill_n(harvests.begin() + std::ptrdiff_t(cell), 3, Harvest::undecided(reason));
    return cutting;
  }

  const Parametric& task_;
  Solver solver_;
  Levels levels_;
  std::vector<KnownLevel> values_;
  std::vector<Reach> reaches_;
};

}  // namespace

Cutting cutByBranches(const Parametric& task) {
  try {
    return BranchCounter(task).cut();
  } catch (const exact::Unsettled&) {
    return {{}, {Harvest::undecided(reasons::unprovedCoincidence())}};
  }
}

}  // namespace racine::parameters
