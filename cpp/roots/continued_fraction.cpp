#include "roots/continued_fraction.hpp"

#include <algorithm>
#include <utility>

#include "number/shares.hpp"

namespace racine {
namespace {

struct RawFraction {
  Integer top;
  Integer bottom;
};

/// y from x. Both parts have the determinant's sign, because y is positive.
RawFraction restAfter(const Convergents& c, const RawFraction& x) {
  return {abs(c.earlierQ * x.top - c.earlierP * x.bottom), abs(c.p * x.bottom - c.q * x.top)};
}

Convergents operator*(const Convergents& a, const Convergents& next) {
  return {a.p * next.p + a.earlierP * next.q, a.p * next.earlierP + a.earlierP * next.earlierQ,
          a.q * next.p + a.earlierQ * next.q, a.q * next.earlierP + a.earlierQ * next.earlierQ};
}

/// Takes the terms that all numbers between two positive fractions share. Long fractions are first cut to
/// their leading half, outward: what that wider range shares, this one does too (Lehmer's idea, recursively).
class TermExpansion {
 public:
  TermExpansion(std::vector<Integer>& terms, std::size_t count) : terms_(terms), count_(count) {}

  Convergents run(RawFraction low, RawFraction high) {
    constexpr std::int64_t kHalvingFromBits = 120;
    Convergents taken;
    const std::int64_t half = low.bottom.bitLength() / 2;
    while (terms_.size() < count_ && !low.bottom.isZero() && !high.bottom.isZero()) {
      const std::int64_t length = std::min(low.bottom.bitLength(), high.bottom.bitLength());
      const std::int64_t kept = std::min(half, length - 1);
      if (2 * kept >= kHalvingFromBits) {
        const std::size_t before = terms_.size();
        const std::int64_t lowCut = low.bottom.bitLength() - kept;
        const std::int64_t highCut = high.bottom.bitLength() - kept;
        const Convergents leading = run({low.top >> lowCut, (low.bottom >> lowCut) + 1},
                                        {(high.top >> highCut) + 1, high.bottom >> highCut});
        if (terms_.size() > before) {
          low = restAfter(leading, low);
          high = restAfter(leading, high);
          if ((terms_.size() - before) % 2 != 0) std::swap(low, high);
          taken = taken * leading;
          continue;
        }
      }
      if (!takeOne(low, high)) break;
      taken.append(terms_.back());
    }
    return taken;
  }

  bool takeOne(RawFraction& low, RawFraction& high) {
    Division division = divide(low.top, low.bottom);
    Integer highRest = high.top - division.quotient * high.bottom;
    if (highRest >= high.bottom) return false;
    // If the low end is whole, some number in the range ends here: the term stands, and nothing after it.
    RawFraction newLow{std::move(high.bottom), std::move(highRest)};
    high = {std::move(low.bottom), std::move(division.remainder)};
    low = std::move(newLow);
    terms_.push_back(std::move(division.quotient));
    return true;
  }

 private:
  std::vector<Integer>& terms_;
  std::size_t count_;
};

std::vector<Integer> sharedTerms(const RawFraction& low, const RawFraction& high, std::size_t count) {
  std::vector<Integer> terms;
  const Integer first = floorDivide(low.top, low.bottom);
  if (count == 0 || first != floorDivide(high.top, high.bottom)) return terms;
  terms.push_back(first);
  TermExpansion(terms, count)
      .run({high.bottom, high.top - first * high.bottom}, {low.bottom, low.top - first * low.bottom});
  return terms;
}

RawFraction toFraction(const Dyadic& x) {
  if (x.exponent >= 0 || x.isZero()) return {x.mantissa << x.exponent, 1};
  return {x.mantissa, Integer(1) << -x.exponent};
}

/// (p + sqrt(d)) / q, where q divides d - p^2, so that each step stays in whole numbers.
class Surd {
 public:
  explicit Surd(const QuadraticIrrational& value) {
    const Polynomial f = value.minimalPolynomial();
    const int side = value.coefficient.sign();
    p_ = -f[1] * side;
    q_ = f[2] * (2 * side);
    earlierQ_ = -f[0] * (2 * side);
    floorRoot_ = floorSqrt(f[1] * f[1] - f[0] * f[2] * 4);
  }

  /// Above 1, with its conjugate in (-1, 0): by Galois's theorem, exactly where the period has begun.
  bool isReduced() const {
    return p_.sign() > 0 && p_ <= floorRoot_ && floorRoot_ - p_ < q_ && q_ <= floorRoot_ + p_;
  }
  bool operator==(const Surd& other) const { return p_ == other.p_ && q_ == other.q_; }

  Integer takeTerm() {
    Integer term = floorDivide(p_ + floorRoot_ + (q_.sign() < 0 ? 1 : 0), q_);
    Integer nextP = term * q_ - p_;
    earlierQ_ += term * (p_ - nextP);
    std::swap(q_, earlierQ_);
    p_ = std::move(nextP);
    return term;
  }

 private:
  Integer p_, q_, earlierQ_, floorRoot_;
};

std::optional<Period> periodOf(Surd surd) {
  Period period;
  for (; !surd.isReduced(); ++period.start) surd.takeTerm();
  const Surd first = surd;
  do {
    if (period.terms.size() == kMaxPeriodLength) return std::nullopt;
    period.terms.push_back(surd.takeTerm());
  } while (!(surd == first));
  return period;
}

}  // namespace

ContinuedFraction continuedFraction(const Rational& value, std::size_t count) {
  const RawFraction fraction{value.numerator(), value.denominator()};
  ContinuedFraction result{sharedTerms(fraction, fraction, count + 1)};
  result.finite = result.terms.size() <= count;
  if (!result.finite) result.terms.pop_back();
  return result;
}

ContinuedFraction continuedFraction(const Enclosure& enclosure, std::size_t count) {
  return {sharedTerms(toFraction(enclosure.lower), toFraction(enclosure.upper), count)};
}

ContinuedFraction continuedFraction(const QuadraticIrrational& value, std::size_t count) {
  ContinuedFraction result;
  Surd surd(value);
  attempt(std::min(shareOf(shares::kMinorStep), 100 * kMillisecondOfWork),
          [&] { result.period = periodOf(surd); });
  while (result.terms.size() < count) result.terms.push_back(surd.takeTerm());
  return result;
}

Convergents Convergents::of(std::span<const Integer> terms) {
  Convergents last;
  for (const Integer& term : terms) last.append(term);
  return last;
}

void Convergents::append(const Integer& term) {
  std::swap(p, earlierP += term * p);
  std::swap(q, earlierQ += term * q);
}

Rational Convergents::at(const Rational& y) const {
  return {p * y.numerator() + earlierP * y.denominator(), q * y.numerator() + earlierQ * y.denominator()};
}

std::vector<Rational> convergents(const std::vector<Integer>& terms) {
  std::vector<Rational> values;
  Convergents running;
  for (const Integer& term : terms) {
    running.append(term);
    values.push_back(Rational::fromCoprime(running.p, running.q));
  }
  return values;
}

}  // namespace racine
