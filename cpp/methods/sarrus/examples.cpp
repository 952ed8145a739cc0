#include <algorithm>
#include <cmath>
#include <utility>

#include "answer/solution_json.hpp"
#include "data/ranges.hpp"
#include "expression/build.hpp"
#include "functions/derivative.hpp"
#include "methods/sarrus/sarrus.hpp"
#include "number/matrix.hpp"
#include "search/box/geometry.hpp"

namespace racine::sarrus {
namespace {

using box::Box;
using Spans = std::vector<ExactSpan>;
using Point = std::vector<Rational>;

constexpr std::int64_t kBits = 4 * Ball::kMinBits;
constexpr std::int64_t kDigits = 4;
constexpr std::size_t kMostUnknownsWritten = 6;

Json spansJson(const Spans& spans) {
  return jsonArray(spans, [](const ExactSpan& span) { return toJson(span); });
}

Json figuresJson(const Point& figures) { return jsonArray(figures, exactText); }

Rational exactly(double x) { return Dyadic::fromDouble(x).toRational(); }
ExactSpan exactly(const Interval& x) { return {exactly(x.lower), exactly(x.upper)}; }

/// Rounded down to a power of two, whose multiples are exact both in doubles and as decimals.
double unitBelow(double x) { return std::ldexp(1.0, std::ilogb(x)); }

/// Exact where the expression is rational at a point. Nothing unless it is smooth, and of a modest size.
std::optional<ExactSpan> boundOf(const Expression& f, const std::vector<std::string>& unknowns,
                                 const Spans& box) {
  Expression fixed = f;
  for (std::size_t j = 0; j < box.size(); ++j) {
    if (box[j].lower == box[j].upper) fixed = substitute(fixed, unknowns[j], number(box[j].lower));
  }
  if (const std::optional<Rational> value = rationalValue(fixed)) return ExactSpan{*value, *value};
  Evaluator<Ball> evaluator(Tape({f}, unknowns), kBits);
  const Bounded<Ball> bounds =
      evaluator.evaluate(listOf(box, [](const ExactSpan& side) { return ballOf(side, kBits); }));
  if (bounds.regularity != Regularity::kSmooth || !bounds.value.interval().isBounded()) return std::nullopt;
  // An end such as exp(-10^9) is too long to be a fraction.
  const Interval rough = bounds.value.interval();
  const bool isTiny = std::min(std::abs(rough.lower), std::abs(rough.upper)) < 1e-300;
  return isTiny ? exactly(rough) : spanOf(bounds.value);
}

/// Adds the bounds of a factor times a quantity that runs from 0 to `reach`.
void addTerm(ExactSpan& sum, const ExactSpan& factor, const Rational& reach) {
  sum.lower += std::min(factor.lower, Rational()) * reach;
  sum.upper += std::max(factor.upper, Rational()) * reach;
}

/// The second method on one box. A square is never below its tangent, f^2 >= 2 f(c) f - f(c)^2, so V is at
/// least V(c) + W - W(c), where W adds up 2 w f(c) f. The mean value theorem bounds W - W(c).
struct SquaresTrial {
  SquaresTrial(Box sides, std::size_t count, Evaluator<Interval>& f)
      : box(std::move(sides)), slopes(box.size()) {
    f.evaluate(box);
    Matrix<Interval> gradients(count, Box(box.size()));
    double widest = 0;
    for (std::size_t i = 0; i < count; ++i) {
      const Bounded<Interval>& own = f.output(i);
      if (own.regularity < Regularity::kLipschitz || own.neverZero || !own.value.isBounded()) return;
      bounds.push_back(own.value);
      widest = std::max(widest, own.value.width());
      f.gradient(i, gradients[i]);
    }
    const Box centre = box::centreOf(box);
    f.evaluate(centre);
    for (std::size_t i = 0; i < count; ++i) {
      // An equation of a much smaller scale is weighted, or it would count for nothing.
      const double ratio = std::min(widest / std::max(bounds[i].width(), 1e-300), 1e9);
      weights.push_back(ratio < 8 ? 1 : unitBelow(ratio) * unitBelow(ratio));
      values.push_back(f.output(i).value);
      atCentre = atCentre + weights[i] * square(values[i]);
      for (std::size_t j = 0; j < box.size(); ++j)
        slopes[j] = slopes[j] + 2 * weights[i] * values[i] * gradients[i][j];
    }
    Interval loss;
    for (std::size_t j = 0; j < box.size(); ++j) loss = loss + slopes[j] * (box[j] - centre[j]);
    excludes = atCentre.isBounded() && atCentre.lower > 1.05 * loss.magnitude();
    for (std::size_t i = 0; excludes && i < count; ++i)
      eachVanishes = eachVanishes && changesSign(i, gradients[i], f);
  }

