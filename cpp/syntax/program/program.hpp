#pragma once

#include <optional>
#include <string>
#include <vector>

#include "syntax/script.hpp"

namespace racine::syntax {

/// A script, as the text of the problem that it sets.
struct Translation {
  Text problem;
  /// What the script defines and does not use. It must be read, though it is no part of the problem.
  std::vector<Text> unused;
  std::vector<std::string> names;  ///< those that it declares, assigns or seeks
  bool isScript = false;           ///< it is more than a solver's call round a problem
  bool isComplex = false;
  // In bytes of the text as typed.
  std::optional<TextRange> guess;
  std::optional<TextRange> definition;  ///< of a function whose zeros are sought, for want of a solver
};

/// Nothing if the text has nothing of a script.
std::optional<Translation> translateProgram(const Text& text, const Diagnostics& diagnostics);

}  // namespace racine::syntax
