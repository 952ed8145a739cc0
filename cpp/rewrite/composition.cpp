#include "rewrite/composition.hpp"

#include <utility>

#include "data/ranges.hpp"
#include "exact/normaliser.hpp"
#include "expression/shape.hpp"
#include "functions/table.hpp"
#include "rewrite/constants.hpp"
#include "rewrite/multiples.hpp"

namespace racine::rules {
namespace {

using enum Operation;

/// The search for a repeated part goes through the tree once for each part.
constexpr int kMaxNodes = 300;

/// No text can hold this name, so it is not yet among the unknowns.
Expression named() { return Expression::unknown("@"); }

bool holdsOnlyNamed(const Expression& e) { return unknownsOf(e) == std::vector{named().name()}; }

int occurrencesOf(const Expression& part, const Expression& whole) {
  int count = 0;
  for (const Expression& operand : whole.operands()) count += occurrencesOf(part, operand);
  return whole == part ? 1 : count;
}

using Naming = std::function<Expression(const Expression&)>;

std::optional<Composition> composed(std::string_view rule, const Expression& inner, const Naming& naming,
                                    const Expression& zero, const std::vector<Condition>& conditions,
                                    bool complex, int fewestUses = 2) {
  const Expression outer = naming(zero);
  // To name the only part that varies would leave the equation as it was.
  if (!holdsOnlyNamed(outer) || occurrencesOf(named(), outer) < fewestUses) return std::nullopt;
  Composition composition{rule, inner, {{Composition::kUnknown}, {{outer, {}}}, {}, complex}};
  for (const Condition& condition : conditions) {
    const Condition renamed{naming(condition.left), condition.relation, naming(condition.right)};
    if (holdsOnlyNamed(renamed.difference())) {
      composition.outer.conditions.push_back(renamed);
    } else {
      composition.others.push_back(condition);
    }
  }
  composition.outer = mapped(composition.outer, [](const Expression& side) {
    return replaced(side, named(), Expression::unknown(Composition::kUnknown));
  });
  return composition;
}

/// The parts that are the argument of a function, a base, an exponent or a divisor, outermost first.
std::vector<Expression> argumentsOf(const Expression& f) {
  std::vector<Expression> arguments;
  for (const Expression& part : partsOf(f)) {
    if (part.is(kSum) || part.is(kNegate) || part.is(kProduct)) continue;
    for (const Expression& operand : part.operands())
      if (!operand.isConstant() && !operand.is(kUnknown) && !isIn(operand, arguments))
        arguments.insert(arguments.begin(), operand);
  }
  return arguments;
}

/// Names u in f. A sum or a multiple may also lie scattered among the terms of f, as in
/// sqrt(cos x - x) + x - cos x; so that multiple of u is taken out which leaves no unknown.
Expression withPartNamed(const Expression& f, const Expression& u, bool complex) {
  Expression plain = replaced(f, u, named());
  if (holdsOnlyNamed(plain) || !dependsOn(plain, named().name())) return plain;
  std::vector<Expression> kept, loose;
  for (const auto& [term, sign] : signedTerms(plain))
    (term.isConstant() || holdsOnlyNamed(term) ? kept : loose).push_back(sign < 0 ? -term : term);
  if (dependsOn(sumOf(loose), named().name())) return plain;
  const std::optional<Multiples> both = asMultiples({u, sumOf(loose)}, complex);
  if (!both) return plain;
  const auto &own = both->each[0], &rest = both->each[1];
  kept.push_back(plus(times(fraction({rest.count, own.count}), minus(named(), own.offset)), rest.offset));
  return sumOf(std::move(kept));
}

/// The same value, with exp as the only periodic function and the only power of a constant.
Expression inExponentials(const Expression& f, bool complex) {
  return rewrite(f, [&](const Expression& part) -> std::optional<Expression> {
    if (part.isConstant()) return part;
    if (part.is(kPower) && part[0].isConstant() &&
        allHold({{part[0], complex ? Relation::kNotEqual : Relation::kGreater, {}}}, complex) == Truth::kTrue)
      return call(kExp, part[0].is(kE) ? part[1] : part[1] * call(kLn, part[0]));
    if (complex && (part.is(kCos) || part.is(kSin))) {
      const Expression i = imaginaryUnit(), up = call(kExp, i * part[0]), down = call(kExp, -(i * part[0]));
      return part.is(kCos) ? (up + down) / number(2) : (up - down) / (number(2) * i);
    }
    if (!part.is(kCall) || part.function()->period.count == 0) return std::nullopt;
    // These two are entire, so their real definitions hold everywhere.
    const bool isEntire = part.is(kCosh) || part.is(kSinh);
    const auto definition = part.is(kExp) ? std::nullopt : definitionOf(part, complex && !isEntire);
    return definition ? inExponentials(*definition, complex) : part;
  });
}

/// A sum of exponentials, divided by its first: 4^x + 6^x - 9^x holds only powers of (3/2)^x then.
Expression overFirstExponential(const Expression& f) {
  std::optional<Expression> first;
  std::vector<Expression> terms;
  for (const auto& [term, sign] : signedTerms(f)) {
    const bool isScaled = term.is(kProduct) && term.operands().size() == 2 && term[0].isConstant();
    const Expression& varying = isScaled ? term[1] : term;
    if (!varying.is(kExp) || varying.isConstant()) return f;
    const Expression scale = times(number(sign), isScaled ? term[0] : number(1));
    terms.push_back(first ? scale * call(kExp, varying[0] - *first) : scale);
    first = first.value_or(varying[0]);
  }
  return sumOf(std::move(terms));
}

}  // namespace

std::optional<Composition> nameRepeatedPart(const Expression& zero, const std::vector<Condition>& conditions,
                                            bool complex) {
  if (exact::sizeOf(zero) > kMaxNodes) return std::nullopt;
  for (const Expression& u : argumentsOf(zero)) {
    const auto naming = [&](const Expression& f) { return withPartNamed(f, u, complex); };
    if (auto composition = composed("name-repeated-part", u, naming, zero, conditions, complex))
      return composition;
  }
  return std::nullopt;
}

std::optional<Composition> nameExponential(const Expression& zero, const std::vector<Condition>& conditions,
                                           bool complex) {
  if (exact::sizeOf(zero) > kMaxNodes) return std::nullopt;
  const Expression whole = inExponentials(zero, complex), sum = overFirstExponential(whole);
  std::vector<Expression> exponents;
  rewrite(sum, [&](const Expression& part) -> std::optional<Expression> {
    if (!part.is(kExp) || part.isConstant()) return std::nullopt;
    exponents.push_back(part[0]);
    return part;
  });
  const std::optional<Multiples> multiples =
      exponents.empty() ? std::nullopt : asMultiples(exponents, complex);
  if (!multiples) return std::nullopt;
  const auto asPower = [&](const Expression& part) -> std::optional<Expression> {
    const std::size_t index = part.is(kExp) ? indexOf(exponents, part[0]) : exponents.size();
    if (index == exponents.size()) return std::nullopt;
    const auto& [count, offset] = multiples->each[index];
    const Expression raised = count == 1 ? named() : power(named(), number(count));
    return isNumber(offset, 0) ? raised : call(kExp, offset) * raised;
  };
  const auto naming = [&](const Expression& f) { return rewrite(inExponentials(f, complex), asPower); };
  auto composition = composed("name-exponential", call(kExp, multiples->base), naming, sum, conditions,
                              complex, sum == whole ? 2 : 1);
  if (composition)
    composition->outer.conditions.push_back(
        {Expression::unknown(Composition::kUnknown), complex ? Relation::kNotEqual : Relation::kGreater, {}});
  return composition;
}

}  // namespace racine::rules
