#include <algorithm>

#include "expression/rational_function.hpp"
#include "expression/shape.hpp"
#include "number/ball.hpp"
#include "number/shares.hpp"
#include "polynomial/factor/factor.hpp"
#include "roots/radicals/shapes.hpp"
#include "univariate/exact_forms.hpp"

namespace racine {
namespace {

constexpr int kEverydayDegree = 40;
constexpr Work kEverydayWork = 200 * kMillisecondOfWork;
/// Up to this degree, a polynomial with few factors modulo a prime is done within `kModestWork`.
constexpr int kModestDegree = 80;
constexpr Work kModestWork = 6 * kMillisecondOfWork;
/// Seeking a fraction costs the square of this.
constexpr std::int64_t kMaxGuessBits = 4000;

std::int64_t totalDegree(const std::vector<Factor>& factors) {
  std::int64_t degree = 0;
  for (const Factor& factor : factors)
    degree += std::int64_t{factor.polynomial.degree()} * factor.multiplicity;
  return degree;
}

/// Adds a square-free polynomial to coprime ones, splitting them where they share roots with it.
void includeCoprime(std::vector<Factor>& pieces, Factor added) {
  for (std::size_t k = 0, count = pieces.size(); k < count && added.polynomial.degree() > 0; ++k) {
    const Polynomial& piece = pieces[k].polynomial;
    charge(30);
    if (piece.degree() == 1 && added.polynomial.degree() == 1 && piece != added.polynomial) continue;
    Factor common{gcd(piece, added.polynomial), pieces[k].multiplicity + added.multiplicity};
    if (common.polynomial.degree() == 0) continue;
    added.polynomial = *exactQuotient(added.polynomial, common.polynomial);
    Factor rest{*exactQuotient(piece, common.polynomial), pieces[k].multiplicity};
    pieces[k] = std::move(common);
    if (rest.polynomial.degree() > 0) pieces.push_back(std::move(rest));
  }
  if (added.polynomial.degree() > 0) pieces.push_back(std::move(added));
}

/// The parts divide the typed product, so they are the same polynomial if they have the same degree.
void splitAsTyped(std::vector<Factor>& parts, const Expression& typed, const std::string& unknown) {
  const std::vector<TypedFactor> factors = typedFactors(typed);
  if (factors.size() < 2) return;
  std::vector<Factor> pieces;
  for (const auto& [base, exponent] : factors) {
    const auto function = toRationalFunction(base, unknown);
    if (!function || function->numerator.isZero()) return;
    for (const Factor& part : squareFreeParts(function->numerator)) {
      includeCoprime(pieces, {part.polynomial, part.multiplicity * exponent});
    }
  }
  if (totalDegree(pieces) == totalDegree(parts)) parts = std::move(pieces);
}

/// (x - z)(x - conj z), if its coefficients look rational. Twice the real part is tried first, and cheaply:
/// its denominator must divide the leading coefficient.
std::optional<Polynomial> guessQuadratic(const ComplexEnclosure& box, const Dyadic& leading) {
  if (box.imaginary.lower.sign() <= 0) return std::nullopt;
  const Integer least = (box.real.lower * leading).scaled(1).toInteger(Rounding::kUp);
  if (Dyadic{least} > (box.real.upper * leading).scaled(1)) return std::nullopt;
  const auto real = simpleRational(Ball(box.real, 0).withBits(kMaxGuessBits));
  const auto heightSquared = real ? simpleRational(square(Ball(box.imaginary, kMaxGuessBits))) : std::nullopt;
  if (!heightSquared) return std::nullopt;
  return Polynomial::clearedOfFractions({*real * *real + *heightSquared, *real * -2, 1});
}

/// An irreducible polynomial that is likely to divide one with this leading coefficient.
std::optional<Polynomial> smallFactorAt(const Solution& solution, const Dyadic& leading) {
  const Value& value = solution.values[0];
  if (!value.isReal) return guessQuadratic(solution.box[0], leading);
  if (value.rational) return Polynomial::vanishingAt(*value.rational);
  if (value.quadratic && value.quadratic->coefficient.sign() > 0) return value.quadratic->minimalPolynomial();
  return std::nullopt;
}

bool hasKnownFactors(const Polynomial& f) { return isBinomial(f) || f.height() == 1; }

class Splitter {
 public:
  Splitter(const std::vector<Solution>& solutions, Work share) : solutions_(solutions), share_(share) {}

  void split(const Factor& piece, Factorisation& entries) {
    std::vector<Polynomial> found;
    Polynomial rest = piece.polynomial;
    if (rest.degree() > 2 && hasKnownFactors(rest)) {
      attempt(kEverydayWork, [&] { found = cyclotomicFactors(rest).value_or(found); });
    }
    if (found.empty()) {
      if (rest.degree() > 2 && !isBinomial(rest)) attempt(kEverydayWork, [&] { peel(rest, found); });
      search(rest, found);
    } else {
      rest = {};
    }
    const Rational centre = radicals::centroid(piece.polynomial);
    for (Polynomial& factor : found)
      entries.push_back({{std::move(factor), piece.multiplicity}, true, centre});
    if (rest.degree() > 0) entries.push_back({{std::move(rest), piece.multiplicity}});
  }

 private:
  void peel(Polynomial& rest, std::vector<Polynomial>& found) const {
    for (const Solution& solution : solutions_) {
      auto factor = smallFactorAt(solution, {rest.leading()});
      if (auto quotient = factor ? exactQuotient(rest, *factor) : std::nullopt) {
        found.push_back(std::move(*factor));
        rest = std::move(*quotient);
      }
    }
  }

  /// Leaves in `rest` what is not proved irreducible.
  void search(Polynomial& rest, std::vector<Polynomial>& found) {
    Work allowance = rest.degree() <= kModestDegree ? kModestWork : 0;
    if (rest.degree() <= kEverydayDegree) allowance = kEverydayWork;
    if (isBinomial(rest)) allowance = std::max(allowance, kModestWork + 200 * Work{rest.degree()});
    const std::size_t known = found.size();
    const Work start = workDone();
    const bool finished = attempt(std::min(allowance + share_, shareOf(shares::kStep)),
                                  [&] { findIrreducibleFactors(rest, found); });
    share_ -= std::max<Work>(workDone() - start - allowance, 0);
    if (finished) rest = {};
    for (std::size_t k = known; k < found.size() && !finished; ++k) rest = *exactQuotient(rest, found[k]);
  }

  const std::vector<Solution>& solutions_;
  Work share_;
};

}  // namespace

Factorisation factorise(const std::vector<Factor>& squareFreeParts, const std::vector<Solution>& solutions,
                        const Expression& typed, const std::string& unknown, Work share) {
  std::vector<Factor> pieces = squareFreeParts;
  attempt(kEverydayWork + share, [&] { splitAsTyped(pieces, typed, unknown); });
  Factorisation factorisation;
  Splitter splitter(solutions, share);
  for (const Factor& piece : pieces) splitter.split(piece, factorisation);
  return factorisation;
}

}  // namespace racine
