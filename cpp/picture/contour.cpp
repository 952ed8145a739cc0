#include <array>
#include <unordered_map>
#include <utility>

#include "data/ranges.hpp"
#include "functions/table.hpp"
#include "number/budget.hpp"
#include "picture/drawing.hpp"

namespace racine::picture {
namespace {

constexpr int kCoarsestLevel = 4;

/// A square or an absolute value never changes sign, so its zeros are sought in what is inside.
void collectFactors(const Expression& expression, std::vector<Expression>& factors) {
  using enum Operation;
  if (expression.isConstant()) return;
  const bool keepsZeros =
      expression.is(kNegate) || expression.is(kAbs) || expression.is(kSqrt) ||
      (expression.is(kPower) && expression[1].is(kNumber) && expression[1].value().sign() > 0);
  if (keepsZeros) return collectFactors(expression[0], factors);
  if (!expression.is(kProduct)) return factors.push_back(expression);
  for (const Expression& factor : expression.operands()) collectFactors(factor, factors);
}

class Tracer {
 public:
  Tracer(Sampler& factor, Sampler& whole) : factor_(factor), whole_(whole) {}

  /// Quarters every cell, and keeps those that may hold a zero.
  void refine() {
    size_ /= 2;
    std::vector<PlotPoint> kept;
    for (const PlotPoint cell : cells_) {
      for (const PlotPoint part : corners(cell)) {
        if (!factor_.survey(part, farCorner(part)).neverZero) kept.push_back(part);
      }
    }
    cells_ = std::move(kept);
  }

  std::vector<Stroke> strokes() {
    std::vector<Stroke> found;
    for (const PlotPoint cell : cells_) {
      const Stroke points = crossings(cell);
      if (points.empty() || whole_.survey(cell, farCorner(cell)).regularity == Regularity::kUndefined)
        continue;
      if (factor_.survey(cell, farCorner(cell)).regularity < Regularity::kContinuous) continue;
      found.push_back({points[0], points[points.size() / 2]});
      // Four crossings are drawn as two lines that cross, which is true of a saddle to within the cell.
      if (points.size() == 4) found.push_back({points[1], points[3]});
    }
    return found;
  }

 private:
  PlotPoint farCorner(PlotPoint cell) const { return {cell.x + size_, cell.y + size_}; }
  std::array<PlotPoint, 4> corners(PlotPoint cell) const {
    return {cell, {cell.x + size_, cell.y}, farCorner(cell), {cell.x, cell.y + size_}};
  }

  const std::optional<Dyadic>& valueAt(PlotPoint corner) {
    charge(100);
    const int key = int(corner.x * 4096) * 8192 + int(corner.y * 4096);
    const auto known = values_.find(key);
    return known != values_.end() ? known->second
                                  : values_.emplace(key, factor_.valueAt(corner)).first->second;
  }

  Stroke crossings(PlotPoint cell) {
    const std::array<PlotPoint, 4> around = corners(cell);
    Stroke points;
    for (int side = 0; side < 4; ++side) {
      const PlotPoint from = around[side];
      const PlotPoint to = around[(side + 1) % 4];
      const auto& first = valueAt(from);
      const auto& second = valueAt(to);
      if (!first || !second) return {};
      if ((first->sign() < 0) == (second->sign() < 0)) continue;
      const double share = first->isZero() ? 0 : 1 / (1 - ratio(*second, *first));
      points.push_back({from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share});
    }
    return points;
  }

  Sampler& factor_;
  Sampler& whole_;
  std::vector<PlotPoint> cells_{{0, 0}};  ///< the lower left corner of each
  double size_ = 1;
  std::unordered_map<int, std::optional<Dyadic>> values_;
};

}  // namespace

Contour traceZeros(const Expression& expression, const std::vector<std::string>& unknowns,
                   const std::vector<Axis>& axes, int level) {
  std::vector<Expression> factors;
  collectFactors(expression, factors);
  Sampler whole(expression, unknowns, axes);
  Contour contour;
  for (std::size_t index = 0; index < factors.size(); ++index) {
    std::vector<Stroke> finest;
    const bool finished = attempt(workLeft() / Work(factors.size() - index), [&] {
      Sampler factor(factors[index], unknowns, axes);
      Tracer tracer(factor, whole);
      for (int reached = 1; reached <= level; ++reached) {
        tracer.refine();
        if (reached >= kCoarsestLevel) finest = tracer.strokes();
      }
    });
    contour.coarse = contour.coarse || !finished;
    append(contour.strokes, finest);
  }
  return contour;
}

}  // namespace racine::picture
