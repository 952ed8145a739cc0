#include "data/ranges.hpp"
#include "functions/domain.hpp"
#include "number/shares.hpp"
#include "parameters/isolate.hpp"
#include "systems/system.hpp"

namespace racine::parameters {
namespace {

using enum Operation;

/// Keeps of the candidates those that meet the domain and the conditions as typed.
class FormulaFinder {
 public:
  FormulaFinder(const Parametric& task, Assumptions& assume) : task_(task), assume_(assume) {}

  Harvest find() {
    // Each condition is defined where those before it hold.
    std::vector<Condition> all;
    for (const Condition& typed : task_.problem.conditions) {
      requireDefined(typed.difference(), false, all);
      all.push_back(typed);
    }
    for (const Equation& equation : task_.problem.equations)
      requireDefined(equation.difference(), false, all);
    for (const Condition& condition : all)
      if (!keepOrMeet(condition.difference(), signsOf(condition.relation))) return Harvest::of({});
    if (task_.sought.size() == 1) return solveOne();
    const Harvest linear = solveLinearSystem(task_, assume_);
    if (linear.count == 1) return meetsAll((*linear.formulas)[0]) ? linear : Harvest::of({});
    return linear.count || conditions_.empty() ? linear : Harvest::undecided(noFormulaReason());
  }

 private:
  bool varies(const Expression& part) const {
    return anyOf(task_.sought, [&](const std::string& name) { return dependsOn(part, name); });
  }

  bool meets(const Expression& subject, Signs signs) {
    if (subject.is(kMax) && signs == signBit(1)) return meets(subject[0], signs) || meets(subject[1], signs);
    return assume_.hasSign(subject, signs);
  }

  bool keepOrMeet(const Expression& subject, Signs signs) {
    if (!varies(subject)) return meets(subject, signs);
    for (const std::size_t side : {0, 1})
      if (subject.is(kMax) && signs == signBit(1) && !varies(subject[side]))
        return meets(subject[side], signs) || keepOrMeet(subject[1 - side], signs);
    conditions_.push_back({subject, signs});
    return true;
  }

  /// A power that becomes constant would allow bases that it does not as typed, but its domain has been met.
  Expression at(Expression subject, const std::vector<Expression>& values) const {
    for (std::size_t k = 0; k < values.size(); ++k) subject = substitute(subject, task_.sought[k], values[k]);
    return subject;
  }

  bool meetsAll(const std::vector<Expression>& values) {
    if (assume_.notes != nullptr && !conditions_.empty()) assume_.notes->push_back({"must-meet", values});
    return allOf(conditions_, [&](const Assumption& condition) {
      return meets(at(condition.subject, values), condition.signs);
    });
  }

  Harvest solveOne() {
    const std::vector<Equation>& equations = task_.problem.equations;
    for (std::size_t k = 0; k < equations.size(); ++k) {
      const std::optional<Isolated> found = isolate(equations[k], task_, assume_);
      if (!found) return Harvest::undecided(noFormulaReason());
      if (found->isIdentity) continue;
      for (std::size_t later = k + 1; later < equations.size(); ++later)
        conditions_.push_back({equations[later].difference(), signBit(0)});
      if (found->periodic) return keepProgressions(*found);
      std::vector<std::vector<Expression>> kept;
      for (const Expression& value : found->values)
        if (meetsAll({value})) kept.push_back({value});
      return Harvest::of(std::move(kept));
    }
    return solveConditions();
  }

  /// A function is defined where it takes a value, so only its own domain may be left.
  Harvest keepProgressions(const Isolated& found) const {
    const std::vector<Condition> own = domainOf(*found.periodic, false);
    const auto isOwn = [&](const Assumption& condition) {
      return isIn(condition.subject, listOf(own, &Condition::difference)) && condition.signs == kNotZero;
    };
    return allOf(conditions_, isOwn) ? Harvest{.progressions = found.progressions}
                                     : Harvest::undecided(noFormulaReason());
  }

  /// Where the equations hold throughout. A polynomial other than zero rules out only a few points of an
  /// interval.
  Harvest solveConditions() {
    std::vector<Expression> lower, upper;
    std::vector<Assumption> others;
    for (const auto& [subject, signs] : conditions_) {
      const auto [top, bottom] = assume_.expand(subject);
      const bool isPolynomial = soughtIn(top, task_, assume_.ring) <= 1;
      const bool isLinear = isPolynomial && top.degree(1) <= 1 && soughtIn(bottom, task_, assume_.ring) == 0;
      if (!isLinear && !(isPolynomial && signs == kNotZero)) {
        others.push_back({subject, signs});
        continue;
      }
      const algebra::Polynomials c = coefficientsIn(top, 0, assume_);
      const auto overBottom = [&, &bottom = bottom](const algebra::Sparse& f) {
        return assume_.ring.toExpression({f, bottom});
      };
      if (signs == kNotZero
              ? c.empty()
              : c.size() < 2 && !assume_.hasSign(c.empty() ? Expression() : overBottom(c[0]), signs))
        return Harvest::of({});
      if (signs == kNotZero || c.size() < 2) continue;
      const bool isLower = assume_.isPositive(overBottom(c[1])) == ((signs & signBit(1)) != 0);
      (isLower ? lower : upper)
          .push_back(assume_.tidy(-assume_.ring.toExpression(c[0]) / assume_.ring.toExpression(c[1])));
    }
    if (!others.empty()) return solveWithoutParameters();
    for (const Expression& from : lower) {
      for (const Expression& to : upper) {
        if (assume_.isPositive(to - from)) continue;
        return assume_.isZero(to - from) && meetsAll({from}) ? Harvest::of({{from}}) : Harvest::of({});
      }
    }
    return {};
  }

  Harvest solveWithoutParameters() {
    for (Assumption& condition : conditions_) condition.subject = assume_.tidy(condition.subject);
    Problem problem = systems::withAnEquation(statementsOf(conditions_));
    problem.unknowns = task_.sought;
    const std::vector<std::string> names = unknownsOf(sumOf(differencesOf(problem)));
    if (!allOf(names, [&](const std::string& name) { return name == task_.sought[0]; }))
      return Harvest::undecided(noFormulaReason());
    return harvestOf(sets::solveWithin(shareOf(shares::kDetail), problem, task_.solver));
  }

  const Parametric& task_;
  Assumptions& assume_;
  std::vector<Assumption> conditions_;  ///< those that hold an unknown
};

}  // namespace

Harvest formulasFor(const Parametric& task, Assumptions& assume) {
  return FormulaFinder(task, assume).find();
}

}  // namespace racine::parameters
