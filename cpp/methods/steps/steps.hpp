#pragma once

#include <optional>

#include "data/json.hpp"
#include "question/question.hpp"
#include "sets/sets.hpp"

namespace racine::methods::steps {

/// The members "steps", "signs" and "whole" of a working. Nothing if there is neither a step nor a table.
std::optional<Json> stepsOf(const Question& question, sets::PlainSolver solver);

}  // namespace racine::methods::steps
