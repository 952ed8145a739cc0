#pragma once

#include "syntax/script.hpp"

namespace racine::syntax {

/// Cuts working text into tokens, and checks its brackets.
Script tokenize(Text text, Diagnostics& diagnostics);

}  // namespace racine::syntax
