#pragma once

#include <string>
#include <vector>

#include "expression/expression.hpp"
#include "functions/table.hpp"
#include "support/random.hpp"

namespace racine::testing {

/// A tree of at most that depth, which may use any real operation.
inline Expression randomExpression(Random& random, const std::vector<std::string>& unknowns, int depth) {
  using enum Operation;
  const auto fraction = [&] {
    return Expression::number(Rational(random.between(-6, 6), random.between(1, 4)));
  };
  if (depth == 0) {
    return random.between(0, 3) == 0 ? fraction()
                                     : Expression::unknown(unknowns[random.next() % unknowns.size()]);
  }
  const Expression first = randomExpression(random, unknowns, depth - 1);
  const int kind = random.between(0, 9);
  if (kind < 3) return call(*kFunctions[random.next() % std::size(kFunctions)], first);
  if (kind == 3) return power(first, fraction());
  constexpr Operation kBinary[] = {kSum,     kSum,      kSum,      kSum,   kProduct, kProduct,
                                   kProduct, kQuotient, kQuotient, kPower, kMin,     kMax};
  const Expression second = randomExpression(random, unknowns, random.between(0, depth - 1));
  return Expression::make(kBinary[random.between(0, 11)], {first, kind == 4 ? -second : second});
}

}  // namespace racine::testing
