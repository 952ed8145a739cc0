#include "expression/build.hpp"
#include "functions/table.hpp"
#include "number/invariant.hpp"
#include "roots/radicals/shapes.hpp"

namespace racine::radicals {
namespace {

/// The angle of [0, pi] whose cosine has this sign and this square.
Sum angleWithCosine(int sign, const Rational& square) {
  // For squares of 1, 2 and 3 quarters.
  constexpr int kPartsOfHalfTurn[] = {3, 4, 6};
  const Rational quarters = square * 4;
  if (!quarters.isInteger()) return RadicalTerm{1, {call(kAcos, writeSum(Sum(radical(square, 2)) * sign))}};
  const Rational acute(1, kPartsOfHalfTurn[int(quarters.toDouble()) - 1]);
  return RadicalTerm{sign > 0 ? acute : 1 - acute, {pi()}};
}

/// Viète: t = 2 sqrt(m) cos(a) turns t^3 = 3 m t + 2 h into cos(3a) = h / m^(3/2).
std::vector<ComplexSum> byCosines(const Rational& m, const Rational& h) {
  const Sum angle = angleWithCosine(h.sign(), h * h / pow(m, 3));
  const Sum turn = RadicalTerm{2, {pi()}};
  std::vector<ComplexSum> roots;
  for (const Sum& triple : {turn + angle, turn + angle * -1, angle})
    roots.push_back({radical(m * 4, 2) * RadicalTerm{1, {call(kCos, writeSum(triple * Rational(1, 3)))}}});
  return roots;
}

/// Cardano: t = u + v, where u v = m and u^3 + v^3 = 2 h. Each radicand is written positive.
std::vector<ComplexSum> byCubeRoots(const Rational& m, const Rational& h) {
  const Sum gap = radical(h * h - pow(m, 3), 2);
  const Sum u = rootOfSum(Sum(abs(h)) + gap, 3);
  const Sum v = Sum(rootOfSum((Sum(abs(h)) + gap * -1) * m.sign(), 3)) * m.sign();
  const Sum real = (u + v) * h.sign();
  const Sum height = radical(Rational(3, 4), 2) * asTerm(u + v * -1);
  return {{real}, {real * Rational(-1, 2), height * -1}, {real * Rational(-1, 2), height}};
}

}  // namespace

std::vector<ComplexSum> cubicRoots(const Polynomial& f) {
  RACINE_ASSERT(f.degree() == 3);
  // With x = centre + t / scale, the centre and the radicals come over one denominator.
  const Rational centre = centroid(f);
  const Rational scale = centre.denominator();
  const Rational m = evaluate(derivative(f), centre) * pow(scale, 2) / (f.leading() * -3);
  const Rational h = evaluate(f, centre) * pow(scale, 3) / (f.leading() * -2);
  std::vector<ComplexSum> roots = h * h < pow(m, 3) ? byCosines(m, h) : byCubeRoots(m, h);
  for (ComplexSum& root : roots) root = {Sum(centre) + root.real * (1 / scale), root.imaginary * (1 / scale)};
  return roots;
}

std::size_t placeAmongCubicRoots(const Polynomial& f, const plane::Narrowing& root, bool isReal) {
  if (!isReal) return signOfPart(root, &ComplexEnclosure::imaginary) < 0 ? 1 : 2;
  // The middle root is the one at which f falls, and the centre lies between the other two.
  const plane::Values slope(derivative(f * f.leading()));
  if (signOfPart([&](std::int64_t bits) { return slope.over(root(bits)); }, &ComplexEnclosure::real) < 0)
    return 1;
  return signOfPart(offsetFrom(root, centroid(f), 0), &ComplexEnclosure::real) < 0 ? 0 : 2;
}

}  // namespace racine::radicals
