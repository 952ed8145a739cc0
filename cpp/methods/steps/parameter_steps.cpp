// The solver runs once for each way in which its questions can be answered. Runs agree up to the question
// that parts them, so together they are a tree.
#include "data/ranges.hpp"
#include "exact/normaliser.hpp"
#include "functions/table.hpp"
#include "methods/steps/step.hpp"
#include "parameters/isolate.hpp"

namespace racine::methods::steps {
namespace {

using namespace parameters;

constexpr std::size_t kMaxRuns = 32;

struct NotedRun {
  std::vector<Note> notes;
  Harvest harvest = Harvest::undecided(noFormulaReason());
};

Writing statementOf(const Note& note) { return statementsOf({{note.parts[0], note.signs}}); }

/// The parts are the variable, and then the coefficients, lowest first.
Expression polynomialOf(const std::vector<Expression>& parts) {
  std::vector<Expression> terms;
  for (int k = int(parts.size()) - 2; k >= 0; --k) {
    const Expression &coefficient = parts[k + 1], monomial = k == 1 ? parts[0] : power(parts[0], number(k));
    if (isNumber(coefficient, 0)) continue;
    if (k == 0)
      append(terms, coefficient.is(Operation::kSum) ? coefficient.operands() : std::vector{coefficient});
    if (k > 0)
      terms.push_back(rationalValue(coefficient) == Rational(-1) ? -monomial : times(coefficient, monomial));
  }
  return sumOf(std::move(terms));
}

class CaseTeller {
 public:
  explicit CaseTeller(const Parametric& task) : task_(task) {}

  /// The runs share their notes before `place`. The reader has seen the formulas in `seen`.
  void tell(const std::vector<const NotedRun*>& runs, std::size_t place, std::vector<std::string> seen,
            Steps& steps) const {
    const std::vector<Note>& notes = runs[0]->notes;
    for (; place < notes.size() && notes[place].kind != "assume"; ++place) {
      Steps told = reasonsAfter(notes, place);
      if (const std::optional<AlgebraStep> step = stepOf(notes, place)) told.insert(told.begin(), *step);
      for (const AlgebraStep& step : told) {
        const std::string text =
            step.gives.empty() ? std::string(step.kind) + step.about[0].text : step.gives[0].text;
        if (isIn(text, seen)) continue;
        seen.push_back(text);
        steps.push_back(step);
      }
    }
    if (place == notes.size()) return steps.push_back(outcomeOf(runs[0]->harvest));
    // A budget that tidied a formula in one run and not in another would leave them out of step.
    const auto asksIt = [&](const NotedRun* run) {
      return place < run->notes.size() && run->notes[place].kind == "assume" &&
             run->notes[place].parts == notes[place].parts;
    };
    if (!allOf(runs, asksIt)) throw exact::Unsettled();
    const Signs first = notes[place].signs;
    AlgebraStep question{first == kNotZero || first == signBit(0) ? "is-it-zero" : "which-sign",
                         {notes[place].parts[0]}};
    for (const bool isFirst : {true, false}) {
      const auto some =
          thoseOf(runs, [&](const NotedRun* run) { return (run->notes[place].signs == first) == isFirst; });
      if (some.empty()) continue;
      StepCase branch{statementOf(some[0]->notes[place]), reasonsAfter(some[0]->notes, place)};
      tell(some, place + 1, seen, branch.steps);
      // A further question on the same subject only divides this case.
      const bool divides = branch.steps.size() == 1 && !branch.steps[0].cases.empty() &&
                           branch.steps[0].about[0].text == question.about[0].text;
      append(question.cases, divides ? branch.steps[0].cases : std::vector{branch});
    }
    steps.push_back(std::move(question));
  }

 private:
  Writing valuesOf(const std::vector<Expression>& values) const {
    Problem point;
    for (std::size_t k = 0; k < values.size(); ++k)
      point.equations.push_back({Expression::unknown(task_.sought[k]), values[k]});
    return point;
  }