  bool changesSign(std::size_t output, const Box& gradient, Evaluator<Interval>& f) const {
    const auto atCorner = [&](bool isUphill) {
      Box corner = box;
      for (std::size_t j = 0; j < box.size(); ++j)
        corner[j] = (gradient[j].midpoint() > 0) == isUphill ? box[j].upper : box[j].lower;
      f.evaluate(corner);
      return f.output(output).value;
    };
    return atCorner(true).isPositive() && atCorner(false).isNegative();
  }

  /// The last bound is worked from the rounded figures, so that it can be checked.
  Json json() const {
    const auto figures = [](const Interval& x) { return toJson(roundedOutward(exactly(x), kDigits)); };
    const Rational start = rounded(exactly(atCentre.lower), kDigits, Rounding::kDown);
    const Point radii = listOf(box, [](const Interval& side) { return exactly(side).width() / 2; });
    const Point steepest = listOf(slopes, [](const Interval& slope) {
      return rounded(exactly(slope.magnitude()), kDigits, Rounding::kUp);
    });
    Rational least = start;
    for (std::size_t j = 0; j < box.size(); ++j) least -= steepest[j] * radii[j];
    return Json::object()
        .set("box", jsonArray(box, [](const Interval& side) { return toJson(exactly(side)); }))
        .set("bounds", jsonArray(bounds, figures))
        .set("eachVanishes", eachVanishes)
        .set("weights", jsonArray(weights, [](double weight) { return exactText(exactly(weight)); }))
        .set("centre",
             jsonArray(box, [](const Interval& side) { return exactText(exactly(side.midpoint())); }))
        .set("values", jsonArray(values, figures))
        .set("atCentre", exactText(start))
        .set("slopes", jsonArray(slopes, figures))
        .set("steepest", figuresJson(steepest))
        .set("radii", figuresJson(radii))
        .set("least", exactText(rounded(least, kDigits, Rounding::kDown)));
  }

  Box box;
  Box slopes;  ///< of W
  Box bounds;
  Box values;  ///< at the centre
  std::vector<double> weights;
  Interval atCentre;
  bool excludes = false;
  bool eachVanishes = true;
};

/// One step of the third method. From the lowest corner, each function is k + A t + omega. A and k are
/// rounded to be read, and omega takes in what that loses, so that all the rest is exact.
struct ThirdStep {
  static std::optional<ThirdStep> on(const Spans& box, const std::vector<Expression>& functions,
                                     const std::vector<std::string>& unknowns, std::int64_t digits) {
    ThirdStep step{box};
    const std::size_t n = box.size();
    const Spans corner = listOf(box, [](const ExactSpan& side) { return ExactSpan{side.lower, side.lower}; });
    for (const Expression& f : functions) {
      const std::optional<ExactSpan> value = boundOf(f, unknowns, corner);
      if (!value || !boundOf(f, unknowns, box)) return std::nullopt;
      const Rational k = step.constants.emplace_back(rounded(value->lower, digits));
      ExactSpan omega{value->lower - k, value->upper - k};
      Point& row = step.slopes.emplace_back();
      for (std::size_t j = 0; j < n; ++j) {
        const Expression partial = derivative(f, unknowns[j]);
        const std::optional<ExactSpan> slope = boundOf(partial, unknowns, corner);
        if (!slope) return std::nullopt;
        row.push_back(rounded(slope->lower, digits));
        addTerm(omega, {slope->lower - row[j], slope->upper - row[j]}, box[j].width());
        for (std::size_t l = j; l < n; ++l) {
          const std::optional<ExactSpan> second = boundOf(derivative(partial, unknowns[l]), unknowns, box);
          if (!second) return std::nullopt;
          addTerm(omega, *second, box[j].width() * box[l].width() / (l == j ? 2 : 1));
        }
      }
      step.remainders.push_back(roundedOutward(omega, 3));
    }
    return step.solve(digits) ? std::optional(std::move(step)) : std::nullopt;
  }

