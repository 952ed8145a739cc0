#include "data/ranges.hpp"
#include "question/question.hpp"
#include "syntax/print.hpp"
#include "syntax/script.hpp"

namespace racine {
namespace {

using enum Operation;

/// A longer text is not read again to check it.
constexpr std::size_t kMaxCheckedLength = 100'000;
constexpr std::size_t kMaxTypesetLength = 20'000;
constexpr std::size_t kMaxTypesetTerms = 8;

using Change = std::function<Expression(const Expression&)>;

Reading mapped(Reading reading, const Change& change) {
  reading.problem = racine::mapped(reading.problem, change);
  for (Choice& choice : reading.choices)
    for (Problem& alternative : choice) alternative = racine::mapped(alternative, change);
  return reading;
}

std::vector<Problem> singly(const Problem& problem) {
  std::vector<Problem> statements;
  statements.reserve(problem.equations.size() + problem.conditions.size());
  for (const Equation& equation : problem.equations) statements.push_back({.equations = {equation}});
  for (const Condition& condition : problem.conditions) statements.push_back({.conditions = {condition}});
  return statements;
}

/// The choices, and then the sets of whole numbers. Their signs are the same in any language.
std::vector<std::string> otherStatements(const Reading& reading, bool inLatex) {
  std::vector<std::string> statements;
  for (const Choice& choice : reading.choices) {
    std::string& written = statements.emplace_back();
    for (const Problem& alternative : choice) {
      const std::vector<Problem> parts = singly(alternative);
      const bool isBracketed = inLatex && parts.size() > 1;
      written += written.empty() ? "" : inLatex ? " \\;\\lor\\; " : " or ";
      for (const Problem& part : parts)
        written += (&part != parts.data() ? (inLatex ? " \\;\\land\\; " : " and ")
                    : isBracketed         ? "\\left("
                                          : "") +
                   (inLatex ? toLatex(part) : toText(part));
      written += isBracketed ? "\\right)" : "";
    }
  }
  for (const auto& [name, isNatural] : reading.wholes) {
    const std::string set = isNatural ? "N" : "Z";
    statements.push_back(inLatex ? toLatex(Expression::unknown(name)) + " \\in \\mathbb{" + set + "}"
                                 : name + " in " + set);
  }
  return statements;
}

std::string written(const Reading& reading, bool inLatex = false) {
  std::string all = inLatex ? toLatex(reading.problem) : toText(reading.problem);
  for (const std::string& statement : otherStatements(reading, inLatex))
    all += (all.empty() ? "" : inLatex ? ", \\quad " : "; ") + statement;
  return all;
}

bool readsBack(const std::string& text, const Question& question) {
  if (text.size() > kMaxCheckedLength) return false;
  try {
    const Problem& typed = question.reading.problem;
    const Reading again = questionOf(text, {typed.complex}).reading;
    return again.problem.unknowns == typed.unknowns && written(again) == text;
  } catch (const InputError&) {
    return false;
  }
}

/// With its constants in the spelling that no name can have.
Expression spelledOut(const Expression& side) {
  return rewrite(side, [](const Expression& part) -> std::optional<Expression> {
    if (!part.is(kE) && !part.is(kImaginaryUnit) && !part.is(kPi)) return std::nullopt;
    return Expression::unknown("%" + toText(part));
  });
}

Reading abridged(const Reading& reading) {
  if (reading.series.empty()) return reading;
  const Replacement shorten = [&](const Expression& part) -> std::optional<Expression> {
    const std::vector<Expression>& terms = part.operands();
    if (terms.size() <= kMaxTypesetTerms || !isIn(part, reading.series)) return std::nullopt;
    return Expression::make(part.head(), {rewrite(terms[0], shorten), rewrite(terms[1], shorten),
                                          Expression::unknown(kEllipsis), rewrite(terms.back(), shorten)});
  };
  return mapped(reading, [&](const Expression& side) { return rewrite(side, shorten); });
}

std::string statementsText(const Question& question) {
  if (question.constant) return toText(*question.constant);
  const Problem& typed = question.reading.problem;
  std::string plain = written(question.reading);
  const auto mayBeMisread = [](const std::string& name) {
    return syntax::isWordName(name) || name == "e" || name == "i";
  };
  const std::vector<std::string> names = thoseOf(typed.unknowns, mayBeMisread);
  const auto isLetter = [](const Expression& part) { return part.is(kE) || part.is(kImaginaryUnit); };
  const bool isNamedLikeConstant =
      anyOf(names, [](const std::string& name) { return syntax::isAmong(name, " e i pi "); });
  const auto isIdle = [&](const Equation& equation) {
    return equation.difference().isConstant() || isLetter(equation.left);
  };
  const auto holdsLetter = [&] { return contains(sumOf(differencesOf(question.reading)), isLetter); };
  if (names.empty() && !(anyOf(question.rest.equations, isIdle) && holdsLetter())) return plain;
  std::string spelled = written(mapped(question.reading, spelledOut));
  const bool clashes = isNamedLikeConstant && anyOf(names, [&](const std::string& name) {
                         return spelled.find("%" + name) != spelled.npos;
                       });
  if (!clashes && readsBack(plain, question)) return plain;
  if (names.empty()) return spelled;
  return "var " + syntax::joined(names) + "; " +
         (clashes || anyOf(question.rest.equations, isIdle) ? spelled : plain);
}

}  // namespace

std::string textOf(const Question& question) {
  return statementsText(question) +
         (question.parameters.empty() ? "" : " for " + syntax::joined(question.sought()));
}

std::vector<Typeset> statementsOf(const Reading& reading) {
  const Reading shown = abridged(reading);
  std::vector<Typeset> statements = listOf(singly(shown.problem), [](const Problem& one) {
    return Typeset{toText(one), toLatex(one)};
  });
  const std::vector<std::string> texts = otherStatements(shown, false),
                                 typeset = otherStatements(shown, true);
  for (std::size_t k = 0; k < texts.size(); ++k) statements.push_back({texts[k], typeset[k]});
  return statements;
}

std::optional<std::string> latexOf(const Question& question, std::size_t lengthOfText) {
  const Reading shown = abridged(question.reading);
  if ((shown.series.empty() ? lengthOfText : written(shown).size()) > kMaxTypesetLength) return std::nullopt;
  return question.constant ? toLatex(shown.problem.equations[0].left) : written(shown, true);
}

}  // namespace racine
