#include "search/box/search.hpp"

#include <algorithm>
#include <utility>

#include "data/ranges.hpp"
#include "number/shares.hpp"
#include "search/box/box_queue.hpp"
#include "search/box/distance_limit.hpp"
#include "search/box/findings.hpp"
#include "search/box/geometry.hpp"

namespace racine::box {
namespace {

constexpr std::size_t kMaxClusters = 200;
constexpr std::size_t kMaxSmallCuts = 5000;
constexpr std::size_t kMaxUndecided = 12;  // for each reason
constexpr std::size_t kCoverSize = 64;
constexpr std::size_t kMaxSolutions = 5000;
constexpr std::size_t kMaxSolutionsWithTails = 100;
constexpr std::size_t kNearestSolutions = 20;
constexpr std::int64_t kBoxesBeforeProbing = 2000;
constexpr std::int64_t kBoxesAfterCurve = 4000;
/// Left unspent for each value that is found, since it has yet to be carried back and described.
constexpr Work kReserveForValue = kMillisecondOfWork / 10;
constexpr Work kFirstPause = 50 * kMillisecondOfWork;
constexpr Work kPauseBeforeClusters = 4000 * kMillisecondOfWork;

Cover toCover(std::vector<const Box*> boxes, std::size_t count, const Problem& problem) {
  return listOf(gather(std::move(boxes), count),
                [&](const Box& box) { return toSides(toBalls(box), problem.unknowns); });
}

std::vector<const Box*> pointersTo(const std::vector<Box>& boxes) {
  return listOf(boxes, [](const Box& box) { return &box; });
}

class BoxSearch {
 public:
  BoxSearch(const Problem& problem, const Settings& settings)
      : problem_(problem),
        rival_(settings.rival),
        system_(problem),
        examiner_(system_, settings.method),
        findings_(system_, problem.unknowns, settings),
        isUnderdetermined_(system_.equations.size() < system_.unknownCount()) {
    if (std::optional<Box> box = examiner_.startingBox()) frontier_.start(std::move(*box));
  }

  void explore(Progress& progress) {
    while (!frontier_.isEmpty() && !hasEnough()) {
      if (workAtStart_ - workLeft() > nextPause_ && yieldsToRival()) return;
      examineNext();
      watchCount();
      progress.offer([&] { return answerSoFar(stillSearchingReason()); },
                     std::min(1.0, frontier_.shareSettled()));
    }
    // Long arithmetic is slow, and may well fail.
    nextPause_ = std::max(nextPause_, kPauseBeforeClusters);
    if (!clusters_.empty()) yieldsToRival();
  }

  bool isOvertaken() const { return isOvertaken_; }

  /// Each cluster may take twice its share of the work, so that one hopeless spot leaves some for the rest.
  void settleClusters() {
    for (std::size_t i = clusters_.size(); i-- > 0;) {
      bool isDone = false;
      attempt(workLeft() / Work(i + 2) * 2, [&] {
        if (!isBounded(clusters_[i])) return;
        if (!hasCurve_) settleCluster(clusters_[i], problem_, system_, findings_);
        isDone = !hasCurve_ || settleExactly(clusters_[i], problem_, findings_);
      });
      if (isDone) clusters_.erase(clusters_.begin() + i);
    }
  }

  Answer result() {
    if (!hasCurve_) return answerSoFar(budgetSpentReason());
    Answer answer = findings_.answer();
    answer.families.push_back({.kind = Family::Kind::kCurve,
                               .statement = problem_,
                               .isImplicit = true,
                               .boxes = toCover(openBoxes(), kCoverSize, problem_)});
    return answer;
  }

 private:
  bool yieldsToRival() {
    isOvertaken_ =
        rival_ && rival_(std::min(shareOf(shares::kRival, nextPause_), shareOf(shares::kMinorStep)));
    nextPause_ = 4 * (workAtStart_ - workLeft());
    return isOvertaken_;
  }

  void examineNext() {
    const BoxQueue::Entry& entry = frontier_.next();
    Box box = entry.box;
    if (distanceLimit_.takes(box)) return frontier_.replaceNext({}, {});
    BoxVerdict verdict = examiner_.examine(box, entry.depth);
    if (verdict.fate == Fate::kSplit && isPartOfSwarm(box)) verdict.fate = Fate::kStuck;
    const Work workBefore = workLeft();
    if (verdict.fate == Fate::kSplit && isWorthProbing()) probe(box);
    probeWork_ += workBefore - workLeft();
    if (verdict.fate == Fate::kSplit && belongsToCover(box)) {
      setAside_.push_back(box);
      verdict.fate = Fate::kExcluded;
    }
    if (verdict.fate == Fate::kIsolated) findings_.add(std::move(*verdict.zero));
    if (verdict.fate == Fate::kStuck) keep(box);
    frontier_.replaceNext(std::move(box), verdict);
    ++findings_.answer().boxesExamined;
  }