  bool solve(std::int64_t digits) {
    const std::size_t n = box.size();
    Matrix<Rational> rows = slopes;
    for (std::size_t i = 0; i < n; ++i) {
      rows[i].resize(2 * n);
      rows[i][n + i] = -1;
    }
    const auto merit = [](const Rational& entry) { return entry.isZero() ? kNoPivot : kPerfectPivot; };
    const std::vector<Pivot> pivots = eliminate(rows, n, merit, byDivision());
    if (pivots.size() < n) return false;
    substituteBack(rows, pivots, byDivision());
    factors.resize(n);
    for (const auto& [row, column] : pivots) {
      for (std::size_t i = 0; i < n; ++i) factors[column].push_back(rows[row][n + i] / rows[row][column]);
    }
    for (std::size_t j = 0; j < n; ++j) {
      Rational move;
      ExactSpan error;
      for (std::size_t i = 0; i < n; ++i) {
        move += factors[j][i] * constants[i];
        const Rational one = factors[j][i] * remainders[i].lower;
        const Rational other = factors[j][i] * remainders[i].upper;
        error = {error.lower + std::min(one, other), error.upper + std::max(one, other)};
      }
      const bool isExact = error.lower.isZero() && error.upper.isZero();
      const Rational unit =
          powerOfTen(isExact ? 0 : decadeOf(std::max(abs(error.lower), abs(error.upper))) - 1);
      const auto toUnit = [&](const Rational& x, bool isUp) {
        return isExact ? x : unit * (isUp ? (x / unit).ceil() : (x / unit).floor());
      };
      const Rational value = toUnit(box[j].lower + move + (isExact ? 0 : unit / 2), false);
      const Rational lost = box[j].lower + move - value;
      moves.push_back(value - box[j].lower);
      values.push_back(value);
      errors.push_back({toUnit(error.lower + lost, false), toUnit(error.upper + lost, true)});
      next.push_back(
          {std::max(box[j].lower, value + errors[j].lower), std::min(box[j].upper, value + errors[j].upper)});
      for (Rational& factor : factors[j]) factor = rounded(factor, std::min(digits, kDigits));
    }
    return true;
  }

  bool halvesEverySide() const {
    for (std::size_t j = 0; j < box.size(); ++j) {
      if (2 * next[j].width() > box[j].width()) return false;
    }
    return true;
  }

  Json json() const {
    return Json::object()
        .set("box", spansJson(box))
        .set("widths", figuresJson(listOf(box, &ExactSpan::width)))
        .set("slopes", jsonArray(slopes, figuresJson))
        .set("constants", figuresJson(constants))
        .set("remainders", spansJson(remainders))
        .set("moves", figuresJson(moves))
        .set("factors", jsonArray(factors, figuresJson))
        .set("values", figuresJson(values))
        .set("errors", spansJson(errors))
        .set("next", spansJson(next));
  }

