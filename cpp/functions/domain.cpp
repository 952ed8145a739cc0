#include "functions/domain.hpp"

#include "data/ranges.hpp"
#include "functions/power.hpp"
#include "functions/table.hpp"

namespace racine {
namespace {

using enum Operation;
using enum Relation;

/// True wherever the part is defined, and so as hard to decide as that is.
Condition hasValue(const Expression& part) { return {call(kAbs, part), kGreaterOrEqual, {}}; }

/// What the nodes of a call's definition give, apart from its argument. The inner ones come first.
template <class Item>
std::vector<Item> throughDefinition(const Expression& part, bool complex,
                                    std::vector<Item> (*ofNode)(const Expression&, bool)) {
  const Expression argument = Expression::unknown("u");
  std::vector<Item> items;
  for (const Expression& node : partsOf(*definitionOf(call(part.head(), argument), complex))) {
    if (node == argument || (node.is(kQuotient) && node[1].isConstant())) continue;
    append(items, ofNode(replaced(node, argument, part[0]), complex));
  }
  return items;
}

std::vector<Condition> domainOfCall(const Expression& part, bool complex) {
  const Function& function = *part.function();
  std::vector<Condition> conditions;
  Formula excluded = nullptr;
  if (!complex && function.onReals) {
    conditions = function.onReals->domain.holding(part[0]);
    excluded = function.onReals->breaks.poles;
    if (const auto& own = function.onReals->ownBreaks; own && own->margin != nullptr)
      conditions.push_back({own->margin(part[0]), kGreaterOrEqual, {}});
  } else if (complex && function.overComplex && function.overComplex->breaks) {
    excluded = function.overComplex->breaks->undefinedAt;
  } else {
    return definitionOf(part, complex) ? throughDefinition(part, complex, domainOf)
                                       : std::vector{hasValue(part)};
  }
  if (excluded != nullptr) conditions.push_back({excluded(part[0]), kNotEqual, {}});
  return conditions;
}

std::vector<Expression> edgesOfCall(const Expression& part, bool complex) {
  const Function& function = *part.function();
  std::vector<Expression> edges;
  if (!complex && function.onReals) {
    for (const Condition& end : function.onReals->domain.holding(part[0]))
      if (holds(end.relation, 0)) edges.push_back(end.difference());
    if (function.onReals->breaks.atZero != Regularity::kSmooth) edges.push_back(part[0]);
    if (const auto& own = function.onReals->ownBreaks) {
      for (const Formula edge : {own->margin, own->jumps})
        if (edge != nullptr) edges.push_back(edge(part[0]));
    }
  } else if (complex && function.overComplex && function.overComplex->breaks) {
    if (const Formula rough = function.overComplex->breaks->roughAt) edges.push_back(rough(part[0]));
  } else {
    // Of a function that is not known, every point may be an edge.
    return definitionOf(part, complex) ? throughDefinition(part, complex, edgesOf) : std::vector{number(0)};
  }
  return edges;
}

}  // namespace

std::vector<Condition> domainOf(const Expression& part, bool complex) {
  // clang-format off
  switch (part.operation()) {
    case kNumber: case kUnknown: case kPi: case kE: case kImaginaryUnit: case kSum: case kProduct: case kNegate:
      return {};
    case kQuotient:
      if (part[1].is(kNumber) && !part[1].value().isZero()) return {};
      return {{part[1], kNotEqual, {}}};
    case kPower: return domainOfPower(part[0], part[1], complex);
    case kMin: case kMax:  // u <= u is true of real numbers alone
      if (!complex) return {};
      return {{part[0], kLessOrEqual, part[0]}, {part[1], kLessOrEqual, part[1]}};
    case kCall: return domainOfCall(part, complex);
    case kFactorial: break;
  }
  // clang-format on
  return {hasValue(part)};
}

std::vector<Expression> edgesOf(const Expression& part, bool complex) {
  // clang-format off
  switch (part.operation()) {
    case kNumber: case kUnknown: case kPi: case kE: case kImaginaryUnit: case kSum: case kProduct: case kNegate:
    case kQuotient:
      return {};
    case kPower:
      if (const auto exponent = rationalValue(part[1]); exponent && exponent->isInteger()) return {};
      return {part[0]};
    case kMin: case kMax: return {part[0] - part[1]};
    case kCall: return edgesOfCall(part, complex);
    case kFactorial: break;
  }
  // clang-format on
  return {number(0)};
}

void requireDefined(const Expression& expression, bool complex, std::vector<Condition>& conditions) {
  for (const Expression& part : partsOf(expression, true)) {
    for (const Condition& added : domainOf(part, complex)) {
      charge(20 * Work(conditions.size()));
      if (!isIn(added, conditions)) conditions.push_back(added);
    }
  }
}

Problem withDomain(Problem problem) {
  requireDefined(sumOf(differencesOf(problem)), problem.complex, problem.conditions);
  return problem;
}

std::vector<Expression> edgesOfSmoothness(const Expression& expression, bool complex) {
  std::vector<Expression> edges;
  for (const Expression& part : partsOf(expression)) append(edges, edgesOf(part, complex));
  return edges;
}

bool isAnalytic(const Expression& expression) {
  return !contains(expression, [](const Expression& part) {
    if (part.isConstant()) return false;
    const Function* function = part.function();
    return function != nullptr ? !function->overComplex || !function->overComplex->isAnalytic
                               : part.is(kMin) || part.is(kMax);
  });
}

}  // namespace racine
