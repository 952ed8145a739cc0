#pragma once

#include "expression/expression.hpp"

namespace racine::rules {

/// A real function with no division at its top, which is defined and zero wherever f is.
Expression withoutPoles(const Expression& f);

}  // namespace racine::rules
