#pragma once

#include "syntax/program/program.hpp"
#include "syntax/program/writer.hpp"

namespace racine::syntax {

bool isSolver(std::string_view name);
/// Whether a problem typed by hand may call it too.
bool isPlainSolver(std::string_view name);

/// Writes the problem that a solver is called on. Sage's `equation.solve(x)` has its equation first.
void writeSolverCall(const Source& source, std::size_t name, std::vector<Phrase> arguments,
                     Meanings& meanings, ProblemWriter& writer, Translation& translation);

/// Writes what a word such as `positive` says of an unknown. False if it is no such word.
bool writeProperty(std::string_view property, std::string_view unknown, TextRange place,
                   ProblemWriter& writer);

}  // namespace racine::syntax
