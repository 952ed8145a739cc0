#include <algorithm>
#include <cmath>

#include "data/ranges.hpp"
#include "picture/drawing.hpp"

namespace racine::picture {
namespace {

constexpr int kRows = 256;
constexpr int kColumns = 64;
constexpr int kHalvings = 4;
/// How far to each side of an edge it is asked whether the region is there.
constexpr double kBeside = 1.0 / 2048;

class RegionTester {
 public:
  RegionTester(const std::vector<Problem>& alternatives, const std::vector<Axis>& axes) {
    for (const Problem& problem : alternatives) {
      // An equation leaves no area.
      if (anyOf(problem.equations,
                [](const Equation& equation) { return !equation.difference().isConstant(); }))
        continue;
      tests_.push_back(listOf(problem.conditions, [&](const Condition& condition) {
        return std::pair{Sampler(condition.difference(), problem.unknowns, axes), condition.relation};
      }));
    }
  }

  bool holdsAt(PlotPoint place) {
    for (auto& conditions : tests_) {
      bool holdsAll = true;
      for (auto& [sampler, relation] : conditions) {
        const std::optional<Dyadic> value = holdsAll ? sampler.valueAt(place) : std::nullopt;
        holdsAll = value && holds(relation, value->sign());
      }
      if (holdsAll) return true;
    }
    return false;
  }

 private:
  std::vector<std::vector<std::pair<Sampler, Relation>>> tests_;
};

void addRow(RegionTester& region, int row, std::vector<Stroke>& strips) {
  const double y = (row + 0.5) / kRows;
  std::optional<double> start;
  for (int column = 0; column <= kColumns; ++column) {
    // Off the round numbers, where an edge is likely to be.
    double after = (column + 0.01) / kColumns, before = after - 1.0 / kColumns;
    if (region.holdsAt({after, y}) == start.has_value()) continue;
    for (int step = 0; step < kHalvings && column > 0; ++step) {
      const double middle = (before + after) / 2;
      (region.holdsAt({middle, y}) == start.has_value() ? before : after) = middle;
    }
    if (start) strips.push_back({{*start, double(row) / kRows}, {after, double(row + 1) / kRows}});
    start = start ? std::nullopt : std::optional(after);
  }
  if (start) strips.push_back({{*start, double(row) / kRows}, {1, double(row + 1) / kRows}});
}

}  // namespace

std::vector<Stroke> stripsOf(const std::vector<Problem>& alternatives, const std::vector<Axis>& axes) {
  RegionTester region(alternatives, axes);
  std::vector<Stroke> strips;
  for (int row = 0; row < kRows; ++row) addRow(region, row, strips);
  return strips;
}

std::vector<Stroke> borderingStrokes(const std::vector<Stroke>& edge, bool isOpen,
                                     const std::vector<Problem>& alternatives,
                                     const std::vector<Axis>& axes) {
  RegionTester region(alternatives, axes);
  const bool mayLieWithin = isOpen && alternatives.size() == 1;
  std::vector<Stroke> chains;
  const auto isAt = [](PlotPoint a, PlotPoint b) { return std::abs(a.x - b.x) + std::abs(a.y - b.y) < 1e-7; };
  for (const Stroke& stroke : edge) {
    const PlotPoint from = stroke.front(), to = stroke.back(),
                    middle{(from.x + to.x) / 2, (from.y + to.y) / 2};
    const double length = std::abs(to.x - from.x) + std::abs(to.y - from.y);
    if (length == 0) continue;
    const PlotPoint across{(from.y - to.y) * kBeside / length, (to.x - from.x) * kBeside / length};
    const int sides = int(region.holdsAt({middle.x + across.x, middle.y + across.y})) +
                      int(region.holdsAt({middle.x - across.x, middle.y - across.y}));
    if (sides == 0 || (sides == 2 && !mayLieWithin)) continue;
    // Dashes need long strokes, so each joins those that it touches.
    Stroke chain = stroke;
    for (std::size_t k = chains.size(); k-- > 0;) {
      charge(20);
      Stroke& other = chains[k];
      if (isAt(other.front(), chain.front()) || isAt(other.front(), chain.back()))
        std::reverse(other.begin(), other.end());
      if (isAt(other.back(), chain.back())) std::reverse(chain.begin(), chain.end());
      if (!isAt(other.back(), chain.front())) continue;
      other.insert(other.end(), chain.begin() + 1, chain.end());
      chain = std::move(other);
      chains.erase(chains.begin() + std::ptrdiff_t(k));
    }
    chains.push_back(std::move(chain));
  }
  return chains;
}

}  // namespace racine::picture
