#pragma once

#include <optional>
#include <vector>

#include "syntax/parser.hpp"

namespace racine::syntax {

/// The polynomial in x, if the tokens are a list of its coefficients such as [1, 0, -7, 7].
std::optional<Expression> coefficientList(const Script& script, TextRange tokens, Parser& parser,
                                          Builder& builder);

/// The tokens of the two ends of a range such as [0, 1) or ]0,5 ; 1[.
std::vector<TextRange> rangeEnds(const Script& script, TextRange tokens);

}  // namespace racine::syntax
