#pragma once

#include <optional>
#include <vector>

#include "search/line/function.hpp"

namespace racine::line {

bool isCircular(const Expression& call);  ///< a function with a real period, of something that varies
bool oscillates(const Expression& f);     ///< it has such a call

bool isStep(const Expression& call);  ///< floor, ceil or round, of something that varies
/// One with no other in its argument.
std::optional<Expression> innermostStep(const Expression& f);

/// The outermost circular calls, each once.
std::vector<Expression> circularCallsOf(const Expression& f);

/// A positive period in that unknown, shared by all the functions and their domains, if their structure shows
/// one.
std::optional<Expression> commonPeriod(const std::vector<Expression>& functions,
                                       const std::string& unknown = kVariable);

}  // namespace racine::line
