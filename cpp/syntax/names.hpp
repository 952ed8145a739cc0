#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/read.hpp"
#include "syntax/script.hpp"

namespace racine::syntax {

/// What is known of the names before the text is looked at.
struct Naming {
  NameStyle style = NameStyle::kAuto;
  std::vector<std::string> declared;
  bool callsSolver = false;
  bool isScript = false;
};

/// Decides, from every use of each run of letters, whether it is one name. docs/syntax.md gives the rules.
Lexicon surveyNames(const Text& text, const Naming& naming, Diagnostics& diagnostics);

/// The end of the letters, digits and underscores that begin here, and of a subscript in braces.
std::size_t identifierEnd(const Text& text, std::size_t begin);

/// d/dx, d^2/dx^2 or dy/dx, plain or as a fraction.
struct Differential {
  std::size_t end;
  TextRange variable;
  char operand;  ///< or zero, if it follows
  std::size_t order;
};
std::optional<Differential> differentialAt(const Text& text, std::size_t begin);

}  // namespace racine::syntax
