#include <utility>

#include "data/ranges.hpp"
#include "functions/table.hpp"
#include "syntax/limits.hpp"
#include "syntax/parser.hpp"
#include "syntax/print.hpp"

namespace racine::syntax {

using enum Operation;

namespace {

bool isTrigonometric(const FunctionWord& word) {
  return word.head.function != nullptr && word.head.function->hasRealPeriod();
}

bool takesTwo(const FunctionWord& word) {
  return word.head == kPower || word.head == kMin || word.head == kMax;
}

/// Whether a comma in a logarithm's bracket sets a base apart. It does not in log(x - 0,5) or log(1,5x).
bool holdsBase(const Script& script, std::size_t opening) {
  const int holds = script[opening].detail;
  if ((holds & kHoldsDigitComma) == 0 || (holds & kHoldsPlainComma) != 0)
    return (holds & kHoldsPlainComma) != 0;
  const std::size_t comma = script.after(opening) - 3;
  return script.isDigitComma(comma) && script.characters(comma - 1) != "0";
}

bool mayTakeSeveral(const FunctionWord& word, const Script& script, std::size_t opening) {
  if (takesTwo(word) || word.pair != nullptr || word.needsOrder()) return true;
  if (word.form == CallForm::kLogarithm || word.head == kLambertW) return holdsBase(script, opening);
  // A program has no decimal comma, so a second argument there is read as one, or refused.
  const std::string_view typed = script.characters(opening - 1);
  if (isOneOf('.', typed) || (isCapital(typed[0]) && script.firstCharacter(opening) == '['))
    return holdsBase(script, opening);
  const bool takesMore = word.family != nullptr || word.head == kNormcdf || word.head == kNorminv;
  return takesMore && (script[opening].detail & kHoldsPlainComma) != 0;
}

/// What Racine means by a spelling that is also used for something else; empty for any other.
std::string_view conventionFor(std::string_view typed) {
  static constexpr std::string_view kConventions[][2] = {
      {" BESSELJ BESSELY BESSELI BESSELK besselJ besselY besselI besselK jn yn ", "besselj(n, x) = J_n(x)"},
      {" ATAN2 ", "atan2(y, x) = arg(x + i*y)"},
      {" arccot arcctg arccotg arccotan ", "acot(x) = atan(1/x)"},
      {" sinc ", "sinc(x) = sin(x)/x"},
      {" Round Math.round ", "round(5/2) = 3, round(-5/2) = -3"},
      {" loggamma LogGamma special.loggamma scipy.special.loggamma ", "lgamma(x) = ln(abs(gamma(x)))"}};
  for (const auto& [spellings, meaning] : kConventions)
    if (isAmong(typed, spellings)) return meaning;
  return {};
}

/// What sin^-1 means; nothing for a function whose inverse is not written so.
const FunctionWord* inverseOf(const FunctionWord& word) {
  const Function* function = word.head.function;
  if (word.head == kErf || word.head == kErfc)
    return &functionWords()[*findFunction(std::string(word.name) + "inv")];
  if (function == nullptr || function->period.count == 0) return nullptr;
  const auto inverse =
      findFunction("a" + std::string(word.form == CallForm::kPlain ? function->names.text : word.name));
  return inverse ? &functionWords()[*inverse] : nullptr;
}

}  // namespace

void Parser::expand(std::size_t symbols, std::size_t first) {
  expansion_ += symbols;
  if (expansion_ > kMaxExpansion) script_.fail(fault::kSizeLimit, since(first));
}

const Parser::Local* Parser::localNamed(const std::string& name) const {
  for (std::size_t place = locals_.size(); place-- > 0;) {
    if (locals_[place].name == name) return &locals_[place];
  }
  return nullptr;
}

Expression Parser::name() {
  const std::size_t token = index_;
  const bool bracketFollows = peek(1).kind == Kind::kOpen;
  if (locals_.empty() && definitions_.empty() && !bracketFollows) return builder_.unknown(index_++);

  const std::string name = script_.name(token);
  if (const Local* local = localNamed(name)) {
    ++index_;
    expand(local->argument.symbols, token);
    charge(local->argument.work);
    return local->argument.value;
  }
  for (Definition& definition : definitions_) {
    if (definition.name == name) return callDefined(definition);
  }
  if (std::optional<Expression> unknown = indexed(name)) return *unknown;
  const bool isWord = script_[token].detail == 0;
  if (isWord && bracketFollows && !script_.lexicon[script_.characters(token)].isQuantity)
    script_.fail(fault::kUndefinedFunction, {token, token + 1}, name);
  const bool looksLikeCall = bracketFollows && !isWord && isOneOf(name[0], "fgh") && peek(1).touches();
  if (looksLikeCall && (peek(3).kind == Kind::kClose || peek(3).kind == Kind::kComma)) {
    script_.fail(fault::kUndefinedFunction, {token, token + 1}, name);
  }
  if (looksLikeCall) script_.note(remark::kProduct, {token, script_.after(token + 1)}, name + "*(…)");
  return builder_.unknown(index_++);
}

/// x[0] and x(1); and x_k or x[k + 1] where k counts the terms of a sum.
std::optional<Expression> Parser::indexed(const std::string& name) {
  const std::size_t token = index_, end = script_.after(token + 1);
  const auto withIndex = [&](const std::string& stem, std::int64_t index) {
    if (index < 0) script_.fail(fault::kSubscript, since(token));
    return builder_.unknown(stem + (isDigit(stem.back()) ? "_" : "") + std::to_string(index), token);
  };
  const auto counterNamed = [&](const std::string& other) {
    const Local* local = localNamed(other);
    return local != nullptr && local->isCounter ? local : nullptr;
  };
  const std::size_t mark = name.rfind('_');
  if (const Local* counter = mark == name.npos ? nullptr : counterNamed(name.substr(mark + 1)))
    return ++index_, withIndex(name.substr(0, mark), *counter->argument.value.value().numerator().toInt64());
  if (peek(1).kind != Kind::kOpen || !peek(1).touches()) return std::nullopt;
  const bool isIndexed = script_.lexicon[script_.characters(token)].isIndexed;
  bool isCounted = false;
  for (std::size_t inside = token + 2; inside < end && !locals_.empty(); ++inside)
    isCounted = isCounted || (script_[inside].isName() && counterNamed(script_.name(inside)) != nullptr);
  const bool isNumbered = end == token + 4 && script_.isWholeNumber(token + 2);
  if (isCounted ? !isIndexed && script_.firstCharacter(token + 1) != '[' : !isIndexed || !isNumbered)
    return std::nullopt;
  index_ = end;
  Expression unknown = withIndex(name, wholeNumber({token + 2, end - 1}));
  note(remark::kIndexBracket, since(token), unknown);
  return unknown;
}

/// Reads the body again, with the arguments in place of the parameters.
Expression Parser::callDefined(Definition& definition) {
  const std::size_t first = index_++;
  std::size_t order = 0;
  while (accept(Kind::kPrime)) ++order;
  const std::vector<std::string>& parameters = definition.parameters;
  const std::vector<Argument> given =
      at(Kind::kOpen) ? arguments(parameters.size() > 1) : std::vector<Argument>();
  if (given.size() != parameters.size() || (order > 0 && given.size() > 1))
    script_.fail(fault::kArguments, since(first), definition.name + "(" + joined(parameters) + ")");
  const Nesting nesting(*this);
  expand(definition.body.end - definition.body.begin, first);
  definition.called = true;
  std::vector<Local> outside = std::exchange(locals_, {});
  for (std::size_t place = 0; place < given.size(); ++place)
    locals_.push_back({parameters[place], given[place]});
  const auto body = [&] { return read(definition.body); };
  Expression value = order == 0 ? body() : derivativeIn(parameters[0], order, first, body);
  locals_ = std::move(outside);
  return value;
}

/// Where several are expected a comma separates them, unless semicolons do.
std::vector<Parser::Argument> Parser::arguments(bool several) {
  const Nesting nesting(*this);
  const int holds = peek().detail;
  const std::size_t opening = index_++;
  const bool semicolons = (holds & kHoldsSemicolon) != 0;
  const Context outside = std::exchange(context_, {{semicolons || !several, true}, semicolons, 0});
  std::vector<Argument> given;
  do {
    const std::size_t before = index_ + expansion_;
    const Work workBefore = workLeft();
    Expression value = sum();
    given.push_back({std::move(value), index_ + expansion_ - before, workBefore - workLeft()});
    const bool doubtful = (holds & kHoldsPlainComma) != 0 || script_.characters(opening - 1) == "log";
    if (doubtful && script_.isDigitComma(index_))
      script_.note(remark::kSeparatingComma, {index_ - 1, index_ + 2});
  } while (accept(semicolons ? Kind::kSemicolon : Kind::kComma));
  if (!accept(Kind::kClose)) script_.fail(fault::kUnexpected, {index_, index_ + 1});
  context_ = outside;
  return given;
}

/// The short exponent or base that stands between a function and its argument.
Expression Parser::script() {
  const std::size_t first = index_;
  const bool minus = readsMinus();
  if (at(Kind::kNumber)) {
    const TextRange tokens = numberAt(script_, index_, limit_, {context_.numbers.commas, false});
    index_ = tokens.end;
    return negated(builder_.number(tokens, usesDecimalCommas_), minus, first);
  }
  if (at(Kind::kUnknown) && locals_.empty()) return negated(builder_.unknown(index_++), minus, first);
  return negated(peek().isName() ? primary() : bracket(), minus, first);
}

/// log_2 x, or log3(x). In sin2(x) the digits may be a lost exponent.
std::optional<Expression> Parser::logarithmBase(const FunctionWord& word) {
  const std::size_t first = index_ - 1;
  if (word.form == CallForm::kLogarithm && accept(Kind::kUnderscore)) return script();
  if (!at(Kind::kNumber) || !peek().touches() || peek(1).kind != Kind::kOpen || !peek(1).touches())
    return std::nullopt;
  const std::string digits(script_.characters(index_));
  if (word.form != CallForm::kLogarithm) {
    const std::string name(word.name);
    const std::string other = word.head == kSqrt ? "sqrt(" + digits + ")*(…)" : name + "(…)^" + digits;
    script_.fail(fault::kAmbiguous, {first, index_ + 2}, name + "(" + digits + "*(…))", other);
  }
  script_.note(remark::kLogarithmBase, {first, index_ + 1}, digits);
  return script();
}

Expression Parser::function() {
  const std::size_t first = index_++;
  const FunctionWord* word = &functionWords()[script_[first].detail];
  if (word->form == CallForm::kSeries) return series(*word, first);
  if (word->form == CallForm::kDerivative) return derivativeCall(first);
  if (word->form == CallForm::kSubstitution) return substitution(first);
  if (word->form == CallForm::kRange) script_.fail(fault::kUnsupported, since(first));
  if (const std::string_view meaning = conventionFor(script_.characters(first)); !meaning.empty())
    script_.note(remark::kConvention, {first, first + 1}, meaning);
  std::optional<Expression> order;
  if (((word->family != nullptr && !word->order) || word->head == kLambertW) && accept(Kind::kUnderscore))
    order = script();
  std::optional<Expression> base = logarithmBase(*word);
  std::optional<Expression> raisedTo;
  if (accept(Kind::kCaret)) raisedTo = script();
  if (!base && at(Kind::kUnderscore)) base = logarithmBase(*word);
  if (raisedTo && raisedTo->is(kNegate) && isNumber((*raisedTo)[0], 1)) {
    word = inverseOf(*word);
    if (word == nullptr) script_.fail(fault::kUnsupported, since(first));
    raisedTo.reset();
  }

  std::vector<Argument> given;
  bool doubtful = false;
  if (at(Kind::kOpen) && script_.firstCharacter(index_) != kOpeningBar) {
    // Braces are invisible in LaTeX, where \sin{2}x looks like sin 2x.
    const bool invisible = script_.firstCharacter(index_) == '{' && peek(1).kind != Kind::kOpen;
    given = arguments(!base && !order && mayTakeSeveral(*word, script_, index_));
    if (word->pair == &kBinomial && given.size() == 1 && invisible && at(Kind::kOpen))
      append(given, arguments(false));
    doubtful = invisible && (at(Kind::kCaret) || (peek().isName() && peek().touches()));
  } else {
    given.push_back({bareArgument(*word, doubtful)});
  }
  if (order) given.insert(word->family != nullptr ? given.begin() : given.end(), {*order});
  Expression value = base ? logarithm(given[0].value, *base, first) : apply(*word, given, first);
  if (base && given.size() > 1) script_.fail(fault::kArguments, since(first), "log_2(x)");
  if (doubtful) noteArgument(first, value);
  return raisedTo ? make(kPower, {value, *raisedTo}, first) : value;
}

/// Quotes the call with the factor after it, which the reader may have meant to be inside.
void Parser::noteArgument(std::size_t first, const Expression& call) const {
  const bool operatorFollows = at(Kind::kTimes) || at(Kind::kDivide) || at(Kind::kCaret);
  const std::size_t next = index_ + (operatorFollows ? 1 : 0);
  const bool valueFollows = next < limit_ && script_[next].beginsValue();
  if (script_.diagnostics.isNew(remark::kArgument)) {
    note(remark::kArgument, {first, valueFollows ? script_.after(next) : index_}, call);
  }
}

/// An argument without brackets is the factors written side by side, up to the next function. An angle
/// also runs on over the operator in sin 2*x and sin pi/6.
Expression Parser::bareArgument(const FunctionWord& word, bool& doubtful) {
  const Nesting nesting(*this);
  const std::size_t first = index_;
  const bool minus = readsMinus();
  const bool delimited = at(Kind::kBar) || at(Kind::kOpen);
  std::vector<Expression> factors{power()};
  if (delimited) return negated(factors[0], minus, first);
  bool constant = factors[0].isConstant();
  while (true) {
    const bool isFactorOfAngle =
        isTrigonometric(word) && (factors.back().is(kNumber) || factors.back().is(kPi));
    if (isFactorOfAngle && peek(1).isName() && accept(Kind::kTimes)) doubtful = true;
    if (at(Kind::kFunction) || !factorFollows()) break;
    checkJuxtaposition(first);
    const bool isExponential =
        at(Kind::kConstant) && Operation(peek().detail) == kE && peek(1).kind == Kind::kCaret;
    const bool isLetter = peek().isName() && !isExponential;
    doubtful = doubtful || !isLetter || !peek().touches() || word.head == kSqrt;
    if (!isLetter && !constant) break;
    factors.push_back(power());
    constant = constant && factors.back().isConstant();
  }
  const bool endsInPi = isTrigonometric(word) && factors.back().is(kPi);
  Expression argument = multiplied(std::move(factors), first);
  doubtful = doubtful || ((at(Kind::kTimes) || at(Kind::kDivide)) && peek(1).kind != Kind::kFunction);
  if (endsInPi && peek(1).kind == Kind::kNumber && accept(Kind::kDivide)) {
    const Expression divisor = power();
    argument = make(kQuotient, {argument, divisor}, first);
  }
  return negated(argument, minus, first);
}

Expression Parser::apply(const FunctionWord& word, const std::vector<Argument>& given, std::size_t first) {
  const TextRange tokens = since(first);
  const Expression& argument = given[0].value;
  if (word.form == CallForm::kLogarithm && given.size() == 2) {
    // Mathematica's Log[b, x] has the base first.
    const bool baseFirst = script_.text.has("Log[", script_[first].begin);
    const Expression& base = given[baseFirst ? 0 : 1].value;
    if (baseFirst || argument.isConstant()) note(remark::kLogarithmBase, tokens, base);
    return logarithm(given[baseFirst ? 1 : 0].value, base, first);
  }
  if (std::optional<Expression> value = specialCall(word, given, first)) return *std::move(value);
  const bool folds = word.head == kMin || word.head == kMax;
  if (folds ? given.size() < 2 : given.size() != (takesTwo(word) ? 2 : 1)) {
    script_.fail(fault::kArguments, tokens, std::string(word.name) + (takesTwo(word) ? "(x, y)" : "(x)"));
  }
  if (word.form == CallForm::kRoot) return root(argument, given[1].value, first);
  if (word.form == CallForm::kLogarithm) script_.note(remark::kNaturalLogarithm, {first, first + 1});
  if (word.form == CallForm::kOfReciprocal) {
    return make(word.head, {make(kQuotient, {Expression::number(1), argument}, first)}, first);
  }
  if (!takesTwo(word)) {
    Expression value = make(word.head, {argument}, first);
    return word.form == CallForm::kReciprocal ? make(kQuotient, {Expression::number(1), value}, first)
                                              : value;
  }
  // Pairing neighbours keeps the tree of a long min or max shallow.
  std::vector<Expression> level = listOf(given, &Argument::value);
  for (std::size_t stride = 1; stride < level.size(); stride *= 2) {
    for (std::size_t place = 0; place + stride < level.size(); place += 2 * stride) {
      level[place] = make(word.head, {level[place], level[place + stride]}, first);
    }
  }
  return level[0];
}

Expression Parser::logarithm(const Expression& argument, const Expression& base, std::size_t first) {
  if (isNumber(base, 2)) return make(kLog2, {argument}, first);
  if (isNumber(base, 10)) return make(kLog10, {argument}, first);
  Expression natural = make(kLn, {argument}, first);
  return base.is(kE) ? natural : make(kQuotient, {natural, make(kLn, {base}, first)}, first);
}

Expression Parser::root(const Expression& radicand, const Expression& index, std::size_t first) {
  if (isNumber(index, 2)) return make(kSqrt, {radicand}, first);
  if (isNumber(index, 3)) return make(kCbrt, {radicand}, first);
  return make(kPower, {radicand, make(kQuotient, {Expression::number(1), index}, first)}, first);
}

/// A radical sign has no bar over what follows, so it takes one factor: √2x is √2 times x.
Expression Parser::radical() {
  const std::size_t first = index_++;
  const Expression index =
      script_.firstCharacter(first) == kIndexedRadical ? bracket() : Expression::number(2);
  const bool bracketed = at(Kind::kOpen);
  const bool braced = script_.firstCharacter(index_) == '{';
  const Nesting nesting(*this, !bracketed);
  const Expression radicand = bracketed ? bracket() : signedPower();
  Expression value = root(radicand, index, first);
  const bool doubtful =
      bracketed ? !braced && at(Kind::kCaret) : radicand.is(kPower) || (peek().isName() && peek().touches());
  if (doubtful) noteArgument(first, value);
  return value;
}

}  // namespace racine::syntax
