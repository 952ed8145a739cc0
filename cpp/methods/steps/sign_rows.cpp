#include "methods/steps/sign_rows.hpp"

#include <algorithm>

#include "answer/writing.hpp"
#include "data/ranges.hpp"
#include "exact/normaliser.hpp"
#include "expression/rational_function.hpp"
#include "functions/table.hpp"
#include "methods/steps/step.hpp"
#include "number/shares.hpp"
#include "search/line/line_problem.hpp"
#include "search/line/periods.hpp"
#include "search/line/solver.hpp"

namespace racine::methods::steps {
namespace {

using namespace line;
using enum Operation;

constexpr std::size_t kMaxPoints = 12;
constexpr std::size_t kMaxStatements = 6;
constexpr int kMaxDegree = 25;
constexpr int kDigits = 5;

/// An equation or a condition, as the signs that one function may have.
struct SignedStatement {
  Problem typed;
  Requirement requirement;
  Expression factored;  ///< equal to the subject wherever that is defined
  std::vector<Expression> factors;
};

void collectTypedFactors(const Expression& f, std::vector<Expression>& factors) {
  if (!f.is(kProduct) && !f.is(kQuotient)) return factors.push_back(f);
  for (const Expression& operand : f.operands()) collectTypedFactors(operand, factors);
}

void factorise(SignedStatement& statement) {
  const Expression& f = statement.requirement.subject;
  const std::optional<RationalFunction> ratio = toRationalFunction(f, kVariable);
  if (!ratio || ratio->numerator.isZero() ||
      ratio->numerator.degree() + ratio->denominator.degree() > kMaxDegree) {
    statement.factored = f;
    return collectTypedFactors(f, statement.factors);
  }
  Rational above, below;
  std::vector<Expression> top = factorsOf(ratio->numerator, above),
                          bottom = factorsOf(ratio->denominator, below);
  const Rational constant = above / below;
  if (constant.sign() < 0) statement.factors.push_back(fraction(constant));
  append(statement.factors, top);
  append(statement.factors, bottom);
  if (abs(constant.numerator()) != 1) top.insert(top.begin(), number(abs(constant.numerator())));
  if (!constant.isInteger()) bottom.insert(bottom.begin(), number(constant.denominator()));
  const Expression size = over(productOf(top), productOf(bottom));
  statement.factored = constant.sign() < 0 ? -size : size;
}

bool mayJump(const Expression& part) {
  if (!part.is(kCall) || part.isConstant()) return false;
  const auto& real = part.function()->onReals;
  if (!real) return definitionOf(part) && contains(*definitionOf(part), mayJump);
  return real->breaks.atZero == Regularity::kDefined ||
         (real->ownBreaks && real->ownBreaks->jumps != nullptr);
}

/// A sign, or nothing where the function is not defined.
using SignCell = std::optional<int>;

class SignTableMaker {
 public:
  explicit SignTableMaker(const std::vector<Problem>& alternatives)
      : unknown_(Expression::unknown(alternatives[0].unknowns[0])), solver_(shareOf(shares::kStep)) {
    for (const Problem& typed : alternatives) {
      const Problem problem = inStandardForm(typed);
      std::vector<std::size_t>& needed = needs_.emplace_back();
      for (const Equation& equation : problem.equations)
        if (equation != Equation())
          needed.push_back(placeOf({.equations = {equation}}, {equation.difference(), signBit(0)}));
      for (const Condition& condition : problem.conditions)
        needed.push_back(placeOf({.conditions = {condition}}, requirementOf(condition)));
    }
  }

  std::optional<Json> make() {
    if (statements_.empty() || statements_.size() > kMaxStatements) return std::nullopt;
    const std::vector<Expression> subjects =
        listOf(statements_, [](const SignedStatement& each) { return each.requirement.subject; });
    const std::optional<Expression> period = commonPeriod(subjects);
    window_ = period                        ? Stretch{Point::of(Rational()), Point::of(*period)}
              : anyOf(subjects, oscillates) ? boundedWindow()
                                            : Stretch();
    for (SignedStatement& statement : statements_) {
      factorise(statement);
      for (const Expression& f : with(statement.factors, statement.requirement.subject))
        if (!addPointsOf(f)) return std::nullopt;
    }
    for (const auto& end : {window_.lower, window_.upper})
      if (end) marks_.add(*end);
    if (!marks_.gaps.empty() || marks_.points.size() > kMaxPoints) return std::nullopt;
    chooseSamples();
    return toJson(period);
  }

 private:
  std::size_t placeOf(const Problem& typed, const Requirement& requirement) {
    const std::size_t place = indexOf(listOf(statements_, &SignedStatement::typed), typed);
    if (place == statements_.size()) statements_.push_back({typed, requirement});
    return place;
  }

  /// Where the statements that every alternative has, and that do not oscillate, can hold.
  Stretch boundedWindow() {
    Set set = Set::of({});
    for (std::size_t k = 0; k < statements_.size(); ++k) {
      const Requirement& requirement = statements_[k].requirement;
      if (!oscillates(requirement.subject) &&
          allOf(needs_, [k](const auto& needed) { return isIn(k, needed); }))
        set = solver_.restrict(solver_.restrictToDomain(set, requirement.subject), requirement);
    }
    if (set.stretches.empty() || !set.gaps.empty()) return {};
    const Stretch hull{set.stretches.front().lower, set.stretches.back().upper};
    const auto isInside = [&](const Point& point) {
      return (!hull.lower || compare(*hull.lower, point).value_or(1) <= 0) &&
             (!hull.upper || compare(point, *hull.upper).value_or(1) <= 0);
    };
    return allOf(set.points, isInside) ? hull : Stretch();
  }

