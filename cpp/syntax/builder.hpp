#pragma once

#include <array>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "expression/build.hpp"
#include "expression/expression.hpp"
#include "number/budget.hpp"
#include "syntax/script.hpp"

namespace racine::syntax {

/// Makes the nodes of a problem, within the limits. Equal nodes are shared, so that long sums stay small.
class Builder {
 public:
  explicit Builder(const Script& script);

  Expression number(TextRange tokens, bool commaIsDecimal);
  Expression unknown(std::size_t token);
  Expression unknown(std::string name, std::size_t token);
  Expression series(const Head& head, std::vector<Expression> terms, TextRange tokens);
  /// `tokens` is the place to blame if a limit is passed.
  Expression make(const Head& head, std::vector<Expression> operands, TextRange tokens);

  bool mayHaveLostUnknowns = false;  ///< some that were read may be in no statement
  std::vector<Expression> writtenSeries;
  std::vector<std::string> bareConstants;  ///< as in `Reading`

  /// The first call of a function that is not known over the complex numbers.
  std::optional<TextRange> realOnlyCall;
  void noteRealOnly(TextRange tokens) { realOnlyCall = realOnlyCall.value_or(tokens); }

  bool madeImaginaryUnit() const { return madeImaginaryUnit_; }
  struct Unknown {
    Expression node;
    std::size_t firstToken;
  };
  const std::vector<Unknown>& unknowns() const { return unknowns_; }

 private:
  struct Literal {
    std::string_view characters;
    Expression node;
    Work work = 0;
  };

  void checkConstant(const Expression& node, TextRange tokens) const;
  void count(TextRange tokens);

  const Script& script_;
  // Each slot keeps the last node that hashed to it: a miss costs only some sharing.
  std::vector<Expression> recentNodes_;
  std::vector<Literal> recentLiterals_;
  std::vector<Unknown> unknowns_;
  std::unordered_map<Expression, std::size_t, ExpressionHash> places_;  ///< in `unknowns_`
  std::array<std::size_t, 256> letters_{};  ///< one more than the place of each unknown that is a bare letter
  std::size_t nodes_ = 0;
  bool madeImaginaryUnit_ = false;
};

// magnitude.cpp
/// A guess at log10 |constant|, made without computing the constant; NaN when there is none. It serves only
/// to refuse input, so it need not be rigorous.
double decimalMagnitude(const Expression& constant);

}  // namespace racine::syntax
