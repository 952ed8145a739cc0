#include <algorithm>
#include <utility>

#include "answer/answer.hpp"
#include "data/ranges.hpp"
#include "exact/normaliser.hpp"
#include "search/line/guards.hpp"
#include "search/line/periods.hpp"
#include "search/line/reasons.hpp"
#include "search/line/solver.hpp"

namespace racine::line {
namespace {

using exact::Sign;

constexpr std::size_t kMaxStretches = 400;

/// Adds the fresh gaps, and each old one in which bounds leave room for the requirement.
Set withGaps(Set set, const std::vector<Gap>& fresh, const std::vector<Gap>& old,
             const Requirement& requirement) {
  for (const Gap& gap : fresh) set.add(gap);
  for (const Gap& gap : old) {
    if ((boundsOn(requirement.subject, gap.box).signs() & requirement.allowed) != 0) set.add(gap);
  }
  return set;
}

/// One gap over the stretches from `first` on.
Gap gapOver(const Stretch& first, const std::vector<Stretch>& stretches, Message reason) {
  return {hull(first.hull(), stretches.back().hull()), std::move(reason)};
}

}  // namespace

SignTable Solver::sorted(const std::vector<Point>& points, Probe& probe) const {
  SignTable table;
  for (const Point& point : points) {
    const Sign sign = probe.signAt(point);
    if (isDecided(sign)) table.of(toInt(sign)).points.push_back(point);
    if (sign != Sign::kUnknown) continue;
    table.gaps.push_back({Ball(point.enclosure(), Ball::kMinBits),
                          spare() > 0 ? reasons::unprovedCoincidence() : budgetSpentReason()});
  }
  return table;
}

/// Between its zeros a continuous function keeps one sign, which any point shows.
SignTable Solver::partition(const Set& set, const Expression& g) {
  Probe probe(g);
  SignTable table = sorted(set.points, probe);
  const std::optional<Expression> step = innermostStep(g);
  for (const Stretch& stretch : set.stretches) {
    if (spare() <= 0) {
      table.gaps.push_back(gapOver(stretch, set.stretches, budgetSpentReason()));
      break;
    }
    if (step) {
      SignTable part = partitionInSteps(stretch, g, *step, Wanted::kSigns);
      for (const int sign : {-1, 0, 1}) table.of(sign).add(part.of(sign));
      append(table.gaps, part.gaps);
      continue;
    }
    const Set roots = zeros(g, stretch);
    std::vector<Stretch> pieces;
    try {
      pieces = without(stretch, roots);
    } catch (const exact::Unsettled&) {
      table.gaps.push_back({stretch.hull(), reasons::unprovedCoincidence()});
      continue;
    }
    table.zero.add(Set{roots.points, roots.stretches, {}});
    append(table.gaps, roots.gaps);
    for (const Stretch& piece : pieces) {
      const Sign sign = probe.signAt(piece.sample());
      if (sign == Sign::kNegative || sign == Sign::kPositive) {
        table.of(toInt(sign)).stretches.push_back(piece);
      } else {
        table.gaps.push_back({piece.hull(), reasons::unprovedCoincidence()});
      }
    }
  }
  return table;
}

Set Solver::restrict(const Set& set, const Requirement& requirement) {
  const bool onlyCuts = requirement.allowed == kAnySign;
  if (set.isEmpty() || (onlyCuts && set.stretches.empty())) return set;
  SignTable table = partition(onlyCuts ? Set{{}, set.stretches, {}} : set, requirement.subject);
  Set result{onlyCuts ? set.points : std::vector<Point>()};
  for (const int sign : {-1, 1, 0}) {
    if ((requirement.allowed & signBit(sign)) == 0) continue;
    Set& part = table.of(sign);
    if (part.stretches.size() > kMaxStretches) {
      result.add(
          gapOver(part.stretches[kMaxStretches], part.stretches, reasons::tooManySolutions(kMaxStretches)));
      part.stretches.resize(kMaxStretches);
      std::erase_if(table.zero.points, [&](const Point& point) {
        return result.gaps.back().box.holds(Ball(point.enclosure(), Ball::kMinBits));
      });
    }
    result.add(part);
  }
  return withGaps(std::move(result), table.gaps, set.gaps, requirement);
}

Set Solver::restrictToDomain(Set set, const Expression& f, Jumps jumps) {
  if (set.isEmpty()) return set;
  for (const Requirement& guard : guardsOf(f, jumps)) set = restrict(set, guard);
  return set;
}

Set Solver::zeros(const Expression& f, const Set& set, Record* record) {
  Probe probe(f);
  SignTable table = sorted(set.points, probe);
  Set result = std::move(table.zero);
  for (const Stretch& stretch : set.stretches) {
    if (spare() <= 0) {
      result.add(gapOver(stretch, set.stretches, budgetSpentReason()));
      break;
    }
    result.add(zeros(f, stretch, std::exchange(record, nullptr)));
  }
  return withGaps(std::move(result), table.gaps, set.gaps, {f, signBit(0)});
}

Work Solver::spare() const { return std::min(workLeft(), deadline_ - workDone()); }

}  // namespace racine::line
