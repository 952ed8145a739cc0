// The kernels of the special functions, against independent values, identities and each other.
#include <cmath>

#include "functions/special_values.hpp"
#include "functions/table.hpp"
#include "support/random.hpp"
#include "syntax/print.hpp"
#include "syntax/read.hpp"
#include "tape/evaluator.hpp"

using namespace racine;

namespace {

Expression read(const std::string& text) { return readProblem(text + " = y").problem.equations[0].left; }
Expression x() { return Expression::unknown("x"); }

std::vector<const Function*> specialEntries() {
  std::vector<const Function*> all;
  for (const Function* function : kFunctions)
    if (!function->overComplex && function->onReals) all.push_back(function);
  for (const FunctionFamily family : {besselJ, besselY, besselI, besselK})
    all.insert(all.end(), {&family(0), &family(1), &family(11)});
  for (const FunctionFamily family : {polygamma, sincDerivative, rgammaDerivative}) all.push_back(&family(2));
  return all;
}

/// Whether the value, the slope and the series on a box hold those at a point in it.
template <class Number>
void checkCovers(Evaluator<Number>& f, const Number& box, Evaluator<Ball>& fine) {
  const auto meets = [](const Number& wide, const Ball& sharp) {
    if constexpr (std::is_same_v<Number, Ball>) {
      return wide.meets(sharp);
    } else {
      return Ball(wide, 64).meets(sharp);
    }
  };
  const Bounded<Number> bounds = f.evaluate(box);
  const Bounded<Ball>& atPoint = fine.output(0);
  if (atPoint.regularity == Regularity::kUndefined) CHECK(bounds.regularity <= Regularity::kUnknown);
  if (atPoint.regularity < Regularity::kDefined) return;
  CHECK(bounds.regularity != Regularity::kUndefined);
  CHECK(meets(bounds.value, atPoint.value));
  CHECK(!(bounds.neverZero && atPoint.value.isZero()));
  if (bounds.regularity != Regularity::kSmooth) return;
  const std::vector<Number> series = f.taylor(3);
  const std::vector<Ball> sharp = fine.taylor(3);
  CHECK(meets(f.derivative(), sharp[1]));
  for (std::size_t k = 0; k < series.size(); ++k) CHECK(meets(series[k], sharp[k]));
}

}  // namespace

TEST_CASE("special functions have PARI's values, in both arithmetics") {
  for (const auto& [text, digits] : testing::kSpecialValues) {
    CAPTURE(text);
    const Expression f = read(text);
    const Ball rounded = evaluateConstant(read(digits), 200).value;
    const Ball expected = rounded.widened(rounded.magnitude().scaled(-110));
    const std::optional<Enclosure> value = encloseConstant(f, 120);
    REQUIRE(value);
    CHECK(expected.holds(Ball(*value, 200)));
    CHECK(evaluateConstant(f, 64).value.meets(expected));
    CHECK(Evaluator<Interval>(Tape({f}, {})).output(0).value.meets(expected.interval()));
  }
}

TEST_CASE("identities hold to 1,000 digits") {
  constexpr std::int64_t kBits = 3330;
  for (const char* zero : {
           "erf(erfinv(1/3)) - 1/3",
           "erfc(erfcinv(1e-400))*1e400 - 1",
           "erf(3) + erfc(3) - 1",
           "gamma(1/2)^2 - pi",
           "gamma(1/3)*gamma(5/6) - cbrt(2)*sqrt(pi)*gamma(2/3)",
           "digamma(1/4) - digamma(3/4) + pi",
           "polygamma(1, 1) - pi^2/6",
           "lambertw(2)*exp(lambertw(2)) - 2",
           "lambertw(-ln(2)/2, -1) + ln(4)",
           "besselj(1, 7)*bessely(0, 7) - besselj(0, 7)*bessely(1, 7) - 2/(7*pi)",
           "besseli(2, 3)*besselk(3, 3) + besseli(3, 3)*besselk(2, 3) - 1/3",
           "besselj(1, 2000)*bessely(0, 2000) - besselj(0, 2000)*bessely(1, 2000) - 1/(1000*pi)",
           "besseli(0, 1500)*besselk(1, 1500) + besseli(1, 1500)*besselk(0, 1500) - 1/1500",
           "sinc(1/3) - 3*sin(1/3)",
       }) {
    CAPTURE(zero);
    const Ball value = evaluateConstant(read(zero), kBits + 32).value;
    REQUIRE(value.isBounded());
    CHECK(value.holdsZero());
    CHECK(value.magnitude() < Dyadic{1, -kBits});
  }
}

TEST_CASE("bounds on a box hold the sharper ones at its points") {
  testing::Random random(16);
  for (const Function* function : specialEntries()) {
    const Tape tape({call(*function, x())}, {"x"});
    Evaluator<Interval> quick(tape);
    Evaluator<Ball> coarse(tape, 64), fine(tape, 160);
    for (int round = 0; round < 12; ++round) {
      const double point = std::ldexp(random.between(-40, 60), -random.between(0, 8));
      const auto reach = [&] {
        return random.between(0, 3) == 0 ? 0
                                         : std::ldexp(1.3, 2 - random.between(0, 7) * random.between(0, 6));
      };
      const double below = reach(), above = reach();
      const Interval box(point - below, round == 0 ? kInfinity : point + above);
      CAPTURE(toText(call(*function, x())), point, box.lower, box.upper);
      fine.evaluate(Ball(point));
      checkCovers(quick, box, fine);
      checkCovers(coarse, Ball(box, 64), fine);
    }
  }
}

TEST_CASE("an estimate holds the value, wherever its proviso is positive") {
  int checked = 0;
  for (const Function* function : specialEntries()) {
    if (!function->onReals->estimate) continue;
    for (const std::optional<Rational>& point : {std::optional<Rational>(), {Rational(0)}, {Rational(-2)}})
      for (const int side : {-1, 1})
        for (const Rational& size : {Rational(21, 10), Rational(16, 5), Rational(400, 3)}) {
          const Expression u = number(point ? *point + side / size : side * size), f = call(*function, u);
          CAPTURE(toText(f));
          const std::optional<LocalFormula> local = (*function->onReals->estimate)(f, {point, side});
          const Bounded<Ball> value = evaluateConstant(f, 128);
          if (!local || value.regularity < Regularity::kDefined ||
              !evaluateConstant(local->proviso, 64).isPositive())
            continue;
          const Ball share(Interval(0, 1), 128);
          CHECK(Evaluator<Ball>(Tape({local->formula}, {someShare().name()}), 128)
                    .evaluate(share)
                    .value.meets(value.value));
          ++checked;
        }
  }
  CHECK(checked > 150);
}
