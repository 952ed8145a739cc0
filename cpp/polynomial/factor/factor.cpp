#include "polynomial/factor/factor.hpp"

#include <algorithm>

#include "data/ranges.hpp"
#include "number/budget.hpp"
#include "number/invariant.hpp"
#include "polynomial/factor/zassenhaus.hpp"

namespace racine {
namespace {

constexpr int kPrimesToTry = 7;

struct Image {
  PrimeField field{0};
  std::vector<DegreePart> parts;
  int factorCount = INT32_MAX;
};

Image imageOf(const PrimeField& field, const Residues& squareFree) {
  Image image{field, splitByDegree(field, field.monic(squareFree)), 0};
  for (const DegreePart& part : image.parts) image.factorCount += part.count();
  return image;
}

/// f modulo the next odd prime that keeps its degree and keeps it square-free.
Image nextImage(const Polynomial& f, const Polynomial& slope, std::uint32_t after) {
  for (PrimeField field(primeAbove(after));; field = PrimeField(primeAbove(field.prime()))) {
    const Residues residues = field.reduce(f);
    if (int(residues.size()) <= f.degree() || field.gcd(residues, field.reduce(slope)).size() > 1) continue;
    return imageOf(field, residues);
  }
}

/// A true factor's degree is a sum of degrees of factors modulo every prime (Musser 1978).
void keepSumsOfDegrees(std::vector<bool>& possible, const Image& image) {
  charge(3 * Work(possible.size()) * image.factorCount);
  std::vector<bool> isSum(possible.size());
  isSum[0] = true;
  for (const DegreePart& part : image.parts) {
    for (int copy = 0; copy < part.count(); ++copy) {
      for (int k = int(isSum.size()) - 1; k >= part.degree; --k)
        isSum[k] = isSum[k] || isSum[k - part.degree];
    }
  }
  for (std::size_t k = 0; k < possible.size(); ++k) possible[k] = possible[k] && isSum[k];
}

void factorByPrimes(const Polynomial& f, std::vector<Polynomial>& found) {
  // Give up at once if even one prime is out of reach.
  const double n = f.degree();
  if (const double least = n * n * (n / 2 + 100); least > double(workLeft())) chargeEstimate(least);
  const Polynomial slope = derivative(f);
  std::vector<bool> possibleDegrees(f.degree() + 1, true);
  Image best;
  // While only one way to split is left, a few more primes are likely to spare the lifting.
  std::ptrdiff_t degreesLeft = 0;
  for (std::uint32_t tried = 0, prime = 2; tried < (degreesLeft <= 4 ? 2U : 1U) * kPrimesToTry; ++tried) {
    Image image = nextImage(f, slope, prime);
    prime = image.field.prime();
    keepSumsOfDegrees(possibleDegrees, image);
    degreesLeft = std::count(possibleDegrees.begin(), possibleDegrees.end(), true);
    if (degreesLeft == 2) return found.push_back(f);
    if (image.factorCount < best.factorCount) best = std::move(image);
  }
  const std::vector<Residues> factors = splitCompletely(best.field, best.parts);
  recombine(f, henselLift(f, best.field, factors, bitsToRecombine(f)), possibleDegrees, found);
}

void factorSplit(const Polynomial& f, const Polynomial& divisor, std::vector<Polynomial>& found) {
  findIrreducibleFactors(divisor, found);
  if (const auto cofactor = exactQuotient(f, divisor)) findIrreducibleFactors(*cofactor, found);
}

/// For an irreducible h, h(x^2) splits only if a root of h is a square in its field (Capelli). Then the
/// product of the roots is a square too, and every factor of h modulo a prime splits in two.
bool maySplit(const Polynomial& h, const Polynomial& inSquare) {
  if (!exactRoot(h[0] * reflected(h).leading(), 2)) return false;
  const Polynomial slope = derivative(inSquare);
  for (std::uint32_t tried = 0, prime = 2; tried < kPrimesToTry / 2; ++tried) {
    const Image image = nextImage(inSquare, slope, prime);
    prime = image.field.prime();
    if (image.factorCount < 2 * imageOf(image.field, image.field.reduce(h)).factorCount) return false;
  }
  return true;
}

void factorEven(const Polynomial& f, std::vector<Polynomial>& found) {
  std::vector<Polynomial> halves;
  findIrreducibleFactors(coefficientsFrom(f, 0, 2), halves);
  for (const Polynomial& h : halves) {
    std::vector<Integer> spread(2 * h.degree() + 1);
    for (int k = 0; k <= h.degree(); ++k) spread[2 * k] = h[k];
    const Polynomial whole(std::move(spread));
    if (maySplit(h, whole)) {
      factorByPrimes(whole, found);
    } else {
      found.push_back(whole);
    }
  }
}

}  // namespace

void findIrreducibleFactors(const Polynomial& squareFree, std::vector<Polynomial>& found) {
  RACINE_ASSERT(squareFree.degree() < 1 || content(squareFree) == 1);
  const Polynomial& f = squareFree;
  if (f.degree() < 1) return;
  if (f.degree() == 1) return found.push_back(f);
  if (f[0].isZero()) return factorSplit(f, Polynomial::monomial(1, 1), found);
  if (f.degree() == 2) {
    const auto root = exactRoot(f[1] * f[1] - f[0] * f[2] * 4, 2);
    return root ? factorSplit(f, primitivePart(Polynomial({f[1] + *root, f[2] << 1})), found)
                : found.push_back(f);
  }
  if (const auto factors = cyclotomicFactors(f)) return append(found, *factors);
  if (!isBinomial(f)) return strideOf(f) % 2 == 0 ? factorEven(f, found) : factorByPrimes(f, found);
  const auto divisor = binomialDivisor(f);
  return divisor ? factorSplit(f, *divisor, found) : found.push_back(f);
}

void sortFactors(std::vector<Factor>& factors) {
  const auto precedes = [](const Factor& a, const Factor& b) {
    const Polynomial& f = a.polynomial;
    const Polynomial& g = b.polynomial;
    if (f.degree() != g.degree()) return f.degree() < g.degree();
    if (f[0].isZero() != g[0].isZero()) return f[0].isZero();
    int power = f.degree();
    while (power > 0 && f[power] == g[power]) --power;
    return f[power] < g[power];
  };
  std::vector<Factor> sorted;
  for (Factor& factor : factors) {
    charge(10 * Work(sorted.size()));
    sorted.insert(std::upper_bound(sorted.begin(), sorted.end(), factor, precedes), std::move(factor));
  }
  factors = std::move(sorted);
}

}  // namespace racine
