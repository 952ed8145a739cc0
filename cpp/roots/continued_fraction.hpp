#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "number/dyadic.hpp"
#include "roots/quadratic.hpp"

namespace racine {

struct Period {
  std::size_t start = 0;
  std::vector<Integer> terms;
};

/// The start of a regular continued fraction. Every term is proved.
struct ContinuedFraction {
  std::vector<Integer> terms;
  std::optional<Period> period;
  bool finite = false;  ///< `terms` is the whole expansion
};

constexpr std::size_t kMaxPeriodLength = 10'000;

/// At most `count` terms. From an enclosure come the terms that all its numbers share.
ContinuedFraction continuedFraction(const Rational& value, std::size_t count);
ContinuedFraction continuedFraction(const Enclosure& enclosure, std::size_t count);
/// Has the period too, unless that is too long to print.
ContinuedFraction continuedFraction(const QuadraticIrrational& value, std::size_t count);

/// x = (p y + earlierP) / (q y + earlierQ), where y is what is left of x after some terms.
struct Convergents {
  Integer p = 1, earlierP = 0, q = 0, earlierQ = 1;

  static Convergents of(std::span<const Integer> terms);
  void append(const Integer& term);  ///< puts y = term + 1/y
  Rational at(const Rational& y) const;
};

/// The value of the first term, of the first two, and so on.
std::vector<Rational> convergents(const std::vector<Integer>& terms);

}  // namespace racine
