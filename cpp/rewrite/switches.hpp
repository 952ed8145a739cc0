#pragma once

#include <optional>
#include <vector>

#include "rewrite/rewriting.hpp"

namespace racine::rules {

/// The formula that a part has where these hold.
struct Formulation {
  Expression value;
  Case where;
};

/// A part that has one formula for each sign of a subject. Over the complex numbers, any subject but zero
/// counts as positive.
struct Switch {
  static constexpr std::string_view kRule = "split-on-sign";

  Expression part;
  Expression subject;

  std::optional<Expression> valueAt(int sign) const;  ///< nothing where the part is undefined
  /// They do not overlap. A formula that also holds at zero takes that in.
  std::vector<Formulation> formulations(bool complex) const;
};

enum class RealPowers { kKept, kSplit };

/// The innermost one: abs, sign, min or max of real numbers, or a power that is read through the logarithm.
std::optional<Switch> findSwitch(const Expression& expression, bool complex,
                                 RealPowers powers = RealPowers::kKept);

}  // namespace racine::rules
