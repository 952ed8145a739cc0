#include <numbers>

#include "number/budget.hpp"
#include "roots/complex/nodes.hpp"

namespace racine::plane {
namespace {

struct Vertex {
  int power;
  double height;
};

double descent(const Vertex& from, const Vertex& to) {
  return (from.height - to.height) / (to.power - from.power);
}

std::vector<Vertex> upperHull(const std::vector<Magnitude>& coefficients) {
  std::vector<Vertex> hull;
  for (int k = 0; k < int(coefficients.size()); ++k) {
    if (coefficients[k].isZero()) continue;
    const Vertex vertex{k, logarithm(coefficients[k])};
    while (hull.size() > 1 && descent(hull[hull.size() - 2], hull.back()) >= descent(hull.back(), vertex)) {
      hull.pop_back();
    }
    hull.push_back(vertex);
  }
  return hull;
}

}  // namespace

std::vector<WideComplex> startingPoints(const std::vector<Magnitude>& coefficients) {
  // Turning each circle by the golden angle keeps small edges apart, and the points off the real axis.
  constexpr double kTurn = 2 * std::numbers::pi;
  constexpr double kGoldenAngle = kTurn * (2 - std::numbers::phi);
  charge(100 * Work(coefficients.size()));
  const std::vector<Vertex> hull = upperHull(coefficients);
  std::vector<WideComplex> points(hull.front().power);
  for (std::size_t edge = 1; edge < hull.size(); ++edge) {
    const int count = hull[edge].power - hull[edge - 1].power;
    for (int k = 0; k < count; ++k) {
      const double angle = (kTurn * k + kGoldenAngle * double(edge)) / count;
      points.push_back(fromPolar(descent(hull[edge - 1], hull[edge]), angle));
    }
  }
  return points;
}

}  // namespace racine::plane