  std::vector<Expression> fixedOperandsOf(const Expression& f) const {
    return thoseOf(f.operands(), [&](const Expression& each) { return !dependsOn(each, task_.sought[0]); });
  }

  /// What a note means for the questions and the values that come after it.
  Steps reasonsAfter(const std::vector<Note>& notes, std::size_t place) const {
    const Note& note = notes[place];
    if (note.kind == "powers") return factoring(note.parts);
    if (note.kind == "its-discriminant") return signOfDiscriminant(note.parts[0]);
    if (note.kind == "undo") return rangeOf(note.parts[0], note.parts[1]);
    if (note.signs != signBit(0)) return {};
    // The first questions on a multiple of the unknown are whether the factors of its coefficient are zero.
    while (place > 0 && notes[place - 1].signs == kNotZero) --place;
    if (place == 0 || notes[place - 1].kind != "undo") return {};
    const Expression &f = notes[place - 1].parts[0], &y = notes[place - 1].parts[1];
    if (!f.is(Operation::kProduct) || fixedOperandsOf(f).size() + 1 != f.operands().size()) return {};
    return {{"coefficient-vanishes", {productOf(fixedOperandsOf(f))}, {written({Expression(), y})}}};
  }

  Steps rangeOf(const Expression& f, const Expression& y) const {
    if (y.isConstant()) return {};
    const bool isPower = f.is(Operation::kPower);
    const std::optional<Rational> exponent = isPower ? rationalValue(f[1]) : std::nullopt;
    if (exponent && exponent->sign() > 0 && (*exponent / Rational(2)).isInteger())
      return {{"even-power-cases", {y}}};
    const bool isLimited = isPower ? f[0].isConstant()
                                   : f.is(Operation::kCall) && f.function()->inverse &&
                                         !f.function()->inverse->range.holding(y).empty();
    return isLimited ? Steps{{"limited-range", {f, y}}} : Steps();
  }

  /// The parts are those of `polynomialOf`.
  static Steps factoring(std::vector<Expression> parts) {
    int lowest = 0;
    for (; parts.size() > 2 && isNumber(parts[1], 0); ++lowest) parts.erase(parts.begin() + 1);
    if (lowest == 0 || parts.size() < 3) return {};
    const Expression common = lowest == 1 ? parts[0] : power(parts[0], number(lowest)),
                     rest = polynomialOf(parts);
    return {{"factor", {}, {written({common * rest, {}})}},
            {"either-factor", {written({parts[0], {}}), written({rest, {}})}}};
  }

  /// The solver asks the sign of a polynomial without its constant factor.
  Steps signOfDiscriminant(const Expression& delta) const {
    if (delta.isConstant()) return {};
    Names names = task_.sought;
    append(names, task_.parameters);
    algebra::Ring ring(names, false);
    algebra::Sparse rest = ring.expand(delta).numerator;
    if (rest.isZero()) return {};
    const Integer factor = rest.makePrimitive();
    if (factor == 1) return {};
    const Expression subject = ring.toExpression(rest);
    return {
        {factor.sign() > 0 ? "same-sign-as" : "opposite-sign-to",
         {subject, Writing("Δ = ", "\\Delta = ") + (factor == -1 ? -subject : number(factor) * subject)}}};
  }

  /// Whether f is given another value in that direction, as an operand of the same `outer`.
  static bool hasSibling(const std::vector<Note>& notes, std::size_t place, const Expression& outer,
                         int direction) {
    for (std::size_t k = place + direction; k < notes.size(); k += direction) {
      if (notes[k].kind != "undo") continue;
      if (notes[k].parts[0] == outer) return false;
      if (notes[k].parts[0] == notes[place].parts[0]) return true;
    }
    return false;
  }

