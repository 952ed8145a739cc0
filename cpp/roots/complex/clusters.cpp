#include <algorithm>

#include "number/budget.hpp"
#include "roots/complex/nodes.hpp"

namespace racine::plane {
namespace {

/// A restart is worth its cost if it shrinks the cluster by this many bits.
constexpr int kMinGain = 3;

Disc discAround(const std::vector<Node>& nodes, const Cluster& cluster) {
  const Place& first = nodes[cluster.front()].place;
  WideComplex sum;
  for (const std::size_t k : cluster) sum = sum + difference(nodes[k].place, first);
  const WideComplex mean = sum * WideComplex({1 / double(cluster.size()), 0});
  Magnitude radius;
  for (const std::size_t k : cluster)
    radius = std::max(radius, abs(difference(nodes[k].place, first) - mean));
  return {(first.point + PlanePoint::near(mean)).truncated(exponentOf(radius) - 24), radius};
}

/// A node inside the ring of a cluster belongs to it, settled or not, or the count of its roots would be
/// wrong.
Cluster withNodesInside(const std::vector<Node>& nodes, const Cluster& ring) {
  const Disc disc = discAround(nodes, ring);
  const Place centre(disc.centre);
  Cluster cluster;
  for (std::size_t k = 0; k < nodes.size(); ++k) {
    if (abs(difference(nodes[k].place, centre)) < disc.radius * Magnitude(1.1)) cluster.push_back(k);
  }
  return cluster;
}

/// f^(order) / order!, whose value is a coefficient of Taylor's series.
Values taylorCoefficient(const Polynomial& f, int order) {
  std::vector<Integer> coefficients;
  Integer binomial = 1;
  for (int k = order; k <= f.degree(); ++k) {
    coefficients.push_back(f[k] * binomial);
    binomial = binomial * (k + 1) / (k + 1 - order);
  }
  return Values(Polynomial(std::move(coefficients)));
}

Disc valueOf(const Values& g, const PlanePoint& z, std::int64_t bits) {
  return g.accuratelyAt(z, bits, exponentOf(g.majorant(abs(z))) - z.length());
}

/// What Taylor's series at a point tells of the m roots nearest to it.
struct Centre {
  PlanePoint point;
  Magnitude top;           ///< the coefficient of order m
  std::int64_t meanScale;  ///< log2 of the geometric mean of their distances
};

std::optional<Centre> findCentre(const Values& f, int size, const Disc& start) {
  const Values last = taylorCoefficient(f.polynomial(), size - 1);
  const Values top = taylorCoefficient(f.polynomial(), size);
  PlanePoint point = start.centre;
  Magnitude reach = start.radius.scaled(1);
  for (std::int64_t bits = 32;; bits = 2 * (exponentOf(start.radius) - exponentOf(reach)) + 32) {
    const Disc slope = valueOf(top, point, bits);
    const auto step = divide(valueOf(last, point, bits), multiply(slope, {{size}}, bits + 8), bits);
    if (!step || reach < abs(step->centre)) return std::nullopt;

    // The centre may itself be a root, and then the others are measured.
    Magnitude lowest = abs(valueOf(f, point, 8).centre);
    const int others = lowest.isZero() ? size - 1 : size;
    if (lowest.isZero()) lowest = abs(valueOf(taylorCoefficient(f.polynomial(), 1), point, 8).centre);
    const std::int64_t meanScale = exponentOf(lowest / abs(slope.centre)) / others;
    if (abs(step->centre) * Magnitude(4.0 * size) < powerOfTwo(meanScale)) {
      return Centre{point.truncated(meanScale - 24), abs(slope.centre), meanScale};
    }
    reach = abs(step->centre).scaled(-1);
    point = (point - step->centre).truncated(exponentOf(reach) - bits);
  }
}

std::vector<WideComplex> offsetsFrom(const Centre& centre, const Values& f, int size) {
  std::vector<Magnitude> coefficients;
  for (int order = 0; order < size; ++order) {
    const std::int64_t negligible = exponentOf(centre.top) + centre.meanScale * (size - order) - size - 8;
    const Disc value = taylorCoefficient(f.polynomial(), order).at(centre.point, negligible);
    coefficients.push_back(value.greatestModulus());
  }
  coefficients.push_back(centre.top);
  return startingPoints(coefficients);
}

}  // namespace

std::vector<Cluster> findClusters(const std::vector<Node>& nodes) {
  const std::size_t degree = nodes.size();
  Cluster left;
  std::vector<Magnitude> radii(degree);
  for (std::size_t k = 0; k < degree; ++k) {
    if (nodes[k].isSettled(degree)) continue;
    left.push_back(k);
    radii[k] = abs(nodes[k].weight) * Magnitude(2.0 * double(degree));
  }

  std::vector<Cluster> clusters;
  while (!left.empty()) {
    Cluster cluster{left.back()};
    left.pop_back();
    for (std::size_t visited = 0; visited < cluster.size(); ++visited) {
      const std::size_t member = cluster[visited];
      std::erase_if(left, [&](std::size_t k) {
        const bool meets = abs(difference(nodes[k].place, nodes[member].place)) < radii[k] + radii[member];
        if (meets) cluster.push_back(k);
        return meets;
      });
    }
    if (cluster.size() > 1) clusters.push_back(std::move(cluster));
  }
  return clusters;
}

bool restartCluster(std::vector<Node>& nodes, const Cluster& unsettled, const Values& f) {
  const Cluster cluster = withNodesInside(nodes, unsettled);
  const int size = int(cluster.size());
  const Disc present = discAround(nodes, cluster);
  const Magnitude wanted = present.radius.scaled(-kMinGain);
  const auto centre = findCentre(f, size, present);
  if (!centre || wanted < powerOfTwo(centre->meanScale)) return false;
  const std::vector<WideComplex> offsets = offsetsFrom(*centre, f, size);
  if (wanted < abs(offsets.back())) return false;

  for (int k = 0; k < size; ++k) {
    nodes[cluster[k]] = {Place(centre->point + PlanePoint::near(offsets[k], 26))};
  }
  return true;
}

}  // namespace racine::plane
