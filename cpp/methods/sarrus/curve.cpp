#include <algorithm>
#include <utility>

#include "expression/rational_function.hpp"
#include "functions/derivative.hpp"
#include "functions/domain.hpp"
#include "methods/sarrus/sarrus.hpp"
#include "number/decimal.hpp"
#include "search/line/function.hpp"
#include "search/line/newton.hpp"

namespace racine::sarrus {
namespace {

std::int64_t accuracyOf(const ExactSpan& span) {
  if (span.lower.sign() * span.upper.sign() <= 0 || span.lower == span.upper) return 0;
  const Rational ratio = std::min(abs(span.lower), abs(span.upper)) / span.width();
  return std::max<std::int64_t>(0, ratio.numerator().bitLength() - ratio.denominator().bitLength());
}

Polynomial derived(Polynomial f, int order) {
  while (order-- > 0) f = derivative(f);
  return f;
}

/// The factor that differentiating `order` times gives to that power.
Ball fallingFactorial(int power, int order) {
  double product = 1;
  while (order-- > 0) product *= power--;
  return product;
}

}  // namespace

SignedTerms::SignedTerms(const Polynomial& f) {
  std::vector<Integer> coefficients = f.coefficients();
  for (Integer& coefficient : coefficients) coefficient = std::max(coefficient, Integer());
  positive = Polynomial(std::move(coefficients));
  negative = positive - f;
}

ExactSpan SignedTerms::on(const ExactSpan& notNegative) const {
  return {evaluate(positive, notNegative.lower) - evaluate(negative, notNegative.upper),
          evaluate(positive, notNegative.upper) - evaluate(negative, notNegative.lower)};
}

Curve::Curve(const Expression& f, std::optional<Polynomial> polynomial)
    : polynomial_(std::move(polynomial)), formulas_{f}, tape_(line::tapeOf(f)) {}

Expression Curve::formula(int order) {
  if (polynomial_) return toExpression(derived(*polynomial_, order), line::kVariable);
  while (int(formulas_.size()) <= order) formulas_.push_back(derivative(formulas_.back(), line::kVariable));
  return formulas_[order];
}

Evaluator<Ball>& Curve::evaluator(std::int64_t bits) {
  return evaluators_.try_emplace(bits, tape_, bits).first->second;
}

// Between k close roots the function is as small as the k-th power of their distance.
std::int64_t Curve::bitsFor(const ExactSpan& span) const {
  return Ball::kMinBits * (1 + (accuracyOf(span) + 12) / 20);
}

// With x = (a + u)/d for whole a, the expansion in u has whole coefficients.
ExactSpan Curve::boundPolynomial(const ExactSpan& span, int order) {
  const Polynomial f = derived(*polynomial_, order);
  if (span.lower == span.upper) return {evaluate(f, span.lower), evaluate(f, span.lower)};
  const Integer d = lcm(span.lower.denominator(), span.upper.denominator());
  const SignedTerms terms(shifted(withRootsTimes(f, d), (span.lower * d).numerator()));
  const ExactSpan scaled = terms.on({0, span.width() * d});
  const Rational scale = pow(d, f.degree());
  return {scaled.lower / scale, scaled.upper / scale};
}

CurveBounds Curve::bound(const ExactSpan& span, int order, std::int64_t bits) {
  constexpr int kTermsKept = 4;
  if (polynomial_) return CurveBounds::of(boundPolynomial(span, order), bits);
  Evaluator<Ball>& f = evaluator(bits);
  const Bounded<Ball> whole = f.evaluate(ballOf(span, bits));
  if (whole.regularity != Regularity::kSmooth || (span.lower == span.upper && order <= 1)) {
    if (order == 0) return {whole.value};
    return order == 1 && whole.regularity >= Regularity::kLipschitz ? CurveBounds{f.derivative()}
                                                                    : CurveBounds{};
  }
  const int last = order + kTermsKept;
  const std::vector<Ball> overSpan = f.taylor(last);
  const Ball direct = overSpan[order] * fallingFactorial(order, order);
  if (f.evaluate(Ball::of(span.lower, bits)).regularity != Regularity::kSmooth) return {direct};
  std::vector<Ball> terms = f.taylor(last - 1);
  terms.push_back(overSpan[last]);  // Lagrange's remainder
  const Ball offset = ballOf(ExactSpan{0, span.width()}, bits);
  Ball sum;
  for (int power = last; power >= order; --power)
    sum = sum * offset + terms[power] * fallingFactorial(power, order);
  return {intersect(sum, direct).value_or(direct)};
}

exact::Sign exactSignAt(const Expression& f, const Expression& x) {
  for (const Expression& part : partsOf(f)) {
    if (!part.is(Operation::kPower) || part[1].isConstant()) continue;
    for (const Condition& condition : domainOf(part, false)) {
      const exact::Sign sign = exact::signOf(line::valueAt(condition.difference(), x));
      if (!isDecided(sign)) return sign;
      if ((signsOf(condition.relation) & signBit(toInt(sign))) == 0) return exact::Sign::kUndefined;
    }
  }
  return exact::signOf(line::valueAt(f, x));
}

std::optional<int> Curve::signAt(const Rational& x, int order) {
  if (polynomial_) return racine::signAt(derived(*polynomial_, order), x);
  const Ball value = bound({x, x}, order, 2 * Ball::kMinBits).ball;
  if (!value.holdsZero()) return value.lowerSign();
  const exact::Sign sign = exactSignAt(formula(order), number(x));
  return isDecided(sign) ? std::optional(toInt(sign)) : std::nullopt;
}

NewtonRun Curve::narrow(ExactSpan span, int order, std::int64_t wantedBits) {
  constexpr std::size_t kMaxSteps = 60;
  CurveBounds slope = bound(span, order + 1, bitsFor(span));
  const int rise = slope.ball.lowerSign();
  for (const Rational& end : {Rational(span.lower), Rational(span.upper)}) {
    if (signAt(end, order) == 0) return {order, {end, end}};
  }
  // Newton's step may do no more than halve a wide interval, so signs first find the order of magnitude.
  while (span.width() > 9 * std::min(abs(span.lower), abs(span.upper)) ||
         span.lower.sign() != span.upper.sign()) {
    const Rational cut = cutOf(span);
    const std::optional<int> sign = signAt(cut, order);
    if (sign == 0) return {order, {cut, cut}};
    if (!sign || (!cut.isZero() && decadeOf(cut) < -kMaxDecade)) return {order, span};
    (*sign == rise ? span.upper : span.lower) = cut;
  }
  NewtonRun run{order, span};
  while (span.lower != span.upper && accuracyOf(span) < wantedBits && run.steps.size() < kMaxSteps) {
    const std::int64_t bits = bitsFor(span) + Ball::kMinBits;
    if (CurveBounds own = bound(span, order + 1, bits); !own.ball.holdsZero()) slope = std::move(own);
    const Rational centre = shortMiddle(span);
    CurveBounds value = bound({centre, centre}, order, bits);
    if (value.ball.holdsZero() && signAt(centre, order) == 0) {
      value = CurveBounds::of({}, bits);
      span = {centre, centre};
    } else {
      const Ball box = ballOf(span, bits);
      const Ball next = line::newtonStep(box, Ball::of(centre, bits), value.ball, slope.ball).value_or(box);
      const ExactSpan wide =
          roundedOutward(spanOf(next), digitsForBits(std::min(next.accuracy(), 2 * wantedBits)) + 3);
      span = {std::max(span.lower, wide.lower), std::min(span.upper, wide.upper)};
    }
    run.steps.push_back({centre, std::move(value), slope, span});
  }
  return run;
}

}  // namespace racine::sarrus
