#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "syntax/script.hpp"

namespace racine::syntax {

/// A word, a number, a string, a bracket or a sign of some programming language.
struct Lexeme {
  enum class Form : std::uint8_t { kName, kNumber, kString, kOpening, kClosing, kSign };

  TextRange range;
  std::size_t word;  ///< where it begins after any module's name
  Form form;
  Spacing gap;
  std::size_t after = 0;  ///< the next lexeme, or the one after the bracket that it opens
};

/// What a text shows of its language, as far as that changes a meaning.
struct Dialect {
  bool isPython = false;       ///< Sage too
  bool isMatlab = false;       ///< `%` begins a comment anywhere
  bool isMathematica = false;  ///< square brackets call a function
  bool isJulia = false;
  bool namesCapitals = false;  ///< E and I are constants
  bool isScript = false;       ///< it has something that no problem typed by hand has
};

/// A text as lexemes, without its comments. Ranges here count lexemes.
class Source {
 public:
  using enum Lexeme::Form;

  /// Nothing if the brackets do not pair, and the text need not be a script.
  static std::optional<Source> of(const Text& text, const Diagnostics& diagnostics);

  const Text& text;
  const Diagnostics& diagnostics;
  Dialect dialect;
  std::vector<Lexeme> lexemes;  ///< the last is empty, and stands for any index out of range

  const Lexeme& operator[](std::size_t index) const;
  std::string_view word(std::size_t index) const;
  bool is(std::size_t index, std::string_view spelling) const { return word(index) == spelling; }
  bool is(std::size_t index, Lexeme::Form form) const { return (*this)[index].form == form; }
  bool isIn(std::size_t index, std::string_view list) const { return isAmong(word(index), list); }
  bool isQualified(std::size_t index) const { return (*this)[index].word != (*this)[index].range.begin; }
  bool endsValue(std::size_t index) const { return !is(index, kOpening) && !is(index, kSign); }
  bool isName(TextRange range) const { return range.end == range.begin + 1 && is(range.begin, kName); }
  bool isBracket(TextRange range) const;
  /// A name and its bracket, and nothing else.
  bool isCall(TextRange range) const;
  std::size_t after(std::size_t index) const { return (*this)[index].after; }
  TextRange inside(std::size_t opening) const { return {opening + 1, after(opening) - 1}; }
  std::size_t column(std::size_t index) const;

  /// The first of these signs or words outside any bracket, or the end of the range.
  std::size_t find(TextRange range, std::string_view list) const;
  bool holds(TextRange range, std::string_view list) const { return find(range, list) < range.end; }
  bool mentions(TextRange range, std::string_view name) const;  ///< at any depth
  /// The stretches between commas. Those of a lambda's parameters do not count.
  std::vector<TextRange> commaSeparated(TextRange range, bool decimalCommas = false) const;
  /// The items of a list, which may also be set apart by semicolons, lines or spaces.
  std::vector<TextRange> items(std::size_t opening, bool decimalCommas) const;
  std::vector<TextRange> lines() const;

  TextRange origin(TextRange range) const;
  [[noreturn]] void fail(const Fault& fault, TextRange range, std::string_view first = {}) const;

 private:
  bool isDigitComma(std::size_t index) const;
  bool beginsItem(std::size_t index) const;
  void refuseThousands(std::size_t comma) const;
  bool endsLine(std::size_t first, std::size_t index) const;
};

constexpr std::string_view kRelationSigns = " = == < <= > >= != ~= <> ~ \xC4 in ";

}  // namespace racine::syntax
