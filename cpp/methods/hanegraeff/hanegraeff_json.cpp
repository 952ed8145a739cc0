#include <algorithm>
#include <cmath>

#include "data/ranges.hpp"
#include "methods/hanegraeff/hanegraeff.hpp"

namespace racine::methods::hanegraeff {
namespace {

constexpr double kMaxRemainderDigits = 99;

/// A long polynomial is easier to read with short coefficients.
Json polynomialJson(const Monic& f) {
  constexpr int kMaxDegreeInFull = 6;
  if (f.empty()) return {};
  return monicJson(f, degreeOf(f) > kMaxDegreeInFull ? kRoughDigits : kEstimateDigits);
}

Json termsJson(const std::vector<Real>& terms) {
  return jsonArray(terms, [](const Real& term) { return term.toString(); });
}

/// Writing out a number costs as much as its exponent is large.
bool arePrintable(const std::vector<Real>& terms) {
  constexpr double kMaxDecades = 1000;
  return allOf(terms,
               [](const Real& term) { return term.isZero() || std::abs(term.decades()) < kMaxDecades; });
}

Json formulasJson(const std::optional<Formulas>& formulas) {
  constexpr std::int64_t kDigits = 7;
  if (!formulas || !arePrintable(formulas->terms)) return {};
  const auto figuresJson = [](const std::vector<Real>& values) {
    return jsonArray(values, [](const Real& value) { return value.toString(kDigits); });
  };
  return Json::object()
      .set("mu", formulas->mu)
      .set("terms", termsJson(formulas->terms))
      .set("divisor", formulas->divisor.toString())
      .set("ratios", figuresJson(formulas->ratios))
      .set("factor", figuresJson(formulas->factor))
      .set("cofactor", figuresJson(formulas->cofactor));
}

Json readingJson(const RatioReading& reading) {
  const bool isDivided = !reading.cofactor.empty();
  const double digits = std::clamp(-reading.remainderDecades, 0.0, kMaxRemainderDigits);
  return Json::object()
      .set("mu", reading.mu)
      .set("factor",
           reading.factor ? monicJson(*reading.factor, isDivided ? kEstimateDigits : kRoughDigits) : Json())
      .set("terms", isDivided && arePrintable(reading.terms) ? termsJson(reading.terms) : Json::array())
      .set("zeroOverZero", reading.zeroOverZero)
      .set("remainderDigits", isDivided ? Json(static_cast<int>(digits)) : Json());
}

Json trialJson(const Trial& trial) {
  return Json::object()
      .set("series", trial.side == SeriesSide::kPhi ? "phi" : "psi")
      .set("degree", trial.degree)
      .set("readings", jsonArray(trial.readings, readingJson));
}

Json attemptJson(const Attempt& attempt, std::int64_t digits) {
  return Json::object()
      .set("shift", attempt.substitution.shift.toString(digits))
      .set("scale", attempt.substitution.scale.toString())
      .set("inverted", attempt.substitution.inverted)
      .set("equation", polynomialJson(attempt.equation))
      .set("phi", termsJson(attempt.phi))
      .set("psi", termsJson(attempt.psi))
      .set("rejected", jsonArray(attempt.rejected, trialJson))
      .set("best", trialJson(attempt.best))
      .set("settled", attempt.settled)
      .set("formulas", formulasJson(attempt.formulas));
}

Json squaringJson(const Squaring& squaring, std::int64_t digits) {
  return Json::object()
      .set("k", squaring.k.toString(digits))
      .set("squares", polynomialJson(squaring.squares))
      .set("equation", polynomialJson(squaring.equation))
      .set("attempt", attemptJson(squaring.attempt, digits))
      .set("factor", polynomialJson(squaring.factor))
      .set("factorOfSquares", polynomialJson(squaring.factorOfSquares));
}

Json splitJson(const Split& split, std::int64_t digits) {
  return Json::object()
      .set("polynomial", polynomialJson(split.polynomial))
      .set("attempts",
           jsonArray(split.attempts, [&](const Attempt& each) { return attemptJson(each, digits); }))
      .set("squaring", split.squaring ? squaringJson(*split.squaring, digits) : Json())
      .set("cofactorInY", split.factor.empty() || split.squaring
                              ? Json()
                              : polynomialJson(split.attempts.back().best.readings.back().cofactor))
      .set("factor", polynomialJson(split.factor))
      .set("cofactor", polynomialJson(split.cofactor));
}

Json partJson(const Factor& part, bool isRounded) {
  return Json::object()
      .set("polynomial", coefficientsJson(part.polynomial, isRounded))
      .set("multiplicity", part.multiplicity);
}

Json finalJson(const FinalFactor& factor) {
  return Json::object()
      .set("polynomial", monicJson(factor.polynomial))
      .set("multiplicity", factor.multiplicity);
}

}  // namespace

Json toJson(const HanegraeffSteps& steps, const Reference& reference) {
  Json roots = Json::array();
  for (const FinalFactor& factor : steps.factors) {
    if (degreeOf(factor.polynomial) > 2) continue;
    for (const Estimate& root : rootsOf(factor.polynomial)) roots.push(reference.comparisonJson(root));
  }
  const std::int64_t digits = reference.digits();
  return Json::object()
      .set("parts",
           jsonArray(steps.parts, [&](const Factor& part) { return partJson(part, steps.isRounded); }))
      .set("unreduced", steps.unreduced ? attemptJson(*steps.unreduced, digits) : Json())
      .set("splits", jsonArray(steps.splits, [&](const Split& split) { return splitJson(split, digits); }))
      .set("factors", jsonArray(steps.factors, finalJson))
      .set("roots", roots);
}

}  // namespace racine::methods::hanegraeff
