#pragma once

#include <vector>

#include "syntax/parser.hpp"
#include "syntax/script.hpp"

namespace racine::syntax {

struct Statement {
  TextRange tokens;
  Kind separator;  ///< before it: kSemicolon (for the start and a new line too), kComma, kAnd or kFor
};

/// Cuts the script at its separators, and takes off "solve" and any brackets round a system.
std::vector<Statement> splitStatements(const Script& script);

/// The statements that define a function, each function's first.
std::vector<Definition> findDefinitions(const Script& script, const std::vector<Statement>& statements);

}  // namespace racine::syntax
