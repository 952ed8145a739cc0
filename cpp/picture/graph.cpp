#include <algorithm>
#include <cmath>
#include <utility>

#include "number/shares.hpp"
#include "picture/drawing.hpp"

namespace racine::picture {
namespace {

constexpr int kColumns = 1024;
constexpr double kFinestGap = 0x1p-28;
constexpr int kMaxProbesInGap = 80;
constexpr std::size_t kMaxOpenEnds = 30;
/// Heights closer than this part of the frame look the same.
constexpr double kUnseenStep = 1e-3;

/// Halves the spacing pass by pass, so that a spent budget leaves an even sampling.
Graph sampleEvenly(Sampler& sampler) {
  std::vector<std::optional<Dyadic>> values(kColumns + 1);
  const auto take = [&](int column) { values[column] = sampler.valueAt({double(column) / kColumns, 0}); };
  int spacing = 0;
  const bool finished = attempt(shareOf(shares::kMainPart), [&] {
    take(0);
    take(kColumns);
    for (int step = kColumns; step > 1; spacing = step /= 2) {
      for (int column = step / 2; column < kColumns; column += step) take(column);
    }
  });
  Graph graph{{}, !finished};
  for (int column = 0; spacing > 0 && spacing <= kColumns / 64 && column <= kColumns; column += spacing) {
    graph.samples.push_back({double(column) / kColumns, std::move(values[column])});
  }
  return graph;
}

bool areClose(const Sample& a, const Sample& b) {
  return a.value && b.value && !b.value->isZero() && std::abs(ratio(*a.value, *b.value) - 1) < 0.1;
}

/// Joins two samples only where the function is proved continuous between them.
class Joiner {
 public:
  Joiner(Sampler& sampler, const std::vector<Sample>& even) : sampler_(sampler), even_(even) {}

  std::vector<Sample> run() {
    out_.push_back(even_.front());
    joinAll(0, even_.size() - 1);
    return std::move(out_);
  }

 private:
  /// Unknown, once the budget is spent.
  Regularity regularity(double from, double to) {
    Regularity found = Regularity::kUnknown;
    spent_ = spent_ || !attempt(workLeft(), [&] { found = sampler_.survey({from, 0}, {to, 0}).regularity; });
    return found;
  }

  void joinAll(std::size_t first, std::size_t last) {
    if (last == first + 1) {
      probesLeft_ = kMaxProbesInGap;
      return reach(even_[last]);
    }
    const Regularity found = regularity(even_[first].place, even_[last].place);
    if (found >= Regularity::kContinuous || found == Regularity::kUndefined) {
      for (std::size_t index = first + 1; index <= last; ++index) add(even_[index], true);
      return;
    }
    joinAll(first, (first + last) / 2);
    joinAll((first + last) / 2, last);
  }

  void reach(const Sample& next) {
    const double from = out_.back().place;
    const Regularity found = regularity(from, next.place);
    if (found >= Regularity::kContinuous || found == Regularity::kUndefined) return add(next, true);
    if (next.place - from <= kFinestGap) return add(next, false);
    Sample middle{(from + next.place) / 2};
    const auto probe = [&] { middle.value = sampler_.valueAt({middle.place, 0}); };
    // Bounds that stay too wide to prove anything would otherwise leave no curve at all.
    if (spent_ || --probesLeft_ < 0 || !attempt(workLeft(), probe))
      return add(next, areClose(out_.back(), next));
    reach(middle);
    reach(next);
  }

  void add(Sample sample, bool joined) {
    sample.joined = joined && sample.value && out_.back().value;
    out_.push_back(std::move(sample));
  }

