// For a positive argument, the series of ln gamma and of each of its derivatives err by less than the first
// term that is left out (DLMF 5.11(ii); for the derivatives, by Binet's integral 5.9.13, whose kernel the
// series envelops). The recurrence gamma(x + 1) = x gamma(x) first carries x to where that term is small.
#include "number/special/stirling.hpp"

#include "number/special/bernoulli.hpp"
#include "number/special/precision.hpp"

namespace racine::special {
namespace {

constexpr std::int64_t kGuardBits = 32;

/// An even count of steps. More of them spare Bernoulli numbers, whose cost is cubic.
template <class Number>
std::int64_t shiftFor(const Number& x, std::size_t degree) {
  const auto bits = double(bitsOf(x));
  const double start = (kIsBall<Number> ? std::max(bits / 3, bits * bits / 30000) : 10) + double(degree);
  return 2 * std::int64_t(std::max(0.0, start - inDoubles(x).lower + 2) / 2);
}

/// The factors x + k and x + shift - 1 - k multiply to this plus k (shift - 1 - k).
template <class Number>
Number outerPair(const Number& x, std::int64_t shift) {
  return x * (x + double(shift - 1));
}

/// x (x + 1) ... (x + shift - 1)
template <class Number>
Number risingProduct(const Number& x, std::int64_t shift) {
  const Number outer = outerPair(x, shift);
  Number product = 1;
  for (std::int64_t k = 0; 2 * k < shift; ++k) {
    charge(kCostOfTerm);
    product = product * (outer + double(k * (shift - 1 - k)));
  }
  return product;
}

/// 1/x + ... + 1/(x + shift - 1), as one fraction.
template <class Number>
Number sumOfReciprocals(const Number& x, std::int64_t shift) {
  const Number outer = outerPair(x, shift);
  Number above = 0, below = 1;
  for (std::int64_t k = 0; 2 * k < shift; ++k) {
    charge(kCostOfTerm);
    const Number pair = outer + double(k * (shift - 1 - k));
    above = above * pair + below;
    below = below * pair;
  }
  return (2 * x + double(shift - 1)) * above / below;
}

/// Adds B(2k) w(k) for k from 1 on, where w(1) is given and w(k + 1) = w(k) growth(k) / z^2. Each term is
/// computed only to the bits that the sum will keep.
template <class Number, class Growth>
Number withBernoulliTerms(Number sum, Number weight, const Number& z, const Growth& growth) {
  const Number shrink = 1 / square(z);
  const std::int64_t bits = bitsOf(z);
  for (std::size_t k = 1;; ++k) {
    charge(kCostOfTerm);
    const Number term = bernoulli(k, weight) * weight;
    const bool isLast = kIsBall<Number> ? std::int64_t(k) > bits : k == kBernoullisInDoubles;
    if (isLast || isLostIn(term, sum)) return sum + plusOrMinus(term);
    sum = sum + term;
    const std::int64_t kept = std::min(bits, bits + orderOf(term) - orderOf(sum) + 16);
    const auto [above, below] = growth(double(2 * k));
    weight = atBits(weight, kept) * atBits(shrink, kept) * above / below;
  }
}

struct GrowthOfWeight {
  double above;
  double below;
};

}  // namespace

// DLMF 5.11.1
template <class Number>
Number lnGammaByStirling(const Number& narrow) {
  const Number x = atBits(narrow, bitsOf(narrow) + kGuardBits);
  const std::int64_t shift = shiftFor(x, 0);
  const Number z = x + double(shift);
  const Number main = (z - 0.5) * ln(z) - z;
  const Number sum = withBernoulliTerms(main, 0.5 / z, z, [](double n) {
    return GrowthOfWeight{n * (n - 1), (n + 2) * (n + 1)};
  });
  return sum + ln(sqrt(2 * kernel::piLike(x)) / risingProduct(x, shift));
}

// Term d is (-1)^(d + 1) times the sum of (x + k)^-(d + 1), for d >= 1 (DLMF 5.11.2, 5.15 and 25.11.43).
template <class Number>
std::vector<Number> digammaTermsByStirling(const Number& narrow, std::size_t first, std::size_t count) {
  const Number x = atBits(narrow, bitsOf(narrow) + kGuardBits);
  const std::int64_t shift = shiftFor(x, first + count - 1);
  std::vector<Number> terms(count);
  const bool isDigammaAlone = kIsBall<Number> && first + count == 1;
  if (isDigammaAlone) terms[0] = sumOfReciprocals(x, shift);
  for (std::int64_t k = isDigammaAlone ? 0 : shift; k-- > 0;) {
    charge(kCostOfTerm * Work(count));
    const Number step = 1 / (x + double(k));
    Number power = pow(step, first + 1);
    for (std::size_t index = 0; index < count; ++index) {
      if (index > 0) power = power * step;
      terms[index] = terms[index] + power;
    }
  }
  const Number z = x + double(shift), step = 1 / z;
  for (std::size_t index = 0; index < count; ++index) {
    const auto d = double(first + index);
    const Number power = pow(step, first + index);
    const Number main = (d == 0 ? -ln(z) : power / d) + 0.5 * power * step;
    const Number sum = withBernoulliTerms(main, (d + 1) / 2 * power * square(step), z, [d](double n) {
      return GrowthOfWeight{(n + d) * (n + d + 1), (n + 1) * (n + 2)};
    });
    terms[index] = atBits(((first + index) % 2 == 0 ? -1 : 1) * (terms[index] + sum), bitsOf(narrow));
  }
  return terms;
}

template Interval lnGammaByStirling(const Interval&);
template Ball lnGammaByStirling(const Ball&);
template std::vector<Interval> digammaTermsByStirling(const Interval&, std::size_t, std::size_t);
template std::vector<Ball> digammaTermsByStirling(const Ball&, std::size_t, std::size_t);

}  // namespace racine::special
