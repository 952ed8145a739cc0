#include "answer/printed_solution.hpp"

#include <algorithm>

#include "data/ranges.hpp"
#include "number/budget.hpp"

namespace racine {
namespace {

/// A continued fraction is not begun if its first terms would be longer than this.
constexpr std::int64_t kMaxFractionMagnitude = 1 << 19;

/// Where nothing proves that more precision must decide, it stops this far past what was asked.
std::int64_t farPast(std::int64_t bits) { return 2 * bits + 2048; }

/// A value that is not proved to be zero is printed as 0 only if it is zero to this many further digits.
constexpr std::int64_t kDigitsOfZero = 600;

bool passesForZero(const Enclosure& side, std::int64_t count) {
  return side.holdsZero() &&
         std::max(abs(side.lower), abs(side.upper)) < Dyadic{1, -bitsForDigits(count + kDigitsOfZero)};
}

}  // namespace

PrintedSolution::PrintedSolution(Solution solution)
    : solution_(std::move(solution)), fractions_(solution_.values.size()) {}

const Enclosure& PrintedSolution::enclosure(std::size_t part) const {
  return part % 2 == 0 ? solution_.box[part / 2].real : solution_.box[part / 2].imaginary;
}

bool PrintedSolution::isReal() const { return allOf(solution_.values, &Value::isReal); }

bool PrintedSolution::isCorrectlyRounded() const {
  for (std::size_t part = 0; part < parts_.size(); part += 2) {
    if (solution_.values[part / 2].isReal && parts_[part].count > 0 && !parts_[part].correct) return false;
  }
  return true;
}

std::optional<Rational> PrintedSolution::exactPart(std::size_t part) const {
  const Value& value = solution_.values[part / 2];
  if (part % 2 == 0) return value.rational;
  return value.isReal ? Rational() : value.imaginaryRational;
}

void PrintedSolution::narrow(std::int64_t bits) {
  if (bits <= bits_) return;
  charge(500);
  bool allExact = true;
  for (std::size_t part = 0; part < 2 * solution_.values.size(); ++part) {
    allExact = allExact && (exactPart(part) || (part % 2 == 0 && solution_.values[part / 2].quadratic));
  }
  SolutionBox box = allExact ? solution_.box : solution_.enclose(bits);
  for (std::size_t k = 0; k < box.size(); ++k) {
    if (const auto& quadratic = solution_.values[k].quadratic) box[k].real = quadratic->enclose(bits);
    if (const auto real = exactPart(2 * k)) box[k].real = Enclosure::around(*real, bits);
    if (const auto imaginary = exactPart(2 * k + 1)) box[k].imaginary = Enclosure::around(*imaginary, bits);
  }
  solution_.box = std::move(box);
  bits_ = bits;
}

std::vector<Digits> PrintedSolution::digitsOfParts(std::int64_t count) const {
  std::vector<Digits> parts;
  for (std::size_t part = 0; part < 2 * solution_.values.size(); ++part) {
    const auto exact = exactPart(part);
    if (exact && exact->isZero()) {
      parts.push_back({.exact = true, .correct = true, .count = count});
    } else {
      parts.push_back(exact ? digitsOf(*exact, count) : digitsOf(enclosure(part), count));
    }
  }
  return parts;
}

void PrintedSolution::printAsIs(std::int64_t count) {
  parts_ = digitsOfParts(count);
  count_ = count;
  for (std::size_t part = 0; part < parts_.size(); ++part) {
    if (!solution_.values[part / 2].zeroIsKnown && passesForZero(enclosure(part), count)) continue;
    count_ = std::min(count_, std::max<std::int64_t>(0, parts_[part].count));
  }
}

void PrintedSolution::print(std::int64_t count) {
  const std::int64_t needed = bitsForDigits(std::max(count + 1, kMinBoundDigits)) + 14;
  for (std::int64_t bits = std::max(needed, bits_);;) {
    narrow(bits);
    std::vector<Digits> parts = digitsOfParts(count);
    std::int64_t wanted = 0;
    for (std::size_t part = 0; part < parts.size(); ++part) {
      const Value& value = solution_.values[part / 2];
      if (parts[part].count == count) {
        const bool mustRound =
            part % 2 == 0 && value.isReal && (value.rationalIsKnown || bits < needed + 200);
        if (mustRound && !parts[part].correct) wanted = std::max(wanted, bits + 32 + (bits - needed));
      } else if (!enclosure(part).holdsZero()) {
        wanted = std::max(wanted, bits + std::max(needed - enclosure(part).accuracy(), bits / 8) + 8);
      } else if (value.zeroIsKnown || bits < farPast(needed)) {
        wanted = std::max(wanted, 2 * bits);
      } else if (!passesForZero(enclosure(part), count)) {
        // A side that does not shrink, as at a jump, leaves the solution without digits.
        if (bits > 4 * farPast(needed)) return;
        wanted = std::max(wanted, 2 * bits);
      }
    }
    if (wanted == 0) {
      parts_ = std::move(parts);
      count_ = count;
      return;
    }
    bits = wanted;
  }
}

void PrintedSolution::expandFractions(std::size_t terms) {
  for (std::size_t unknown = 0; unknown < fractions_.size(); ++unknown) {
    if (solution_.values[unknown].isReal) expandFraction(unknown, terms);
  }
}

void PrintedSolution::expandFraction(std::size_t unknown, std::size_t terms) {
  const Value& value = solution_.values[unknown];
  std::optional<ContinuedFraction>& fraction = fractions_[unknown];
  if (!fraction) fraction.emplace();
  if (value.rational || value.quadratic) {
    fraction = value.rational ? continuedFraction(*value.rational, terms)
                              : continuedFraction(*value.quadratic, terms);
    return;
  }
  if (enclosure(2 * unknown).holdsZero() && !enclosure(2 * unknown).isPoint()) return;
  const std::int64_t magnitude = std::abs(enclosure(2 * unknown).upper.magnitude());
  if (magnitude > kMaxFractionMagnitude) return;
  // A term takes 3.42 bits on average (Lochs's theorem).
  const std::int64_t expected = static_cast<std::int64_t>(terms) * 18 / 5 + magnitude + 40;
  for (std::int64_t bits = std::max(expected, bits_);; bits += bits / 2) {
    narrow(bits);
    const Enclosure& side = enclosure(2 * unknown);
    fraction =
        side.isPoint() ? continuedFraction(side.lower.toRational(), terms) : continuedFraction(side, terms);
    if (fraction->finite || fraction->terms.size() == terms) return;
    if (!value.rationalIsKnown && bits > 2 * expected + 512) return;
  }
}

}  // namespace racine
