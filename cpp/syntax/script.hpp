#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "data/message.hpp"
#include "number/rational.hpp"
#include "syntax/text.hpp"
#include "syntax/wording.hpp"

namespace racine::syntax {

std::string joined(const std::vector<std::string>& names);  ///< by commas

/// Gives the errors and notes of one reading. Ranges are in bytes of the text as typed.
class Diagnostics {
 public:
  explicit Diagnostics(std::string_view typed) : typed_(typed) {}
  Diagnostics() = default;  ///< for a trial: it keeps no note, and its errors say nothing

  std::string_view typed() const { return typed_; }
  [[noreturn]] void fail(const Fault& fault, TextRange range, std::string_view first = {},
                         std::string_view second = {}, bool hasPlace = true) const;
  Span spanOf(TextRange range) const;
  bool isNew(const Remark& remark) const;
  void note(const Remark& remark, TextRange range, std::string_view reading = {});
  const std::vector<Message>& notes() const { return notes_; }

 private:
  MessageArguments arguments(TextRange range, std::string_view first, std::string_view second) const;

  std::string_view typed_;
  std::vector<Message> notes_;
};

enum class Kind : std::uint8_t {
  // These begin a value.
  kNumber,
  kUnknown,   ///< detail: its letter, or 0 for a word
  kConstant,  ///< detail: its Operation
  kInfinity,
  kFunction,  ///< detail: its place in `functionWords`
  kRadicalSign,
  kFractionSign,
  kDifferential,
  kOpen,  ///< detail: the `Holds` flags
  // These do not.
  kBar,
  kClose,
  kBang,
  kPercent,
  kPrime,
  kDegreeSign,
  kPlus,
  kMinus,
  kTimes,
  kDivide,
  kCaret,
  kUnderscore,
  kDots,  ///< between the ends of a range
  kEquals,
  kRelation,  ///< detail: its Relation
  kIn,
  kComma,
  kSemicolon,
  kAnd,
  kOr,
  kFor,
  kSolve,
  kEnd,
};

/// What comes before a token.
enum class Spacing : std::uint8_t { kNone, kSpace, kWide, kLine };

/// What a bracket holds at its own level; unknowns count at any level.
enum Holds : std::uint8_t {
  kHoldsSemicolon = 1,
  kHoldsPlainComma = 2,  ///< one that cannot be a decimal comma
  kHoldsDigitComma = 4,  ///< one that touches a number on each side
  kHoldsRelation = 8,
  kHoldsUnknown = 16,
};

/// Eight bytes, as a long text has millions.
struct Token {
  std::uint32_t begin : 25;
  Kind kind : 5;
  Spacing gap : 2;
  std::uint32_t length : 24;
  std::uint32_t detail : 8;

  std::size_t end() const { return begin + length; }
  bool beginsValue() const { return kind <= Kind::kOpen; }
  bool endsValue() const {
    return kind <= Kind::kInfinity || (kind >= Kind::kBar && kind <= Kind::kDegreeSign);
  }
  bool isName() const { return kind == Kind::kUnknown || kind == Kind::kConstant; }
  bool isSign() const { return kind == Kind::kPlus || kind == Kind::kMinus; }
  bool compares() const { return kind >= Kind::kEquals && kind <= Kind::kIn; }
  bool touches() const { return gap == Spacing::kNone; }
};

/// The runs of letters that are not read as they would be alone.
struct Lexicon {
  struct Traits {
    bool isName = false;
    bool isIndexed = false;
    bool isAssigned = false;
    bool isQuantity = false;  ///< somewhere it has no bracket after it
    bool isFunction = false;  ///< where it has
  };

  std::map<std::string_view, Traits> entries;
  bool trustsLetters = false;  ///< any other run is a product, however like a word
  bool hasDifferentials = false;

  Traits operator[](std::string_view run) const;
};

/// A problem as tokens, whose brackets are balanced and whose last is kEnd. Ranges here count tokens.
struct Script {
  Text text;
  Lexicon lexicon;
  std::vector<Token> tokens;
  Diagnostics& diagnostics;

  /// The last token for any index out of range.
  const Token& operator[](std::size_t index) const;
  bool is(std::size_t index, Kind kind) const { return (*this)[index].kind == kind; }
  char firstCharacter(std::size_t index) const { return text[(*this)[index].begin]; }
  std::string_view characters(TextRange range) const;
  std::string_view characters(std::size_t index) const { return characters({index, index + 1}); }
  /// Of an unknown, in UTF-8: "x1" for x_{1}, "θ" for theta.
  std::string name(std::size_t index) const;

  TextRange origin(TextRange range) const;  ///< in bytes of the text as typed

  bool isDigitComma(std::size_t index) const;
  bool isWholeNumber(std::size_t index) const;
  /// The index after the token, or after the whole bracket that it opens.
  std::size_t after(std::size_t index) const;

  [[noreturn]] void fail(const Fault& fault, TextRange range, std::string_view first = {},
                         std::string_view second = {}) const;
  void note(const Remark& remark, TextRange range, std::string_view reading = {}) const;
};

// characters.cpp
/// Turns UTF-8 into working text: one spelling for each sign, and no comments or invisible characters.
Text plainCharacters(std::string_view typed, const Diagnostics& diagnostics);
[[noreturn]] void refuseCharacter(TextRange bytes, const Diagnostics& diagnostics);

// latex.cpp
/// Rewrites LaTeX commands as working text. Text with no backslash and no dollar sign is left as it is.
Text withoutLatex(Text text, Diagnostics& diagnostics);

// tokens.cpp
/// Cuts working text into tokens, and checks its brackets.
Script tokenize(Text text, Lexicon lexicon, Diagnostics& diagnostics);

// numbers.cpp
/// What may join several tokens into one number, where it does not separate values.
struct NumberStyle {
  bool commas = true;  ///< 2,07 and 1,000,000
  bool spaces = true;  ///< 1 000 000
};

/// The tokens of the number that begins at `first`, going no further than `limit`.
TextRange numberAt(const Script& script, std::size_t first, std::size_t limit, NumberStyle style);

/// Its exact value. `commaIsDecimal` says that the context leaves no doubt about 1,000.
Rational numberValue(const Script& script, TextRange number, bool commaIsDecimal);

/// Whether some comma can only be decimal, as in 0,5 or 2,07.
bool usesDecimalCommas(const Script& script);

}  // namespace racine::syntax
