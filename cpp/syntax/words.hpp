#pragma once

#include <bitset>
#include <cstdint>
#include <string>
#include <vector>

#include "syntax/script.hpp"

namespace racine::syntax {

/// Splits runs of letters into functions, constants and unknowns: "2pixsinx" is 2 pi x sin x.
class WordReader {
 public:
  struct Piece {
    Kind kind;
    TextRange range;  ///< of characters
    std::uint8_t detail = 0;
  };

  WordReader(const Text& text, Diagnostics& diagnostics) : text_(text), diagnostics_(diagnostics) {}

  /// Reads the word at this character, with its subscript. The pieces last until the next call.
  const std::vector<Piece>& read(std::size_t begin);

  /// Refuses a doubtful word, unless each of its letters was used as an unknown somewhere else.
  void settleDoubts() const;

 private:
  using Letters = std::bitset<256>;
  struct Doubt {
    TextRange word;
    Letters letters;
  };

  bool readWhole(TextRange word);
  bool readQualified(TextRange prefix);
  void split(TextRange word);
  Piece pieceAt(std::size_t begin, TextRange word) const;
  Piece letterAt(std::size_t index) const;
  void readLogarithmDigits(Piece& logarithm);
  void readSubscript(Piece& letter) const;
  void weigh(TextRange word);
  bool isDoubtful(TextRange word, const std::string& loose) const;
  bool bracketFollows(std::size_t index) const;
  bool argumentFollows(std::size_t index) const;
  std::string lowered(TextRange range) const;
  [[noreturn]] void refuse(TextRange word) const;

  const Text& text_;
  Diagnostics& diagnostics_;
  std::vector<Piece> pieces_;
  Letters trusted_;
  std::vector<Doubt> doubts_;
};

}  // namespace racine::syntax
