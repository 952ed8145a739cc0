#include <algorithm>

#include "functions/derivative.hpp"
#include "functions/table.hpp"
#include "search/line/function.hpp"
#include "search/line/growth_series.hpp"

namespace racine::line {
namespace {

using enum Operation;
using exact::Form;
using exact::Monomial;

/// Of the terms of Taylor's formula that are not zero, and of all: each needs a derivative.
constexpr std::size_t kMaxTaylorTerms = 8;
constexpr std::size_t kMaxTaylorDegree = 40;

/// A simple rational just above the ball, or just below it.
Rational rationalBeyond(const Ball& ball, bool above) {
  const Ball::End& end = above ? ball.upper() : ball.lower();
  if (!end) throw exact::Unsettled{};
  const Rational edge = end->toRational();
  const Rational margin = abs(edge) / 8;
  return above ? simplestBetween(edge, edge + margin) : simplestBetween(edge - margin, edge);
}

/// A series in three parts.
struct SeriesParts {
  Series large;
  Form limit;
  Series small;
  bool isExact = true;  ///< the first two parts have no bound
};

class SeriesExpander {
 public:
  SeriesExpander(Expansions given, SeriesArithmetic& arithmetic)
      : math_(arithmetic), forms_(arithmetic.forms()), known_(std::move(given)) {
    known_.emplace_back(someShare(), bounded({}, Ball(Interval(0, 1), Ball::kMinBits)));
  }

  Series seriesOf(const Expression& f) {
    if (f.isConstant()) {
      const Form value = forms_.formOf(f);
      return constant(forms_.sign(value) == 0 ? Form() : value);
    }

    for (const auto& known : known_) {
      if (known.first == f) return known.second;
    }
    charge(500 + 20 * static_cast<Work>(known_.size()));
    Series series = build(f);
    known_.emplace_back(f, series);
    return series;
  }

 private:
  Series subtract(const Series& a, const Series& b) { return math_.add(a, math_.scaled(b, -1)); }

  Series build(const Expression& f) {
    if (const std::optional<Expression> definition = definitionOf(f)) return seriesOf(*definition);
    Series u = seriesOf(f[0]);
    if (f.is(kCall)) return apply(*f.function(), f[0], u);
    if (f.is(kNegate)) return math_.scaled(u, -1);
    if (f.is(kQuotient)) return math_.multiply(u, power(seriesOf(f[1]), -1));
    if (f.is(kMin) || f.is(kMax)) return extreme(u, seriesOf(f[1]), f.is(kMax) ? 1 : -1);
    if (f.is(kPower)) {
      const std::optional<Rational> exponent = rationalValue(f[1]);
      return exponent ? power(u, *exponent) : generalPower(u, f[1]);
    }
    if (!f.is(kSum) && !f.is(kProduct)) throw exact::Unsettled{};
    for (std::size_t index = 1; index < f.operands().size(); ++index)
      u = f.is(kSum) ? math_.add(std::move(u), seriesOf(f[index])) : math_.multiply(u, seriesOf(f[index]));
    return u;
  }

  Series apply(const Function& function, const Expression& argument, const Series& u) {
    if (function == kAbs) return abs(u);
    if (function == kExp) return exp(u);
    if (function == kLn) return ln(u);
    const SeriesParts parts = partsOf(u);
    const bool isLarge = !parts.large.empty();
    const auto bySign = isLarge && function.atInfinity ? function.atInfinity->formula : function.pieces;
    if (const std::optional<int> sign = bySign ? math_.signOf(u) : std::nullopt)
      return seriesOf((*bySign)(argument, *sign));
    if (function == kAsin || function == kAcos) return inverseSine(function, u, parts);
    if (std::optional<Series> series = byEstimate(call(function, argument), u, parts))
      return *std::move(series);
    if (isLarge || function.pieces) return withinRange(function);
    if (parts.isExact && (function == kSin || function == kCos)) return circular(function, parts);
    if (parts.isExact && function == kAtan) return atan(u, parts);
    std::optional<Series> series = parts.isExact ? byTaylor(function, u, parts) : std::nullopt;
    return series ? *std::move(series) : roughly(function, u);
  }

