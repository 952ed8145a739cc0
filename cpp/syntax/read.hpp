#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "data/message.hpp"
#include "expression/problem.hpp"
#include "syntax/text.hpp"

namespace racine {

/// Whether a run of letters is a product or one name.
enum class NameStyle { kAuto, kLetters, kWords };

struct ReadingOptions {
  bool complex = false;
  NameStyle names = NameStyle::kAuto;
  std::vector<std::string> declared;  ///< these are names, whatever the text shows
};

/// A name, and the bytes of the text where it stands.
struct Mention {
  std::string name;
  syntax::TextRange place;
};

/// Problems, with their equations and conditions alone, of which at least one must hold.
using Choice = std::vector<Problem>;
/// Each of the first joined with each of the second.
Choice combinations(const Choice& first, const Choice& second);

struct WholeUnknown {
  std::string name;
  bool isNatural;
};

struct Reading {
  /// What must hold besides the choices. It may have no equation. `complex` is set if it was asked for, or if
  /// the text uses i.
  Problem problem;
  std::vector<Choice> choices;
  std::vector<WholeUnknown> wholes;
  std::vector<Message> notes;
  std::vector<Mention> firstUses;                                   ///< of the unknowns, as they come
  std::vector<std::pair<Equation, syntax::TextRange>> assignments;  ///< with the bytes of each value
  std::vector<Mention> wanted;                                      ///< after "for"
  std::vector<std::string> bareConstants;  ///< "e" and "i", where one of them was taken as the constant
  std::vector<Equation> expressions;       ///< the equations that were typed with no sign
  std::vector<std::string> writtenIn;  ///< names whose values shaped the tree, as the length of a sum does
  std::vector<Expression> series;      ///< the sums and products that were written out
};

/// The difference of each statement, those of the choices too.
std::vector<Expression> differencesOf(const Reading& reading);

/// Reads UTF-8 text as a problem, or throws an InputError. Reading has a budget of its own.
Reading readProblem(std::string_view text, const ReadingOptions& options);
Reading readProblem(std::string_view text, bool complex = false);

}  // namespace racine
