#pragma once

#include <string_view>
#include <vector>

#include "data/message.hpp"
#include "expression/problem.hpp"

namespace racine {

struct Reading {
  Problem problem;  ///< `complex` is set if it was asked for, or if the text uses i
  std::vector<Message> notes;
};

/// Reads UTF-8 text as a problem, or throws an InputError. Reading has a budget of its own.
Reading readProblem(std::string_view text, bool complex = false);

}  // namespace racine
