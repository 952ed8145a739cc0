// A complex sum of whole multiples of logarithms, plus a constant, has a product for its exponential. Where
// that is 1 the sum is a whole number of turns, so bounds tell whether it is zero.
#include "functions/table.hpp"
#include "rewrite/complex_parts.hpp"
#include "systems/evaluate.hpp"
#include "systems/system.hpp"

namespace racine::systems {
namespace {

using algebra::Sparse;

/// The multiples become the degrees of a polynomial.
constexpr int kMaxMultiple = 16;

/// A sum of at least two logarithms with whole multiples that have no common factor, plus a constant.
struct Logarithms {
  Expression sum;
  Expression product;  ///< zero exactly where the exponential of the sum is 1
};

std::optional<Logarithms> logarithmsOf(const Sparse& f, const algebra::Ring& ring) {
  std::vector<std::pair<Expression, Integer>> multiples;
  Sparse rest = f;
  Integer unit;
  for (int v = 0; v < ring.size(); ++v) {
    if (!algebra::has(f.variables() & ring.varying(), v)) continue;
    const Sparse multiple = coefficientOf(f, v, 1);
    if (!ring[v].is(kLn) || f.degree(algebra::only(v)) > 1 || !multiple.isConstant()) return std::nullopt;
    unit = gcd(unit, multiples.emplace_back(ring[v][0], multiple.terms()[0].coefficient).second);
    rest = coefficientOf(rest, v, 0);
  }
  if (multiples.size() < 2) return std::nullopt;
  std::vector<Expression> above, below;
  for (const auto& [argument, multiple] : multiples) {
    const Integer count = abs(multiple) / unit;
    if (count > kMaxMultiple) return std::nullopt;
    (multiple.sign() > 0 ? above : below).push_back(power(argument, number(count)));
  }
  const Expression ratio = tidy(call(kExp, -ring.toExpression({rest, Sparse(unit)})), true);
  return Logarithms{ring.toExpression({f, Sparse(unit)}), productOf(above) - times(ratio, productOf(below))};
}

/// Whether a whole number of turns is zero.
Truth isNoTurn(const Piece& point, const Expression& turns) {
  const auto parts = rules::splitParts(point.resolve(turns, true), rules::Cuts::kCrossed);
  if (!parts) return Truth::kUnknown;
  const Expression angle = withExactValues(point, point.resolve(parts->imaginary));
  const Ball size = abs(boundsOn(point, {angle}, Ball::kMinBits)[0]);
  if (size.isPositive()) return Truth::kFalse;
  return (Ball(6) - size).isPositive() ? Truth::kTrue : Truth::kUnknown;
}

Outcome solveProduct(const System& system, std::size_t index, const Logarithms& logarithms) {
  const auto& [sum, product] = logarithms;
  Pieces kept;
  for (const Piece& piece : solve(system.replacing(index, {product}), system.watch.quiet())) {
    const Truth isSolution = piece.isPoint() ? isNoTurn(piece, sum) : Truth::kUnknown;
    if (isSolution == Truth::kUnknown) return std::nullopt;
    if (isSolution == Truth::kTrue) kept.push_back(piece);
  }
  return kept;
}

}  // namespace

Outcome exponentiate(const System& system) {
  for (std::size_t index = 0; system.complex && index < system.equations.size(); ++index) {
    if (const std::optional<Logarithms> logarithms = logarithmsOf(system.numerators[index], system.ring))
      return ifDecided([&] { return solveProduct(system, index, *logarithms); });
  }
  return std::nullopt;
}

}  // namespace racine::systems
