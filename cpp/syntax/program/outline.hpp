#pragma once

#include <optional>
#include <vector>

#include "syntax/program/meanings.hpp"

namespace racine::syntax {

/// A line of a script, or a function of several, by its form alone.
struct ScriptLine {
  enum class Purpose : std::uint8_t { kStatement, kDeclaration, kRoutine, kSolverCall };

  Purpose purpose;
  TextRange range;
  std::size_t name = 0;  ///< of the routine, the solver or the declaring word
  ScriptFunction routine;
  std::optional<TextRange> receiver;  ///< of a solver that is a method
};

/// The lines that bear on the problem. Those that only import, clear or print are left out, and mark the text
/// as a script.
std::vector<ScriptLine> outlineOf(Source& source);

}  // namespace racine::syntax
