#include <algorithm>

#include "data/ranges.hpp"
#include "methods/common/budan.hpp"
#include "methods/desboves/sampled.hpp"

namespace racine::methods::desboves::sampled {
namespace {

constexpr std::array kSightingNames{"sign-change", "zero", "dip", "break"};
constexpr std::size_t kMaxListed = 12;
constexpr std::size_t kLongestUnfolded = 11;

/// The proved root within a step of the estimate, if there is one.
std::optional<std::size_t> confirmation(const SampledRoot& root, const Reference& reference) {
  if (reference.roots().empty()) return std::nullopt;
  const std::size_t nearest = reference.nearest({root.estimates.back()});
  if (!reference.roots()[nearest].imaginary.isZero()) return std::nullopt;
  const bool isExact = root.sighting == Sighting::kZero;
  const Real distance = magnitude(reference.roots()[nearest].real - root.estimates.back());
  if (distance.decades() > root.step.decades() - (isExact ? kEstimateDigits : 0)) return std::nullopt;
  return nearest;
}

std::string entryOf(const Real& entry, const SampledRow& row) {
  const bool isNoise = entry.decades() < row.differences.front().decades() - kMinDigits - kEstimateDigits;
  return isNoise ? "0" : entry.toString(kRoughDigits);
}

Json tableauJson(const SampledTableau& tableau) {
  const auto pointText = [&](const Integer& a) { return plainText({a, tableau.exponent}); };
  std::vector<Integer> wanted{tableau.rows.front().a, tableau.rows.back().a};
  Json stretches = Json::array();
  for (std::size_t k = 0; k < tableau.stretches.size() && k < kMaxListed; ++k) {
    const SampledStretch& stretch = tableau.stretches[k];
    wanted.insert(wanted.end(), {stretch.from, stretch.to});
    stretches.push(Json::object()
                       .set("from", pointText(stretch.from))
                       .set("to", pointText(stretch.to))
                       .set("sighting", kSightingNames[static_cast<int>(stretch.sighting)]));
  }
  const std::vector<Integer> shown = rowsToShow(wanted);
  Json rows = Json::array();
  std::size_t leftOut = 0;
  for (const SampledRow& row : tableau.rows) {
    if (tableau.rows.size() > kLongestUnfolded && !isIn(row.a, shown)) {
      ++leftOut;
      continue;
    }
    rows.push(Json::object()
                  .set("a", pointText(row.a))
                  .set("leftOutBefore", std::to_string(leftOut))
                  .set("differences",
                       jsonArray(row.differences, [&](const Real& each) { return entryOf(each, row); })));
    leftOut = 0;
  }
  return Json::object()
      .set("step", pointText(1))
      .set("level", tableau.level)
      .set("rows", rows)
      .set("stretches", stretches)
      .set("stretchesLeftOut", tableau.stretches.size() - std::min(tableau.stretches.size(), kMaxListed));
}

}  // namespace

Json toJson(const SampledSteps& steps, const Reference& reference) {
  std::vector<bool> found(reference.roots().size());
  Json roots = Json::array();
  std::size_t count = 0;
  for (const SampledRoot& root : steps.roots) {
    const std::optional<std::size_t> proved = confirmation(root, reference);
    if (proved) found[*proved] = true;
    if (++count > kMaxListed) continue;
    roots.push((proved ? reference : Reference({}, reference.digits()))
                   .comparisonJson({root.estimates.back()})
                   .set("sighting", kSightingNames[static_cast<int>(root.sighting)]));
  }
  Json missed = Json::array();
  std::size_t missedCount = 0;
  for (std::size_t k = 0; k < found.size(); ++k) {
    if (!found[k] && missedCount++ < kMaxListed) missed.push(reference.roots()[k].real.toString());
  }
  return Json::object()
      .set("form", "sampled")
      .set("range", Json::array().push(steps.lower.toString()).push(steps.upper.toString()))
      .set("rangeIsGiven", steps.rangeIsGiven)
      .set("tableaux", jsonArray(steps.tableaux, tableauJson))
      .set("tableauxLeftOut", steps.tableauxLeftOut)
      .set("stoppedEarly", steps.stoppedEarly)
      .set("roots", roots)
      .set("rootsLeftOut", count - std::min(count, kMaxListed))
      .set("missed", missed)
      .set("missedCount", missedCount)
      .set("repeats", reference.repeats());
}

std::vector<Approach> approaches(const SampledSteps& steps, const Reference& reference) {
  std::vector<Approach> all;
  for (const SampledRoot& root : steps.roots) {
    if (!confirmation(root, reference)) continue;
    all.emplace_back();
    for (const Real& estimate : root.estimates) all.back().add({estimate});
  }
  return all;
}

}  // namespace racine::methods::desboves::sampled