  /// Between these, f is undefined throughout, or continuous and of one sign.
  bool addPointsOf(const Expression& f) {
    if (f.isConstant()) return true;
    if (!window_.isBounded() && oscillates(f)) return false;
    const Set domain = solver_.restrictToDomain(Set::of(window_), f, Jumps::kKept);
    for (const Set& set : {domain, solver_.zeros(f, domain)}) {
      if (!set.gaps.empty() || set.points.size() + set.stretches.size() > 2 * kMaxPoints + 1) return false;
      for (const Point& point : set.points) marks_.add(point);
      for (const Stretch& stretch : set.stretches)
        for (const auto& end : {stretch.lower, stretch.upper})
          if (end) marks_.add(*end);
    }
    return true;
  }

  void chooseSamples() {
    std::optional<Point> last;
    for (const Point& point : marks_.points) {
      if (last || !window_.lower) samples_.push_back(Stretch{last, point}.sample());
      samples_.push_back(*(last = point));
    }
    if (!window_.upper) samples_.push_back(Stretch{last, {}}.sample());
  }

  static int provedSign(const Expression& f, const Point& point) {
    const exact::Sign sign = f.isConstant() ? exact::signOf(f) : Probe(f).signAt(point);
    return exact::isDecided(sign) ? exact::toInt(sign) : throw exact::Unsettled();
  }

  std::vector<SignCell> cellsOf(const Expression& f) const {
    const std::vector<Requirement> guards = guardsOf(f);
    return listOf(samples_, [&](const Point& point) -> SignCell {
      const auto isMet = [&](const Requirement& guard) {
        return guard.allowed == kAnySign || (guard.allowed & signBit(provedSign(guard.subject, point))) != 0;
      };
      return allOf(guards, isMet) ? SignCell(provedSign(f, point)) : std::nullopt;
    });
  }

  Expression named(const Expression& f) const { return valueAt(f, unknown_); }
  Json rowJson(const Expression& shown, const std::vector<SignCell>& cells) const {
    return formulaJson(named(shown)).set("signs", cells);
  }

  Json statementJson(const Problem& statement, const Expression& left) const {
    Problem moved = statement;
    for (Equation& equation : moved.equations) equation = {left, {}};
    for (Condition& condition : moved.conditions) condition = {left, condition.relation, {}};
    return statementJson(moved);
  }
  Json statementJson(const Problem& statement) const {
    return racine::toJson(Writing(mapped(statement, [&](const Expression& side) { return named(side); })));
  }

  Json toJson(const std::optional<Expression>& period) const {
    std::vector<std::vector<bool>> holding;
    const Json statements = jsonArray(statements_, [&](const SignedStatement& statement) {
      const auto& [subject, allowed] = statement.requirement;
      const std::vector<SignCell> cells = cellsOf(subject);
      holding.push_back(listOf(cells, [allowed = allowed](const SignCell& cell) {
        return cell && (allowed & signBit(*cell)) != 0;
      }));
      const std::vector<Expression> factors =
          statement.factors.size() > 1 ? statement.factors : std::vector<Expression>();
      return Json::object()
          .set("typed", statementJson(statement.typed))
          .set("moved", statementJson(statement.typed, subject))
          .set("factored", statementJson(statement.typed, statement.factored))
          .set("factors",
               jsonArray(factors, [&](const Expression& factor) { return rowJson(factor, cellsOf(factor)); }))
          .set("whole", rowJson(statement.factored, cells));
    });
    Json solves = Json::array();
    for (std::size_t column = 0; column < samples_.size(); ++column)
      solves.push(anyOf(needs_, [&](const auto& needed) {
        return allOf(needed, [&](std::size_t k) -> bool { return holding[k][column]; });
      }));
    const auto pointJson = [](const Point& point) {
      PrintedSolution printed(solutionAt(point));
      printed.print(kDigits);
      return racine::toJson(briefly(printed, 0, kDigits));
    };
    return Json::object()
        .set("symbol", formulaJson(unknown_))
        .set("points", jsonArray(marks_.points, pointJson))
        .set("startsAtInfinity", !window_.lower)
        .set("endsAtInfinity", !window_.upper)
        .set("period", period ? formulaJson(*period) : Json())
        .set("jumps",
             anyOf(statements_,
                   [](const SignedStatement& each) { return contains(each.requirement.subject, mayJump); }))
        .set("statements", statements)
        .set("solves", solves);
  }

  Expression unknown_;
  Solver solver_;
  std::vector<SignedStatement> statements_;
  std::vector<std::vector<std::size_t>> needs_;  ///< the statements of each alternative
  Stretch window_;
  Set marks_;
  std::vector<Point> samples_;  ///< one for each column
};

}  // namespace

std::optional<Json> signTableOf(const std::vector<Problem>& alternatives) {
  try {
    return SignTableMaker(alternatives).make();
  } catch (const exact::Unsettled&) {
    return std::nullopt;
  }
}

}  // namespace racine::methods::steps
