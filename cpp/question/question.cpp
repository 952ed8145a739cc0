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
  for (const Equation& equation :
       reading.bareConstants.empty() ? std::vector<Equation>() : question.rest.equations) {
    if (!equation.difference().isConstant() || isIn(equation, reading.expressions)) continue;
    // In e^(5i) = 2 it is i that is a rate.
    for (const auto& [letter, constant] : {std::pair{"i", kImaginaryUnit}, {"e", kE}}) {
      const auto isIt = [constant = constant](const Expression& part) { return part.is(constant); };
      if (isIn(letter, reading.bareConstants) && contains(equation.difference(), isIt) &&
          truthOf(equation, question.rest.complex) != Truth::kTrue)
        return letter;
    }
  }
  return std::nullopt;
}

void checkUnknowns(Question& question, syntax::Diagnostics& diagnostics) {
  const std::vector<std::string>& unknowns = question.rest.unknowns;
  Reading& reading = question.reading;
  if (unknowns.size() > kMaxUnknowns) {
    const auto left =
        thoseOf(reading.firstUses, [&](const Mention& use) { return isIn(use.name, unknowns); });
    diagnostics.fail(syntax::fault::kUnknownsLimit, left[std::min(kMaxUnknowns, left.size() - 1)].place);
  }
  // There are no symbolic parameters: "for x" is met only if the other letters are determined too.
  std::vector<std::string> others = unknowns;
  for (const Mention& wanted : reading.wanted) std::erase(others, wanted.name);
  if (reading.wanted.empty() || others.empty()) return;
  const syntax::TextRange place{reading.wanted.front().place.begin, reading.wanted.back().place.end};
  if (anyOf(question.alternatives(),
            [](const Problem& problem) { return problem.equations.size() < problem.unknowns.size(); }))
    diagnostics.fail(syntax::fault::kParameters, place, syntax::joined(others), others[0]);
  diagnostics.note(syntax::remark::kAllUnknowns, place, syntax::joined(unknowns));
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

NameStyle nameStyleOf(const std::string& option) {
  constexpr std::array kStyles{"auto", "letters", "words"};
  if (isIn(option, kStyles)) return NameStyle(indexOf(kStyles, option));
  throw InputError(message("unknown-names", "The option names cannot be “{names}”.", {{"names", option}}),
                   "Choose auto, letters or words.");
}

Question questionOf(std::string_view text, const ReadingOptions& options) {
  Question question = withGivensPutIn(readProblem(text, options));
  if (const auto letter = options.names == NameStyle::kLetters ? std::nullopt : letterToSolveFor(question)) {
    ReadingOptions naming = options;
    naming.declared.push_back(*letter);
    question = withGivensPutIn(readProblem(text, naming));
  }
  syntax::Diagnostics diagnostics(text);
  checkUnknowns(question, diagnostics);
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
