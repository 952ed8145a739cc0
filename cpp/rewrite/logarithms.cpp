#include "data/ranges.hpp"
#include "expression/shape.hpp"
#include "functions/table.hpp"
#include "rewrite/constants.hpp"
#include "rewrite/rules.hpp"

namespace racine::rules {
namespace {

using enum Operation;

/// The logarithm of a part of f that is positive wherever f is defined.
std::optional<Expression> logarithmOf(const Expression& part, const Expression& f) {
  Expression plain = call(kLn, part);
  if (part.is(kExp)) return part[0];
  if (part.isConstant())
    return allHold({{part, Relation::kGreater, {}}}, false) == Truth::kTrue ? std::optional(plain)
                                                                            : std::nullopt;
  if (contains(f, [&](const Expression& other) { return other == plain; })) return plain;
  if (!part.is(kProduct) && !part.is(kQuotient) && !part.is(kPower)) return std::nullopt;
  std::vector<Expression> terms;
  for (const Expression& operand : part.operands()) {
    const std::optional<Expression> term = logarithmOf(operand, f);
    if (!term) return std::nullopt;
    if (part.is(kPower)) return part[1] * *term;
    terms.push_back(part.is(kQuotient) && !terms.empty() ? -*term : *term);
  }
  return sumOf(std::move(terms));
}

bool isExponential(const Expression& part) {
  return !part.isConstant() && (part.is(kExp) || (part.is(kPower) && !part[1].isConstant()));
}

}  // namespace

std::optional<Rewriting> takeLogarithms(const Equation& equation, bool complex) {
  const Expression f = equation.difference();
  const std::vector<SignedTerm> terms = signedTerms(f);
  if (complex || terms.size() != 2 || !contains(f, isExponential)) return std::nullopt;
  const auto first = logarithmOf(terms[0].term, f), second = logarithmOf(terms[1].term, f);
  if (!first || !second) return std::nullopt;
  Rewriting rewriting{"take-logarithms"};
  if (terms[0].sign != terms[1].sign) rewriting.cases.push_back({{{*first - *second, {}}}});
  return rewriting;
}

}  // namespace racine::rules
