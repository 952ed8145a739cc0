#pragma once

#include <string_view>

#include "syntax/diagnostics.hpp"
#include "syntax/text.hpp"

namespace racine::syntax {

/// Turns UTF-8 into working text: one spelling for each sign, and no comments or invisible characters.
Text plainCharacters(std::string_view typed, const Diagnostics& diagnostics);

}  // namespace racine::syntax
