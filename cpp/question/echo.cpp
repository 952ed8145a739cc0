#include "data/ranges.hpp"
#include "question/question.hpp"
#include "syntax/print.hpp"
#include "syntax/script.hpp"

namespace racine {
namespace {

using enum Operation;

/// A longer text is not read again to check it.
constexpr std::size_t kMaxCheckedLength = 100'000;
constexpr std::size_t kMaxTypesetTerms = 8;

bool readsBack(const std::string& text, const Question& question) {
  if (text.size() > kMaxCheckedLength) return false;
  try {
    const Problem& typed = question.reading.problem;
    const Problem again = questionOf(text, {typed.complex}).reading.problem;
    return again.unknowns == typed.unknowns && toText(again) == text;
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

}  // namespace

std::string textOf(const Question& question) {
  if (question.constant) return toText(*question.constant);
  const Problem& typed = question.reading.problem;
  std::string plain = toText(typed);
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
  const auto holdsLetter = [&] { return contains(sumOf(differencesOf(typed)), isLetter); };
  if (names.empty() && !(anyOf(question.rest.equations, isIdle) && holdsLetter())) return plain;
  const std::string spelled = toText(mapped(typed, spelledOut));
  const bool clashes = isNamedLikeConstant && anyOf(names, [&](const std::string& name) {
                         return spelled.find("%" + name) != spelled.npos;
                       });
  if (!clashes && readsBack(plain, question)) return plain;
  if (names.empty()) return spelled;
  // E and I are constants in a script that does not declare them.
  const auto needsDeclaring = [&](const std::string& name) {
    return mayBeMisread(name) || name == "E" || name == "I";
  };
  return "var " + syntax::joined(thoseOf(typed.unknowns, needsDeclaring)) + "; " +
         (clashes || anyOf(question.rest.equations, isIdle) ? spelled : plain);
}

Problem abridged(const Reading& reading) {
  if (reading.series.empty()) return reading.problem;
  const Replacement shorten = [&](const Expression& part) -> std::optional<Expression> {
    const std::vector<Expression>& terms = part.operands();
    if (terms.size() <= kMaxTypesetTerms || !isIn(part, reading.series)) return std::nullopt;
    return Expression::make(part.head(), {rewrite(terms[0], shorten), rewrite(terms[1], shorten),
                                          Expression::unknown(kEllipsis), rewrite(terms.back(), shorten)});
  };
  return mapped(reading.problem, [&](const Expression& side) { return rewrite(side, shorten); });
}

}  // namespace racine
