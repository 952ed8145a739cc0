#include "methods/common/reference.hpp"

#include <algorithm>

#include "data/ranges.hpp"
#include "number/decimal.hpp"
#include "roots/complex/complex_root.hpp"
#include "roots/real_root.hpp"

namespace racine::methods {
namespace {

constexpr std::int64_t kGuardBits = 32;

double decadesOf(const Estimate& value) { return decadesBetween(value, {}); }

std::vector<Estimate> midpoints(std::vector<RealRoot>& roots, std::int64_t digits) {
  const std::int64_t bits = bitsForDigits(digits) + kGuardBits;
  return listOf(roots, [&](RealRoot& root) { return Estimate{Real(root.refine(bits).midpoint(), bits)}; });
}

bool toldApart(const std::vector<Estimate>& increasing, std::int64_t digits) {
  for (std::size_t k = 1; k < increasing.size(); ++k) {
    if (decadesOf(increasing[k]) - decadesBetween(increasing[k - 1], increasing[k]) > digits - 3)
      return false;
  }
  return true;
}

}  // namespace

Reference Reference::ofRealRoots(const Polynomial& f, std::int64_t digits) {
  std::vector<RealRoot> roots = realRoots(f);
  for (digits = std::clamp(digits, kMinDigits, kMaxDigits);; digits = std::min(digits + 10, kMaxDigits)) {
    std::vector<Estimate> values = midpoints(roots, digits);
    if (digits == kMaxDigits || toldApart(values, digits)) return {std::move(values), digits};
  }
}

Reference Reference::ofAllRoots(const Polynomial& f) {
  Reference reference = ofRealRoots(f);
  const Polynomial simple = squareFreePart(f);
  if (reference.roots_.size() == static_cast<std::size_t>(simple.degree())) return reference;
  const std::int64_t bits = bitsForDigits(reference.digits_) + kGuardBits;
  for (const ComplexRoot& root : complexRoots(simple)) {
    if (root.isReal()) continue;
    const ComplexEnclosure box = root.refine(bits);
    reference.roots_.push_back({Real(box.real.midpoint(), bits), Real(box.imaginary.midpoint(), bits)});
  }
  return reference;
}

std::size_t Reference::nearest(const Estimate& estimate) const {
  std::size_t best = 0;
  for (std::size_t k = 1; k < roots_.size(); ++k) {
    if (decadesBetween(estimate, roots_[k]) < decadesBetween(estimate, roots_[best])) best = k;
  }
  return best;
}

int Reference::agreement(const Estimate& estimate, std::size_t root) const {
  const Estimate& value = roots_[root];
  const double size = value.real.isZero() && value.imaginary.isZero() ? 0 : decadesOf(value);
  return static_cast<int>(std::clamp<double>(size - decadesBetween(estimate, value), 0, digits_));
}

Json Reference::numberJson(const Estimate& value) const {
  const bool realPartIsNoise = value.real.decades() < value.imaginary.decades() - digits_;
  return Json::object()
      .set("real", realPartIsNoise ? "0" : value.real.toString(digits_))
      .set("imaginary", value.imaginary.isZero() ? Json() : Json(value.imaginary.toString(digits_)));
}

Json Reference::comparisonJson(const Estimate& estimate) const {
  Json json = Json::object().set("estimate", numberJson(estimate));
  if (roots_.empty()) return json.set("proved", Json()).set("digits", Json());
  const std::size_t root = nearest(estimate);
  return json.set("proved", numberJson(roots_[root])).set("digits", agreement(estimate, root));
}

}  // namespace racine::methods
