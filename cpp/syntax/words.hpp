#pragma once

#include <bitset>
#include <cstdint>
#include <string>
#include <vector>

#include "syntax/script.hpp"
#include "syntax/vocabulary.hpp"

namespace racine::syntax {

using LetterSet = std::bitset<256>;

/// What a run of letters and digits comes to if it is not one name.
struct Spelt {
  std::vector<std::string_view> parts;  ///< the letters that belong to no function, each with its subscript
  LetterSet trusted;
  LetterSet doubted;  ///< it looks like a word, unless each of these is trusted somewhere
  bool isOneSymbol = false;
  bool isUnknown = false;  ///< in its last piece, as is the next
  bool isKeyword = false;
  bool isApplied = false;      ///< it ends in a function
  bool holdsFunction = false;  ///< or pi
  bool isRefused = false;
  bool isSlip = false;  ///< it is applied like a function that it resembles
  bool isTooLong = false;
};
Spelt speltOut(const Text& text, TextRange run);

/// The end of a name such as np.sin, or `begin` if none begins there.
std::size_t qualifiedEnd(const Text& text, std::size_t begin);

/// Splits runs of letters into functions, constants and unknowns: "2pixsinx" is 2 pi x sin x.
class WordReader {
 public:
  struct Piece {
    Kind kind;
    TextRange range;  ///< of characters
    std::uint8_t detail = 0;
  };

  WordReader(const Text& text, const Lexicon& lexicon, Diagnostics& diagnostics)
      : text_(text), lexicon_(lexicon), diagnostics_(diagnostics) {}

  /// Reads the word at this character, with its subscript. The pieces last until the next call.
  const std::vector<Piece>& read(std::size_t begin);

  /// Refuses a doubtful word, unless each of its letters was used as an unknown somewhere else.
  void settleDoubts() const;

 private:
  friend Spelt speltOut(const Text& text, TextRange run);
  struct Doubt {
    TextRange word;
    LetterSet letters;
  };

  bool readWhole(TextRange word);
  bool readQualified(std::size_t begin);
  void split(TextRange word);
  Piece pieceAt(std::size_t begin, TextRange word) const;
  Piece letterAt(std::size_t index) const;
  void readLogarithmDigits(Piece& logarithm);
  void readSubscript(Piece& letter) const;
  void weigh(TextRange word);
  bool isDoubtful(TextRange word, const std::string& loose) const;
  std::optional<std::uint8_t> letterAsFunction(std::size_t index) const;
  bool isCalled(const FunctionWord& function, TextRange name, TextRange word) const;
  bool bracketHolds(std::size_t index, bool (*test)(const Text&, std::size_t)) const;
  bool bracketFollows(std::size_t index) const;
  bool argumentFollows(std::size_t index) const;
  std::string lowered(TextRange range) const;
  [[noreturn]] void refuse(TextRange word) const;

  const Text& text_;
  const Lexicon& lexicon_;
  Diagnostics& diagnostics_;
  std::vector<Piece> pieces_;
  LetterSet trusted_;
  std::vector<Doubt> doubts_;
};

}  // namespace racine::syntax
