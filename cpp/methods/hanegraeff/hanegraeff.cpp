#include "methods/hanegraeff/hanegraeff.hpp"

#include <algorithm>
#include <cmath>

#include "data/ranges.hpp"
#include "number/decimal.hpp"

namespace racine::methods::hanegraeff {
namespace {

constexpr std::int64_t kMinRemainderDigits = 22;
constexpr std::int64_t kMaxExtraDigits = 40;
/// From the centre of the roots, in tenths of their spread.
constexpr std::array kShifts{5, -7, 3, -11};

/// Long coefficients allow close roots, which a remainder moves further.
std::int64_t remainderDigits(const Polynomial& f) {
  return kMinRemainderDigits + std::min(digitsForBits(f.height()), kMaxExtraDigits);
}

/// A Hankel system of size k loses, to each lower degree that has not settled, fewer digits than are sought.
Monic atWorkingPrecision(const Polynomial& f) {
  return monicOf(f, bitsForDigits(remainderDigits(f) * (f.degree() / 2 + 1)) + 2 * f.height());
}

/// Points near the roots, in round figures, from which their distances are likely to differ. The centre and
/// the spread are read off the coefficients.
std::vector<Real> shiftsFor(const Monic& f) {
  const int degree = degreeOf(f);
  const Real centre = -f[degree - 1] / degree;
  const Monic centred = shiftedBy(f, centre);
  Real spread;
  for (int k = 2; k <= degree; ++k) spread = std::max(spread, nthRoot(centred[degree - k], k));
  if (spread.isZero()) return {};
  const auto place = static_cast<std::int64_t>(std::floor(spread.decades() - 0.5));
  const Real unit(Rational::fromDecimal(1, place), centre.bits());
  std::vector<Real> shifts;
  for (const int tenths : kShifts) {
    const Integer units = ((centre + spread * tenths / 10) / unit).value().toInteger(Rounding::kNearest);
    const Real shift(Rational::fromDecimal(units, place), centre.bits());
    if (!shift.isZero() && !shiftedBy(f, shift).front().isZero()) shifts.push_back(shift);
  }
  return shifts;
}

Split split(const Monic& f, std::int64_t digits) {
  Split result{f, {seekFactor(f, std::nullopt, digits)}};
  for (const Real& shift : result.attempts.back().settled ? std::vector<Real>() : shiftsFor(f)) {
    if (result.attempts.emplace_back(seekFactor(f, shift, digits)).settled) break;
  }
  const Attempt& last = result.attempts.back();
  if (!last.settled) return result;
  const RatioReading& reading = last.best.readings.back();
  result.factor = withoutNoise(inFirstUnknown(reading.factor.value(), last.substitution), digits);
  result.cofactor = withoutNoise(inFirstUnknown(reading.cofactor, last.substitution), digits);
  return result;
}

/// `least` is the lowest degree that is still parted.
void decompose(HanegraeffSteps& steps, const Monic& f, int multiplicity, std::int64_t digits, int least) {
  if (degreeOf(f) >= least && !f.front().isZero()) {
    const Split parted = steps.splits.emplace_back(split(f, digits));
    if (!parted.factor.empty()) {
      decompose(steps, parted.factor, multiplicity, digits, 3);
      decompose(steps, parted.cofactor, multiplicity, digits, 3);
      return;
    }
  }
  steps.factors.push_back({f, multiplicity});
}

std::optional<Attempt> attemptWithRepeatedRoots(const Polynomial& f, const std::vector<Factor>& parts) {
  const auto isRepeated = [](const Factor& part) {
    return part.multiplicity > 1 && !part.polynomial[0].isZero();
  };
  if (f.degree() < 3 || f[0].isZero() || !anyOf(parts, isRepeated)) return std::nullopt;
  Attempt attempt = seekFactor(atWorkingPrecision(f), std::nullopt, remainderDigits(f));
  if (attempt.settled) return std::nullopt;
  return attempt;
}

void addApproaches(std::vector<Approach>& all, const Attempt& attempt, const Monic& result, bool ofCofactor) {
  if (degreeOf(result) > 2) return;
  const std::size_t first = all.size();
  for (const Estimate& root : rootsOf(result)) all.push_back({.limit = root});
  for (const RatioReading& reading : attempt.best.readings) {
    if (reading.mu > kStepsCompared || !reading.factor || reading.cofactor.empty()) continue;
    const std::vector<Estimate> roots =
        rootsOf(inFirstUnknown(ofCofactor ? reading.cofactor : *reading.factor, attempt.substitution));
    for (std::size_t k = 0; k < roots.size(); ++k) all[first + k].stages.push_back({reading.mu, roots[k]});
  }
}

}  // namespace

HanegraeffSteps work(const Polynomial& f) {
  HanegraeffSteps steps{squareFreeParts(f)};
  steps.unreduced = attemptWithRepeatedRoots(f, steps.parts);
  // A quadratic is parted only where it is the whole problem, and has real factors.
  const bool partsQuadratic = f.degree() == 2 && f[1] * f[1] > f[0] * f[2] * 4;
  for (const Factor& part : steps.parts) {
    decompose(steps, atWorkingPrecision(part.polynomial), part.multiplicity, remainderDigits(part.polynomial),
              partsQuadratic ? 2 : 3);
  }
  return steps;
}

std::vector<Approach> approaches(const HanegraeffSteps& steps) {
  std::vector<Approach> all;
  for (const Split& parted : steps.splits) {
    if (parted.factor.empty()) continue;
    addApproaches(all, parted.attempts.back(), parted.factor, false);
    addApproaches(all, parted.attempts.back(), parted.cofactor, true);
  }
  return all;
}

}  // namespace racine::methods::hanegraeff
