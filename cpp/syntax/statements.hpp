#pragma once

#include <optional>
#include <vector>

#include "expression/problem.hpp"
#include "syntax/parser.hpp"
#include "syntax/read.hpp"

namespace racine::syntax {

struct Statement {
  TextRange tokens;
  Kind separator;         ///< before it: kSemicolon (for the start and a new line too), kComma, kAnd or kFor
  bool isChoice = false;  ///< it has alternatives
};

/// Cuts the script at its separators, and takes off "solve" and any brackets round a system.
std::vector<Statement> splitStatements(const Script& script);

/// The statements that define a function, each function's first.
std::vector<Definition> findDefinitions(const Script& script, const std::vector<Statement>& statements);

/// The statements `name = value`.
std::vector<Definition> findAssignments(const Script& script, const std::vector<Statement>& statements);

// comparisons.cpp
/// Turns statements into the equations and conditions of a problem.
class ComparisonReader {
 public:
  ComparisonReader(const Script& script, Parser& parser, Builder& builder, Problem& problem)
      : script_(script), parser_(parser), builder_(builder), problem_(problem) {}

  /// An expression, an equation, a chain of them, or a range.
  void read(TextRange statement);
  /// Reads the statement with another subject in place of its first token, for the x of "x, y > 0".
  void readWithSubject(TextRange statement, std::size_t subject);
  /// Adds what conditions with no finite end still demand. It depends on `complex`.
  void finish();

  /// The same with a range, a list or a value in place of all that follows the first sign.
  void readWithObject(TextRange statement, TextRange object);

  // As in `Reading`.
  std::vector<Equation> expressions;
  std::vector<WholeUnknown> wholes;

 private:
  struct Side {
    TextRange tokens;
    Expression value;
    int infinity = 0;  ///< its sign, when the side is infinite
  };

  Side side(TextRange tokens, bool commaIsDecimal = false);
  std::size_t sideEnd(TextRange tokens) const;
  void readChain(Side left, std::size_t end);
  void readRange(const Side& subject, TextRange tokens);
  void readBetween(const Side& subject, Side lower, Side upper);
  void addCondition(const Side& left, Relation relation, const Side& right);

  const Script& script_;
  Parser& parser_;
  Builder& builder_;
  Problem& problem_;
  std::vector<Expression> unbounded_;  ///< compared with infinity
};

// choices.cpp
/// The alternatives of a statement with `or`, or with a list of values.
Choice readChoice(const Script& script, TextRange tokens, Parser& parser, Builder& builder, bool complex);
/// Whether a list of values such as {1, 2} opens here.
bool opensValueList(const Script& script, std::size_t opening);

// lists.cpp
std::vector<TextRange> valuesOfList(const Script& script, std::size_t opening);

/// The polynomial in x, if the tokens are a list of its coefficients such as [1, 0, -7, 7].
std::optional<Expression> coefficientList(const Script& script, TextRange tokens, Parser& parser,
                                          Builder& builder);

/// The tokens of the two ends of a range such as [0, 1) or ]0,5 ; 1[.
std::vector<TextRange> rangeEnds(const Script& script, TextRange tokens);

}  // namespace racine::syntax
