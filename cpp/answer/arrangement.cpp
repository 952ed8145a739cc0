#include "answer/arrangement.hpp"

#include <algorithm>
#include <functional>
#include <span>

#include "number/budget.hpp"

namespace racine {
namespace {

using Group = std::span<PrintedSolution*>;

/// Sorts by a part, and passes on each run that the part leaves tied. `strictly` ties equal decimals too.
void forEachTie(Group group, std::size_t part, bool strictly, const std::function<void(Group)>& visit) {
  const auto digits = [part](const PrintedSolution* solution) -> const Digits& {
    return solution->parts()[part];
  };
  std::sort(group.begin(), group.end(), [&](const PrintedSolution* a, const PrintedSolution* b) {
    return compare(digits(a).lower, digits(b).lower) < 0;
  });
  for (std::size_t first = 0, end = 0; first < group.size(); first = end) {
    const Numeral* reach = &digits(group[first]).upper;
    for (end = first + 1; end < group.size(); ++end) {
      const Digits& next = digits(group[end]);
      const bool sameDecimal = strictly && compare(digits(group[end - 1]).decimal, next.decimal) >= 0;
      if (compare(next.lower, *reach) > 0 && !sameDecimal) break;
      if (compare(next.upper, *reach) > 0) reach = &next.upper;
    }
    if (end - first > 1) visit(group.subspan(first, end - first));
  }
}

/// Passes on the groups that stay tied in every part from `part` on.
void sortFrom(Group group, std::size_t part, bool strictly, const std::function<void(Group)>& onTie) {
  if (group.size() < 2) return;
  if (part == group[0]->parts().size()) return onTie(group);
  forEachTie(group, part, strictly, [&](Group tied) { sortFrom(tied, part + 1, strictly, onTie); });
}

bool areApart(const PrintedSolution& a, const PrintedSolution& b) {
  for (std::size_t part = 0; part < a.parts().size(); ++part) {
    const Digits& first = a.parts()[part];
    const Digits& second = b.parts()[part];
    const int order = compare(first.decimal, second.decimal);
    if (order < 0 ? compare(first.upper, second.lower) < 0
                  : order > 0 && compare(second.upper, first.lower) < 0)
      return true;
  }
  return false;
}

/// A little under the digits at which the two differ, or nothing while their boxes meet.
std::optional<std::int64_t> digitsToTellApart(const PrintedSolution& a, const PrintedSolution& b) {
  std::optional<std::int64_t> fewest;
  for (std::size_t part = 0; part < a.parts().size(); ++part) {
    const Enclosure& first = a.enclosure(part);
    const Enclosure& second = b.enclosure(part);
    if (first.meets(second)) continue;
    fewest = std::min(fewest.value_or(INT64_MAX), digitsForBits(hull(first, second).accuracy()));
  }
  return fewest;
}

void separate(PrintedSolution& a, PrintedSolution& b) {
  while (!areApart(a, b)) {
    const auto estimate = digitsToTellApart(a, b);
    const std::int64_t bits = 2 * std::min(a.bits(), b.bits()) + 64;
    // Exact points are narrowed for nothing, so only this would end the loop if two were the same.
    charge(bits);
    const std::int64_t count = std::max(estimate.value_or(0), std::min(a.digitCount(), b.digitCount()) + 1);
    for (PrintedSolution* solution : {&a, &b}) {
      if (!estimate) solution->narrow(bits);
      if (estimate && solution->digitCount() < count) solution->print(count);
    }
  }
}

}  // namespace

std::vector<std::pair<PrintedSolution*, PrintedSolution*>> clashes(const Listing& listing) {
  std::vector<std::pair<PrintedSolution*, PrintedSolution*>> pairs;
  Listing sorted = listing;
  sortFrom({sorted.data(), sorted.size()}, 0, true, [&](Group tied) {
    for (std::size_t first = 0; first < tied.size(); ++first) {
      for (std::size_t second = first + 1; second < tied.size(); ++second) {
        if (!areApart(*tied[first], *tied[second])) pairs.emplace_back(tied[first], tied[second]);
      }
    }
  });
  return pairs;
}

void separate(const Listing& listing) {
  for (auto pairs = clashes(listing); !pairs.empty(); pairs = clashes(listing)) {
    charge(100 * static_cast<Work>(pairs.size()));
    for (const auto& [first, second] : pairs) separate(*first, *second);
  }
}

void putInOrder(Listing& listing) {
  const auto firstComplex =
      std::partition(listing.begin(), listing.end(), [](const PrintedSolution* s) { return s->isReal(); });
  const Group all{listing.data(), listing.size()};
  const std::size_t realCount = firstComplex - listing.begin();
  for (const Group group : {all.first(realCount), all.subspan(realCount)})
    sortFrom(group, 0, false, [](Group) {});
}

}  // namespace racine
