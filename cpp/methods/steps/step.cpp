#include "methods/steps/step.hpp"

#include "data/ranges.hpp"
#include "functions/table.hpp"
#include "search/line/line_problem.hpp"

namespace racine::methods::steps {
namespace {

using enum Operation;

constexpr int kDigits = 6;

bool isLogarithmOfNumber(const Expression& part) { return part.is(kLn) && part[0].is(kNumber); }

Expression neatExponential(const Expression& exponent) {
  for (const Expression& part : partsOf(exponent, true)) {
    if (!isLogarithmOfNumber(part)) continue;
    const Expression rest = exact::simplify(exponent / part);
    if (!contains(rest, isLogarithmOfNumber)) return power(part[0], rest);
  }
  return call(kExp, neat(exponent));
}

}  // namespace

bool isDecimal(const Expression& part) { return part.is(kNumber) && !part.value().isInteger(); }

Expression withFractions(const Expression& expression) {
  return rewrite(expression, [](const Expression& part) {
    return isDecimal(part) ? std::optional(fraction(part.value())) : std::nullopt;
  });
}

Expression workedOut(const Expression& constant) {
  const Expression value = exact::simplify(constant);
  if (const std::optional<Rational> ratio = rationalValue(value))
    return contains(constant, isDecimal) ? number(*ratio) : fraction(*ratio);
  // An angle is written with pi, even where its arc cosine is shorter.
  const std::optional<Rational> turns = exact::asRational(value / pi());
  return turns ? piTimes(*turns) : value;
}

Expression neat(const Expression& expression) {
  return rewrite(expression, [](const Expression& part) -> std::optional<Expression> {
    if (part.operands().empty() || (part.is(kNegate) && part[0].is(kNumber) && !isNumber(part[0], 0)))
      return part;
    if (part.isConstant()) return workedOut(part);
    if (part.is(kPower) && isNumber(part[1], 1)) return neat(part[0]);
    if (part.is(kPower) && isNumber(part[1], -1)) return number(1) / neat(part[0]);
    if (part.is(kExp)) return neatExponential(part[0]);
    if (!part.is(kProduct)) return std::nullopt;
    std::vector<Expression> above, below;
    for (const Expression& factor : part.operands()) {
      const bool divides = factor.is(kPower) && isNumber(factor[1], -1);
      (divides ? below : above).push_back(neat(divides ? factor[0] : factor));
    }
    return over(productOf(above), productOf(below));
  });
}

Writing joined(const std::vector<Writing>& items, const Writing& separator) {
  Writing all = "";
  for (const Writing& item : items) all = all.text.empty() ? item : all + separator + item;
  return all;
}

Writing chain(const std::vector<Writing>& values) {
  std::vector<Writing> distinct;
  for (const Writing& value : values)
    if (distinct.empty() || distinct.back().text != value.text) distinct.push_back(value);
  return joined(distinct, " = ");
}

Writing written(const Equation& equation) { return Problem{.equations = {equation}}; }

Writing written(const Solution& solution, std::size_t unknown) {
  PrintedSolution printed(solution);
  printed.print(kDigits);
  return briefly(printed, unknown, kDigits);
}

Writing Letter::operator()(const Expression& f) const { return line::valueAt(f, symbol); }
Writing Letter::operator()(const Equation& equation) const {
  return (*this)(equation.left) + " = " + (*this)(equation.right);
}
Writing Letter::operator()(const Condition& condition) const {
  return mapped({.conditions = {condition}},
                [&](const Expression& side) { return line::valueAt(side, symbol); });
}
Writing Letter::operator()(const line::Point& point) const {
  return Writing(symbol) + " = " + written(solutionAt(point), 0);
}
Letter Letter::other() const {
  const Names all = with(taken, symbol.name());
  std::string name = "t";
  for (int k = 0; isIn(name, all); ++k) name = k < 3 ? std::string(1, "uvw"[k]) : "t" + std::to_string(k - 2);
  return {Expression::unknown(name), all};
}

Json toJson(const Steps& steps) {
  const auto formulas = [](const std::vector<Writing>& all) {
    return jsonArray(all, [](const Writing& one) { return racine::toJson(one); });
  };
  return jsonArray(steps, [&](const AlgebraStep& step) {
    return Json::object()
        .set("kind", step.kind)
        .set("about", formulas(step.about))
        .set("gives", formulas(step.gives))
        .set(
            "cases", jsonArray(step.cases, [](const StepCase& each) {
              return Json::object().set("title", racine::toJson(each.title)).set("steps", toJson(each.steps));
            }));
  });
}

}  // namespace racine::methods::steps
