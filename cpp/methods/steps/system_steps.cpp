#include "data/ranges.hpp"
#include "expression/rational_function.hpp"
#include "expression/shape.hpp"
#include "functions/derivative.hpp"
#include "methods/steps/step.hpp"
#include "systems/evaluate.hpp"
#include "systems/system.hpp"

namespace racine::methods::steps {
namespace {

constexpr std::size_t kMaxSolutionsCarriedBack = 8;

class SystemTeller {
 public:
  SystemTeller(const Problem& problem, const Names& taken, const Answer& answer)
      : problem_(problem), taken_(taken), answer_(answer) {}

  void tell(const Record& record, Steps& steps) {
    const std::vector<Equation>& equations = record.given.equations;
    if (const auto absurd = falseOnes(equations); !absurd.empty())
      return steps.push_back({"contradiction", {written(asRow(absurd[0]))}});
    const auto left =
        thoseOf(equations, [&](const Equation& each) { return tidy(each.difference()) != Expression(); });
    if (left.size() < equations.size()) steps.push_back({"drop-identity"});
    if (left.empty()) return;
    const std::vector<std::string> unknowns = unknownsOf(sumOf(listOf(left, &Equation::difference)));
    if (record.rule == "independent-parts") return tellParts(record, steps);
    const bool isLine = unknowns.size() == 1 && !problem_.complex;
    if (unknowns.size() == 2 && left.size() == 2 && tellAsTyped(left, record, steps)) return;
    // The rules of the line say how fractions are cleared, where a pivot would only give the value.
    if ((record.rule == "substitute-affine" || record.rule == "substitute-linear") &&
        record.cases.size() == 2 && (!isLine || isLinear(left[0])))
      return tellPivot(record, steps);
    if (isLine) return tellLine({unknowns, left}, record, steps);
    steps.push_back({record.rule == "eliminate"  ? "eliminate"
                     : answer_.boxesExamined > 0 ? "boxes"
                                                 : "unwritten"});
  }

  /// Each pivot gives its unknown from those that were found after it.
  void carryBack(Steps& steps) const {
    const auto pivots = thoseOf(pivots_, [](const Equation& each) { return !each.right.isConstant(); });
    if (pivots.empty()) return;
    if (!answer_.families.empty()) return steps.push_back({"carry-back-family"});
    if (answer_.solutions.size() > kMaxSolutionsCarriedBack) return;
    for (const Solution& solution : answer_.solutions) {
      const auto valueOf = [&](const std::string& name) {
        return Writing(Expression::unknown(name)) + " = " +
               written(solution, indexOf(problem_.unknowns, name));
      };
      std::vector<std::string> known = unknownsOf(pivots.back().right);
      AlgebraStep step{"carry-back", {joined(listOf(known, valueOf), {", ", ",\\ "})}};
      for (auto pivot = pivots.rbegin(); pivot != pivots.rend(); ++pivot)
        step.gives.push_back(chain(
            {pivot->left, pivot->right, written(solution, indexOf(problem_.unknowns, pivot->left.name()))}));
      steps.push_back(std::move(step));
    }
  }

 private:
  Expression tidy(const Expression& f) const { return systems::tidy(f, problem_.complex); }
  bool isLinear(const Equation& equation) const { return systems::isAffine(equation.difference(), problem_); }

  std::vector<Equation> falseOnes(const std::vector<Equation>& equations) const {
    return thoseOf(equations, [&](const Equation& each) {
      const Expression zero = tidy(each.difference());
      return zero.isConstant() && isZeroConstant(zero, problem_.complex) == Truth::kFalse;
    });
  }

  void tellLine(Problem line, const Record& record, Steps& steps) const {
    for (const Condition& each : record.given.conditions)
      if (unknownsOf(each.difference()) == line.unknowns)
        line.conditions.push_back({tidy(each.left), each.relation, tidy(each.right)});
    tellEquation(line, taken_, steps);
  }

  /// Of two equations, a reader puts in the one that is typed as y = ..., whichever the solver found cheaper.
  bool tellAsTyped(const std::vector<Equation>& pair, const Record& record, Steps& steps) {
    // What elimination leaves of a linear system was not typed.
    if (problem_.complex || (!pivots_.empty() && isLinear(pair[0]) && isLinear(pair[1]))) return false;
    for (const std::size_t k : {0, 1}) {
      const Equation pivot =
          pair[k].left.is(Operation::kUnknown) ? pair[k] : Equation{pair[k].right, pair[k].left};
      const Names others = unknownsOf(pivot.right);
      if (!pivot.left.is(Operation::kUnknown) || others.size() != 1 || others[0] == pivot.left.name())
        continue;
      const Equation rest{substitute(pair[1 - k].left, pivot.left.name(), pivot.right),
                          substitute(pair[1 - k].right, pivot.left.name(), pivot.right)};
      const std::optional<RationalFunction> ratio = toRationalFunction(rest.difference(), others[0]);
      if (!ratio || ratio->numerator.degree() < 1) continue;
      pivots_.push_back(pivot);
      steps.push_back({"put-in", {written(pivot)}, {written(rest)}});
      tellLine({others, {rest}}, record, steps);
      return true;
    }
    return false;
  }

