#include "solve/request.hpp"

#include <algorithm>
#include <utility>

#include "answer/report.hpp"
#include "data/ranges.hpp"
#include "functions/table.hpp"
#include "methods/working.hpp"
#include "number/budget.hpp"
#include "question/question.hpp"
#include "solve/solve.hpp"
#include "syntax/print.hpp"

namespace racine {
namespace {

constexpr std::int64_t kMaxDigits = 100'000;
constexpr std::int64_t kMaxTerms = 10'000;
constexpr double kMaxEffort = 1000;

// In milliseconds of work, at effort 1.
constexpr double kSearchBudget = 3500;
constexpr double kSeparationBudget = 300;
constexpr double kWorkingBudget = 1500;
double digitsBudget(const Options& options) { return 700 + 0.15 * static_cast<double>(options.digits); }
double termsBudget(const Options& options) { return 300 + 0.5 * static_cast<double>(options.terms); }

/// Gives each stage its own budget, and whatever the stages before it left unspent.
class StageBudgets {
 public:
  explicit StageBudgets(double effort) : effort_(effort) {}

  void spend(double milliseconds, const std::function<void()>& stage) {
    const Work allowance =
        std::exchange(unspent_, 0) + static_cast<Work>(milliseconds * effort_ * kMillisecondOfWork);
    attemptApart(allowance, [&] {
      stage();
      unspent_ = workLeft();
    });
  }

