#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "expression/expression.hpp"

namespace racine {

/// A function of two arguments. It is written out in functions of one, so the solvers never meet it; and the
/// printers know it again by its shape.
struct PairFunction {
  using Arguments = std::array<Expression, 2>;

  std::string_view text;
  std::string_view latex;
  Expression (*build)(const Expression& a, const Expression& b);
  /// What the arguments would be, if the tree was built so.
  std::optional<Arguments> (*guessArguments)(const Expression& tree);
};

extern const PairFunction kMod, kBeta, kBinomial, kAtan2;

struct PairCall {
  const PairFunction* function;
  PairFunction::Arguments arguments;
};
/// The call that builds exactly this tree, if there is one.
std::optional<PairCall> asPairCall(const Expression& tree);

}  // namespace racine
