#include "methods/hanegraeff/hanegraeff.hpp"

#include <algorithm>
#include <cmath>

#include "data/ranges.hpp"
#include "number/decimal.hpp"

namespace racine::methods::hanegraeff {
namespace {

constexpr std::int64_t kMinRemainderDigits = 22;
constexpr std::int64_t kMaxExtraDigits = 40;
constexpr std::int64_t kExtraDigitsIfRounded = 4;
constexpr std::int64_t kExtraDigitsOfSquares = 3;
/// From the centre of the roots, in tenths of their spread.
constexpr std::array kShifts{5, -7, 3, -11};

/// Long coefficients allow close roots, which a remainder moves further.
std::int64_t remainderDigits(const Polynomial& f, bool isRounded = false) {
  return kMinRemainderDigits +
         std::min(digitsForBits(f.height()), isRounded ? kExtraDigitsIfRounded : kMaxExtraDigits);
}

/// A Hankel system of size k loses, to each lower degree that has not settled, fewer digits than are sought.
Monic atWorkingPrecision(const Polynomial& f, bool isRounded = false) {
  return monicOf(f, bitsForDigits(remainderDigits(f, isRounded) * (f.degree() / 2 + 1)) + 2 * f.height());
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

/// The monic polynomial in x^2 that is f(x) f(-x), but for its sign.
Monic withRootsSquared(const Monic& f) {
  const int degree = degreeOf(f);
  Monic squares(f.size());
  for (int i = 0; i <= degree; ++i) {
    for (int j = i % 2; j <= degree; j += 2) {
      squares[(i + j) / 2] = squares[(i + j) / 2] + ((degree - j) % 2 == 0 ? f[i] : -f[i]) * f[j];
    }
  }
  return squares;
}

struct Parting {
  Monic factor;
  Cofactor cofactor;
};

/// Of the real factors of degree 1 or 2 whose roots have the given squares, the one that best divides f.
std::optional<Parting> withSquareRoots(const Monic& f, const Monic& squares) {
  if (degreeOf(squares) > 2 || squares.front().isZero()) return std::nullopt;
  std::optional<Parting> best;
  const auto consider = [&](const Monic& factor) {
    const Cofactor cofactor = cofactorOf(f, factor);
    if (!best || cofactor.remainderDecades < best->cofactor.remainderDecades)
      best = Parting{factor, cofactor};
  };
  const Real size = nthRoot(squares.front(), 2);
  for (const Real& p : {size, -size}) {
    if (degreeOf(squares) == 1) {
      consider({p, 1});
      continue;
    }
    // (x^2 + s x + p)(x^2 - s x + p) is x^4 + (2p - s^2) x^2 + p^2.
    const Real s = nthRoot(2 * p - squares[1], 2);
    consider({p, s, 1});
    consider({p, -s, 1});
  }
  return best;
}

Monic inSquares(const Squaring& squaring, const Monic& factorInY) {
  return shiftedBy(inFirstUnknown(factorInY, squaring.attempt.substitution), -squaring.k);
}

/// Whether x^2 = z + k parts it. It cannot part an even polynomial, whose opposite roots share their squares.
bool splitBySquaring(Split& split, std::int64_t digits) {
  const Monic& f = split.polynomial;
  bool isEven = true;
  for (int power = 1; power <= degreeOf(f); power += 2) isEven = isEven && f[power].isZero();
  // After x = a + 1/y the roots in x may differ much in size, and dividing there would lose digits.
  if (isEven || split.attempts.back().substitution.inverted) return false;
  Squaring squaring{.squares = withoutNoise(withRootsSquared(f), digits + kExtraDigitsOfSquares)};
  const std::vector<Real> shifts = shiftsFor(squaring.squares);
  if (shifts.empty()) return false;
  squaring.k = shifts.front();
  squaring.equation = shiftedBy(squaring.squares, squaring.k);
  squaring.attempt = seekFactor(squaring.equation, std::nullopt, digits + kExtraDigitsOfSquares);
  if (!squaring.attempt.settled) return false;
  const Monic& found = squaring.attempt.best.readings.back().factor.value();
  squaring.factor = inFirstUnknown(found, squaring.attempt.substitution);
  squaring.factorOfSquares = inSquares(squaring, found);
  const std::optional<Parting> parting = withSquareRoots(f, squaring.factorOfSquares);
  if (!parting || parting->cofactor.remainderDecades > static_cast<double>(-digits)) return false;
  split.factor = withoutNoise(parting->factor, digits);
  split.cofactor = withoutNoise(parting->cofactor.polynomial, digits);
  split.squaring = std::move(squaring);
  return true;
}

Split split(const Monic& f, std::int64_t digits) {
  Split result{f, {seekFactor(f, std::nullopt, digits)}};
  if (!result.attempts.back().settled && splitBySquaring(result, digits)) return result;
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

/// The factor or the cofactor in x that a reading gives.
Monic partAt(const Split& split, const RatioReading& reading, bool ofCofactor) {
  const Monic& factor = reading.factor.value();
  if (!split.squaring)
    return inFirstUnknown(ofCofactor ? reading.cofactor : factor, split.attempts.back().substitution);
  const std::optional<Parting> parting =
      withSquareRoots(split.polynomial, inSquares(*split.squaring, factor));
  if (!parting) return {};
  return ofCofactor ? parting->cofactor.polynomial : parting->factor;
}

void addApproaches(std::vector<Approach>& all, const Split& split, bool ofCofactor) {
  const Monic& result = ofCofactor ? split.cofactor : split.factor;
  const Attempt& attempt = split.squaring ? split.squaring->attempt : split.attempts.back();
  if (degreeOf(result) > 2) return;
  const std::size_t first = all.size();
  for (const Estimate& root : rootsOf(result)) all.push_back({.limit = root});
  for (const RatioReading& reading : attempt.best.readings) {
    if (reading.mu > kStepsCompared || !reading.factor || reading.cofactor.empty()) continue;
    const Monic part = partAt(split, reading, ofCofactor);
    if (part.empty()) continue;
    const std::vector<Estimate> roots = rootsOf(part);
    for (std::size_t k = 0; k < roots.size(); ++k) all[first + k].stages.push_back({reading.mu, roots[k]});
  }
}

}  // namespace

HanegraeffSteps work(const Polynomial& f, bool isRounded) {
  HanegraeffSteps steps{.parts = squareFreeParts(f), .isRounded = isRounded};
  steps.unreduced = attemptWithRepeatedRoots(f, steps.parts);
  // A quadratic is parted only where it is the whole problem, and has real factors.
  const bool partsQuadratic = f.degree() == 2 && f[1] * f[1] > f[0] * f[2] * 4;
  for (const Factor& part : steps.parts) {
    decompose(steps, atWorkingPrecision(part.polynomial, isRounded), part.multiplicity,
              remainderDigits(part.polynomial, isRounded), partsQuadratic ? 2 : 3);
  }
  return steps;
}

std::vector<Approach> approaches(const HanegraeffSteps& steps) {
  std::vector<Approach> all;
  for (const Split& parted : steps.splits) {
    if (parted.factor.empty()) continue;
    addApproaches(all, parted, false);
    addApproaches(all, parted, true);
  }
  return all;
}

}  // namespace racine::methods::hanegraeff
