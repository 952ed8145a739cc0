#pragma once

#include <optional>

#include "number/decimal.hpp"
#include "polynomial/polynomial.hpp"

namespace racine::methods::vincent {

/// One step of Vincent (1836), section 6, from the lower value g. All of it is exact.
struct NewtonStep {
  Decimal g;  ///< the root truncated; minus its exponent is n, the count of decimals known
  Decimal value;
  Decimal slope;
  Decimal halfCurvature;          ///< f''(g) / 2
  std::optional<Rational> bound;  ///< M = f''(g') / 2f'(g), where the slope is positive
  std::int64_t boundDigits = 0;   ///< nu, such that 10^(nu - 1) <= M < 10^nu
  std::optional<Rational> h;      ///< missing where the next digit is found by signs
  bool overshot = false;          ///< the sign of f showed that g + h, truncated, was a unit too large
  Decimal next;
};

/// `f` has a positive leading coefficient and a single root above g, less than a unit of g's last place away.
/// The step gives at most `mostDecimals` decimals, which is more than g has.
NewtonStep newtonStep(const Polynomial& f, const Decimal& g, std::int64_t mostDecimals);

}  // namespace racine::methods::vincent
