#pragma once

#include <optional>
#include <vector>

#include "expression/expression.hpp"

namespace racine::line {

bool isCircular(const Expression& call);  ///< a function with a real period, of something that varies
bool oscillates(const Expression& f);     ///< it has such a call

/// A positive period shared by all the functions and their domains, if their structure shows one.
std::optional<Expression> commonPeriod(const std::vector<Expression>& functions);

}  // namespace racine::line
