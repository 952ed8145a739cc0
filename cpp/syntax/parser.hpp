#pragma once

#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "number/budget.hpp"
#include "syntax/builder.hpp"
#include "syntax/script.hpp"
#include "syntax/vocabulary.hpp"

namespace racine::syntax {

/// f(x, y) = body; or, with no parameter, an assignment.
struct Definition {
  std::string name;
  std::vector<std::string> parameters;
  TextRange head;
  TextRange body;
  bool called = false;
};

/// Reads stretches of tokens as expressions, by recursive descent. Its members stand under the names of
/// their files.
class Parser {
 public:
  Parser(const Script& script, Builder& builder, std::vector<Definition>& definitions,
         std::vector<Definition> assignments, bool complex);

  /// All of the tokens, as one expression. `commaIsDecimal` settles 1,000.
  Expression read(TextRange tokens, bool commaIsDecimal = false);
  /// What must hold for the derivatives that were read to exist. It is given once.
  std::vector<Condition> takeConditions() { return std::exchange(conditions_, {}); }
  /// With the value of each name that the text assigns put in for it. Of several, it is one that holds the
  /// variable, or else the first.
  Expression withAssigned(const Expression& expression, const std::string& variable = {});

  std::vector<std::string> writtenIn;  ///< the names whose values that has put in

 private:
  /// What a bracket sets afresh for its inside.
  struct Context {
    NumberStyle numbers;
    bool commaIsDecimal = false;
    int openBars = 0;
  };
  struct Argument {
    Expression value;
    // What it adds each time it is written out.
    std::size_t symbols = 0;
    Work work = 0;
  };
  /// A parameter, a counter or a variable, while what it is bound in is being read.
  struct Local {
    std::string name;
    Argument argument;
    bool isCounter = false;
  };
  struct Counter {
    std::size_t token;
    std::int64_t lower;
    std::int64_t upper;
    std::int64_t step = 1;
  };
  class Nesting;

  const Token& peek(std::size_t ahead = 0) const {
    return index_ + ahead < limit_ ? tokens_[index_ + ahead] : end_;
  }
  bool at(Kind kind) const { return peek().kind == kind; }
  bool accept(Kind kind);
  TextRange since(std::size_t first) const { return {first, index_}; }
  [[noreturn]] void failMissingValue() const;
  void note(const Remark& remark, TextRange tokens, const Expression& reading) const;

  // operators.cpp
  Expression sum();
  /// A sign that is no subtraction belongs to the dividend of a mod, which then clears it.
  Expression product(bool& leadingMinus);
  Expression signedProduct(bool isLeading = true);
  bool readsMinus();
  Expression signedPower();
  Expression power();
  Expression exponent();
  Expression postfix(Expression operand, std::size_t first);
  Expression primary();
  Expression number();
  Expression bracket();
  Expression bars();
  Expression fraction();
  Expression make(const Head& head, std::vector<Expression> operands, std::size_t first);
  Expression negated(const Expression& operand, bool minus, std::size_t first);
  Expression multiplied(std::vector<Expression> factors, std::size_t first);
  bool factorFollows();
  bool barOpens();
  bool endsInBareExponent() const { return bareExponentEnd_ == index_; }
  void checkJuxtaposition(std::size_t previous) const;
  void noteJuxtaposition(std::size_t previous, std::size_t next, bool afterExponent, const Expression& left,
                         const Expression& right) const;

  // calls.cpp
  const Local* localNamed(const std::string& name) const;
  Expression name();
  std::optional<Expression> indexed(const std::string& name);
  Expression callDefined(Definition& definition);
  Expression function();
  Expression radical();
  void noteArgument(std::size_t first, const Expression& call) const;
  std::optional<Expression> logarithmBase(const FunctionWord& word);
  Expression script();
  std::vector<Argument> arguments(bool several);
  Expression bareArgument(const FunctionWord& word, bool& doubtful);
  Expression apply(const FunctionWord& word, const std::vector<Argument>& given, std::size_t first);
  Expression logarithm(const Expression& argument, const Expression& base, std::size_t first);
  Expression root(const Expression& radicand, const Expression& index, std::size_t first);
  void expand(std::size_t symbols, std::size_t first);

  /// `withAssigned`, for a result that is only looked at.
  Expression peekAssigned(const Expression& expression);

  // series.cpp
  Expression series(const FunctionWord& word, std::size_t first);
  std::optional<Counter> counterIn(std::size_t opening, TextRange& term);
  std::optional<Counter> counterInScripts();
  std::optional<Counter> counterOf(const std::vector<TextRange>& stretches);
  std::optional<Counter> counterOf(TextRange tokens);
  std::int64_t wholeNumber(TextRange tokens);
  std::vector<TextRange> stretchesIn(std::size_t opening) const;
  std::size_t find(TextRange tokens, Kind kind) const;
  bool isBracket(TextRange tokens) const;

  // special_calls.cpp
  std::optional<Expression> specialCall(const FunctionWord& word, const std::vector<Argument>& given,
                                        std::size_t first);
  Expression pairCall(const PairFunction& function, const Argument& a, const Argument& b, std::size_t first);
  Expression lambertCall(const Expression& a, const Expression& b, std::size_t first);
  Expression familyCall(const Function& (*family)(int), const Expression& order, const Expression& argument,
                        std::size_t first);
  bool atInfixMod() const;

  // derivatives.cpp
  Expression differential();
  Expression derivativeCall(std::size_t first);
  Expression primed(const Expression& operand, std::size_t first, std::size_t order);
  Expression substitution(std::size_t first);
  Expression derivativeIn(const std::string& name, std::size_t order, std::size_t first,
                          const std::function<Expression()>& read);
  Expression withVariable(const std::string& name, const Expression& value,
                          const std::function<Expression(const std::string&)>& read);
  Expression differentiated(const Expression& typed, const std::string& variable, std::size_t order,
                            std::size_t first);
  Expression asFunctionOf(const std::string& variable, const Expression& expression, bool inExponent = false);

  const Script& script_;
  Builder& builder_;
  std::vector<Definition>& definitions_;
  std::vector<Definition> assignments_;
  const bool isComplex_;
  const Token* tokens_;
  const Token& end_;
  const bool usesDecimalCommas_;
  std::size_t index_ = 0;
  std::size_t limit_ = 0;
  Context context_;
  std::vector<Local> locals_;
  std::vector<Condition> conditions_;
  int variables_ = 0;
  int nesting_ = 0;
  std::size_t expansion_ = 0;
  std::size_t bareExponentEnd_ = 0;  ///< the token after the last exponent that had no brackets
  std::size_t doubtfulBar_ = 0;
};

/// Counts a level of recursion for as long as it lives.
class Parser::Nesting {
 public:
  explicit Nesting(Parser& parser, bool counts = true);
  Nesting(const Nesting&) = delete;
  Nesting& operator=(const Nesting&) = delete;
  ~Nesting() { parser_.nesting_ -= levels_; }

 private:
  Parser& parser_;
  int levels_;
};

}  // namespace racine::syntax
