#include "question/question.hpp"

#include <algorithm>
#include <array>

#include "data/ranges.hpp"
#include "number/budget.hpp"
#include "rewrite/constants.hpp"
#include "syntax/print.hpp"
#include "syntax/script.hpp"

namespace racine {
namespace {

using enum Operation;

/// Finding a place goes through the text from its start.
constexpr std::size_t kMaxTextWithPlaces = 100'000;
constexpr Work kWorkOnConstants = 100 * kMillisecondOfWork;

Truth truthOf(const Equation& constant, bool complex) {
  Truth truth = Truth::kUnknown;
  attemptApart(kWorkOnConstants, [&] {
    const std::optional<Rational> difference = rationalValue(constant.difference());
    truth = !difference            ? isZeroConstant(constant.difference(), complex)
            : difference->isZero() ? Truth::kTrue
                                   : Truth::kFalse;
  });
  return truth;
}

/// "e" or "i", if an equation that holds it has no unknown, and is not simply true.
std::optional<std::string> letterToSolveFor(const Question& question) {
  const Reading& reading = question.reading;
  for (std::size_t k = 0; k < question.typedEquations.size() && !reading.bareConstants.empty(); ++k) {
    const Equation &equation = question.rest.equations[k], &typed = question.typedEquations[k];
    if (!equation.difference().isConstant() || isIn(equation, reading.expressions)) continue;
    // In e^(5i) = 2 it is i that is a rate.
    for (const auto& [letter, constant] : {std::pair{"i", kImaginaryUnit}, {"e", kE}}) {
      const auto isIt = [constant = constant](const Expression& part) { return part.is(constant); };
      if (isIn(letter, reading.bareConstants) && contains(typed.difference(), isIt) &&
          truthOf(equation, question.rest.complex) != Truth::kTrue)
        return letter;
    }
  }
  return std::nullopt;
}

NameStyle nameStyleOf(const std::string& option) {
  constexpr std::array kStyles{"auto", "letters", "words"};
  if (isIn(option, kStyles)) return NameStyle(indexOf(kStyles, option));
  throw InputError(message("unknown-names", "The option names cannot be “{names}”.", {{"names", option}}),
                   "Choose auto, letters or words.");
}

void checkUnknowns(const Question& question, const syntax::Diagnostics& diagnostics) {
  const std::vector<std::string>& unknowns = question.rest.unknowns;
  if (unknowns.size() <= kMaxUnknowns) return;
  const auto left =
      thoseOf(question.reading.firstUses, [&](const Mention& use) { return isIn(use.name, unknowns); });
  diagnostics.fail(syntax::fault::kUnknownsLimit, left[std::min(kMaxUnknowns, left.size() - 1)].place);
}

void placeGivens(Question& question, const syntax::Diagnostics& diagnostics) {
  for (const auto& [assignment, place] : question.reading.assignments) {
    const auto isIt = [&assignment = assignment](const Fixed& fixed) {
      return assignment == Equation{Expression::unknown(fixed.name), fixed.value};
    };
    for (Given& given : question.givens)
      if (assignment.left.is(kUnknown) && assignment.left.name() == given.name && given.span.end == 0 &&
          anyOf(question.fixed, isIt))
        given.span = diagnostics.spanOf(place);
  }
}

}  // namespace

bool Question::hasEquation() const {
  const auto holdsOne = [](const Problem& problem) { return !problem.equations.empty(); };
  return reading.problem.equations.size() > fixed.size() ||
         anyOf(choices, [&](const Choice& choice) { return anyOf(choice, holdsOne); });
}

std::vector<Problem> Question::alternatives() const {
  Choice all{rest};
  for (const auto& [name, isNatural] : reading.wholes)
    if (isNatural && isIn(name, rest.unknowns))
      all[0].conditions.push_back({Expression::unknown(name), Relation::kGreaterOrEqual, {}});
  for (const Choice& choice : choices) all = combinations(all, choice);
  for (Problem& problem : all)
    if (!choices.empty() && problem.equations.size() > 1 && problem.equations[0] == Equation())
      problem.equations.erase(problem.equations.begin());
  return all;
}

std::vector<std::string> Question::sought() const {
  return thoseOf(rest.unknowns, [&](const std::string& name) { return !isIn(name, parameters); });
}

std::vector<std::string> Question::unknowns() const {
  std::vector<std::string> valued = sought();
  append(valued, listOf(fixed, &Fixed::name));
  return thoseOf(reading.problem.unknowns, [&](const std::string& name) { return isIn(name, valued); });
}

Question questionOf(std::string_view text, const QuestionOptions& options) {
  const std::vector<std::string> wanted =
      options.wanted.empty() ? std::vector<std::string>() : namesIn(options.wanted);
  ReadingOptions naming{options.complex, nameStyleOf(options.names), wanted};
  Question question = withGivensPutIn(readProblem(text, naming));
  if (const auto letter = naming.names == NameStyle::kLetters ? std::nullopt : letterToSolveFor(question)) {
    naming.declared.push_back(*letter);
    question = withGivensPutIn(readProblem(text, naming));
  }
  syntax::Diagnostics diagnostics(text);
  checkUnknowns(question, diagnostics);
  // The option takes the place of what the text names.
  if (!wanted.empty()) question.reading.wanted.clear();
  for (const std::string& name : wanted) {
    const std::vector<std::string>& unknowns = question.reading.problem.unknowns;
    if (!isIn(name, unknowns))
      syntax::Diagnostics(name).fail(syntax::fault::kAbsentUnknown, {0, name.size()},
                                     syntax::joined(unknowns), {}, false);
    question.reading.wanted.push_back({name});
  }
  if (!question.reading.wanted.empty()) settleParameters(question, diagnostics);
  if (!options.varied.empty()) question = withVaried(std::move(question), options.varied, diagnostics);
  if (text.size() <= kMaxTextWithPlaces) placeGivens(question, diagnostics);
  append(question.reading.notes, diagnostics.notes());
  const Problem& typed = question.reading.problem;
  if (question.isPlain() && typed.equations.size() == 1 && question.reading.expressions.size() == 1 &&
      typed.conditions.empty() && typed.equations[0].left.isConstant())
    question.constant = typed.equations[0].left;
  return question;
}

std::vector<Message> doubtsAbout(const Question& question) {
  std::vector<Message> doubts;
  const Problem& rest = question.rest;
  const auto sayFalse = [&](const Problem& statement) {
    const std::string text = toText(statement);
    if (doubts.empty() && text.size() < 1000)
      doubts.push_back(message("false-statement", "{statement} has no unknown left in it, and is false.",
                               {{"statement", text}}));
  };
  attemptApart(kWorkOnConstants, [&] {
    for (const Equation& equation : rest.equations)
      if (equation.difference().isConstant() && truthOf(equation, rest.complex) == Truth::kFalse)
        sayFalse({.equations = {equation}});
    for (const Condition& condition : rest.conditions)
      if (condition.difference().isConstant() && allHold({condition}, rest.complex) == Truth::kFalse)
        sayFalse({.conditions = {condition}});
  });
  for (const std::string& letter : question.reading.bareConstants) {
    doubts.push_back(
        letter == "e"
            ? message("constant-e", "e was read as the constant 2.718…. To solve for it, add “for e”.")
            : message("constant-i", "i was read as the imaginary unit. To solve for it, add “for i”."));
  }
  return doubts;
}

}  // namespace racine
