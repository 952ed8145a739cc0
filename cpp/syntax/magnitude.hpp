#pragma once

#include "expression/expression.hpp"

namespace racine::syntax {

/// A guess at log10 |constant|, made without computing the constant; NaN when there is none. It serves only
/// to refuse input, so it need not be rigorous.
double decimalMagnitude(const Expression& constant);

}  // namespace racine::syntax
