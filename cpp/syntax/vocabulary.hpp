#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "expression/expression.hpp"
#include "functions/pairs.hpp"

namespace racine::syntax {

/// How a function's name becomes a tree.
enum class CallForm : std::uint8_t {
  kPlain,
  kReciprocal,    ///< 1/head(x)
  kOfReciprocal,  ///< head(1/x)
  kOfNegative,    ///< head(-x)
  kOfHalfTurns,   ///< head(pi x)
  kLogarithm,     ///< log, which may have a base
  kRoot,          ///< root(x, n)
  kSeries,        ///< sum(x^k, k, 1, 5)
  kDerivative,
  kSubstitution,
  kRange,  ///< Python's, in a sum
};

struct FunctionWord {
  std::string_view name;
  Head head;
  CallForm form = CallForm::kPlain;
  /// Could as well be a product of letters, so it counts only where an argument clearly follows.
  bool weak = false;
  const PairFunction* pair = nullptr;
  const Function& (*family)(int order) = nullptr;  ///< its order is a first argument, or a subscript
  std::optional<int> order;                        ///< where the name itself gives it

  bool needsOrder() const { return family != nullptr && head.function == nullptr && !order; }
};

/// Names in lower case, the usual ones first.
std::span<const FunctionWord> functionWords();
std::optional<std::uint8_t> findFunction(std::string_view name);

/// The same after a module's name, where some have other names or meanings. The path ends in that name.
std::optional<std::uint8_t> findQualifiedFunction(std::string_view path);

/// One whose functions are written after a dot, such as np.
bool isModule(std::string_view name);

/// A function that people know and Racine does not.
bool isUnsupportedFunction(std::string_view name);

/// The function that a word in lower case may be a misspelling of; empty if there is none.
std::string_view nearestFunction(std::string_view word);

/// The byte of working text for "theta" or "Theta"; zero for any other word.
char greekLetter(std::string_view name);
/// In lower case, for a letter of either case.
std::string_view greekName(char letter);

}  // namespace racine::syntax
