// The roots of a number that is itself written in radicals.
#include "expression/build.hpp"
#include "functions/table.hpp"
#include "roots/radicals/higher/towers.hpp"
#include "roots/radicals/shapes.hpp"

namespace racine::radicals {
namespace {

/// The square of the only irrational term, if that is a multiple of the square root of a number.
std::optional<Rational> squareOfSurd(const Sum& sum) {
  if (sum.terms.size() != 1 || sum.terms[0].factors.size() != 1) return std::nullopt;
  const Expression& factor = sum.terms[0].factors[0];
  if (!factor.is(kSqrt) || !factor[0].is(Operation::kNumber)) return std::nullopt;
  return pow(sum.terms[0].coefficient, 2) * factor[0].value();
}

Sum positiveRoot(const Sum& positive, int order) {
  if (const std::optional<Rational> square = squareOfSurd(positive)) {
    if (positive.rational.isZero()) return radical(*square, 2 * order);
    if (order == 2) return nestedSquareRoot(positive.rational, positive.terms[0].coefficient.sign(), *square);
  }
  return rootOfSum(positive, order);
}

/// Takes apart what `writeSum` wrote, so that like terms can meet again.
Sum readSum(const Expression& e) {
  using enum Operation;
  if (e.is(kNumber)) return e.value();
  if (e.is(kNegate)) return readSum(e[0]) * -1;
  if (e.is(kQuotient) && e[1].is(kNumber)) return readSum(e[0]) * (1 / e[1].value());
  if (!e.is(kSum) && !e.is(kProduct)) return RadicalTerm{1, {e}};
  Sum whole = readSum(e[0]);
  for (std::size_t k = 1; k < e.operands().size(); ++k)
    whole = e.is(kSum) ? whole + readSum(e[k]) : productOfSums(whole, readSum(e[k]));
  return whole;
}

Sum piSum(const Rational& halfTurns) { return RadicalTerm{halfTurns, {pi()}}; }

/// cos(pi * halfTurns), in radicals for a multiple of 30 or 45 degrees.
RadicalTerm cosineOf(Rational halfTurns) {
  halfTurns = abs(halfTurns - Rational(((halfTurns + 1) / 2).floor()) * 2);
  if (const std::optional<int> quarters = squaredCosineInQuarters(halfTurns))
    return radical(Rational(*quarters, 4), 2) * RadicalTerm{halfTurns * 2 < 1 ? 1 : -1};
  return {1, {call(kCos, piTimes(halfTurns))}};
}

/// sin(pi * halfTurns), in the same way.
RadicalTerm sineOf(Rational halfTurns) {
  halfTurns -= Rational(((halfTurns + 1) / 2).floor()) * 2;
  if (squaredCosineInQuarters(abs(halfTurns))) return cosineOf(Rational(1, 2) - halfTurns);
  return {halfTurns.sign(), {call(kSin, piTimes(abs(halfTurns)))}};
}

/// An argument of a number that is not real.
Sum argumentOf(const ComplexSum& z, const Sum& norm) {
  const int up = signOfSum(z.imaginary);
  if (z.real.isPlainlyZero()) return piSum(Rational(up, 2));
  if (z.real.terms.empty()) {
    const int across = z.real.rational.sign();
    const Expression slope = writeSum(z.imaginary * (up / abs(z.real.rational)));
    return Sum(RadicalTerm{up * across, {call(kAtan, slope)}}) + piSum(across < 0 ? 1 : 0);
  }
  const Sum modulus = positiveRoot(norm, 2);
  const Expression cosine = modulus.terms.empty() ? writeSum(z.real * (1 / modulus.rational))
                                                  : writeSum(z.real) / writeSum(modulus);
  return RadicalTerm{up, {call(kAcos, cosine)}};
}

}  // namespace

Sum productOfSums(const Sum& a, const Sum& b) {
  if (a.terms.empty()) return b * a.rational;
  return b.terms.empty() ? a * b.rational : asTerm(a) * asTerm(b);
}

Sum squareOfSum(const Sum& sum) {
  if (const std::optional<Rational> square = squareOfSurd(sum))
    return Sum(pow(sum.rational, 2) + *square) + Sum(sum.terms[0]) * (sum.rational * 2);
  const RadicalTerm term = asTerm(sum);
  const auto squareOfFactor = [](const Expression& factor) {
    return readSum(factor.is(kSqrt) ? factor[0] : squared(factor));
  };
  Sum square = pow(term.coefficient, 2);
  for (const Expression& factor : term.factors) square = productOfSums(square, squareOfFactor(factor));
  return square;
}

ComplexSum squareRootOf(const ComplexSum& radicand) {
  const auto& [across, up] = radicand;
  if (up.isPlainlyZero()) {
    if (signOfSum(across) > 0) return {positiveRoot(across, 2)};
    return {{}, positiveRoot(across * -1, 2)};
  }
  const Sum modulus = positiveRoot(squareOfSum(across) + squareOfSum(up), 2);
  const Rational half(1, 2);
  return {positiveRoot((modulus + across) * half, 2),
          positiveRoot((modulus + across * -1) * half, 2) * signOfSum(up)};
}

ComplexSum logarithmOfSum(const ComplexSum& z) {
  const auto ln = [](const Sum& positive) {
    return positive.terms.empty() && positive.rational == 1 ? Sum()
                                                            : RadicalTerm{1, {call(kLn, writeSum(positive))}};
  };
  if (z.imaginary.isPlainlyZero()) {
    const int sign = signOfSum(z.real);
    return {ln(z.real * sign), piSum(sign < 0 ? 1 : 0)};
  }
  const Sum norm = squareOfSum(z.real) + squareOfSum(z.imaginary);
  return {ln(norm) * Rational(1, 2), argumentOf(z, norm)};
}

std::vector<ComplexSum> rootsOnCircle(const RadicalTerm& modulus, const Sum& angle, int order) {
  const bool isPartOfTurn = angle.isPlainlyZero() || (angle.rational.isZero() && angle.terms.size() == 1 &&
                                                      angle.terms[0].factors == std::vector{pi()});
  std::vector<ComplexSum> roots;
  for (int k = -((order - 1) / 2); k <= order / 2; ++k) {
    charge(5000);
    const Sum share = (angle + piSum(2 * k)) * Rational(1, order);
    if (isPartOfTurn) {
      const Rational halfTurns = asTerm(share).coefficient;
      const bool isInRadicals = squaredCosineInQuarters(halfTurns - Rational(halfTurns.floor())).has_value();
      const auto scaled = [&](const RadicalTerm& part) {
        return isInRadicals ? part * modulus : modulus * part;
      };
      roots.push_back({scaled(cosineOf(halfTurns)), scaled(sineOf(halfTurns))});
    } else {
      // The angle is written with no leading minus sign.
      const RadicalTerm whole = asTerm(share);
      const Expression written = signedProduct({abs(whole.coefficient), whole.factors});
      roots.push_back({modulus * RadicalTerm{1, {call(kCos, written)}},
                       modulus * RadicalTerm{whole.coefficient.sign(), {call(kSin, written)}}});
    }
  }
  return roots;
}

std::vector<ComplexSum> rootsOfNumber(const ComplexSum& radicand, int order, bool realOnly) {
  const int sign = radicand.imaginary.isPlainlyZero() ? signOfSum(radicand.real) : 0;
  if (realOnly && (sign == 0 || (sign < 0 && order % 2 == 0))) return {};
  if (order == 2) {
    const ComplexSum root = squareRootOf(radicand);
    return {root, {root.real * -1, root.imaginary * -1}};
  }
  if (sign == 0) {
    const Sum norm = squareOfSum(radicand.real) + squareOfSum(radicand.imaginary);
    return rootsOnCircle(asTerm(positiveRoot(norm, 2 * order)), argumentOf(radicand, norm), order);
  }
  const Sum modulus = positiveRoot(radicand.real * sign, order);
  if (!realOnly) return rootsOnCircle(asTerm(modulus), piSum(sign < 0 ? 1 : 0), order);
  if (order % 2 != 0) return {{modulus * sign}};
  return {{modulus}, {modulus * -1}};
}

}  // namespace racine::radicals
