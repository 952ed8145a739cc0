#pragma once

#include <string>
#include <vector>

#include "methods/common/reference.hpp"
#include "number/decimal.hpp"
#include "polynomial/gcd.hpp"
#include "support/random.hpp"

namespace racine::methods::testing {

/// Highest power first, as the papers print them.
inline Polynomial written(const std::vector<std::int64_t>& coefficients) {
  return Polynomial(std::vector<Integer>(coefficients.rbegin(), coefficients.rend()));
}

template <class Items, class Write>
std::string listed(const Items& items, Write write) {
  std::string text;
  for (const auto& item : items) text += (text.empty() ? "" : ", ") + write(item);
  return text;
}

inline std::string listed(const std::vector<Integer>& entries, std::int64_t exponent = 0) {
  return listed(entries, [&](const Integer& entry) { return Decimal{entry, exponent}.toString(); });
}

inline std::string rounded(const std::vector<Real>& values, int digits) {
  return listed(values, [&](const Real& value) { return value.toString(digits); });
}

class RandomPolynomials : public racine::testing::Random {
 public:
  using Random::Random;

  Polynomial dense(int degree, int size) {
    std::vector<Integer> coefficients(degree + 1, between(1, size));
    for (int power = 0; power < degree; ++power) coefficients[power] = between(-size, size);
    return primitivePart(Polynomial(std::move(coefficients)));
  }

  /// Rational roots, which may be zero, whole or repeated.
  Polynomial split(int degree) {
    Polynomial f = written({1});
    for (int k = 0; k < degree; ++k) f = f * written({between(1, 4), between(-12, 12)});
    return primitivePart(f);
  }

  /// Dense, split, a product of both, or with two roots very close together, real or not.
  Polynomial mixed() {
    const int kind = between(0, 3);
    if (kind == 0) return dense(between(1, 8), 999);
    if (kind == 1) return split(between(1, 6));
    const Polynomial first = dense(between(1, kind == 2 ? 4 : 2), 9);
    if (kind == 2) return first * split(between(1, 3));
    return primitivePart(first * first * Integer(1'000'000) + dense(1, 3));
  }
};

/// The fewest digits to which an estimate agrees with the real root of the same rank; -1 if the counts
/// differ.
inline int leastAgreement(const std::vector<Rational>& increasing, const Reference& reference) {
  if (increasing.size() != reference.roots().size()) return -1;
  int least = static_cast<int>(reference.digits());
  for (std::size_t k = 0; k < increasing.size(); ++k) {
    least = std::min(least, reference.agreement({Real(increasing[k], 512)}, k));
  }
  return least;
}

}  // namespace racine::methods::testing