  /// A linear equation with its unknowns in order on the left, and its constant on the right.
  Equation asRow(const Equation& equation) const {
    if (!isLinear(equation)) return equation;
    Expression constant = equation.difference();
    std::vector<Expression> terms;
    for (const std::string& name : problem_.unknowns) {
      const Expression term = tidy(derivative(equation.difference(), name) * Expression::unknown(name));
      if (term != Expression()) terms.push_back(term);
      constant = substitute(constant, name, {});
    }
    return {sumOf(terms), tidy(-constant)};
  }

  static Writing nameOf(std::size_t row) {
    const std::string index = std::to_string(row + 1);
    return {"L" + index, "L_{" + index + "}"};
  }
  static Writing labelled(const Writing& label, const Equation& row) {
    return Writing("(", "(") + label + Writing(")  ", ") \\quad ") + written(row);
  }

  void tellParts(const Record& record, Steps& steps) {
    AlgebraStep split{"independent-parts"};
    for (const Record& part : record.cases) {
      if (part.given.equations.empty()) continue;
      const auto rows =
          listOf(part.given.equations, [&](const Equation& each) { return written(asRow(each)); });
      tell(part, split.cases.emplace_back(StepCase{joined(rows, {"; ", ",\\ "})}).steps);
    }
    if (split.cases.size() == 1) return append(steps, split.cases[0].steps);
    steps.push_back(std::move(split));
  }

  /// The first case is the system with the pivot's value before it, and the second is what that leaves.
  void tellPivot(const Record& record, Steps& steps) {
    const std::vector<Equation>& all = record.cases.front().given.equations;
    const Record& rest = record.cases.back();
    const Equation &pivot = all[0], &source = all[1];
    const std::vector<Equation> others(all.begin() + 2, all.end());
    pivots_.push_back(pivot);
    const auto counts = [&](const Equation& each) { return tidy(each.difference()) != Expression(); };
    if (thoseOf(record.given.equations, counts).size() >= all.size()) steps.push_back({"drop-multiple"});
    const bool isElimination =
        !others.empty() && allOf(all, [&](const Equation& each) { return isLinear(each); });
    if (isElimination) {
      // To put the value in is to take a multiple of the pivot's row from each other row.
      AlgebraStep rows{pivots_.size() == 1 ? "rows" : "rows-left", {}, {labelled(nameOf(0), asRow(source))}};
      AlgebraStep reduced{"eliminate-rows", {pivot.left, nameOf(0)}};
      const auto slope = [&](const Equation& row) { return derivative(row.difference(), pivot.left.name()); };
      for (std::size_t k = 0; k < others.size(); ++k) {
        const Expression own = Expression::unknown("P"), top = Expression::unknown("Q");
        const Writing sum = plus(own, tidy(-(slope(others[k]) / slope(source)) * top));
        rows.gives.push_back(labelled(nameOf(k + 1), asRow(others[k])));
        reduced.gives.push_back(labelled(renamed(renamed(sum, 'P', nameOf(k + 1)), 'Q', nameOf(0)),
                                         asRow(rest.given.equations[k])));
      }
      append(steps, {rows, reduced});
    }
    const Writing row = written(isElimination || others.empty() ? asRow(source) : source);
    if (row.text != written(pivot).text && (!isElimination || falseOnes(rest.given.equations).empty()))
      steps.push_back(isElimination ? AlgebraStep{"keep-pivot", {nameOf(0), pivot.left}, {written(pivot)}}
                                    : AlgebraStep{"solve-for", {row, pivot.left}, {written(pivot)}});
    if (!isElimination && !others.empty()) {
      steps.push_back({"put-in", {written(pivot)}, listOf(rest.given.equations, [](const Equation& each) {
                         return written(each);
                       })});
    }
    tell(rest, steps);
  }

  static Writing renamed(Writing sum, char letter, const Writing& name) {
    if (const std::size_t place = sum.text.find(letter); place != std::string::npos) {
      sum.text.replace(place, 1, name.text);
      sum.latex.replace(sum.latex.find(letter), 1, name.latex);
    }
    return sum;
  }

  const Problem& problem_;
  const Names& taken_;
  const Answer& answer_;
  std::vector<Equation> pivots_;
};

}  // namespace

void tellSystem(const Problem& problem, const Names& taken, const Record& record, const Answer& answer,
                Steps& steps) {
  if (record.cases.empty()) return;
  SystemTeller teller(problem, taken, answer);
  teller.tell(record.cases.front(), steps);
  teller.carryBack(steps);
}

}  // namespace racine::methods::steps
