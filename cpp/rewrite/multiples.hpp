#pragma once

#include <optional>
#include <vector>

#include "expression/expression.hpp"

namespace racine::rules {

/// A whole multiple of some base, plus a constant.
struct Multiple {
  int count = 0;
  Expression offset;
};

struct Multiples {
  Expression base;
  std::vector<Multiple> each;
};

/// Expressions that vary, as small multiples of one base, wherever all are defined: x/2 + 1 and 3x are 1 and
/// 6 times x/2.
std::optional<Multiples> asMultiples(const std::vector<Expression>& expressions, bool complex);

}  // namespace racine::rules