  /// By the entry's own formula for where the argument is heading, if it has one.
  std::optional<Series> byEstimate(const Expression& f, const Series& u, const SeriesParts& parts) {
    const Fact<OnReals>& onReals = f.function()->onReals;
    const bool isLarge = !parts.large.empty();
    if (!onReals || !onReals->estimate || (!isLarge && (!parts.isExact || !parts.limit.isRational())))
      return std::nullopt;
    const std::optional<int> side = math_.signOf(isLarge ? u : parts.small);
    if (side.value_or(0) == 0) return std::nullopt;
    const std::optional<LocalFormula> local =
        (*onReals->estimate)(f, {isLarge ? std::nullopt : std::optional(parts.limit.rationalPart()), *side});
    if (!local) return std::nullopt;
    if (math_.signOf(seriesOf(local->proviso)) != 1) throw exact::Unsettled{};
    return seriesOf(local->formula);
  }

  /// Taylor's formula with Lagrange's remainder, where the function is smooth from the limit to the argument.
  std::optional<Series> byTaylor(const Function& function, const Series& u, const SeriesParts& parts) {
    if (!function.derivative || parts.small.empty()) return std::nullopt;
    const Expression centre = forms_.expressionOf(parts.limit);
    const Ball range = hull(math_.boundOver(u, {}), forms_.enclose(parts.limit, Ball::kMinBits));
    Expression slope = call(function, variable());
    Evaluator<Ball> bounds(tapeOf(slope), Ball::kMinBits);
    if (bounds.evaluate(range).regularity != Regularity::kSmooth) return std::nullopt;
    std::vector<Form> c;
    for (std::size_t kept = 0;
         kept <= std::min(math_.length(), kMaxTaylorTerms) && c.size() < kMaxTaylorDegree;) {
      const Form value = forms_.formOf(valueAt(slope, centre)).scaled(Rational(1, factorial(c.size())));
      const bool isZero = forms_.sign(value) == 0;
      c.push_back(isZero ? Form() : value);
      kept += isZero ? 0 : 1;
      slope = forms_.expressionOf(forms_.formOf(derivative(slope, kVariable)));
      if (isNumber(slope, 0)) break;
    }
    const Ball last = bounds.taylor(c.size()).back();
    Series sum = last.isZero() ? Series() : bounded({}, last);
    for (std::size_t k = c.size(); k-- > 0;)
      sum = math_.add(math_.multiply(sum, parts.small), constant(c[k]));
    return sum;
  }

  static Series withinRange(const Function& function) {
    return bounded({}, boundsOn(call(function, variable()), Ball::entire()).value);
  }

  /// One term, bounded by g on the bounds of u over that scale.
  Series roughly(const Expression& g, const Series& u, const Monomial& scale, Monomial resultScale) {
    const Ball range = math_.boundOver(u, scale);
    if (range.isZero()) throw exact::Unsettled{};  // Terms have cancelled, and more are needed.
    const Bounded<Ball> bounds = boundsOn(g, range);
    if (bounds.regularity == Regularity::kUndefined) throw exact::Undefined{};
    return bounded(std::move(resultScale), bounds.value);
  }
  Series roughly(const Function& function, const Series& u) {
    return roughly(call(function, variable()), u, {}, {});
  }

  SeriesParts partsOf(const Series& u) {
    SeriesParts parts;
    for (const GrowthTerm& term : u) {
      const int growth = math_.compareScales(term.scale, {});
      parts.isExact &= growth < 0 || !term.bound;
      if (growth == 0) parts.limit = term.coefficient;
      if (growth != 0) (growth > 0 ? parts.large : parts.small).push_back(term);
    }
    return parts;
  }