 private:
  double effort_;
  Work unspent_ = 0;
};

void requireCount(const char* name, std::int64_t value, std::int64_t least, std::int64_t most) {
  if (value >= least && value <= most) return;
  throw InputError(
      message("option-out-of-range", "The option {option} must be a whole number from {least} to {most}.",
              {{"option", name}, {"least", std::to_string(least)}, {"most", std::to_string(most)}}),
      "Choose a value in that range, or leave the option out.");
}

void validate(const Options& options) {
  requireCount("digits", options.digits, 1, kMaxDigits);
  requireCount("terms", options.terms, 0, kMaxTerms);
  if (!(options.effort > 0 && options.effort <= kMaxEffort)) {
    throw InputError(message("effort-out-of-range", "The option effort must be above 0 and at most {most}.",
                             {{"most", std::to_string(static_cast<int>(kMaxEffort))}}),
                     "The default is 1, which is a few seconds of work.");
  }
  if (options.method.empty() || std::find(kMethods.begin(), kMethods.end(), options.method) != kMethods.end())
    return;
  std::string choices;
  for (const char* method : kMethods) choices += (choices.empty() ? "" : ", ") + std::string(method);
  throw InputError(message("unknown-method", "There is no method named “{method}”.",
                           {{"method", options.method}, {"choices", choices}}),
                   "Choose one of {choices}.");
}

Question readWith(std::string_view text, const Options& options) {
  validate(options);
  return questionOf(text, options.ofQuestion());
}

Json symbolsJson(const Problem& problem) {
  Json symbols = Json::object();
  for (const std::string& name : problem.unknowns) {
    const Expression unknown = Expression::unknown(name);
    symbols.set(name, toLatex(unknown));
    if (!problem.complex) continue;
    const std::vector<std::string> parts = sideNames({name}, true);
    symbols.set(parts[0], toLatex(call(kRe, unknown))).set(parts[1], toLatex(call(kIm, unknown)));
  }
  return symbols;
}

Json placesJson(const std::vector<Given>& givens) {
  Json places = Json::object();
  for (const auto& [name, span] : givens)
    if (span.end > span.start) places.set(name, std::vector{span.start, span.end});
  return places;
}

Json describe(const Question& question) {
  const Problem& problem = question.reading.problem;
  const std::string read = textOf(question);
  const std::optional<std::string> latex = latexOf(question, read.size());
  const bool hasSeveral = problem.equations.size() + problem.conditions.size() +
                              question.reading.choices.size() + question.reading.wholes.size() >
                          1;
  const auto statements = latex && hasSeveral ? statementsOf(question.reading) : std::vector<Typeset>();
  const auto equalsZero = [](const Equation& equation) { return equation.right == Expression(); };
  return Json::object()
      .set("read", read)
      .set("latex", latex)
      .set("statements", jsonArray(statements,
                                   [](const Typeset& one) {
                                     return Json::object().set("text", one.text).set("latex", one.latex);
                                   }))
      .set("asks", !question.hasEquation() && question.reading.wholes.empty() ? "set"
                   : question.isPlain()                                       ? "roots"
                                                                              : "solutions")
      .set("whole", listOf(question.reading.wholes, &WholeUnknown::name))
      .set("equalsZero", allOf(question.rest.equations, equalsZero))
      .set("unknowns", question.unknowns())
      .set("given", listOf(question.givens, &Given::name))
      .set("givenAt", placesJson(question.givens))
      .set("parameters", question.parameters)
      .set("solvableFor", likelyWanted(question))
      .set("sought", question.sought())
      .set("symbols", symbolsJson(problem))
      .set("complex", problem.complex);
}

Json working(const Question& question, const Options& options) {
  Json steps;
  if (!options.method.empty())
    StageBudgets(options.effort).spend(kWorkingBudget, [&] {
      steps = workingOf(question, {options.method, options.digits, solveProblem});
    });
  return steps;
}

void printAll(Report& report, const Options& options, StageBudgets& budgets,
              const std::function<void(double share)>& onStep) {
  budgets.spend(digitsBudget(options), [&] { report.printDigits(options.digits, onStep); });
  budgets.spend(kSeparationBudget, [&] { report.separateCloseSolutions(); });
  budgets.spend(termsBudget(options), [&] { report.expandFractions(options.terms); });
}

/// Null, with a note, if it has none that can be proved.
Json valueOf(const Expression& constant, bool complex, const Options& options, std::vector<Message>& notes) {
  StageBudgets budgets(options.effort);
  Answer answer;
  budgets.spend(kSearchBudget, [&] { answer = solveConstant({"x", constant}, complex); });
  Report report(std::move(answer), {.unknowns = {"x"}, .complex = complex});
  printAll(report, options, budgets, [](double) {});
  Json value = report.onlyValue();
  if (value.text() == "null")
    notes.push_back(message(
        "no-value", "This constant has no value that could be proved: some part of it may be undefined."));
  return value;
}

Json solve(const Question& question, const Options& options, const SnapshotListener& listener) {
  const Problem typed{.unknowns = question.unknowns(), .complex = question.rest.complex};
  std::vector<Message> notes = question.reading.notes;
  Json description = describe(question);
  description.set("value",
                  question.constant ? valueOf(*question.constant, typed.complex, options, notes) : Json());
  Answer answer = nothingDecided(typed.unknowns, typed.complex, budgetSpentReason());
  std::vector<std::string> methods = listener ? fittingMethods(question, answer) : std::vector<std::string>();
  const auto result = [&](Report& report, bool finished, const Json& steps) {
    Json fields = description;
    fields.set("methods", methods)
        .merge(report.toJson(notes, finished, !question.hasEquation() && question.reading.wholes.empty()))
        .set("working", steps);
    return fields;
  };
  const auto tell = [&](Report snapshot, double share) {
    snapshot.printTheRestAsIs(options.digits);
    listener(result(snapshot, false, {}).text(), std::clamp(share, 0.0, 1.0));
  };

  Progress progress;
  std::vector<FixedValue> fixed;
  if (listener)
    progress.listener = [&](const Answer& soFar, double share) { tell({soFar, typed, fixed}, share); };
  StageBudgets budgets(options.effort);
  std::vector<ParameterCase> cases;
  budgets.spend(kSearchBudget, [&] { solveQuestion(question, progress, fixed, answer, cases); });
  if (answer.solutions.empty() && answer.families.empty() && answer.undecided.empty() && cases.empty() &&
      !question.constant)
    append(answer.notes, doubtsAbout(question));
  methods = fittingMethods(question, answer);

  Report report(std::move(answer), typed, fixed);
  if (!cases.empty()) report.setCases({std::move(cases), question.parameters});
  Progress digitsProgress;
  if (listener) digitsProgress.listener = [&](const Answer&, double share) { tell(report, share); };
  printAll(report, options, budgets,
           [&](double share) { digitsProgress.offer([] { return Answer(); }, share); });
  return result(report, true, working(question, options));
}

std::string respond(const std::function<Json()>& job) {
  const auto failure = [](const InputError& error) {
    return Json::object().set("error", toJson(error)).text();
  };
  try {
    Json response;
    if (attemptApart(INT64_MAX, [&] { response = job(); })) return response.text();
  } catch (const InputError& error) {
    return failure(error);
  }
  return failure(InputError(message("out-of-memory", "This problem needs more memory than Racine may use."),
                            "Ask for fewer digits or terms, or make the problem smaller."));
}

}  // namespace

std::string solveRequest(std::string_view text, const Options& options, const SnapshotListener& listener) {
  return respond([&] { return solve(readWith(text, options), options, listener); });
}

std::string explainRequest(std::string_view text, const Options& options) {
  return respond([&] { return Json::object().set("working", working(readWith(text, options), options)); });
}

std::string readRequest(std::string_view text, const Options& options) {
  return respond([&] {
    const Question question = readWith(text, options);
    return describe(question).set("notes", toJson(question.reading.notes));
  });
}

}  // namespace racine
