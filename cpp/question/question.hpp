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
  std::vector<Choice> choices;  ///< the same
  std::vector<Fixed> fixed;
  std::vector<std::string> givens;     ///< the names that are assigned a constant as typed
  std::optional<Expression> constant;  ///< of a text that is nothing else

  bool isPlain() const { return choices.empty() && reading.wholes.empty(); }
  bool hasEquation() const;
  /// Plain problems, whose real solutions together are those of the rest.
  std::vector<Problem> alternatives() const;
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

struct Typeset {
  std::string text;
  std::string latex;
};
/// Each statement by itself, with the middle of each long sum or product left out.
std::vector<Typeset> statementsOf(const Reading& reading);
/// The same in one formula; nothing if that would be too long to show.
std::optional<std::string> latexOf(const Question& question, std::size_t lengthOfText);

}  // namespace racine
