#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/read.hpp"

namespace racine {

/// An unknown whose value the text fixes by assignments alone.
struct Fixed {
  std::string name;
  Expression value;  ///< a constant
};

/// What a text asks.
struct Question {
  Reading reading;
  /// The problem in the unknowns that are left, with the others put in. Where every fixed value is defined,
  /// it has the same solutions.
  Problem rest;
  std::vector<Fixed> fixed;
  std::vector<std::string> givens;     ///< the names that are assigned a constant as typed
  std::optional<Expression> constant;  ///< of a text that is nothing else
};

/// Both throw an InputError on bad input.
NameStyle nameStyleOf(const std::string& option);
Question questionOf(std::string_view text, const ReadingOptions& options = {});

/// Notes that may explain why there is no solution.
std::vector<Message> doubtsAbout(const Question& question);

// givens.cpp
Question withGivensPutIn(Reading reading);

// echo.cpp
/// Text that asks the same question.
std::string textOf(const Question& question);
/// The problem to typeset, with the middle of each long sum or product left out.
Problem abridged(const Reading& reading);

}  // namespace racine
