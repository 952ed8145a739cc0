// Calls that take an order, a branch or a second argument.
#include "functions/table.hpp"
#include "syntax/parser.hpp"

namespace racine::syntax {
namespace {

using enum Operation;

constexpr int kMaxBesselOrder = 1000;
constexpr int kMaxDerivativeOrder = 60;

bool isBranch(const Expression& index) {
  const std::optional<Rational> value = rationalValue(index);
  return value == Rational(0) || value == Rational(-1);
}

}  // namespace

/// x mod 3, but not x mod(y, 3).
bool Parser::atInfixMod() const {
  return at(Kind::kFunction) && functionWords()[peek().detail].pair == &kMod &&
         (peek(1).kind != Kind::kOpen ||
          (peek(1).detail & (kHoldsPlainComma | kHoldsDigitComma | kHoldsSemicolon)) == 0);
}

Expression Parser::pairCall(const PairFunction& function, const Argument& a, const Argument& b,
                            std::size_t first) {
  const std::optional<Rational> count =
      &function == &kBinomial ? rationalValue(peekAssigned(b.value)) : std::nullopt;
  const Expression tree =
      function.build(a.value, count && count->isInteger() ? withAssigned(b.value) : b.value);
  if (&function == &kBinomial && tree[0].is(kGamma) && rationalValue(a.value).value_or(-1).sign() < 0)
    script_.note(remark::kThroughGamma, since(first));
  // Each argument stands in the tree several times.
  const std::size_t copies = tree.is(kQuotient) ? tree[0].operands().size() : 2;
  expand(copies * (a.symbols + b.symbols), first);
  if (&function != &kBinomial || tree[0].is(kGamma)) builder_.noteRealOnly(since(first));
  return make(tree.head(), tree.operands(), first);
}

/// lambertw(x, -1), or with the branch first as Maple, MATLAB and Mathematica have it.
Expression Parser::lambertCall(const Expression& a, const Expression& b, std::size_t first) {
  const bool isBranchFirst = lowerCase(script_.firstCharacter(first)) == 'p' || !isBranch(b);
  const Expression& branch = isBranchFirst ? a : b;
  if (!isBranch(branch)) script_.fail(fault::kBranch, since(first));
  return make(rationalValue(branch) == Rational(0) ? kLambertW : kLambertWLower, {isBranchFirst ? b : a},
              first);
}

Expression Parser::familyCall(FunctionFamily family, const Expression& order, const Expression& argument,
                              std::size_t first) {
  const bool isBessel = family(0).names.order.has_value();
  const int most = isBessel ? kMaxBesselOrder : kMaxDerivativeOrder;
  const std::optional<Rational> n = rationalValue(withAssigned(order));
  if (!n || !n->isInteger() || abs(*n) > most || (n->sign() < 0 && !isBessel))
    script_.fail(fault::kOrder, since(first), std::to_string(isBessel ? -most : 0), std::to_string(most));
  Expression value = make(family(int(*abs(n->numerator()).toInt64())), {argument}, first);
  // DLMF 10.4.1, 10.27.1 and 10.27.3
  const bool changesSign =
      n->sign() < 0 && n->numerator().isOdd() && (family == besselJ || family == besselY);
  return changesSign ? make(kNegate, {value}, first) : value;
}

/// Nothing for a call of one argument that is as plain as any other.
std::optional<Expression> Parser::specialCall(const FunctionWord& word, const std::vector<Argument>& given,
                                              std::size_t first) {
  const Expression& argument = given[0].value;
  const bool isNormal = word.head == kNormcdf || word.head == kNorminv;
  if (word.form == CallForm::kOfNegative && given.size() == 1)
    return make(word.head, {make(kNegate, {argument}, first)}, first);
  if (word.form == CallForm::kOfHalfTurns && given.size() == 1)
    return make(word.head, {make(kProduct, {pi(), argument}, first)}, first);
  if (isNormal && word.form == CallForm::kPlain && given.size() == 3) {
    const Expression &mean = given[1].value, &deviation = given[2].value;
    if (word.head == kNorminv)
      return make(kSum, {mean, deviation * make(kNorminv, {argument}, first)}, first);
    return make(kNormcdf, {(argument - mean) / deviation}, first);
  }
  if (given.size() == 2) {
    if (word.pair != nullptr) return pairCall(*word.pair, given[0], given[1], first);
    if (word.family != nullptr) return familyCall(word.family, argument, given[1].value, first);
    if (word.head == kLambertW) return lambertCall(argument, given[1].value, first);
  }
  if (word.pair != nullptr || word.needsOrder())
    script_.fail(fault::kArguments, since(first),
                 std::string(word.name) + (word.pair != nullptr ? "(x, y)" : "(n, x)"));
  if (word.order && given.size() == 1) return make(word.family(*word.order), {argument}, first);
  return std::nullopt;
}

}  // namespace racine::syntax
