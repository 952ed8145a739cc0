#include "methods/common/reference.hpp"

namespace racine::methods {
namespace {

constexpr std::size_t kMaxRoots = 6;

/// Ends where every digit that is compared is right.
Json pointsJson(const Approach& approach, const Reference& reference, std::size_t root) {
  Json points = Json::array();
  for (const Approach::Stage& stage : approach.stages) {
    const int digits = reference.agreement(stage.estimate, root);
    points.push(Json::array().push(stage.steps).push(digits));
    if (digits == reference.digits()) break;
  }
  return points;
}

/// For each root, a curve from each method that approaches it.
std::vector<std::vector<Json>> curvesOf(const std::vector<MethodRun>& entrants, const Reference& reference) {
  std::vector<std::vector<Json>> curves(reference.roots().size());
  for (const MethodRun& entrant : entrants) {
    std::vector<bool> taken(curves.size());
    for (const Approach& approach : entrant.approaches) {
      if (approach.stages.empty() || curves.empty()) continue;
      const std::size_t root = reference.nearest(approach.limit);
      if (taken[root]) continue;
      taken[root] = true;
      curves[root].push_back(
          Json::object().set("method", entrant.method).set("points", pointsJson(approach, reference, root)));
    }
  }
  return curves;
}

Json entrantJson(const MethodRun& entrant) {
  return Json::object()
      .set("method", entrant.method)
      .set("reason", entrant.objection ? toJson(*entrant.objection) : Json());
}

}  // namespace

Json toJson(const std::vector<MethodRun>& entrants, const Reference& reference, bool complex) {
  const std::vector<Estimate>& roots = reference.roots();
  const std::vector<std::vector<Json>> curves = curvesOf(entrants, reference);
  const bool takesComplex = complex || roots.empty() || !roots.front().imaginary.isZero();
  Json shown = Json::array();
  std::size_t count = 0;
  for (std::size_t reached = entrants.size(); reached > 0; --reached) {
    for (std::size_t k = 0; k < roots.size(); ++k) {
      const int side = roots[k].imaginary.sign();
      if (curves[k].size() != reached || side < 0 || (side > 0 && !takesComplex) || ++count > kMaxRoots)
        continue;
      shown.push(Json::object().set("proved", reference.numberJson(roots[k])).set("curves", curves[k]));
    }
  }
  return Json::object()
      .set("methods", jsonArray(entrants, entrantJson))
      .set("digitsCompared", reference.digits())
      .set("roots", shown)
      .set("rootsLeftOut", count > kMaxRoots ? count - kMaxRoots : 0);
}

}  // namespace racine::methods
