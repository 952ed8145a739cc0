#pragma once

#include "expression/expression.hpp"

namespace racine {

/// Whether a constant is, by its form alone, irrational wherever it is defined: pi/2, 1 + sqrt(5), ln(3).
/// False means only that this is not known.
bool isPlainlyIrrational(const Expression& constant);

}  // namespace racine
