#include "syntax/builder.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

#include "functions/table.hpp"
#include "syntax/limits.hpp"

namespace racine::syntax {
namespace {

std::size_t slotsFor(const Script& script) { return std::min<std::size_t>(script.tokens.size(), 65536) | 1; }

/// Printing has no budget, and 1e400000 is short only as text: each use pays for it in advance.
Work printingWork(const Rational& value) {
  const Work bits = value.numerator().bitLength() + value.denominator().bitLength();
  return bits * std::min<Work>(1 + bits / 4000, 80);
}

}  // namespace

Builder::Builder(const Script& script)
    : script_(script), recentNodes_(slotsFor(script)), recentLiterals_(slotsFor(script)) {}

void Builder::count(TextRange tokens) {
  if (++nodes_ > kMaxNodes) script_.fail(fault::kSizeLimit, tokens);
}

Expression Builder::number(TextRange tokens, bool commaIsDecimal) {
  const std::string_view characters = script_.characters(tokens);
  Literal& slot = recentLiterals_[std::hash<std::string_view>()(characters) % recentLiterals_.size()];
  if (slot.characters != characters) {
    count(tokens);
    const Rational value = numberValue(script_, tokens, commaIsDecimal);
    slot = {characters, Expression::number(value), printingWork(value)};
  }
  charge(slot.work);
  return slot.node;
}

Expression Builder::unknown(std::size_t token) {
  const Token& typed = script_[token];
  if (typed.length > 1) return unknown(script_.name(token), token);
  std::size_t& place = letters_[typed.detail];
  if (place == 0) {
    const Expression node = unknown(script_.name(token), token);
    while (unknowns_[place++].node != node) {
    }
  }
  return unknowns_[place - 1].node;
}

Expression Builder::unknown(std::string name, std::size_t token) {
  charge(100);
  const Expression node = Expression::unknown(std::move(name));
  if (const auto known = places_.find(node); known != places_.end()) return unknowns_[known->second].node;
  if (unknowns_.size() == kMaxNames) script_.fail(fault::kUnknownsLimit, {token, token + 1});
  places_[node] = unknowns_.size();
  unknowns_.push_back({node, token});
  return unknowns_.back().node;
}

Expression Builder::series(const Head& head, std::vector<Expression> terms, TextRange tokens) {
  return writtenSeries.emplace_back(make(head, std::move(terms), tokens));
}

Expression Builder::make(const Head& head, std::vector<Expression> operands, TextRange tokens) {
  if (head == Operation::kFactorial) {
    const std::optional<Rational> operand = rationalValue(operands[0]);
    if (!operand || !operand->isInteger()) return make(kRealFactorial, std::move(operands), tokens);
  }
  if (head.function != nullptr && !head.function->overComplex) noteRealOnly(tokens);
  madeImaginaryUnit_ = madeImaginaryUnit_ || head == Operation::kImaginaryUnit;
  Expression node = Expression::make(head, std::move(operands));
  Expression& slot = recentNodes_[node.hash() % recentNodes_.size()];
  if (slot == node) return slot;
  count(tokens);
  if (node.depth() > kMaxTreeDepth) script_.fail(fault::kNestingLimit, tokens);
  checkConstant(node, tokens);
  return slot = node;
}

void Builder::checkConstant(const Expression& node, TextRange tokens) const {
  const bool grows = node.is(Operation::kPower) || node.is(kExp) || node.is(Operation::kFactorial);
  if (grows && node.isConstant() && std::abs(decimalMagnitude(node)) > kMaxDigits + 0.5) {
    script_.fail(fault::kNumberLimit, tokens);
  }
  if (!node.is(Operation::kFactorial)) return;
  const auto operand = node.isConstant() ? rationalValue(node[0]) : std::nullopt;
  if (!operand || !operand->isInteger() || operand->sign() < 0) script_.fail(fault::kFactorial, tokens);
  if (*operand > kMaxDigits) script_.fail(fault::kNumberLimit, tokens);
}

}  // namespace racine::syntax