  /// Regular solutions need few cuts of small boxes. Thousands of them mean a spot that doubles cannot clear.
  bool isPartOfSwarm(const Box& box) {
    if (findings_.answer().boxesExamined == 0) {
      for (const Interval& side : box)
        smallBreadth_ = std::max(smallBreadth_, 0x1p-16 * std::min(1.0, breadth(side)));
    }
    return isBelow(box, smallBreadth_) && ++smallCuts_ > kMaxSmallCuts + 20 * lastCount_;
  }

  /// Newton's iteration from the middle of a box finds solutions long before the boxes are small.
  bool isWorthProbing() {
    const Work spent = workAtStart_ - workLeft();
    if (distanceLimit_.isSet()) return false;
    if (isUnderdetermined_) return !hasCurve_ && probeWork_ <= shareOf(shares::kProbingForCurve, spent);
    return (findings_.answer().boxesExamined > kBoxesBeforeProbing ||
            spent > shareOf(shares::kProbing, workAtStart_)) &&
           probeWork_ <= shareOf(shares::kProbing, spent);
  }

  void probe(const Box& box) {
    if (isUnderdetermined_) {
      hasCurve_ = examiner_.provesCurve(box);
      curveFoundAt_ = findings_.answer().boxesExamined;
    } else if (std::optional<IsolatedZero> zero = examiner_.probe(box)) {
      findings_.add(std::move(*zero));
    }
  }

  /// Once a curve is proved and its cover fine enough, only boxes that may hold an isolated point are
  /// pursued.
  bool belongsToCover(const Box& box) {
    return hasCurve_ && frontier_.size() + setAside_.size() > 4 * kCoverSize &&
           (!isBounded(box) || examiner_.hasFullRank(box));
  }

  void keep(const Box& box) {
    addToClusters(clusters_, box);
    if (clusters_.size() <= kMaxClusters) return;
    setAside_.push_back(std::move(clusters_.back()));
    clusters_.pop_back();
    if (setAside_.size() < 100 * kCoverSize) return;
    setAside_ = gather(pointersTo(setAside_), kCoverSize);
  }

  bool hasEnough() {
    if (workLeft() < kReserveForValue * Work(lastCount_ * system_.unknownCount())) return true;
    if (!hasCurve_) return false;
    return findings_.answer().boxesExamined > curveFoundAt_ + kBoxesAfterCurve ||
           workAtStart_ - workLeft() > shareOf(shares::kSearchWithCurve, workAtStart_);
  }

  /// Many solutions, and a tail that stays open far out, suggest that they have no end.
  void watchCount() {
    std::vector<Solution>& solutions = findings_.answer().solutions;
    if (solutions.size() == lastCount_) return;
    bool isEndless = distanceLimit_.isSet() || solutions.size() >= kMaxSolutions;
    if (!isEndless && solutions.size() >= kMaxSolutionsWithTails) {
      const std::vector<const Box*> open = openBoxes();
      charge(5 * Work(open.size()));
      isEndless = anyOf(open, [](const Box* box) { return !isBounded(*box) && distanceOf(*box) > 1e6; });
    }
    if (isEndless) {
      distanceLimit_.closeIn(solutions, kNearestSolutions);
      for (std::vector<Box>* boxes : {&clusters_, &setAside_})
        std::erase_if(*boxes, [&](const Box& box) { return distanceLimit_.takes(box); });
    }
    lastCount_ = solutions.size();
  }

  std::vector<const Box*> openBoxes(bool withSetAside = true) const {
    std::vector<const Box*> boxes = frontier_.boxes();
    append(boxes, pointersTo(clusters_));
    if (withSetAside) append(boxes, pointersTo(setAside_));
    return boxes;
  }

