// Every entry against itself: each fact is compared with the values of the kernel.
#include "functions/table.hpp"

#include <cmath>
#include <complex>

#include "exact/exact.hpp"
#include "functions/derivative.hpp"
#include "functions/domain.hpp"
#include "rewrite/complex_parts.hpp"
#include "rewrite/constants.hpp"
#include "solve/solve.hpp"
#include "support/random.hpp"
#include "syntax/print.hpp"
#include "syntax/read.hpp"
#include "tape/evaluator.hpp"

using namespace racine;

namespace {

constexpr std::int64_t kBits = 200;

Expression x() { return Expression::unknown("x"); }
Bounded<Ball> valueOf(const Expression& constant) { return evaluateConstant(constant, kBits); }
bool isDefined(const Expression& constant) { return valueOf(constant).regularity >= Regularity::kDefined; }
bool isSmall(const Ball& ball, std::int64_t power) {
  return ball.isBounded() && ball.magnitude() < Dyadic{1, power};
}
bool agree(const Expression& a, const Expression& b) {
  return isDefined(a - b) && isSmall(valueOf(a - b).value, -90);
}

/// Both signs, the edges of the usual domains, and numbers on each side of those.
std::vector<Expression> arguments() {
  std::vector<Expression> all{number(0)};
  for (const Rational& size : {Rational(1, 1000), Rational(1, 3), Rational(9, 10), Rational(1),
                               Rational(8, 7), Rational(2), Rational(13, 2)})
    all.insert(all.end(), {number(size), number(-size)});
  return all;
}

/// The table, and a few orders of each family.
std::vector<const Function*> entries() {
  std::vector<const Function*> all(std::begin(kFunctions), std::end(kFunctions));
  for (const FunctionFamily family : {besselJ, besselY, besselI, besselK})
    all.insert(all.end(), {&family(0), &family(2)});
  for (const FunctionFamily family : {polygamma, sincDerivative, rgammaDerivative}) all.push_back(&family(1));
  return all;
}

/// Runs a check at each argument where an entry is defined.
template <class Check>
void wherever(const Check& check) {
  for (const Function* function : entries())
    for (const Expression& u : arguments()) {
      CAPTURE(function->names.text, toText(u));
      if (isDefined(call(*function, u))) check(*function, u, call(*function, u));
    }
}

/// A real constant for each part of f(z), by the entry's own parts or formula.
ComplexParts partsAt(const Expression& f, const ComplexParts& z) {
  const auto at = [&](const Expression& part) {
    return substitute(substitute(part, realPartName("x"), z.real), imaginaryPartName("x"), z.imaginary);
  };
  const std::optional<ComplexParts> parts = rules::splitParts(f, rules::Cuts::kCrossed);
  REQUIRE(parts);
  return {at(parts->real), at(parts->imaginary)};
}

std::complex<double> nearly(const ComplexParts& z) {
  return {valueOf(z.real).value.interval().midpoint(), valueOf(z.imaginary).value.interval().midpoint()};
}

const std::vector<ComplexParts>& complexArguments() {
  static const std::vector<ComplexParts> kAll{{number({1, 3}), number({3, 4})},
                                              {number({-5, 2}), number({1, 5})},
                                              {number({-1, 7}), number(-2)},
                                              {number(3), number({-5, 4})}};
  return kAll;
}

}  // namespace

TEST_CASE("each name reads as its function, and prints back") {
  for (const Function* function : entries()) {
    const Expression f = call(*function, x());
    const std::string text = std::string(function->names.text) + "(x)";
    if (!function->names.order) CHECK(readProblem(text).problem.equations[0].left == f);
    if (!function->names.order && *function != kRealFactorial) CHECK(toText(f) == text);
    CHECK(readProblem(toText(f)).problem.equations[0].left == f);
    CHECK(readProblem(toLatex(f)).problem.equations[0].left == f);
  }
}

TEST_CASE("the domain is where the kernel and the definition have values") {
  for (const Function* function : entries())
    for (const Expression& u : arguments()) {
      CAPTURE(function->names.text, toText(u));
      const Expression f = call(*function, u);
      CHECK(allHold(domainOf(f, false), false) == (isDefined(f) ? Truth::kTrue : Truth::kFalse));
      if (const auto definition = definitionOf(f))
        CHECK((isDefined(f) ? agree(f, *definition) : !isDefined(*definition)));
    }
}

