// If all derivatives of g below order k vanish at p, then g(p + t u) = t^k c, where c is the k-th Taylor
// coefficient of g in the direction u, taken somewhere in the box. So p is alone if in every direction some
// combination g of the equations has c != 0. Exact elimination finds the combinations that vanish furthest.

#include <utility>

#include "data/ranges.hpp"
#include "exact/exact.hpp"
#include "functions/derivative.hpp"
#include "number/matrix.hpp"
#include "search/box/findings.hpp"
#include "search/box/geometry.hpp"

namespace racine::box {
namespace {

constexpr std::size_t kMaxOrder = 6;
constexpr std::size_t kMaxDerivatives = 120;

struct ExactCentre {
  const std::vector<std::string>& unknowns;
  const std::vector<Value>& values;  ///< all exact

  Expression valueOf(Expression expression) const {
    for (std::size_t j = 0; j < unknowns.size(); ++j)
      expression = substitute(expression, unknowns[j], *values[j].exact);
    return expression;
  }

  exact::Sign signOf(const Expression& expression) const { return exact::signOf(valueOf(expression)); }

  /// A k such that the derivatives of lower order all vanish, for a function that vanishes itself.
  std::size_t orderOf(const Expression& function) const {
    std::vector<std::pair<Expression, std::size_t>> level{{function, 0}};  // with the last unknown used
    for (std::size_t order = 1;; ++order) {
      if (order == kMaxOrder || level.size() > kMaxDerivatives) return order;
      std::vector<std::pair<Expression, std::size_t>> next;
      for (const auto& [partial, first] : level) {
        for (std::size_t j = first; j < unknowns.size(); ++j) {
          next.emplace_back(derivative(partial, unknowns[j]), j);
          if (signOf(next.back().first) != exact::Sign::kZero) return order;
        }
      }
      level = std::move(next);
    }
  }

  /// Gauss's elimination on the Jacobian, which carries the functions themselves along.
  void combine(std::vector<Expression>& functions) const {
    Matrix<Expression> rows;
    for (const Expression& function : functions) {
      rows.emplace_back();
      for (const std::string& unknown : unknowns)
        rows.back().push_back(valueOf(derivative(function, unknown)));
      rows.back().push_back(function);
    }
    const auto merit = [](const Expression& slope) {
      const exact::Sign sign = exact::signOf(slope);
      return exact::isDecided(sign) && sign != exact::Sign::kZero ? kPerfectPivot : kNoPivot;
    };
    const auto clear =
        byDivision([](const Expression& e) { return e.isConstant() ? exact::simplify(e) : e; });
    eliminate(rows, unknowns.size(), merit, [&](auto& row, const auto& top, std::size_t column) {
      if (merit(row[column]) == kPerfectPivot) clear(row, top, column);
    });
    for (std::size_t i = 0; i < functions.size(); ++i) functions[i] = rows[i].back();
  }
};

/// The functions at x + s u, over the unknowns s, x and u. No typed name begins with a mark.
Tape alongLines(std::vector<Expression> functions, const std::vector<std::string>& unknowns) {
  std::vector<std::string> names{"#"};
  append(names, unknowns);
  for (const std::string& unknown : unknowns) {
    names.push_back("#" + unknown);
    const Expression moved =
        Expression::unknown(unknown) + Expression::unknown(names[0]) * Expression::unknown(names.back());
    for (Expression& function : functions) function = substitute(function, unknown, moved);
  }
  return {functions, names};
}

}  // namespace

bool isAloneIn(const Box& box, const Solution& point, const Problem& problem) {
  if (!allOf(point.values, [](const Value& value) { return value.exact.has_value(); })) return false;
  const ExactCentre centre{problem.unknowns, point.values};
  std::vector<Expression> functions = listOf(problem.equations, &Equation::difference);
  centre.combine(functions);
  // A condition that is on its edge at the point rules out the directions that break it.
  std::vector<Signs> allowed(functions.size(), signBit(0));
  for (const Condition& condition : problem.conditions) {
    if (centre.signOf(condition.difference()) != exact::Sign::kZero) continue;
    functions.push_back(condition.difference());
    allowed.push_back(signsOf(condition.relation));
  }
  const auto orders = listOf(functions, [&](const Expression& function) { return centre.orderOf(function); });
  Evaluator<Interval> evaluator(alongLines(functions, problem.unknowns));
  return settleFaces(Box(box.size(), {-1, 1}), 2000, [&](const Box& direction) {
    Box arguments{0};
    for (const Box* part : {&box, &direction}) append(arguments, *part);
    evaluator.evaluate(arguments);
    for (std::size_t i = 0; i < functions.size(); ++i) {
      if (evaluator.output(i).regularity != Regularity::kSmooth) continue;
      const Interval coefficient = evaluator.taylor(orders[i], i).back();
      if (!coefficient.holdsZero() && (allowed[i] & signBit(coefficient.lowerSign())) == 0) return true;
    }
    return false;
  });
}

}  // namespace racine::box