  Spans box;
  Matrix<Rational> slopes;
  Point constants;
  Spans remainders;
  Matrix<Rational> factors;  ///< of each omega in each t
  Point moves;
  Point values;  ///< Newton's
  Spans errors;
  Spans next;
};

}  // namespace

Json partsJson(const Expression& f, const std::vector<std::string>& unknowns, const Spans& box) {
  constexpr std::size_t kMaxParts = 24;
  // A term's minus sign is read with its sum.
  const auto isShown = [&](const Expression& part) {
    return part == f || !(part.is(Operation::kUnknown) || part.is(Operation::kNegate));
  };
  const std::vector<Expression> parts = thoseOf(partsOf(f), isShown);
  if (parts.empty() || parts.size() > kMaxParts || shortFormulaJson(f).text() == "null") return {};
  Evaluator<Ball> evaluator(Tape(parts, unknowns), kBits);
  evaluator.evaluate(listOf(box, [](const ExactSpan& side) { return ballOf(side, kBits); }));
  Json rows = Json::array();
  for (std::size_t index = 0; index < parts.size(); ++index) {
    const Expression& part = parts[index];
    const char* rule = part.is(Operation::kSum) || part.is(Operation::kNegate) ? "sum"
                       : part.is(Operation::kProduct)                          ? "product"
                       : part.is(Operation::kQuotient)                         ? "quotient"
                                                                               : "function";
    rows.push(Json::object()
                  .set("part", formulaJson(part))
                  .set("rule", rule)
                  .set("bounds", toJson(CurveBounds{evaluator.output(index).value})));
  }
  return Json::object()
      .set("box", spansJson(box))
      .set("rows", rows)
      .set("excludes", !evaluator.output(parts.size() - 1).value.holdsZero());
}

std::optional<Json> exclusionJson(const Problem& problem, std::size_t equation, const Box& box) {
  Box round = box;
  for (Interval& side : round) {
    if (!side.isBounded() || side.width() < 1e-100 || side.magnitude() > 1e100) return std::nullopt;
    const double unit = unitBelow(side.width()) / 2;
    side = {std::floor(side.lower / unit) * unit, std::ceil(side.upper / unit) * unit};
  }
  const Expression f = problem.equations[equation].difference();
  Evaluator<Interval> evaluator(Tape({f}, problem.unknowns));
  const Bounded<Interval>& bounds = evaluator.evaluate(round);
  if (bounds.value.holdsZero() || bounds.regularity < Regularity::kDefined) return std::nullopt;
  return partsJson(f, problem.unknowns, listOf(round, [](const Interval& side) { return exactly(side); }));
}

Json squaresJson(const Problem& problem, const std::vector<Box>& points) {
  constexpr int kScales = 8;
  constexpr std::size_t kTrialsAtEachScale = 400;
  const std::size_t count = problem.equations.size();
  if (points.empty() || count < 2 || std::max(count, problem.unknowns.size()) > kMostUnknownsWritten)
    return {};
  Evaluator<Interval> f(Tape(differencesOf(problem), problem.unknowns));
  std::uint32_t state = 1;
  const auto draw = [&](std::uint32_t choices) {  // Knuth's linear congruence: the same on every run
    state = state * 1664525U + 1013904223U;
    return int((state >> 16U) % choices);
  };
  Json fallback;
  for (int scale = 0; scale < kScales; ++scale) {
    for (std::size_t trial = 0; trial < kTrialsAtEachScale; ++trial) {
      Box sides = points[trial % points.size()];
      for (Interval& side : sides) {
        const double size = side.holdsZero() ? 1 : std::clamp(side.magnitude(), 1e-30, 1e30);
        const double unit = std::ldexp(unitBelow(size), -1 - scale);
        const double start = (std::floor(side.midpoint() / unit) + draw(13) - 8) * unit;
        side = {start, start + std::ldexp(unit, draw(4))};
      }
      if (!allOf(sides, [](const Interval& side) { return side.isBounded() && !side.isPoint(); })) continue;
      const SquaresTrial tried(std::move(sides), count, f);
      if (tried.excludes && tried.eachVanishes) return tried.json();
      if (tried.excludes && fallback.text() == "null") fallback = tried.json();
    }
  }
  return fallback;
}

Json thirdMethodJson(const Problem& problem, std::vector<std::size_t> equations, const box::Balls& zero) {
  constexpr int kLevels = 8;
  constexpr int kMaxSteps = 7;
  constexpr std::int64_t kWantedDigits = 7;
  if (zero.size() > kMostUnknownsWritten || equations.size() != zero.size()) return {};
  std::sort(equations.begin(), equations.end());
  const auto functions =
      listOf(equations, [&](std::size_t index) { return problem.equations[index].difference(); });
  const Point sizes = listOf(zero, [](const Ball& side) {
    return powerOfTen(side.holdsZero() ? 0 : decadeOf(side.magnitude().toRational()));
  });
  const auto digitsOf = [&](const Spans& box) {
    std::int64_t digits = kWantedDigits;
    for (std::size_t j = 0; j < box.size(); ++j) {
      if (box[j].lower != box[j].upper) digits = std::min(digits, -decadeOf(box[j].width() / sizes[j]));
    }
    return digits;
  };
  const auto stepOn = [&](const Spans& box) {
    return ThirdStep::on(box, functions, problem.unknowns, std::max(kDigits, digitsOf(box) + 3));
  };
  // The widest round box on which the method gains at once.
  for (int level = 0; level < kLevels; ++level) {
    Spans box;
    for (std::size_t j = 0; j < zero.size(); ++j) {
      const Rational unit = sizes[j] * powerOfTen(-level);
      const ExactSpan side = spanOf(zero[j]);
      box.push_back({unit * (side.lower / unit - Rational(1, 100)).floor(),
                     unit * (side.upper / unit + Rational(1, 100)).ceil()});
    }
    std::optional<ThirdStep> step = stepOn(box);
    if (!step || !step->halvesEverySide()) continue;
    Json steps = Json::array();
    for (int count = 0; step && count < kMaxSteps; ++count) {
      steps.push(step->json());
      step = digitsOf(step->next) < kWantedDigits ? stepOn(step->next) : std::nullopt;
    }
    return Json::object().set("equations", equations).set("steps", steps);
  }
  return {};
}

}  // namespace racine::sarrus
