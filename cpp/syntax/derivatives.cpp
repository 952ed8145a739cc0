// Derivatives and substitutions, which are carried out as they are read.

#include <utility>

#include "data/ranges.hpp"
#include "expression/shape.hpp"
#include "functions/derivative.hpp"
#include "functions/domain.hpp"
#include "functions/pairs.hpp"
#include "functions/table.hpp"
#include "syntax/limits.hpp"
#include "syntax/names.hpp"
#include "syntax/parser.hpp"

namespace racine::syntax {

using enum Operation;

namespace {

/// As it is written out, atan2 seems rough on the whole axis. This form fails only on its cut.
Expression withSmoothAngles(const Expression& expression) {
  return rewrite(expression, [](const Expression& part) -> std::optional<Expression> {
    const std::optional<PairCall> pair = asPairCall(part);
    if (part.isConstant() || !pair || pair->function != &kAtan2) return std::nullopt;
    const Expression y = withSmoothAngles(pair->arguments[0]), x = withSmoothAngles(pair->arguments[1]);
    return number(2) * call(kAtan, y / (call(kSqrt, squared(x) + squared(y)) + x));
  });
}

}  // namespace

Expression Parser::withAssigned(const Expression& expression, const std::string& variable) {
  const Nesting nesting(*this);
  return rewrite(expression, [&](const Expression& part) -> std::optional<Expression> {
    if (part.isConstant()) return part;
    if (!part.is(kUnknown)) return std::nullopt;
    std::optional<Expression> chosen;
    for (Definition& assignment : assignments_) {
      if (assignment.name != part.name() || assignment.called || (chosen && variable.empty())) continue;
      // While its value is read, a name stands for itself.
      assignment.called = true;
      std::vector<Local> outside = std::exchange(locals_, {});
      const Expression value = withAssigned(read(assignment.body), variable);
      locals_ = std::move(outside);
      assignment.called = false;
      expand(assignment.body.end - assignment.body.begin, index_);
      if (value.depth() + expression.depth() > kMaxTreeDepth)
        script_.fail(fault::kNestingLimit, assignment.body);
      if (dependsOn(value, part.name()) || (chosen && !dependsOn(value, variable))) continue;
      if (chosen && dependsOn(*chosen, variable)) script_.fail(fault::kReassigned, assignment.head);
      chosen = value;
    }
    if (chosen && !isIn(part.name(), writtenIn)) writtenIn.push_back(part.name());
    return chosen.value_or(part);
  });
}

Expression Parser::peekAssigned(const Expression& expression) {
  const std::size_t known = writtenIn.size();
  Expression value = withAssigned(expression);
  writtenIn.resize(known);
  return value;
}

/// A name that the text assigns varies with what it is assigned. In an exponent, a given must be put in too,
/// since the domain of a power depends on whether that is constant.
Expression Parser::asFunctionOf(const std::string& variable, const Expression& expression, bool inExponent) {
  return rewrite(expression, [&](const Expression& part) -> std::optional<Expression> {
    if (part.isConstant()) return part;
    if (part.is(kPower) && !inExponent)
      return racine::power(asFunctionOf(variable, part[0]), asFunctionOf(variable, part[1], true));
    if (!part.is(kUnknown)) return std::nullopt;
    if (part.name() == variable) return part;
    // The variable varies, whatever value it is given elsewhere.
    const auto hide = [&](bool isHidden) {
      for (Definition& assignment : assignments_)
        if (assignment.name == variable) assignment.called = isHidden;
    };
    hide(true);
    const std::size_t known = writtenIn.size();
    Expression value = withAssigned(part, variable);
    hide(false);
    if (dependsOn(value, variable) || (inExponent && value.isConstant())) return value;
    writtenIn.resize(known);
    return part;
  });
}

/// The rules of differentiation hold where every part is defined and smooth, so the problem gains the
/// conditions for that which the derivative does not have by its own form.
Expression Parser::differentiated(const Expression& typed, const std::string& variable, std::size_t order,
                                  std::size_t first) {
  if (order > kMaxOrder) script_.fail(fault::kOrderLimit, since(first));
  const Expression function = withSmoothAngles(asFunctionOf(variable, typed));
  if (function.is(kUnknown) && function.name() != variable && !peekAssigned(function).isConstant())
    script_.fail(fault::kDerivative, since(first));
  if (order > 0 && isComplex_ && !isAnalytic(function)) script_.fail(fault::kUnsupported, since(first));
  for (const std::string& other : variable[0] == '#' ? std::vector<std::string>() : unknownsOf(function))
    if (other != variable && other[0] != '#' && !peekAssigned(Expression::unknown(other)).isConstant())
      script_.note(remark::kPartial, since(first), other);
  Expression result = function;
  for (std::size_t step = 0; step < order; ++step) {
    result = derivative(result, variable);
    expand(writtenSize(result), first);
    if (result.depth() > kMaxTreeDepth) script_.fail(fault::kNestingLimit, since(first));
  }
  std::vector<Condition> needed, implied;
  requireDefined(function, isComplex_, needed);
  for (const Expression& part : order > 0 ? partsOf(function) : std::vector<Expression>()) {
    // A power is differentiable at zero as often as its exponent allows.
    const std::optional<Rational> exponent =
        part.is(kPower) && !isComplex_ ? rationalValue(part[1]) : std::nullopt;
    for (const Expression& edge : dependsOn(part, variable) && !(exponent > Rational(order))
                                      ? edgesOf(part, isComplex_)
                                      : std::vector<Expression>()) {
      if (isIn(Condition{edge, Relation::kGreater, {}}, needed)) continue;
      needed.push_back({edge, Relation::kNotEqual, {}});
      script_.note(remark::kRough, since(first));
    }
  }
  requireDefined(result, isComplex_, implied);
  for (const Condition& condition : needed) {
    const bool isImplied = isIn(condition, implied) ||
                           (condition.relation == Relation::kNotEqual &&
                            isIn(Condition{squared(condition.left), Relation::kNotEqual, {}}, implied));
    if (!isImplied && !isIn(condition, conditions_)) conditions_.push_back(condition);
  }
  builder_.mayHaveLostUnknowns = true;
  return result;
}

/// Reads something in which a name is a variable of its own, and then puts a value in for that.
Expression Parser::withVariable(const std::string& name, const Expression& value,
                                const std::function<Expression(const std::string&)>& read) {
  const std::string variable = "#" + std::to_string(++variables_);
  const std::size_t firstCondition = conditions_.size();
  locals_.push_back({name, {Expression::unknown(variable)}});
  const Expression general = read(variable);
  locals_.pop_back();
  for (std::size_t k = firstCondition; k < conditions_.size(); ++k)
    for (Expression* side : {&conditions_[k].left, &conditions_[k].right})
      *side = substitute(*side, variable, value);
  std::erase_if(conditions_, [](const Condition& condition) {
    const std::optional<Rational> difference = rationalValue(condition.difference());
    return difference && holds(condition.relation, difference->sign());
  });
  Expression particular = substitute(general, variable, value);
  expand(writtenSize(particular), index_);
  if (particular.depth() > kMaxTreeDepth) script_.fail(fault::kNestingLimit, {index_ - 1, index_});
  return particular;
}

Expression Parser::derivativeIn(const std::string& name, std::size_t order, std::size_t first,
                                const std::function<Expression()>& read) {
  const Local* local = localNamed(name);
  if (local == nullptr) return differentiated(read(), name, order, first);
  const Expression point = local->argument.value;
  return withVariable(name, point, [&](const std::string& variable) {
    return differentiated(read(), variable, order, first);
  });
}

/// y' or (x^2)', of what has one variable.
Expression Parser::primed(const Expression& operand, std::size_t first, std::size_t order) {
  const std::vector<std::string> variables = unknownsOf(peekAssigned(operand));
  if (variables.size() != 1 || operand == Expression::unknown(variables[0]) ||
      (at(Kind::kOpen) && peek().touches()))
    script_.fail(fault::kDerivative, since(first));
  return differentiated(operand, variables[0], order, first);
}

/// d/dx applies to its bracket, or else to the product that follows.
Expression Parser::differential() {
  const Nesting nesting(*this);
  const std::size_t first = index_++;
  const Differential sign = *differentialAt(script_.text, script_[first].begin);
  return derivativeIn(inUtf8(script_.text.view(sign.variable)), sign.order, first, [&] {
    if (sign.operand != 0) {
      const std::string name = inUtf8({&sign.operand, 1});
      for (Definition& definition : definitions_)
        if (definition.name == name)
          script_.fail(fault::kAmbiguous, since(first), name + "'(x)", name + "'(1)");
      return localNamed(name) != nullptr ? localNamed(name)->argument.value : builder_.unknown(name, first);
    }
    const std::size_t after = script_.after(index_);
    const bool goesOn =
        after < limit_ && (script_.is(after, Kind::kCaret) ||
                           (script_[after].beginsValue() && !script_.is(after, Kind::kDifferential)));
    if (at(Kind::kOpen) && !goesOn) return bracket();
    const bool isBracketed = at(Kind::kOpen);
    Expression operand = signedProduct();
    if (isBracketed || peek().isSign()) note(remark::kDifferentiated, since(first), operand);
    return operand;
  });
}

/// diff(f), diff(f, x), diff(f, x, 2), diff(f, x, y) or D[f, {x, 2}].
Expression Parser::derivativeCall(std::size_t first) {
  const Nesting nesting(*this);
  if (!at(Kind::kOpen)) script_.fail(fault::kArguments, since(first), "diff(x^2, x)");
  std::vector<TextRange> stretches = stretchesIn(index_);
  index_ = script_.after(index_);
  if (const TextRange last = stretches.back(); stretches.size() > 1 && isBracket(last))
    stretches.pop_back(), append(stretches, stretchesIn(last.begin));
  const auto isVariable = [&](TextRange tokens) {
    return tokens.end == tokens.begin + 1 && script_.is(tokens.begin, Kind::kUnknown);
  };
  const std::function<Expression(std::size_t)> upTo = [&](std::size_t count) {
    const Nesting step(*this);
    if (count == 1) return read(stretches[0]);
    const bool hasOrder = !isVariable(stretches[count - 1]);
    const std::int64_t order = hasOrder ? wholeNumber(stretches[--count]) : 1;
    if (order < 0 || (count > 1 && !isVariable(stretches[count - 1])))
      script_.fail(fault::kArguments, since(first), "diff(x^3, x, 2)");
    if (count == 1) return primed(read(stretches[0]), first, order);
    return derivativeIn(script_.name(stretches[count - 1].begin), order, first,
                        [&] { return upTo(count - 1); });
  };
  return stretches.size() == 1 ? primed(upTo(1), first, 1) : upTo(stretches.size());
}

/// subs(f, x, value)
Expression Parser::substitution(std::size_t first) {
  const Nesting nesting(*this);
  const std::vector<TextRange> stretches = at(Kind::kOpen) ? stretchesIn(index_) : std::vector<TextRange>();
  index_ = script_.after(index_);
  if (stretches.size() != 3 || stretches[1].end != stretches[1].begin + 1 ||
      !script_.is(stretches[1].begin, Kind::kUnknown))
    script_.fail(fault::kArguments, since(first), "subs(x^2, x, 3)");
  const std::string name = script_.name(stretches[1].begin);
  const bool isLocal = localNamed(name) != nullptr;
  builder_.mayHaveLostUnknowns = true;
  return withVariable(name, read(stretches[2]), [&](const std::string& variable) {
    const Expression general = read(stretches[0]);
    return isLocal ? general : substitute(asFunctionOf(name, general), name, Expression::unknown(variable));
  });
}

}  // namespace racine::syntax
