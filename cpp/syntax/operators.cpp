#include <utility>

#include "data/ranges.hpp"
#include "functions/table.hpp"
#include "syntax/limits.hpp"
#include "syntax/parser.hpp"
#include "syntax/print.hpp"

namespace racine::syntax {

using enum Operation;

Parser::Nesting::Nesting(Parser& parser, bool counts) : parser_(parser), levels_(counts ? 1 : 0) {
  parser.nesting_ += levels_;
  if (parser.nesting_ > kMaxNesting)
    parser.script_.fail(fault::kNestingLimit, {parser.index_, parser.index_ + 1});
}

Parser::Parser(const Script& script, Builder& builder, std::vector<Definition>& definitions,
               std::vector<Definition> assignments, bool complex)
    : script_(script),
      builder_(builder),
      definitions_(definitions),
      assignments_(std::move(assignments)),
      isComplex_(complex),
      tokens_(script.tokens.data()),
      end_(script.tokens.back()),
      usesDecimalCommas_(usesDecimalCommas(script)) {}

Expression Parser::read(TextRange tokens, bool commaIsDecimal) {
  const std::size_t index = std::exchange(index_, tokens.begin);
  const std::size_t limit = std::exchange(limit_, tokens.end);
  const Context outside = std::exchange(context_, {{}, commaIsDecimal, 0});
  Expression expression = sum();
  if (index_ < limit_) script_.fail(fault::kUnexpected, {index_, index_ + 1});
  index_ = index;
  limit_ = limit;
  context_ = outside;
  return expression;
}

bool Parser::accept(Kind kind) {
  if (!at(kind)) return false;
  ++index_;
  return true;
}

void Parser::failMissingValue() const {
  const bool atStart =
      index_ == 0 || script_.is(index_ - 1, Kind::kSemicolon) || script_[index_].gap == Spacing::kLine;
  if (atStart && !script_.is(index_, Kind::kEnd)) script_.fail(fault::kUnexpected, {index_, index_ + 1});
  script_.fail(fault::kMissingValue, {index_ - 1, index_});
}

void Parser::note(const Remark& remark, TextRange tokens, const Expression& reading) const {
  if (script_.diagnostics.isNew(remark)) script_.note(remark, tokens, toText(reading));
}

Expression Parser::make(const Head& head, std::vector<Expression> operands, std::size_t first) {
  return builder_.make(head, std::move(operands), since(first));
}

Expression Parser::negated(const Expression& operand, bool minus, std::size_t first) {
  return minus ? make(kNegate, {operand}, first) : operand;
}

Expression Parser::multiplied(std::vector<Expression> factors, std::size_t first) {
  return factors.size() == 1 ? factors[0] : make(kProduct, std::move(factors), first);
}

bool Parser::readsMinus() {
  bool minus = false;
  for (; peek().isSign(); ++index_) minus = minus != at(Kind::kMinus);
  return minus;
}

Expression Parser::sum() {
  const std::size_t first = index_;
  std::vector<Expression> terms;
  do {
    terms.push_back(signedProduct(terms.empty()));
  } while (peek().isSign());
  return terms.size() == 1 ? terms[0] : make(kSum, std::move(terms), first);
}

Expression Parser::signedProduct(bool isLeading) {
  const std::size_t first = index_;
  const bool minus = readsMinus();
  bool leadingMinus = minus && isLeading;
  const Expression value = product(leadingMinus);
  return negated(value, isLeading ? leadingMinus : minus, first);
}

Expression Parser::product(bool& leadingMinus) {
  const std::size_t first = index_;
  Expression last = power();
  std::vector<Expression> earlier;
  std::size_t previous = first;  // where the last factor begins
  bool divided = false;
  while (true) {
    const bool afterExponent = endsInBareExponent();
    const std::size_t next = index_;
    if (accept(Kind::kDivide)) {
      // Nobody means the exponent 2/2.
      const bool doubtful =
          afterExponent && at(Kind::kNumber) && script_.characters(index_) != script_.characters(next - 1);
      earlier.push_back(std::move(last));
      const Expression dividend = multiplied(std::exchange(earlier, {}), first);
      last = builder_.make(kQuotient, {dividend, signedPower()}, {first, next + 2});
      if (doubtful) note(remark::kFractionalExponent, since(first), last);
      divided = true;
    } else if (accept(Kind::kTimes)) {
      earlier.push_back(std::exchange(last, signedPower()));
      divided = false;
    } else if (atInfixMod()) {
      earlier.push_back(std::move(last));
      const Argument dividend{
          negated(multiplied(std::exchange(earlier, {}), first), std::exchange(leadingMinus, false), first),
          index_++ + expansion_ - first};
      std::vector<Expression> divisor{signedPower()};
      while (peek().isName() && peek().touches()) divisor.push_back(power());
      last = pairCall(kMod, dividend, {multiplied(std::move(divisor), next + 1), index_ - next}, first);
      note(remark::kRemainder, since(first), last);
      divided = false;
    } else if (factorFollows()) {
      checkJuxtaposition(previous);
      earlier.push_back(std::exchange(last, power()));
      if (std::exchange(divided, false)) note(remark::kDivisor, since(first), earlier.back() * last);
      noteJuxtaposition(previous, next, afterExponent, earlier.back(), last);
    } else {
      break;
    }
    previous = script_[next].beginsValue() || script_.is(next, Kind::kBar) ? next : next + 1;
  }
  if (earlier.empty()) return last;
  earlier.push_back(std::move(last));
  return multiplied(std::move(earlier), first);
}

bool Parser::factorFollows() { return peek().beginsValue() || (at(Kind::kBar) && barOpens()); }

/// A bar after a value closes one that is open, unless the bars ahead pair better with it, as in |2|x| - 1|.
bool Parser::barOpens() {
  if (context_.openBars == 0) return true;
  if (!peek(1).beginsValue()) return false;
  std::size_t nextBar = 0;
  int barsAhead = 0;
  for (std::size_t index = index_ + 1; index < limit_ && !script_.is(index, Kind::kClose);
       index = script_.after(index)) {
    if (!script_.is(index, Kind::kBar)) continue;
    if (barsAhead++ == 0) nextBar = index;
    if (barsAhead > context_.openBars) break;
  }
  if (barsAhead <= context_.openBars || !script_[nextBar - 1].endsValue()) return false;
  doubtfulBar_ = index_;
  return !script_[nextBar + 1].beginsValue();
}

/// A number straight after a number or a letter has lost its operator, and nothing says which.
void Parser::checkJuxtaposition(std::size_t previous) const {
  const Token& before = script_[index_ - 1];
  if (!at(Kind::kNumber) || before.kind == Kind::kClose || before.kind == Kind::kBar) return;
  std::string left;
  for (const char c : script_.characters(since(previous))) {
    if (isGreek(c) || std::uint8_t(c) < 0x80) appendUtf8(left, c);
  }
  script_.fail(fault::kMissingOperator, {previous, index_ + 1}, left, script_.characters(index_));
}

void Parser::noteJuxtaposition(std::size_t previous, std::size_t next, bool afterExponent,
                               const Expression& left, const Expression& right) const {
  const Token& token = script_[next];
  const bool constantBase = left.is(kPower) && left[0].isConstant();
  const bool couldBeExponent = afterExponent && token.touches() && (token.isName() || constantBase);
  const bool couldBeCall = script_.is(next - 1, Kind::kUnknown) && !afterExponent &&
                           token.kind == Kind::kOpen && script_.is(next + 2, Kind::kClose);
  const auto isLabel = [&](std::size_t opening) {
    return script_.is(opening, Kind::kOpen) && script_.isWholeNumber(opening + 1) &&
           script_.is(opening + 2, Kind::kClose);
  };
  const bool couldBeLabel = !token.touches() && (isLabel(previous) || isLabel(next));
  const Remark& remark = couldBeExponent ? remark::kExponent : remark::kProduct;
  if ((couldBeExponent || couldBeCall || couldBeLabel || token.kind == Kind::kNumber) &&
      script_.diagnostics.isNew(remark)) {
    note(remark, since(previous), left * right);
  }
}

Expression Parser::signedPower() {
  const std::size_t first = index_;
  const bool minus = readsMinus();
  return negated(power(), minus, first);
}

Expression Parser::power() {
  const std::size_t first = index_;
  Expression base = postfix(primary(), first);
  if (!accept(Kind::kCaret)) return base;
  if (base.is(kUnknown) && base.name() == "E") script_.note(remark::kNotConstant, {first, first + 1}, "e");
  const Expression raisedTo = exponent();
  return make(kPower, {base, raisedTo}, first);
}

Expression Parser::exponent() {
  const bool bracketed = at(Kind::kOpen);
  const Nesting nesting(*this, !bracketed || script_.is(script_.after(index_), Kind::kCaret));
  const bool spaces = std::exchange(context_.numbers.spaces, false);
  const std::size_t first = index_;
  // What follows a raised exponent, as in x²!, does not belong to it.
  const bool raised = bracketed && script_.firstCharacter(index_) == '{';
  Expression value = raised ? bracket() : signedPower();
  if (raised && accept(Kind::kCaret)) {
    const Expression above = exponent();
    value = make(kPower, {value, above}, first);
  }
  context_.numbers.spaces = spaces;
  if (!script_.is(index_ - 1, Kind::kClose)) bareExponentEnd_ = index_;
  return value;
}

Expression Parser::postfix(Expression operand, std::size_t first) {
  while (true) {
    if (accept(Kind::kBang)) {
      if (at(Kind::kBang)) {
        const std::string n = toText(operand);
        script_.fail(fault::kAmbiguous, {first, index_ + 1}, "(" + n + "!)!", n + "*(" + n + " - 2)*…");
      }
      operand = make(kFactorial, {operand}, first);
    } else if (at(Kind::kPrime)) {
      std::size_t order = 0;
      while (accept(Kind::kPrime)) ++order;
      operand = primed(operand, first, order);
    } else if (accept(Kind::kDegreeSign)) {
      const Expression turns = make(kProduct, {operand, Expression::make(kPi)}, first);
      operand = make(kQuotient, {turns, Expression::number(180)}, first);
    } else if (accept(Kind::kPercent)) {
      const bool isRemainder =
          peek().beginsValue() && (!script_.is(index_ - 2, Kind::kNumber) || at(Kind::kNumber));
      if (isRemainder) script_.fail(fault::kUnsupported, {first, index_ + 1});
      operand = make(kQuotient, {operand, Expression::number(100)}, first);
      note(remark::kPercent, since(first), operand);
    } else {
      return operand;
    }
  }
}

Expression Parser::primary() {
  switch (peek().kind) {
    case Kind::kNumber:
      return number();
    case Kind::kUnknown:
      return name();
    case Kind::kConstant: {
      if (!locals_.empty() && localNamed(script_.name(index_)) != nullptr) return name();
      const std::string letter(script_.characters(index_++));
      if ((letter == "e" || letter == "i") && !isIn(letter, builder_.bareConstants))
        builder_.bareConstants.push_back(letter);
      return make(Operation(script_[index_ - 1].detail), {}, index_ - 1);
    }
    case Kind::kDifferential:
      return differential();
    case Kind::kFunction:
      return function();
    case Kind::kRadicalSign:
      return radical();
    case Kind::kFractionSign:
      return fraction();
    case Kind::kOpen:
      return bracket();
    case Kind::kBar:
      return bars();
    case Kind::kInfinity:
      script_.fail(fault::kInfinity, {index_, index_ + 1});
    default:
      failMissingValue();
  }
}

Expression Parser::number() {
  const TextRange tokens = numberAt(script_, index_, limit_, context_.numbers);
  index_ = tokens.end;
  Expression whole = builder_.number(tokens, context_.commaIsDecimal || usesDecimalCommas_);
  const bool mixed = at(Kind::kFractionSign) && context_.numbers.spaces && whole.value().isInteger() &&
                     script_.isWholeNumber(index_ + 2) && script_.is(index_ + 3, Kind::kClose) &&
                     script_.isWholeNumber(index_ + 5) && script_.is(index_ + 6, Kind::kClose);
  if (!mixed) return whole;
  const Expression part = fraction();
  const bool proper = part[0].value() < part[1].value();
  Expression value = make(proper ? kSum : kProduct, {whole, part}, tokens.begin);
  note(proper ? remark::kMixedNumber : remark::kProduct, since(tokens.begin), value);
  return value;
}

Expression Parser::bracket() {
  if (!at(Kind::kOpen)) failMissingValue();
  const Nesting nesting(*this);
  const std::size_t first = index_++;
  const Context outside = std::exchange(context_, {{}, context_.commaIsDecimal, 0});
  Expression inside = sum();
  if (!accept(Kind::kClose)) script_.fail(fault::kUnexpected, {index_, index_ + 1});
  context_ = outside;
  return script_.firstCharacter(first) == kOpeningBar ? make(kAbs, {inside}, first) : inside;
}

Expression Parser::bars() {
  const Nesting nesting(*this);
  const std::size_t first = index_++;
  if (!peek().beginsValue() && !peek().isSign() && !at(Kind::kBar))
    script_.fail(fault::kUnopened, since(first));
  ++context_.openBars;
  const Expression inside = sum();
  if (!accept(Kind::kBar)) script_.fail(fault::kUnclosed, {first, first + 1});
  Expression value = make(kAbs, {inside}, first);
  if (--context_.openBars == 0 && doubtfulBar_ > first) note(remark::kBars, since(first), value);
  return value;
}

Expression Parser::fraction() {
  const std::size_t first = index_++;
  const Expression numerator = bracket();
  const Expression denominator = bracket();
  return make(kQuotient, {numerator, denominator}, first);
}

}  // namespace racine::syntax