  /// A function at its centre plus a small series t.
  Series maclaurinAt(const Function& function, const Series& t) {
    std::vector<Rational> c;
    while (c.size() < math_.length() + 3) c.push_back(function.powerSeries->coefficient(int(c.size()), c));
    const Rational next = racine::abs(c.back());
    c.pop_back();
    return sumAt(c, racine::abs(c.back()) + next, 1, t);
  }

  /// (1 + t)^exponent
  Series binomialAt(const Rational& exponent, const Series& t) {
    std::vector<Rational> c{1};
    for (int k = 1; c.size() < math_.length() + 2; ++k) c.push_back(c.back() * (exponent - (k - 1)) / k);
    return sumAt(c, racine::abs(c.back()), std::max(racine::abs(exponent), Rational(1)), t);
  }

  /// From the last degree n on, |c(k)| <= size rate^(k - n), so the terms from there on come to t^n (c(n) +
  /// e), with |e| <= size rate |t| / (1 - rate |t|).
  Series sumAt(const std::vector<Rational>& c, const Rational& size, const Rational& rate, const Series& t) {
    if (t.empty()) return constant(c[0]);
    const std::size_t degree = c.size() - 1;
    const Ball reach = Ball::of(rate, Ball::kMinBits) * racine::abs(math_.boundOver(t, {}));
    if (!(Ball(1) - reach).isPositive()) throw exact::Unsettled{};
    const Ball error = Ball::of(size, Ball::kMinBits) * reach / (Ball(1) - reach);
    Series sum = bounded({}, Ball::of(c[degree], Ball::kMinBits).widened(error.magnitude()));
    if (size.isZero()) sum.clear();
    for (std::size_t k = degree; k-- > 0;) sum = math_.add(math_.multiply(sum, t), constant(c[k]));
    return sum;
  }

  /// The t for which u is its exact first term times 1 + t.
  Series excess(const Series& u) {
    return math_.multiply(Series(u.begin() + 1, u.end()),
                          {{raised(u[0].scale, -1), forms_.power(u[0].coefficient, -1)}});
  }

  Series power(const Series& u, const Rational& exponent) {
    if (u.empty() || exponent.isZero()) return constant(forms_.power(Form(), exponent));
    const Monomial scale = raised(u[0].scale, exponent);
    if (u[0].bound)
      return roughly(racine::power(variable(), Expression::number(exponent)), u, u[0].scale, scale);
    if (exponent.isInteger() && exponent.sign() > 0 && exponent <= 32) {
      if (exponent == 1) return u;
      const Series half = power(u, (exponent / 2).floor());
      const Series even = math_.multiply(half, half);
      return exponent.numerator().isOdd() ? math_.multiply(even, u) : even;
    }
    // This proves that u keeps the sign of its first term, before that sign can be found wanting.
    const Series correction = binomialAt(exponent, excess(u));
    return math_.multiply(correction, {{scale, forms_.power(u[0].coefficient, exponent)}});
  }

  /// The logarithm has no value where the base is zero, but the power has: it is zero there.
  Series generalPower(const Series& base, const Expression& exponent) {
    const std::optional<int> sign = math_.signOf(base);
    if (sign == 0 || (!sign && math_.boundOver(base, base[0].scale).upperSign() <= 0)) return {};
    return exp(math_.multiply(seriesOf(exponent), ln(base)));
  }

  Series ln(const Series& u) {
    if (u.empty()) throw exact::Undefined{};
    if (u[0].bound)
      return math_.add(math_.logarithmOf(u[0].scale), roughly(call(kLn, variable()), u, u[0].scale, {}));
    const Series correction = maclaurinAt(kLn, excess(u));
    const Form limit = forms_.ln(u[0].coefficient);
    return math_.add(
        math_.add(math_.logarithmOf(u[0].scale), constant(forms_.sign(limit) == 0 ? Form() : limit)),
        correction);
  }

