#include <utility>

#include "data/ranges.hpp"
#include "expression/build.hpp"
#include "functions/table.hpp"
#include "syntax/limits.hpp"
#include "syntax/statements.hpp"

namespace racine::syntax {

std::size_t ComparisonReader::sideEnd(TextRange tokens) const {
  std::size_t index = tokens.begin;
  while (index < tokens.end && !script_[index].compares()) index = script_.after(index);
  return index;
}

ComparisonReader::Side ComparisonReader::side(TextRange tokens, bool commaIsDecimal) {
  const std::size_t unsignedFirst = tokens.begin + (script_[tokens.begin].isSign() ? 1 : 0);
  if (unsignedFirst + 1 == tokens.end && script_.is(unsignedFirst, Kind::kInfinity)) {
    return {tokens, {}, script_.is(tokens.begin, Kind::kMinus) ? -1 : 1};
  }
  return {tokens, parser_.read(tokens, commaIsDecimal)};
}

void ComparisonReader::read(TextRange statement) {
  const TextRange tokens{statement.begin, sideEnd(statement)};
  const auto polynomial = coefficientList(script_, tokens, parser_, builder_);
  const Side first = polynomial ? Side{tokens, *polynomial} : side(tokens);
  if (tokens.end < statement.end) return readChain(first, statement.end);
  if (first.infinity != 0) script_.fail(fault::kInfinity, tokens);
  problem_.equations.push_back({first.value, {}});
  expressions.push_back(problem_.equations.back());
}

void ComparisonReader::readWithSubject(TextRange statement, std::size_t subject) {
  readChain({{statement.begin, statement.begin + 1}, parser_.read({subject, subject + 1})}, statement.end);
}

void ComparisonReader::readWithObject(TextRange statement, TextRange object) {
  const Side subject = side({statement.begin, statement.end - 1});
  if (script_.is(statement.end - 1, Kind::kIn)) return readRange(subject, object);
  if (!script_.is(statement.end - 1, Kind::kEquals)) script_.fail(fault::kStrayValue, object);
  problem_.equations.push_back({subject.value, parser_.read(object)});
}

void ComparisonReader::readChain(Side left, std::size_t end) {
  const TextRange statement{left.tokens.begin, end};
  bool hasEquation = false;
  for (std::size_t links = 0; left.tokens.end < end; ++links) {
    if (problem_.equations.size() + problem_.conditions.size() + unbounded_.size() > 2 * kMaxStatements) {
      script_.fail(fault::kStatementsLimit, left.tokens);
    }
    const Token& sign = script_[left.tokens.end];
    hasEquation = hasEquation || sign.kind == Kind::kEquals;
    if (links > 0 && hasEquation) script_.note(remark::kChain, statement);
    if (sign.kind == Kind::kIn) return readRange(left, {left.tokens.end + 1, end});
    Side right = side({left.tokens.end + 1, sideEnd({left.tokens.end + 1, end})});
    if (sign.kind == Kind::kRelation) {
      addCondition(left, Relation(sign.detail), right);
    } else if (left.infinity != 0 || right.infinity != 0) {
      script_.fail(fault::kInfinity, left.infinity != 0 ? left.tokens : right.tokens);
    } else {
      problem_.equations.push_back({left.value, right.value});
    }
    left = std::move(right);
  }
}

void ComparisonReader::readRange(const Side& subject, TextRange tokens) {
  if (tokens.begin == tokens.end) script_.fail(fault::kMissingValue, {tokens.begin - 1, tokens.begin});
  if (script_.is(tokens.begin, Kind::kUnknown) && isOneOf(script_.firstCharacter(tokens.begin), "RCNQZ")) {
    const std::string_view set = script_.characters(tokens);
    if (isAmong(set, " Z N ") && subject.value.is(Operation::kUnknown))
      return wholes.push_back({subject.value.name(), set == "N"});
    if (set != "R") script_.fail(fault::kNumberSet, tokens);
    return addCondition(subject, Relation::kLess, {tokens, {}, 1});
  }
  if (script_.firstCharacter(tokens.begin) == '{' && script_.after(tokens.begin) == tokens.end) {
    for (std::size_t dots = tokens.begin + 1; dots < tokens.end; dots = script_.after(dots))
      if (script_.is(dots, Kind::kDots))
        return readBetween(subject, side({tokens.begin + 1, dots}), side({dots + 1, tokens.end - 1}));
  }
  const std::vector<TextRange> ends = rangeEnds(script_, tokens);
  const bool semicolon = (script_[tokens.begin].detail & kHoldsSemicolon) != 0;
  const bool hasLower = script_.firstCharacter(tokens.begin) == '[';
  const bool hasUpper = script_.firstCharacter(tokens.end - 1) == ']';
  addCondition(subject, hasLower ? Relation::kGreaterOrEqual : Relation::kGreater, side(ends[0], semicolon));
  addCondition(subject, hasUpper ? Relation::kLessOrEqual : Relation::kLess, side(ends[1], semicolon));
}

/// The range that a script gives a solver, whose ends may come in either order.
void ComparisonReader::readBetween(const Side& subject, Side lower, Side upper) {
  const auto gap = lower.infinity == 0 && upper.infinity == 0
                       ? rationalValue(parser_.withAssigned(upper.value - lower.value))
                       : std::nullopt;
  if (gap && gap->sign() < 0) std::swap(lower, upper);
  addCondition(subject, Relation::kGreaterOrEqual, lower);
  addCondition(subject, Relation::kLessOrEqual, upper);
}

void ComparisonReader::addCondition(const Side& left, Relation relation, const Side& right) {
  if (left.infinity == 0 && right.infinity == 0) {
    problem_.conditions.push_back({left.value, relation, right.value});
    return;
  }
  const bool bothInfinite = left.infinity != 0 && right.infinity != 0;
  if (bothInfinite || relation == Relation::kNotEqual || !holds(relation, left.infinity - right.infinity)) {
    script_.fail(fault::kInfinity, left.infinity != 0 ? left.tokens : right.tokens);
  }
  unbounded_.push_back(left.infinity != 0 ? right.value : left.value);
}

/// f < inf says that f is defined and real, which is just where atan(f) < 2 holds.
void ComparisonReader::finish() {
  for (const Expression& value : unbounded_) {
    const Expression bounded = call(kAtan, value);
    const auto implies = [&](const Condition& condition) {
      const bool compared = condition.left == value || condition.right == value || condition.left == bounded;
      return compared && condition.relation != Relation::kNotEqual;
    };
    const auto uses = [&](const auto& equation) {
      return dependsOn(equation.left, value.name()) || dependsOn(equation.right, value.name());
    };
    if (anyOf(problem_.conditions, implies)) continue;
    const bool isReal = value.is(Operation::kUnknown) && !problem_.complex;
    if (isReal && (anyOf(problem_.equations, uses) || anyOf(problem_.conditions, uses))) continue;
    problem_.conditions.push_back({bounded, Relation::kLess, number(2)});
  }
}

}  // namespace racine::syntax
