#include "data/ranges.hpp"
#include "functions/domain.hpp"
#include "question/question.hpp"

namespace racine {
namespace {

std::size_t equationsOf(const Problem& problem) {
  return thoseOf(problem.equations,
                 [](const Equation& equation) { return !equation.difference().isConstant(); })
      .size();
}

/// In y = 2x + a; x + y = 3, solved for x, y is determined and so no parameter. Its value is put in.
bool putInAssigned(Problem& problem, const std::vector<std::string>& wanted) {
  for (std::size_t k = 0; k < problem.equations.size() && equationsOf(problem) > wanted.size(); ++k) {
    const auto [name, value] = problem.equations[k];
    if (!name.is(Operation::kUnknown) || isIn(name.name(), wanted) || dependsOn(value, name.name())) continue;
    if (value.depth() + sumOf(differencesOf(problem)).depth() > syntax::kMaxTreeDepth) continue;
    problem.equations.erase(problem.equations.begin() + std::ptrdiff_t(k));
    requireDefined(value, false, problem.conditions);
    problem = mapped(problem, [&name = name, &value = value](const Expression& side) {
      return substitute(side, name.name(), value);
    });
    std::erase(problem.unknowns, name.name());
    return true;
  }
  return false;
}

void takeParameters(Question& question, const std::vector<std::string>& wanted, syntax::TextRange place,
                    const syntax::Diagnostics& diagnostics) {
  const auto others = [&] {
    return thoseOf(question.rest.unknowns, [&](const std::string& name) { return !isIn(name, wanted); });
  };
  if (question.rest.complex || !question.isPlain() || wanted.empty())
    diagnostics.fail(syntax::fault::kParameters, place, syntax::joined(others()), others()[0]);
  Problem problem = question.rest;
  const bool isDone = attemptApart(syntax::kReadingWork, [&] {
    while (putInAssigned(problem, wanted)) {
    }
  });
  if (isDone) question.rest = std::move(problem);
  question.parameters = others();
}

}  // namespace

std::vector<std::string> namesIn(const std::string& option) {
  std::vector<std::string> names;
  for (std::size_t begin = 0, end = 0; begin < option.size() && names.size() <= kMaxUnknowns;
       begin = end + 1) {
    const std::string typed =
        option.substr(begin, (end = std::min(option.find_first_of(", ", begin), option.size())) - begin);
    if (typed.empty()) continue;
    std::optional<Expression> unknown;
    try {
      const Problem problem = readProblem(typed, {.declared = {typed}}).problem;
      if (differencesOf(problem).size() == 1) unknown = differencesOf(problem)[0];
    } catch (const InputError&) {
      // The fault is in the option, and has no place in the text.
    }
    if (!unknown || !unknown->is(Operation::kUnknown))
      throw InputError(message("for-not-names", "The option for must name unknowns, and “{name}” is not one.",
                               {{"name", typed.substr(0, 40)}}),
                       "Write it as x or x,y.");
    names.push_back(unknown->name());
  }
  return names;
}

void settleParameters(Question& question, syntax::Diagnostics& diagnostics) {
  const std::vector<Mention>& named = question.reading.wanted;
  const std::vector<std::string> wanted = thoseOf(question.rest.unknowns, [&](const std::string& name) {
    return isIn(name, listOf(named, &Mention::name));
  });
  if (named.empty() || wanted.size() == question.rest.unknowns.size()) return;
  const syntax::TextRange place{named.front().place.begin, named.back().place.end};
  const auto isOpen = [](const Problem& problem) { return equationsOf(problem) < problem.unknowns.size(); };
  if (anyOf(question.alternatives(), isOpen) && !wanted.empty())
    return takeParameters(question, wanted, place, diagnostics);
  diagnostics.note(syntax::remark::kAllUnknowns, place, syntax::joined(question.rest.unknowns));
}

Question withVaried(Question question, const std::string& given, syntax::Diagnostics& diagnostics) {
  const std::size_t place = indexOf(listOf(question.fixed, &Fixed::name), given);
  if (place == question.fixed.size() || !isIn(given, listOf(question.givens, &Given::name)))
    throw InputError(message("vary-not-given", "The option vary must name a given, and “{name}” is not one.",
                             {{"name", given.substr(0, 40)}}),
                     "A given is assigned a constant, as k is in k = 2; x^2 = k.");
  if (isIn(given, question.reading.writtenIn))
    throw InputError(message("vary-written-in", "“{name}” cannot vary, since its value shapes the problem.",
                             {{"name", given}}),
                     "A sum, an order or a derivative was written out with it.");
  std::vector<Equation>& equations = question.reading.problem.equations;
  equations.erase(
      equations.begin() +
      std::ptrdiff_t(indexOf(equations, Equation{Expression::unknown(given), question.fixed[place].value})));
  const std::vector<std::string> wanted = question.sought();
  Question varied = withGivensPutIn(std::move(question.reading));
  varied.reading.wanted = listOf(wanted, [](const std::string& name) { return Mention{name}; });
  if (!allOf(with(wanted, given), [&](const std::string& name) { return isIn(name, varied.rest.unknowns); }))
    return varied;
  takeParameters(varied, wanted, {}, diagnostics);
  return varied;
}

std::vector<std::string> likelyWanted(const Question& question) {
  const Problem& rest = question.rest;
  const std::size_t count = equationsOf(rest);
  if (rest.complex || !question.isPlain() || !question.parameters.empty() || count == 0 ||
      count >= rest.unknowns.size())
    return {};
  // Unknowns come from the end of the alphabet, and x first of all.
  std::vector<std::string> likely =
      thoseOf(std::vector<std::string>{"x", "y", "z", "t"},
              [&](const std::string& name) { return isIn(name, rest.unknowns); });
  for (auto name = rest.unknowns.rbegin(); name != rest.unknowns.rend(); ++name)
    if (!isIn(*name, likely)) likely.push_back(*name);
  likely.resize(count);
  return likely;
}

}  // namespace racine
