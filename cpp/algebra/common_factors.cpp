#include "algebra/common_factors.hpp"

#include <bit>
#include <utility>

#include "polynomial/gcd.hpp"

namespace racine::algebra {
namespace {

/// The gcd of `common` and of the coefficients of f in one variable.
Sparse gcdWithCoefficients(Sparse common, const Sparse& f, int variable) {
  for (int k = f.degree(only(variable)); k >= 0 && !common.isConstant(); --k)
    if (const Sparse coefficient = coefficientOf(f, variable, k); !coefficient.isZero())
      common = gcd(common, coefficient);
  return primitivePart(common);
}

Sparse contentIn(const Sparse& f, int variable) {
  return gcdWithCoefficients(leadingCoefficient(f, variable), f, variable);
}

/// f at fixed values of every other variable.
Polynomial image(Sparse f, int variable) {
  const Variables others = f.variables() & ~only(variable);
  for (int v = 0; others >> v; ++v)
    if (has(others, v)) f = substitute(f, v, 11 + v * (v + 6));
  return toDense(f);
}

/// A common factor that held the variable would survive in any image that keeps the degree of f.
bool plainlyCoprimeIn(const Sparse& f, const Sparse& g, int variable) {
  const Polynomial first = image(f, variable);
  return first.degree() == f.degree(only(variable)) && gcd(first, image(g, variable)).degree() == 0;
}

Sparse pseudoRemainder(Sparse f, const Sparse& g, int variable) {
  const int degree = g.degree(only(variable));
  const Sparse leading = leadingCoefficient(g, variable);
  for (int k = f.degree(only(variable)); k >= degree; --k)
    f = f * leading - coefficientOf(f, variable, k) * Sparse(1, Exponents::power(variable, k - degree)) * g;
  return f;
}

/// A factor of f other than 1 and f, where its derivative or its coefficients show one.
std::optional<Sparse> properFactor(const Sparse& f) {
  const Variables variables = f.variables();
  for (int v = 0; variables >> v; ++v) {
    if (!has(variables, v)) continue;
    if (coefficientOf(f, v, 0).isZero() && f.degree() > 1) return Sparse::variable(v);
    if (Sparse common = gcd(f, derivative(f, v)); !common.isConstant()) return common;
  }
  return std::nullopt;
}

}  // namespace

Sparse lastSubresultant(Sparse f, Sparse g, int variable) {
  const Variables x = only(variable);
  if (f.degree(x) < g.degree(x)) std::swap(f, g);
  Sparse leading(1), scale(1);
  while (g.degree(x) > 0) {
    const int gap = f.degree(x) - g.degree(x);
    const Sparse remainder = pseudoRemainder(f, g, variable);
    if (remainder.isZero()) break;
    f = std::exchange(g, *exactQuotient(remainder, leading * pow(scale, gap)));
    leading = leadingCoefficient(f, variable);
    if (gap > 0) scale = *exactQuotient(pow(leading, gap), pow(scale, gap - 1));
  }
  return g;
}

Sparse gcd(const Sparse& f, const Sparse& g) {
  const Variables shared = f.variables() & g.variables();
  if (shared == 0) return Sparse(1);
  const int variable = std::countr_zero(shared);
  if ((f.variables() | g.variables()) == only(variable))
    return toSparse(gcd(toDense(f), toDense(g)), variable);
  if (exactQuotient(f, primitivePart(g))) return primitivePart(g);
  Sparse content = gcdWithCoefficients(contentIn(f, variable), g, variable);
  if (plainlyCoprimeIn(f, g, variable)) return content;
  const Sparse last = lastSubresultant(f, g, variable);
  return primitivePart(content * *exactQuotient(last, contentIn(last, variable)));
}

Polynomials coprimeFactors(Polynomials polynomials) {
  Polynomials factors;
  while (!polynomials.empty()) {
    const Sparse f = primitivePart(std::move(polynomials.back()));
    polynomials.pop_back();
    if (f.isConstant()) continue;
    std::optional<Sparse> common = properFactor(f);
    for (auto known = factors.begin(); !common && known != factors.end(); ++known) {
      Sparse shared = gcd(f, *known);
      if (shared.isConstant()) continue;
      polynomials.push_back(*exactQuotient(*known, shared));
      common = std::move(shared);
      factors.erase(known);
      break;
    }
    if (common) {
      polynomials.push_back(*exactQuotient(f, *common));
      polynomials.push_back(*common);
    } else {
      factors.push_back(f);
    }
  }
  return factors;
}

}  // namespace racine::algebra