TEST_CASE("the two kernels agree, and keep to the known zeros") {
  wherever([](const Function& function, const Expression& u, const Expression& f) {
    const Interval quick = Evaluator<Interval>(Tape({call(function, x())}, {"x"}))
                               .evaluate(Ball::of(u.value(), 64).interval())
                               .value;
    CHECK(quick.meets(valueOf(f).value.interval()));
    CHECK(quick.width() <= 1e-9 * (1 + quick.magnitude()));
    if (!function.onReals || !valueOf(f).value.holdsZero()) return;
    const KnownZeros& zeros = function.onReals->zeros;
    CHECK((isNumber(u, 0) ? zeros.atOrigin
                          : Ball::of(u.value(), 64).interval().magnitude() >= zeros.noOtherWithin));
  });
}

TEST_CASE("away from its edges, the derivative, the slope and the series match the values") {
  wherever([](const Function& function, const Expression& u, const Expression& f) {
    const Expression g = call(function, x());
    Evaluator<Ball> evaluator(Tape({g}, {"x"}), kBits);
    const bool isSmooth = evaluator.evaluate(Ball::of(u.value(), kBits)).regularity == Regularity::kSmooth;
    const std::vector<Expression> edges = edgesOf(f, false);
    const bool isOnEdge = std::any_of(edges.begin(), edges.end(),
                                      [](const Expression& edge) { return valueOf(edge).value.holdsZero(); });
    CHECK(isSmooth != isOnEdge);
    if (isOnEdge) return;
    const Expression h = number(Rational(1, Integer(1) << 80));
    Expression slope = derivative(g, "x");
    CHECK(
        agree(substitute(slope, "x", u), (call(function, u + h) - call(function, u - h)) / (number(2) * h)));
    CHECK(isSmall(evaluator.derivative() - valueOf(substitute(slope, "x", u)).value, -90));
    const std::vector<Ball> series = evaluator.taylor(4);
    for (int order = 1; order <= 4; ++order) {
      CHECK(isSmall(series[order] - valueOf(substitute(slope, "x", u)).value, -90));
      slope = derivative(slope, "x") / number(order + 1);
    }
  });
}

TEST_CASE("the inverse gives back the argument, on some branch") {
  wherever([](const Function& function, const Expression& u, const Expression& f) {
    if (function.hasRealPeriod()) CHECK(agree(f, call(function, u + function.period.toExpression())));
    if (!function.inverse) return;
    const Inverse& inverse = *function.inverse;
    CHECK(allHold(inverse.range.holding(f), false) != Truth::kFalse);
    const Expression principal = inverse.principal(exact::simplify(f));
    std::vector<Expression> branches{principal};
    if (inverse.mirror && !inverse.mirror->sum.isImaginary)
      branches.push_back(inverse.mirror->sum.toExpression() - principal);
    int matches = 0;
    for (const Expression& branch : branches)
      for (int turns = -3; turns <= 3; ++turns)
        matches +=
            agree(u, branch + piTimes(function.hasRealPeriod() ? turns * function.period.count : 0)) ? 1 : 0;
    CHECK(matches > 0);
    if (function.onReals && function.onReals->principalInverse)
      CHECK((*function.onReals->principalInverse)(valueOf(f).value.interval())
                .meets(valueOf(principal).value.interval()));
  });
}

TEST_CASE("the range holds exactly the values that are taken") {
  for (const Function* function : entries())
    for (const Expression& y : function->inverse ? arguments() : std::vector<Expression>()) {
      CAPTURE(function->names.text, toText(y));
      const Expression gap = call(*function, function->inverse->principal(y)) - y;
      const bool isTaken =
          valueOf(gap).regularity != Regularity::kUndefined && valueOf(gap).value.holdsZero();
      CHECK(allHold(function->inverse->range.holding(y), false) == (isTaken ? Truth::kTrue : Truth::kFalse));
    }
}

TEST_CASE("exact values, pieces and formulas for large arguments match the values") {
  wherever([](const Function& function, const Expression& u, const Expression& f) {
    const int sign = u.value().sign();
    CHECK(agree(applied(function, u), f));
    if (function.pieces) CHECK(agree((*function.pieces)(u, sign), f));
    if (function.exactValues && !function.exactValues->at(u.value())) CHECK(!valueOf(f).value.isPoint());
    if (!function.atInfinity || sign == 0) return;
    if (const auto& formula = function.atInfinity->formula) CHECK(agree((*formula)(u, sign), f));
    if (const auto& ratio = function.atInfinity->overExponential)
      CHECK((*ratio)(Ball::of(u.value(), 64).interval())
                .meets(valueOf(f / call(kExp, call(kAbs, u))).value.interval()));
  });
}

