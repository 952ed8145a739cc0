#pragma once

#include <string>
#include <vector>

#include "syntax/program/meanings.hpp"

namespace racine::syntax {

/// Writes phrases of a script as the text of a problem. Each character keeps the way back to the script.
class ProblemWriter {
 public:
  ProblemWriter(const Source& source, Meanings& meanings) : source_(source), meanings_(meanings) {}

  Text text;
  std::vector<Meaning*> givens;       ///< those that were used
  std::vector<std::string> unknowns;  ///< the names that the script makes one

  void write(std::string_view plain, TextRange place);
  void write(Phrase phrase);
  void writeOperand(Phrase phrase);  ///< in brackets, unless it is one lexeme
  void writeStatement(Phrase phrase);
  void beginStatement(TextRange place) { write(text.size() > 0 ? ";" : "", place); }
  /// The equation of an internal rate of return, if the phrase asks for one.
  bool writeRateOfReturn(Phrase phrase);

 private:
  std::size_t atomEnd(Phrase phrase) const;
  void refuseOtherGrouping(std::size_t first, std::size_t end) const;
  void writeAtom(Phrase atom);
  void writeNumber(std::size_t index, bool isImaginary);
  void writeMethod(Phrase receiver, std::size_t name);
  void writeNamed(Meaning& meaning, Phrase atom);
  void writeUnknown(const std::string& spelling, TextRange place);
  void writeCall(const ScriptFunction& routine, Phrase atom);
  bool writeBuiltIn(Phrase call);
  void writeWord(std::size_t index);
  void writeBracket(Phrase bracket);
  void writeJoined(const std::vector<Phrase>& operands, std::string_view sign, TextRange place);
  Phrase withCounterHidden(Phrase call);

  const Source& source_;
  Meanings& meanings_;
  int primes_ = 0;
};

}  // namespace racine::syntax