  Sampler& sampler_;
  const std::vector<Sample>& even_;
  std::vector<Sample> out_;
  int probesLeft_ = 0;
  bool spent_ = false;
};

bool isEven(const Sample& sample) { return std::floor(sample.place * kColumns) == sample.place * kColumns; }

}  // namespace

Dyadic median(std::vector<Dyadic> values) {
  if (values.empty()) return {};
  std::nth_element(values.begin(), values.begin() + values.size() / 2, values.end());
  return values[values.size() / 2];
}

std::vector<Dyadic> evenValuesOf(const Graph& graph) {
  std::vector<Dyadic> values;
  for (const Sample& sample : graph.samples)
    if (sample.value && isEven(sample)) values.push_back(*sample.value);
  return values;
}

std::vector<Dyadic> turnsOf(const Graph& graph) {
  const std::vector<Sample>& samples = graph.samples;
  std::vector<Dyadic> turns;
  for (std::size_t index = 1; index + 1 < samples.size(); ++index) {
    if (!samples[index].joined || !samples[index + 1].joined || !isEven(samples[index])) continue;
    const Dyadic& value = *samples[index].value;
    const int before = compare(value, *samples[index - 1].value);
    if (before != 0 && before * compare(value, *samples[index + 1].value) >= 0) turns.push_back(value);
  }
  return turns;
}

Graph sampleGraph(Sampler& sampler) {
  Graph graph = sampleEvenly(sampler);
  if (!graph.samples.empty()) graph.samples = Joiner(sampler, graph.samples).run();
  return graph;
}

Axis fittingAxis(const std::vector<Graph>& graphs) {
  std::vector<Dyadic> sizes;
  std::vector<Dyadic> turns;
  Dyadic least;
  Dyadic most;
  for (const Graph& graph : graphs) {
    for (const Dyadic& turn : turnsOf(graph)) turns.push_back(abs(turn));
    for (const Dyadic& value : evenValuesOf(graph)) {
      if (value.isZero()) continue;
      sizes.push_back(abs(value));
      least = std::min(least, value);
      most = std::max(most, value);
    }
  }
  if (sizes.empty()) return {Rational(-1), Rational(1)};
  Dyadic reach = median(sizes) * Dyadic{3};
  if (!turns.empty()) {
    const Dyadic turn = std::min(*std::max_element(turns.begin(), turns.end()), median(turns) * Dyadic{4});
    // With several turning points, they are the picture, however steep its ends.
    const Dyadic forTurns = turn * Dyadic{3, -1};
    reach =
        std::max(forTurns, turns.size() > 1 && !turn.isZero() ? std::min(reach, turn * Dyadic{4}) : reach);
  }
  const double below = std::min(-ratio(least, reach), 1.0);
  const double above = std::min(ratio(most, reach), 1.0);
  const double margin = (below + above) * 0.08;
  return Axis({}, reach).part(-std::max(below, margin) - margin, std::max(above, margin) + margin);
}

std::vector<Stroke> strokesOf(const Graph& graph, const Axis& y) {
  std::vector<Stroke> strokes;
  for (const Sample& sample : graph.samples) {
    if (!sample.value) continue;
    if (!sample.joined && (strokes.empty() || strokes.back().size() > 1)) strokes.emplace_back();
    if (!sample.joined) strokes.back().clear();
    strokes.back().push_back({sample.place, y.placeOf(*sample.value)});
  }
  if (!strokes.empty() && strokes.back().size() < 2) strokes.pop_back();
  return strokes;
}

Stroke holesOf(const Graph& graph, const Axis& y) {
  const std::vector<Stroke> strokes = strokesOf(graph, y);
  Stroke holes;
  for (std::size_t index = 1; index < strokes.size(); ++index) {
    const PlotPoint before = strokes[index - 1].back();
    const PlotPoint after = strokes[index].front();
    const bool meets = after.x - before.x <= 2 * kFinestGap && std::abs(after.y - before.y) < kUnseenStep;
    if (meets && after.y >= 0 && after.y <= 1) holes.push_back(after);
  }
  return holes;
}

Stroke openEndsOf(const Graph& graph, const Tape& function, const Axis& x, const Axis& y) {
  const std::int64_t bits = std::max(x.sharedBits(), y.sharedBits()) + 2 * Ball::kMinBits;
  Evaluator<Ball> evaluator(function, bits);
  const std::vector<Stroke> strokes = strokesOf(graph, y);
  Stroke ends;
  for (std::size_t index = 1; index < strokes.size(); ++index) {
    const PlotPoint before = strokes[index - 1].back();
    const PlotPoint after = strokes[index].front();
    if (after.x - before.x > 2 * kFinestGap || std::abs(after.y - before.y) < kUnseenStep) continue;
    const Ball gap(Enclosure{x.at(before.x - kFinestGap), x.at(after.x + kFinestGap)}, bits);
    const auto jump = gap.holdsZero() ? std::optional(Rational(0)) : simpleRational(gap);
    if (!jump) continue;
    const Bounded<Ball>& there = evaluator.evaluate(Ball::of(*jump, bits));
    if (there.regularity < Regularity::kDefined || !there.value.isBounded()) continue;
    const Enclosure value = there.value.enclosure();
    for (const PlotPoint end : {before, after}) {
      const bool isMissed =
          end.y < y.placeOf(value.lower) - kUnseenStep || end.y > y.placeOf(value.upper) + kUnseenStep;
      if (isMissed && end.y >= 0 && end.y <= 1) ends.push_back(end);
    }
    if (ends.size() > kMaxOpenEnds) return {};
  }
  return ends;
}

Stroke stretchesRuledOut(const Problem& problem, const Axis& x) {
  std::vector<char> fails(kColumns);
  for (const Condition& condition : problem.conditions) {
    Sampler sampler(condition.difference(), problem.unknowns, {x});
    for (int column = 0; column < kColumns; ++column) {
      if (fails[column]) continue;
      const auto value = sampler.valueAt({(column + 0.5) / kColumns, 0});
      fails[column] = char(!value || !holds(condition.relation, value->sign()));
    }
  }
  Stroke stretches;
  for (int column = 0; column < kColumns; ++column) {
    if (!fails[column]) continue;
    if (column == 0 || !fails[column - 1]) stretches.push_back({double(column) / kColumns, 0});
    stretches.back().y = double(column + 1) / kColumns;
  }
  return stretches;
}

}  // namespace racine::picture
