#include "number/special/bessel.hpp"

#include "functions/special/real_entry.hpp"
#include "number/special/precision.hpp"

namespace racine {
namespace {

using special::BesselKind;
using enum BesselKind;

/// By x^2 y'' + x y' = (n^2 -+ x^2) y, for an x that keeps away from zero.
template <class Number>
std::vector<Number> termsByEquation(BesselKind kind, int n, const Number& x, const Number& value,
                                    const Number& slope, std::size_t count) {
  const double side = isModified(kind) ? -1 : 1;
  const Number step = 1 / x, stepSquared = square(step);
  std::vector<Number> c{value, slope};
  for (std::size_t place = 0; c.size() < count; ++place) {
    charge(2 * special::kCostOfTerm);
    const auto k = double(place);
    Number sum = (k + 1) * (2 * k + 1) * step * c[place + 1] +
                 ((k * k - double(n) * n) * stepSquared + side) * c[place];
    if (place >= 1) sum = sum + 2 * side * step * c[place - 1];
    if (place >= 2) sum = sum + side * stepSquared * c[place - 2];
    c.push_back(sum / (-(k + 1) * (k + 2)));
  }
  return c;
}

/// For J or I: each derivative is half the difference, or the sum, of those of the orders on each side.
template <class Number>
std::vector<Number> termsByNeighbours(BesselKind kind, int n, const Number& x, std::size_t count) {
  std::vector<Number> row, c;
  for (int order = n - int(count) + 1; order < n + int(count); ++order)
    row.push_back((kind == kJ && order < 0 && order % 2 != 0 ? -1 : 1) *
                  special::bessel(kind, std::abs(order), x));
  while (true) {
    c.push_back(row[row.size() / 2]);
    if (row.size() == 1) return c;
    charge(special::kCostOfTerm * Work(row.size()));
    for (std::size_t k = 0; k + 2 < row.size(); ++k)
      row[k] = (kind == kJ ? row[k] - row[k + 2] : row[k] + row[k + 2]) / double(2 * c.size());
    row.resize(row.size() - 2);
  }
}

template <BesselKind kKind>
Function besselEntry(int n);

template <BesselKind kKind>
Expression besselOf(int n, const Expression& u) {
  return call(entryOfOrder<besselEntry<kKind>>(n), u);
}

template <BesselKind kKind>
Expression slopeOf(const Expression& u, const Expression& f) {
  const int n = orderOfCall(f);
  const Expression above = besselOf<kKind>(n + 1, u);
  if (n == 0) return kKind == kI ? above : -above;
  const Expression below = besselOf<kKind>(n - 1, u);
  const Expression half = (isModified(kKind) ? below + above : below - above) / number(2);
  return kKind == kK ? -half : half;
}

/// The first term of Hankel's expansion. From n^2 + 1 on, the bound on the rest that the kernel uses is below
/// 10 (n^2 + 1) / u.
LocalFormula farOut(BesselKind kind, int n, const Expression& u) {
  const Expression start = number(Integer(n) * n + 1), error = number(10) * start * eitherWay() / u;
  const Expression scale = number(1) / call(kSqrt, number(2) * pi() * u);
  if (isModified(kind))
    return {(kind == kI ? call(kExp, u) : pi() * call(kExp, -u)) * scale * (number(1) + error), u - start};
  return {number(2) * scale * (call(kind == kJ ? kCos : kSin, u - piTimes({2 * n + 1, 4})) + error),
          u - start};
}

/// For Y or K up to 1/2, the first terms of DLMF 10.8.1 and 10.31.1. The others come to less than u, in
/// proportion for n >= 1.
LocalFormula besideZero(BesselKind kind, int n, const Expression& u) {
  const Expression error = eitherWay() * u;
  const Expression ofK = n == 0 ? call(kDigamma, number(1)) - call(kLn, u / number(2)) + error
                                : number(factorial(n - 1) << (n - 1)) * raisedTo(u, -n) * (number(1) + error);
  return {kind == kK ? ofK : number(-2) / pi() * ofK, number({1, 2}) - u};
}

/// Past this order, Taylor's formula would need too many derivatives to reach the first term.
constexpr int kMaxOrderForTaylor = 8;

/// For J or I, two terms of the power series. While |u| < 1, the rest is less than twice the third.
LocalFormula besideHighZero(BesselKind kind, int n, const Expression& u) {
  const Expression second = number({kind == kJ ? -1 : 1, 4 * (n + 1)}) * squared(u);
  const Expression rest = number({1, 16 * (n + 1) * (n + 2)}) * someShare() * raisedTo(u, 4);
  return {number({1, factorial(n) << n}) * raisedTo(u, n) * (number(1) + second + rest),
          number(1) - squared(u)};
}

std::optional<LocalFormula> estimateOf(BesselKind kind, int n, const Expression& u, const Destination& to) {
  if (isSecondKind(kind) && to.side < 0) return std::nullopt;
  if (to.point && !to.point->isZero()) return std::nullopt;
  if (to.point && isSecondKind(kind)) return besideZero(kind, n, u);
  if (to.point) return n > kMaxOrderForTaylor ? std::optional(besideHighZero(kind, n, u)) : std::nullopt;
  LocalFormula far = farOut(kind, n, number(to.side) * u);
  if (to.side < 0 && n % 2 != 0) far.formula = -far.formula;
  return far;
}

template <BesselKind kKind>
Function besselEntry(int n) {
  constexpr std::string_view kTexts[] = {"besselj", "bessely", "besseli", "besselk"};
  constexpr std::string_view kLetters[] = {"J", "Y", "I", "K"};
  const Kernels kernels(
      n, [](int order, const auto& x) { return special::bessel(kKind, order, x.value); },
      [](int order, const auto& x, const auto& f) { return special::slopeOfBessel(kKind, order, x, f); },
      [](int order, const auto& u, const auto& f, const auto& slope) {
        const bool isClearOfZero = isSecondKind(kKind) || (abs(u[0]) - 1).isPositive();
        return taylor::composed(isClearOfZero ? termsByEquation(kKind, order, u[0], f, slope, u.size())
                                              : termsByNeighbours(kKind, order, u[0], u.size()),
                                u);
      });
  // The first positive zero of J or Y is beyond n (DLMF 10.21.3).
  const KnownZeros zeros(n > 0 && !isSecondKind(kKind), isModified(kKind) ? kInfinity : n);
  const auto estimate = [](const Expression& f, const Destination& to) {
    return estimateOf(kKind, orderOfCall(f), f[0], to);
  };
  const ExactValues atZero{n == 0 ? onlyAt<0, 1> : onlyAt<0, 0>, false};
  return ofReals({.text = kTexts[int(kKind)], .latex = kLetters[int(kKind)], .order = n},
                 {isSecondKind(kKind) ? kPositiveReals : kAllReals, kNoBreaks, zeros, kernels, kNotKnown,
                  kCostOfTwoSeries, kNotKnown, estimate},
                 slopeOf<kKind>, kNotKnown, isSecondKind(kKind) ? Fact<ExactValues>(kNotKnown) : atZero);
}

}  // namespace

const Function& besselJ(int order) { return entryOfOrder<besselEntry<kJ>>(order); }
const Function& besselY(int order) { return entryOfOrder<besselEntry<kY>>(order); }
const Function& besselI(int order) { return entryOfOrder<besselEntry<kI>>(order); }
const Function& besselK(int order) { return entryOfOrder<besselEntry<kK>>(order); }

}  // namespace racine