  /// The step to `f = y` is named after the last operation that the equation before it applied to f.
  static std::optional<AlgebraStep> undoing(const std::vector<Note>& notes, std::size_t place) {
    const Expression& f = notes[place].parts[0];
    AlgebraStep step{"undo", {}, {written({f, notes[place].parts[1]})}};
    for (std::size_t earlier = place; earlier-- > 0;) {
      const Note& before = notes[earlier];
      if (before.kind == "powers") {
        if (before.parts.size() > 3 && f.is(Operation::kUnknown)) return std::nullopt;
        return AlgebraStep{before.parts.size() > 3 ? "root-of-powers" : "isolate", {f}, step.gives};
      }
      if (before.kind != "undo" || !isIn(f, before.parts[0].operands())) continue;
      const Expression& outer = before.parts[0];
      const auto others = thoseOf(outer.operands(), [&](const Expression& each) { return each != f; });
      if (outer.is(Operation::kSum) || outer.is(Operation::kNegate))
        return AlgebraStep{"isolate", {f}, step.gives};
      if (outer.is(Operation::kProduct) && !isNumber(before.parts[1], 0))
        return AlgebraStep{"divide", {productOf(others)}, step.gives};
      if (outer.is(Operation::kProduct))
        step.kind = "factor-is-zero";
      else if (hasSibling(notes, place, outer, -1))
        step.kind = "second-way";
      else if (hasSibling(notes, place, outer, 1))
        step.kind = "first-way";
      else if (outer.is(Operation::kPower) && outer[0] == f && isNumber(notes[place].parts[1], 0))
        step.kind = "zero-power";
      return step;
    }
    step.kind = "rearrange";
    return step;
  }

  std::optional<AlgebraStep> stepOf(const std::vector<Note>& notes, std::size_t place) const {
    return notes[place].kind == "undo" ? undoing(notes, place) : stepOf(notes[place]);
  }

  AlgebraStep stepOf(const Note& note) const {
    const std::vector<Expression>& parts = note.parts;
    if (note.kind == "follows") return {note.kind, {statementOf(note)}};
    if (note.kind == "powers") return {note.kind, {parts[0]}, {written({polynomialOf(parts), {}})}};
    if (note.kind == "must-meet") return {note.kind, {valuesOf(parts)}};
    if (note.kind == "determinant") return {note.kind, {}, {parts[0]}};
    return {note.kind, {}, {Writing("Δ = ", "\\Delta = ") + parts[0]}};
  }

  AlgebraStep outcomeOf(const Harvest& harvest) const {
    if (harvest.whyUndecided) return {"no-formula"};
    if (!harvest.progressions.empty())
      return {"solutions-periodic",
              {task_.counter},
              listOf(harvest.progressions, [&](const Expression& each) { return valuesOf({each}); })};
    if (!harvest.count) return {"endless"};
    if (*harvest.count == 0) return {"no-solution"};
    if (!harvest.formulas) return {"unwritten"};
    return {*harvest.count == 1 ? "solution" : "solutions",
            {},
            listOf(*harvest.formulas, [&](const std::vector<Expression>& each) { return valuesOf(each); })};
  }

  const Parametric& task_;
};

}  // namespace

void tellCases(const Question& question, sets::PlainSolver solver, Steps& steps) {
  const Parametric task{question.rest, question.sought(), question.parameters,
                        counterLetter(0, question.reading.problem.unknowns), solver};
  std::vector<NotedRun> runs;
  explore(task, [&](Assumptions& assume) {
    assume.notes = &runs.emplace_back().notes;
    return runs.back().harvest = formulasFor(task, assume);
  });
  if (runs.size() > kMaxRuns) return steps.push_back({"too-large"});
  if (!contains(sumOf(differencesOf(task.problem)), isDecimal)) {
    for (NotedRun& run : runs) {
      for (Note& note : run.notes) note.parts = listOf(note.parts, withFractions);
      run.harvest.progressions = listOf(run.harvest.progressions, withFractions);
      if (run.harvest.formulas)
        for (std::vector<Expression>& values : *run.harvest.formulas) values = listOf(values, withFractions);
    }
  }
  CaseTeller(task).tell(
      listOf(runs, [](const NotedRun& run) { return &run; }), 0,
      listOf(task.problem.equations, [](const Equation& each) { return written(each).text; }), steps);
}

}  // namespace racine::methods::steps
