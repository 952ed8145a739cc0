#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace racine::syntax {

/// Positions from `begin` up to, but not including, `end`.
struct TextRange {
  std::size_t begin = 0;
  std::size_t end = 0;
};

// Working text has one byte for each character: ASCII, Greek letters from 0x80, and these marks.
constexpr char kRadical = '\xC0';
constexpr char kIndexedRadical = '\xC1';  ///< followed by its index in brackets
constexpr char kFraction = '\xC2';        ///< followed by two operands
constexpr char kDegree = '\xC3';
constexpr char kNotEqual = '\xC4';
constexpr char kOpeningBar = '\xC5';
constexpr char kClosingBar = '\xC6';
constexpr char kWideSpace = '\xC7';  ///< may stand between two equations
constexpr char kForeign = '\xC8';    ///< any character that has a place only in a comment or a string

constexpr char32_t kFirstGreek = U'Α';
constexpr char32_t kLastGreek = U'ω';
constexpr char greekByte(char32_t letter) { return char(0x80 + (letter - kFirstGreek)); }
constexpr bool isGreek(char c) { return std::uint8_t(c - 0x80) <= kLastGreek - kFirstGreek; }
constexpr bool isDigit(char c) { return c >= '0' && c <= '9'; }
constexpr bool isCapital(char c) { return c >= 'A' && c <= 'Z'; }
constexpr bool isLatin(char c) { return isCapital(c) || (c >= 'a' && c <= 'z'); }
constexpr bool isLetter(char c) { return isLatin(c) || isGreek(c); }
constexpr bool isAlphanumeric(char c) { return isLetter(c) || isDigit(c); }
constexpr char lowerCase(char c) { return isCapital(c) ? char(c - 'A' + 'a') : c; }
constexpr bool isOneOf(char c, std::string_view set) { return set.find(c) != std::string_view::npos; }

/// Appends an ASCII character or a Greek letter of working text as UTF-8.
void appendUtf8(std::string& out, char c);
std::string inUtf8(std::string_view characters);

/// Each word of the list stands between spaces.
bool isAmong(std::string_view word, std::string_view list);
/// Whether a name in UTF-8 is more than one letter with digits or a subscript.
bool isWordName(std::string_view name);

/// Working text, which remembers the bytes of the typed text that each character came from.
class Text {
 public:
  Text() = default;
  Text(Text&&) = default;
  Text& operator=(Text&&) = default;
  void append(std::string_view characters, TextRange origin);
  /// Appends characters that each came from one byte, the first from `origin`.
  void appendVerbatim(std::string_view characters, std::size_t origin);
  void appendFrom(const Text& other, TextRange range);

  std::size_t size() const { return size_; }
  /// Zero outside the text, so that looking ahead or back needs no test.
  char operator[](std::size_t index) const { return index < size_ ? data_[index] : '\0'; }
  std::string_view view(TextRange range) const;
  bool has(std::string_view word, std::size_t index) const;
  /// The first position from `index` whose character fails the test.
  std::size_t skip(std::size_t index, bool (*test)(char)) const;
  std::size_t skipSpaces(std::size_t index) const;

  TextRange origin(TextRange range) const;

 private:
  struct Piece {
    std::uint32_t start;
    std::uint32_t origin;
    std::uint32_t width;  ///< bytes that the whole piece replaces; 0 when it is verbatim
  };
  std::size_t pieceAt(std::size_t index) const;
  TextRange originOf(std::size_t index) const;

  void extend(std::string_view characters);

  std::vector<char> characters_;
  // Copies of the vector's own, which code built for size would reach through several calls.
  const char* data_ = nullptr;
  std::size_t size_ = 0;
  std::vector<Piece> pieces_;
};

}  // namespace racine::syntax