  Message reasonToLeave(const std::vector<Side>& box, const Message& whyStopped) const {
    if (allOf(box, [](const Side& side) { return side.lower && side.upper; })) return whyStopped;
    return message(
        "box-unbounded",
        "Solutions could not be ruled out all the way to infinity. Give each unknown a range, "
        "such as {unknown} in [-10, 10].",
        {{"unknown", problem_.unknowns[0]}, {"search", frontier_.isEmpty() ? "ended" : "stopped"}});
  }

  /// Too many undecided spots to list are given as a few boxes.
  void mergeSpots(std::vector<Undecided>& undecided) const {
    if (setAside_.empty() && undecided.size() <= 2 * kMaxUndecided) return;
    std::vector<Box> spots = setAside_;
    for (const Undecided& spot : std::exchange(undecided, {})) {
      spots.emplace_back();
      for (const Side& side : spot.box) spots.back().push_back(Ball(side.lower, side.upper, 0).interval());
    }
    for (std::vector<Side>& box : toCover(pointersTo(spots), kMaxUndecided, problem_)) {
      undecided.push_back(
          {std::move(box), message("box-many-spots",
                                   "The equations nearly agree at many points here, which may form a curve; "
                                   "none of these could be proved or ruled out.")});
    }
  }

  Answer answerSoFar(const Message& whyStopped) {
    Answer answer = findings_.answer();
    mergeSpots(answer.undecided);
    for (std::vector<Side>& box : toCover(openBoxes(false), kMaxUndecided, problem_)) {
      Message reason = reasonToLeave(box, whyStopped);
      answer.undecided.push_back({std::move(box), std::move(reason)});
    }
    for (const Box& box : distanceLimit_.beyond()) {
      answer.undecided.push_back({toSides(toBalls(box), problem_.unknowns),
                                  message("box-many-solutions",
                                          "There are too many solutions to list, so only those nearest the "
                                          "origin are given. Give each unknown a range to see others.")});
    }
    return answer;
  }

  const Problem& problem_;
  const std::function<bool(Work)>& rival_;
  const CompiledSystem system_;
  BoxExaminer examiner_;
  Findings findings_;
  const bool isUnderdetermined_;
  const Work workAtStart_ = workLeft();
  BoxQueue frontier_;
  DistanceLimit distanceLimit_;
  std::vector<Box> clusters_;  ///< where doubles can learn no more
  std::vector<Box> setAside_;  ///< parts of a curve, and clusters past the most that are worth trying
  double smallBreadth_ = 0;
  std::size_t smallCuts_ = 0;
  Work probeWork_ = 0;
  Work nextPause_ = kFirstPause;
  bool isOvertaken_ = false;
  bool hasCurve_ = false;
  std::int64_t curveFoundAt_ = 0;
  std::size_t lastCount_ = 0;
};

/// Putting the answer together takes a bounded effort, and must not fail for want of work.
constexpr Work kFinishingWork = 1000 * kMillisecondOfWork;

}  // namespace

Answer search(const Problem& problem, const Settings& settings, Progress& progress) {
  std::optional<BoxSearch> search;
  attempt(shareOf(shares::kFirstWay), [&] {
    search.emplace(problem, settings);
    search->explore(progress);
  });
  if (search && search->isOvertaken()) search.reset();
  if (search) attempt(shareOf(shares::kFirstWay), [&] { search->settleClusters(); });
  Answer result = nothingDecided(problem.unknowns, false, budgetSpentReason());
  if (search) attemptApart(kFinishingWork, [&] { result = search->result(); });
  return result;
}

Cover cover(const Problem& problem, std::size_t maxBoxes) {
  BoxQueue frontier;
  frontier.start(Box(problem.unknowns.size(), Interval::entire()));
  std::vector<Box> kept;
  attempt(30 * kMillisecondOfWork, [&] {
    const CompiledSystem system(problem);
    BoxExaminer examiner(system, Method::kCombined);
    while (!frontier.isEmpty() && frontier.size() + kept.size() < 4 * maxBoxes) {
      Box box = frontier.next().box;
      const BoxVerdict verdict = examiner.examine(box, frontier.next().depth);
      if (verdict.fate == Fate::kIsolated || verdict.fate == Fate::kStuck) kept.push_back(box);
      frontier.replaceNext(std::move(box), verdict);
    }
  });
  Cover result = {nothingDecided(problem.unknowns, false, {}).undecided[0].box};
  std::vector<const Box*> boxes = frontier.boxes();
  append(boxes, pointersTo(kept));
  attemptApart(kFinishingWork, [&] { result = toCover(boxes, maxBoxes, problem); });
  return result;
}

}  // namespace racine::box
