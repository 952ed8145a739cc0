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
    Range range;  ///< of characters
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
    Range word;
    Letters letters;
  };

  bool readWhole(Range word);
  bool readQualified(Range prefix);
  void split(Range word);
  Piece pieceAt(std::size_t begin, Range word) const;
  Piece letterAt(std::size_t index) const;
  void readLogarithmDigits(Piece& logarithm);
  void readSubscript(Piece& letter) const;
  void weigh(Range word);
  bool isDoubtful(Range word, const std::string& loose) const;
  bool bracketFollows(std::size_t index) const;
  bool argumentFollows(std::size_t index) const;
  std::string lowered(Range range) const;
  [[noreturn]] void refuse(Range word) const;

  const Text& text_;
  Diagnostics& diagnostics_;
  std::vector<Piece> pieces_;
  Letters trusted_;
  std::vector<Doubt> doubts_;
};

}  // namespace racine::syntax