TEST_CASE("a power series is the Taylor series, and its coefficients do not grow") {
  constexpr int kOrder = 12;
  for (const Function* function : entries()) {
    if (!function->powerSeries) continue;
    CAPTURE(function->names.text);
    Evaluator<Ball> evaluator(Tape({call(*function, x())}, {"x"}), kBits);
    evaluator.evaluate(Ball::of(function->powerSeries->centre, kBits));
    std::vector<Rational> c;
    for (const Ball& coefficient : evaluator.taylor(kOrder)) {
      c.push_back(function->powerSeries->coefficient(int(c.size()), c));
      CHECK(isSmall(coefficient - Ball::of(c.back(), kBits), -90));
    }
    for (int k = 2; k <= kOrder; ++k) CHECK(abs(c[k]) <= abs(c[k - 1]) + abs(c[k - 2]));
  }
}

TEST_CASE("complex values extend the real ones, by both evaluators") {
  wherever([](const Function& function, const Expression& u, const Expression& f) {
    // A cube root that varies is principal, and has no parts at zero.
    if (!function.overComplex || (function == kCbrt && u.value().sign() <= 0)) return;
    const ComplexParts parts = partsAt(call(function, x()), {u, number(0)});
    CHECK(valueOf(parts.real - f).value.holdsZero());
    CHECK(valueOf(parts.imaginary).value.holdsZero());
  });
  for (const Function* function : entries())
    for (const ComplexParts& z : complexArguments()) {
      if (!function->overComplex) break;
      CAPTURE(function->names.text, nearly(z));
      const std::optional<ComplexParts> exact = exact::complexParts(call(*function, exact::joined(z)));
      REQUIRE(exact);
      CHECK(std::abs(nearly(*exact) - nearly(partsAt(call(*function, x()), z))) < 1e-12);
    }
}

TEST_CASE("over the complex numbers, the derivative, the period, the inverse and the branch hold") {
  for (const Function* function : entries())
    for (const ComplexParts& z : function->overComplex && function->overComplex->isAnalytic
                                     ? complexArguments()
                                     : std::vector<ComplexParts>()) {
      CAPTURE(function->names.text, nearly(z));
      const Expression f = call(*function, x()), h = number({1, 1'000'000'000});
      const auto isZero = [&](const Expression& gap) { return std::abs(nearly(partsAt(gap, z))) < 1e-9; };
      for (const Expression& step : {h, h * imaginaryUnit()})
        CHECK(isZero((call(*function, x() + step) - call(*function, x() - step)) / (number(2) * step) -
                     derivative(f, "x")));
      CHECK(isZero(call(*function, x() + function->period.toExpression()) - f));
      if (function->inverse && function->period.count == 0)
        CHECK(isZero(function->inverse->principal(f) - x()));
      if (function->inverse && function->period.count != 0)
        CHECK(isZero(call(*function, function->inverse->principal(x())) - x()));
      if (function->inverse && function->inverse->mirror)
        CHECK(isZero(call(*function, function->inverse->mirror->sum.toExpression() - x()) - f));
      if (const auto& branch = function->overComplex->branch) {
        CHECK(isZero(branch->equation(f, x()).difference()));
        for (const Condition& condition : branch->conditions(f))
          CHECK(holds(condition.relation, nearly(partsAt(condition.difference(), z)).real() > 0 ? 1 : -1));
      }
    }
}

TEST_CASE("what an entry does not know ends in undecided") {
  const Function nameless{{"nameless"}, kNotKnown, kNotKnown, kNotKnown, kNoPeriod, kNotKnown,
                          kNotKnown,    kNotKnown, kNotKnown, kNotKnown, kNotKnown};
  Function bare = nameless;
  bare.onReals = kSinh.onReals;
  const auto solved = [](const Expression& left, const Expression& right, bool complex) {
    Progress progress;
    Answer answer;
    REQUIRE(attemptApart(100 * kMillisecondOfWork, [&] {
      answer = solveProblem({{"x"}, {{left, right}}, {}, complex}, progress);
    }));
    CHECK(answer.families.empty());
    return answer;
  };
  for (const bool complex : {false, true})
    for (const Expression& left :
         {call(nameless, x()), x() * call(nameless, x()), call(nameless, x()) - call(nameless, x())}) {
      CAPTURE(complex, toText(left));
      const Answer answer = solved(left, {}, complex);
      CHECK(answer.solutions.empty());
      CHECK(!answer.undecided.empty());
    }
  // A kernel alone is enough for bounds to find a real root.
  const Answer real = solved(call(bare, x()), number(3), false);
  REQUIRE(real.solutions.size() == 1);
  CHECK(Ball(real.solutions[0].box[0].real, kBits).meets(valueOf(call(kAsinh, number(3))).value));
  CHECK(!solved(call(bare, x()), number(3), true).undecided.empty());
}
