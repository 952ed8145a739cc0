#pragma once

#include "syntax/diagnostics.hpp"
#include "syntax/text.hpp"

namespace racine::syntax {

/// Rewrites LaTeX commands as working text. Text with no backslash and no dollar sign is left as it is.
Text withoutLatex(Text text, Diagnostics& diagnostics);

}  // namespace racine::syntax