  Series exp(const Series& u) {
    const SeriesParts parts = partsOf(u);
    const bool grows = !parts.isExact && math_.signOf(u) == 1;
    Form exponent;
    for (const GrowthTerm& term : parts.large) {
      const Form coefficient = term.bound ? Form(rationalBeyond(*term.bound, !grows)) : term.coefficient;
      exponent += forms_.multiply(coefficient, Form(exact::Term{term.scale, 1}));
    }
    const Monomial scale = forms_.exp(exponent).leading().monomial;
    // A large exponent that is only bounded leaves a bound on one side.
    if (!parts.large.empty() && parts.large.back().bound) {
      return bounded(scale, Ball(grows ? Interval(1, kInfinity) : Interval(0, 1), Ball::kMinBits));
    }
    if (!parts.isExact) return roughly(call(kExp, variable()), {u.back()}, {}, scale);
    return math_.multiply(maclaurinAt(kExp, parts.small), {{scale, forms_.exp(parts.limit)}});
  }

  Series circular(const Function& function, const SeriesParts& parts) {
    const exact::Rotation turn = forms_.rotation(parts.limit);
    const auto times = [&](const Function& part, const Form& factor) {
      return forms_.sign(factor) == 0 ? Series()
                                      : math_.multiply(maclaurinAt(part, parts.small), constant(factor));
    };
    return math_.add(times(kCos, function == kSin ? turn.sin : turn.cos),
                     times(kSin, function == kSin ? turn.cos : -turn.sin));
  }

  Series atan(const Series& u, const SeriesParts& parts) {
    // atan u - atan c = atan((u - c) / (1 + c u)) while 1 + c u > 0, which inverting it proves.
    const Series divisor = math_.add(constant(1), math_.multiply(constant(parts.limit), u));
    return math_.add(constant(forms_.inverseCircular(kAtan, parts.limit)),
                     maclaurinAt(kAtan, math_.multiply(parts.small, power(divisor, -1))));
  }

  /// asin u - asin c = asin(u sqrt(1 - c^2) - c sqrt(1 - u^2)) unless u and c have opposite signs.
  Series inverseSine(const Function& function, const Series& u, const SeriesParts& parts) {
    const Rational half = exact::ratio(1, 2);
    const Series cosine = power(subtract(constant(1), power(u, 2)), half);
    if (!parts.large.empty()) return withinRange(function);
    if (!parts.isExact) return roughly(function, u);
    const Form& c = parts.limit;
    if (!c.isZero() && !math_.signOf(u)) throw exact::Unsettled{};
    const Series sine =
        subtract(math_.multiply(u, constant(forms_.power(Form(1) - forms_.multiply(c, c), half))),
                 math_.multiply(constant(c), cosine));
    if (!sine.empty() && math_.compareScales(sine[0].scale, {}) >= 0) throw exact::Unsettled{};
    return math_.add(constant(forms_.inverseCircular(function, c)),
                     math_.scaled(maclaurinAt(kAsin, sine), function == kAsin ? 1 : -1));
  }

  Series abs(const Series& u) {
    if (const std::optional<int> sign = math_.signOf(u)) return math_.scaled(u, *sign);
    return roughly(call(kAbs, variable()), u, u[0].scale, u[0].scale);
  }

  Series extreme(const Series& a, const Series& b, int side) {
    const Series difference = subtract(a, b);
    if (const std::optional<int> sign = math_.signOf(difference)) return *sign == side ? a : b;
    return math_.scaled(math_.add(math_.add(a, b), math_.scaled(abs(difference), side)), exact::ratio(1, 2));
  }

  SeriesArithmetic& math_;
  exact::Normaliser& forms_;
  Expansions known_;
};

}  // namespace

Series expand(const Expression& f, Expansions given, SeriesArithmetic& arithmetic) {
  return SeriesExpander(std::move(given), arithmetic).seriesOf(f);
}

}  // namespace racine::line
