#include "number/special/gamma.hpp"

#include "functions/derivative.hpp"
#include "functions/special/real_entry.hpp"
#include "number/special/precision.hpp"

namespace racine {
namespace {

/// The recurrence is followed no further, for exact values and beside poles.
constexpr int kMaxWholeArgument = 20000;
constexpr int kMaxShift = 300;

/// Zero at 0, -1, -2 and so on.
Expression zeroAtPoles(const Expression& u) {
  return call(kSin, pi() * Expression::make(Operation::kMin, {u, number({1, 2})}));
}
constexpr Breaks kPoles(zeroAtPoles, Regularity::kSmooth);
constexpr OwnBreaks kJudgeOfPoles(
    [](const auto& x) {
      return !special::mayHoldPole(x) ? Regularity::kSmooth
             : x.isPoint()            ? Regularity::kUndefined
                                      : Regularity::kUnknown;
    },
    nullptr, nullptr);

template <class Number>
Number digamma(const Number& x) {
  return special::digammaTerms(x, 0, 1)[0];
}

/// The series of ln |gamma u|, with 0 for its value.
template <class Number>
std::vector<Number> lnGammaSeries(const std::vector<Number>& u) {
  std::vector<Number> terms{Number()};
  for (const Number& term : special::digammaTerms(u[0], 0, u.size() - 1))
    terms.push_back(term / double(terms.size()));
  return taylor::composed(terms, u);
}

/// Through the zeros, 1 / gamma(u) is sin(pi u) gamma(1 - u) / pi.
template <class Number>
std::vector<Number> reciprocalSeries(const std::vector<Number>& u, const Number& value) {
  using namespace taylor;
  if (u[0].isPositive()) return exponential(affine(0, -1, lnGammaSeries(u)), value);
  const std::vector<Number> mirror = affine(1, -1, u);
  if (!mirror[0].isPositive()) return std::vector<Number>(u.size(), Number::entire());
  const Number pi = kernel::piLike(u[0]);
  return times(wave(affine(0, pi, u), special::sinOfHalfTurns(u[0]), special::cosOfHalfTurns(u[0]), -1),
               exponential(lnGammaSeries(mirror), special::gamma(mirror[0]) / pi));
}

/// The Taylor coefficients of derivative n, from those of the function from degree n on.
template <class Number>
std::vector<Number> termsOfDerivative(int n, std::vector<Number> terms) {
  for (std::size_t k = 0; k < terms.size(); ++k) {
    charge(kCostOfArithmetic * n);
    for (int j = 1; j <= n; ++j) terms[k] = terms[k] * double(k + j);
  }
  return terms;
}

template <class Number>
std::vector<Number> polygammaTerms(int n, const Number& x, std::size_t count) {
  return termsOfDerivative(n, special::digammaTerms(x, n, count));
}

constexpr Kernels kGammaKernels([](const auto& x) { return special::gamma(x.value); },
                                [](const auto& x, const auto& f) { return f * digamma(x); },
                                [](const auto& u, const auto& f, const auto&) {
                                  return taylor::exponential(lnGammaSeries(u), f);
                                });
constexpr Kernels kLgammaKernels([](const auto& x) { return special::lnGamma(x.value); },
                                 [](const auto& x, const auto&) { return digamma(x); },
                                 [](const auto& u, const auto&, const auto&) { return lnGammaSeries(u); });

bool isPole(const Rational& u) { return u.isInteger() && u.sign() <= 0; }

/// How many steps of 1 lead from (0, 1] to u, if they are few.
std::optional<int> stepsTo(const Rational& u, int most) {
  return abs(u) <= most ? std::optional(int(*u.ceil().toInt64()) - 1) : std::nullopt;
}

/// The recurrence leads to (0, 1], where gamma(1) = 1 and gamma(1/2) = sqrt(pi).
std::optional<Expression> gammaAt(const Rational& u) {
  const std::optional<int> steps = stepsTo(u, u.isInteger() ? kMaxWholeArgument : kMaxShift);
  if (!steps || isPole(u)) return std::nullopt;
  if (u.isInteger()) return number(factorial(*steps));
  const Rational start = u - *steps;
  if (start.denominator() != 2 && (*steps == 0 || start.denominator() > 12)) return std::nullopt;
  Rational factor = 1;
  for (int k = std::min(*steps, 0); k < std::max(*steps, 0); ++k) factor *= start + k;
  return times(number(*steps < 0 ? 1 / factor : factor),
               start.denominator() == 2 ? rootOfPi() : call(kGamma, number(start)));
}

std::optional<Expression> reciprocalAt(int n, const Rational& u) {
  if (n == 0) return isPole(u) ? number(0) : number(1) / applied(kGamma, number(u));
  if (isPole(u)) return std::nullopt;
  const Expression x = Expression::unknown("x");
  Expression slope = number(1) / call(kGamma, x);
  for (int k = 0; k < n; ++k) slope = derivative(slope, x.name());
  return substitute(slope, x.name(), number(u));
}

std::optional<Expression> lgammaAt(const Rational& u) {
  const std::optional<Expression> value =
      abs(u) <= kMaxShift && u.denominator() <= 2 ? gammaAt(u) : std::nullopt;
  return value ? std::optional(applied(kLn, u.sign() > 0 ? *value : call(kAbs, *value))) : std::nullopt;
}

/// What derivative n of digamma gains from u to u + 1: (-1)^n n! / u^(n + 1).
Expression gainAt(int n, const Expression& u) {
  return number((n % 2 == 0 ? 1 : -1) * factorial(n)) * raisedTo(u, -n - 1);
}

/// From 1 or 1/2 by the recurrence, with the values of DLMF 5.4.13 and 5.15.2 to 5.15.3.
std::optional<Expression> polygammaAt(int n, const Rational& u) {
  const std::optional<int> steps = stepsTo(u, kMaxShift);
  if (!steps || isPole(u) || u.denominator() > 2 || (u == 1 && n != 1)) return std::nullopt;
  Expression value = n == 1 ? squared(pi()) / number(6) : call(polygamma(n), number(1));
  if (!u.isInteger())
    value = n == 0 ? value - number(2) * call(kLn, number(2)) : number((Integer(2) << n) - 1) * value;
  std::vector<Expression> terms{value};
  for (int k = std::min(*steps, 0); k < std::max(*steps, 0); ++k) {
    const Expression gain = gainAt(n, number(u - *steps + k));
    terms.push_back(*steps < 0 ? -gain : gain);
  }
  return sumOf(terms);
}

/// For u > 0 (DLMF 5.11.1 and 5.11(ii)).
Expression stirling(const Expression& u) {
  return (u - number({1, 2})) * call(kLn, u) - u + call(kLn, number(2) * pi()) / number(2) +
         number({1, 12}) / u - number({1, 360}) * someShare() * raisedTo(u, -3);
}

/// u, u + 1 and so on, up to the one that is zero at the pole.
std::vector<Expression> factorsAtPole(const Expression& u, const Destination& to) {
  std::vector<Expression> factors;
  if (isPole(*to.point) && *to.point >= -kMaxShift)
    while (*to.point + factors.size() <= 0) factors.push_back(u + number(factors.size()));
  return factors;
}

/// Of gamma, its reciprocal and its logarithm. The proviso keeps the shifted argument positive.
std::optional<LocalFormula> estimateOfGamma(const Expression& f, const Destination& to) {
  const Expression& u = f[0];
  if (!to.point) {
    if (to.side < 0) return std::nullopt;
    return {{f.is(kLgamma) ? stirling(u) : call(kExp, f.is(kGamma) ? stirling(u) : -stirling(u))}};
  }
  const std::vector<Expression> factors = factorsAtPole(u, to);
  if (factors.empty()) return std::nullopt;
  const Expression shifted = u + number(factors.size()), rest = call(f.head(), shifted),
                   product = productOf(factors);
  if (f.is(kLgamma)) return {{rest - call(kLn, call(kAbs, product)), shifted}};
  return {{f.is(kGamma) ? rest / product : rest * product, shifted}};
}

std::optional<LocalFormula> estimateOfPolygamma(const Expression& f, const Destination& to) {
  const int n = orderOfCall(f);
  const Expression& u = f[0];
  if (!to.point) {
    if (to.side < 0) return std::nullopt;
    const Expression main = n == 0 ? call(kLn, u) : gainAt(n - 1, u);
    return {{main - gainAt(n, u) / number(2) +
             (gainAt(n + 1, u) - someShare() * gainAt(n + 3, u) / number(60)) / number(12)}};
  }
  std::vector<Expression> terms = factorsAtPole(u, to);
  if (terms.empty()) return std::nullopt;
  const Expression shifted = u + number(terms.size());
  for (Expression& term : terms) term = gainAt(n, term);
  return {{call(f.head(), shifted) - sumOf(terms), shifted}};
}

constexpr Function polygammaEntry(int n, Names names) {
  const Kernels kernels(
      n, [](int order, const auto& x) { return polygammaTerms(order, x.value, 1)[0]; },
      [](int order, const auto& x, const auto&) { return polygammaTerms(order + 1, x, 1)[0]; },
      [](int order, const auto& u, const auto&, const auto&) {
        return taylor::composed(polygammaTerms(order, u[0], u.size()), u);
      });
  return ofReals(
      names,
      {kAllReals, kPoles, n % 2 == 0 ? kZerosNotKnown : kNoZeros, kernels, kNotKnown, kCostOfTwoSeries,
       kJudgeOfPoles, estimateOfPolygamma},
      [](const Expression& u, const Expression& f) { return call(polygamma(orderOfCall(f) + 1), u); },
      kNotKnown, ExactValues{{polygammaAt, n}, false});
}

Function higherPolygamma(int n) {
  return polygammaEntry(n, {.text = "polygamma", .latex = "\\operatorname{polygamma}", .order = n});
}

/// Derivative n of 1 / gamma at x, and the next Taylor coefficients of that.
template <class Number>
std::vector<Number> reciprocalTerms(int n, const Number& x, const Number& reciprocal, std::size_t count) {
  std::vector<Number> line = taylor::startingAt(x, n + count + 1);
  line[1] = 1;
  line.pop_back();
  charge(kCostOfArithmetic * Work(line.size() * line.size() * line.size()));
  const std::vector<Number> terms = reciprocalSeries(line, reciprocal);
  return termsOfDerivative(n, std::vector<Number>(terms.begin() + n, terms.end()));
}

/// The derivatives are entries too, since -digamma / gamma has no value at the zeros.
constexpr Function reciprocalEntry(int n, Names names) {
  const Kernels kernels(
      n,
      [](int order, const auto& x) {
        const auto value = special::reciprocalGamma(x.value);
        return order == 0 ? value : reciprocalTerms(order, x.value, value, 1)[0];
      },
      [](int order, const auto& x, const auto& f) {
        return reciprocalTerms(order + 1, x, order == 0 ? f : special::reciprocalGamma(x), 1)[0];
      },
      [](int order, const auto& u, const auto& f, const auto&) {
        return order == 0 ? reciprocalSeries(u, f)
                          : taylor::composed(
                                reciprocalTerms(order, u[0], special::reciprocalGamma(u[0]), u.size()), u);
      });
  OnReals onReals{kAllReals, kNoBreaks, kZerosNotKnown, kernels, kNotKnown, kCostOfTwoSeries};
  if (n == 0) onReals.estimate = estimateOfGamma;
  return ofReals(
      names, onReals,
      [](const Expression& u, const Expression& f) { return call(rgammaDerivative(orderOfCall(f) + 1), u); },
      kNotKnown, ExactValues{{reciprocalAt, n}, false});
}

Function higherReciprocal(int n) {
  return reciprocalEntry(n, {.text = "rgamma", .latex = "\\operatorname{rgamma}", .order = n});
}

}  // namespace

const Function& rgammaDerivative(int order) {
  return order == 0 ? kReciprocalGamma : entryOfOrder<higherReciprocal>(order);
}
const Function& polygamma(int order) { return order == 0 ? kDigamma : entryOfOrder<higherPolygamma>(order); }

constinit const Function kGamma = ofReals(
    {.text = "gamma", .latex = "\\Gamma", .weak = "gamma tgamma"},
    {kAllReals, kPoles, kNoZeros, kGammaKernels, kNotKnown, kCostOfTwoSeries, kJudgeOfPoles, estimateOfGamma},
    [](const Expression& u, const Expression& f) { return f * call(kDigamma, u); }, kNotKnown,
    ExactValues{gammaAt, false});

constinit const Function kReciprocalGamma =
    reciprocalEntry(0, {.text = "rgamma", .latex = "\\operatorname{rgamma}", .weak = "rgamma"});

constinit const Function kLgamma = ofReals(
    {.text = "lgamma", .latex = "\\operatorname{lgamma}", .weak = "lgamma loggamma lngamma gammaln"},
    {kAllReals, kPoles, kZerosNotKnown, kLgammaKernels, kNotKnown, kCostOfTwoSeries, kJudgeOfPoles,
     estimateOfGamma},
    [](const Expression& u, const Expression&) { return call(kDigamma, u); }, kNotKnown,
    ExactValues{lgammaAt, false});

constinit const Function kDigamma =
    polygammaEntry(0, {.text = "digamma", .latex = "\\operatorname{digamma}", .weak = "digamma"});

constinit const Function kRealFactorial{
    .names = {.text = "factorial", .weak = "factorial"},
    .definition = [](const Expression& u) { return call(kGamma, u + number(1)); },
    .onReals = kNotKnown,
    .derivative = kNotKnown,
    .period = kNoPeriod,
    .inverse = kNotKnown,
    .pieces = kNotKnown,
    .exactValues = kNotKnown,
    .powerSeries = kNotKnown,
    .atInfinity = kNotKnown,
    .overComplex = kNotKnown,
};

}  // namespace racine
