#include <algorithm>
#include <bit>

#include "number/budget.hpp"
#include "number/invariant.hpp"
#include "polynomial/factor/zassenhaus.hpp"
#include "polynomial/gcd.hpp"
#include "polynomial/polynomial.hpp"

namespace racine {
namespace {

/// With c the leading coefficient, the sums of c z and of (c z)^2 over the roots of a true factor are whole
/// numbers of at most this many bits.
std::int64_t powerSumBits(const Polynomial& f) {
  const std::int64_t scaledRoot = f.leading().bitLength() + std::max<std::int64_t>(rootBoundBits(f), 0);
  return 2 * scaledRoot + std::bit_width(unsigned(f.degree()));
}

constexpr int kFilterBits = 32;

/// What adds up over a product of lifted factors. The power sums are fractions of the modulus, in units of
/// 2^-64, so a true factor has both near zero and almost no other product does (Abbott, Shoup and Zimmermann
/// 2000).
struct Signature {
  int degree = 0;
  std::uint64_t sum = 0;
  std::uint64_t sumOfSquares = 0;

  Signature operator+(const Signature& other) const {
    return {degree + other.degree, sum + other.sum, sumOfSquares + other.sumOfSquares};
  }
  bool mayBeTrue() const {
    constexpr std::uint64_t kTolerance = std::uint64_t{2} << (64 - kFilterBits);
    return sum + kTolerance <= 2 * kTolerance && sumOfSquares + kTolerance <= 2 * kTolerance;
  }
};

Signature signatureOf(const Polynomial& g, const Integer& leading, const Integer& modulus) {
  const auto fraction = [&](const Integer& a) {
    return std::uint64_t(((centred(a, modulus) << 63) / modulus).toInt64().value_or(0)) * 2;
  };
  const int n = g.degree();
  const Integer squares = g[n - 1] * g[n - 1] - (n > 1 ? g[n - 2] << 1 : Integer());
  return {n, fraction(leading * g[n - 1]), fraction(leading * leading * squares)};
}

class SubsetSearch {
 public:
  SubsetSearch(Polynomial f, const LiftedFactors& lifted, const std::vector<bool>& possibleDegrees)
      : rest_(std::move(f)), modulus_(lifted.modulus), possibleDegrees_(possibleDegrees) {
    for (const Polynomial& factor : lifted.factors) {
      pieces_.push_back({&factor, signatureOf(factor, rest_.leading(), modulus_)});
    }
  }

  void run(std::vector<Polynomial>& found) {
    for (std::size_t size = 1; 2 * size <= pieces_.size();) {
      if (auto factor = extend(0, size, {})) {
        found.push_back(std::move(*factor));
        for (; !chosen_.empty(); chosen_.pop_back()) pieces_.erase(pieces_.begin() + chosen_.back());
      } else {
        ++size;
      }
    }
    found.push_back(rest_);
  }

 private:
  struct Piece {
    const Polynomial* factor;
    Signature signature;
  };

  /// Chooses `count` more pieces from `first` on. On success they stay chosen.
  std::optional<Polynomial> extend(std::size_t first, std::size_t count, const Signature& signature) {
    charge(20);
    if (count == 0) {
      return possibleDegrees_[signature.degree] && signature.mayBeTrue() ? divideOut() : std::nullopt;
    }
    for (std::size_t k = first; k + count <= pieces_.size(); ++k) {
      chosen_.push_back(k);
      if (auto factor = extend(k + 1, count - 1, signature + pieces_[k].signature)) return factor;
      chosen_.pop_back();
    }
    return std::nullopt;
  }

  std::optional<Polynomial> divideOut() {
    Integer constant = rest_.leading();
    for (const std::size_t k : chosen_) constant = centred(constant * (*pieces_[k].factor)[0], modulus_);
    if (constant.isZero() || !(rest_.leading() * rest_[0] % constant).isZero()) return std::nullopt;

    Polynomial product = Polynomial::monomial(rest_.leading(), 0);
    for (const std::size_t k : chosen_) product = centred(product * *pieces_[k].factor, modulus_);
    product = primitivePart(product);
    auto quotient = exactQuotient(rest_, product);
    if (!quotient) return std::nullopt;
    rest_ = std::move(*quotient);
    return product;
  }

  Polynomial rest_;
  const Integer& modulus_;
  const std::vector<bool>& possibleDegrees_;
  std::vector<Piece> pieces_;
  std::vector<std::size_t> chosen_;
};

}  // namespace

// A factor scaled to the leading coefficient of f has coefficients below 2^n times the norm of f (Mignotte).
std::int64_t bitsToRecombine(const Polynomial& f) {
  const std::int64_t mignotte = f.height() + f.degree() + std::bit_width(unsigned(f.degree())) + 1;
  return std::max(mignotte, powerSumBits(f) + kFilterBits);
}

void recombine(Polynomial f, const LiftedFactors& lifted, const std::vector<bool>& possibleDegrees,
               std::vector<Polynomial>& found) {
  RACINE_ASSERT(!f[0].isZero());
  SubsetSearch(std::move(f), lifted, possibleDegrees).run(found);
}

}  // namespace racine
