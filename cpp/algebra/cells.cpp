
#include <bit>

#include "algebra/common_factors.hpp"
#include "algebra/variety.hpp"
#include "data/ranges.hpp"
#include "roots/real_root.hpp"

namespace racine::algebra {
namespace {

/// A simple number in each of the open intervals that the real roots leave.
std::vector<Rational> betweenRoots(const Polynomial& f) {
  if (f.degree() < 1) return {0};
  const std::vector<RealRoot> roots = realRoots(f);
  if (roots.empty()) return {0};
  std::vector<Rational> values{roots.back().enclosure().upper.toRational().floor() + 1};
  for (std::size_t k = roots.size() - 1; k > 0; --k) {
    const Rational lower = roots[k - 1].enclosure().upper.toRational();
    const Rational upper = roots[k].enclosure().lower.toRational();
    const Rational margin = (upper - lower) / 4;
    values.push_back(simplestBetween(lower + margin, upper - margin));
  }
  values.emplace_back(roots.front().enclosure().lower.toRational().ceil() - 1);
  return values;
}

Sparse atSample(Sparse f, const CellPoint& sample) {
  for (const Sparse& line : sample)
    f = substitute(f, std::countr_zero(line.variables()), Rational(-toDense(line)[0], toDense(line)[1]));
  return f;
}

}  // namespace

Polynomials project(const Polynomials& factors, int variable) {
  Polynomials shadows, held;
  for (const Sparse& f : factors) {
    shadows.push_back(leadingCoefficient(f, variable));
    if (!has(f.variables(), variable)) continue;
    if (f.degree(only(variable)) > 1)
      shadows.push_back(lastSubresultant(f, derivative(f, variable), variable));
    for (const Sparse& g : held) shadows.push_back(lastSubresultant(f, g, variable));
    held.push_back(f);
  }
  return shadows;
}

bool anyCell(const Polynomials& walls, Variables space, const std::function<bool(const CellPoint&)>& test) {
  if (space == 0) return test({});
  const int variable = std::countr_zero(space);
  const Variables rest = space & ~only(variable);
  const Polynomials factors = coprimeFactors(walls);
  return anyCell(rest == 0 ? Polynomials() : project(factors, variable), rest, [&](const CellPoint& below) {
    Polynomial product({1});
    for (const Sparse& f : factors) product = product * toDense(atSample(f, below));
    for (const Rational& value : betweenRoots(product)) {
      const Sparse line =
          Sparse(value.denominator()) * Sparse::variable(variable) - Sparse(value.numerator());
      if (test(with(below, line))) return true;
    }
    return false;
  });
}

}  // namespace racine::algebra
