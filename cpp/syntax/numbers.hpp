#pragma once

#include "number/rational.hpp"
#include "syntax/script.hpp"

namespace racine::syntax {

/// What may join several tokens into one number, where it does not separate values.
struct NumberStyle {
  bool commas = true;  ///< 2,07 and 1,000,000
  bool spaces = true;  ///< 1 000 000
};

/// The tokens of the number that begins at `first`, going no further than `limit`.
TextRange numberAt(const Script& script, std::size_t first, std::size_t limit, NumberStyle style);

/// Its exact value. `commaIsDecimal` says that the context leaves no doubt about 1,000.
Rational numberValue(const Script& script, TextRange number, bool commaIsDecimal);

/// Whether some comma can only be decimal, as in 0,5 or 2,07.
bool usesDecimalCommas(const Script& script);

}  // namespace racine::syntax
