#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/read.hpp"
#include "syntax/script.hpp"

namespace racine {

/// An unknown whose value the text fixes by assignments alone.
struct Fixed {
  std::string name;
  Expression value;  ///< a constant
};

struct QuestionOptions {
  bool complex = false;
  std::string names = "auto";
  std::string wanted;  ///< the unknowns to solve for, with commas between
  std::string varied;  ///< a given to take as a parameter
};

struct Given {
  std::string name;
  Span span;  ///< of its value, in the text
};

/// What a text asks.
struct Question {
  Reading reading;
  /// The problem in the unknowns that are left, with the others put in. Where every fixed value is defined,
  /// it has the same solutions.
  Problem rest;
  std::vector<Equation> typedEquations;  ///< of the rest, before anything was put in
  std::vector<Choice> choices;           ///< the same
  std::vector<Fixed> fixed;
  std::vector<std::string> parameters;  ///< among the unknowns of the rest
  std::vector<Given> givens;            ///< the names that are assigned a constant as typed
  std::optional<Expression> constant;   ///< of a text that is nothing else

  bool isPlain() const { return choices.empty() && reading.wholes.empty(); }
  bool hasEquation() const;
  std::vector<std::string> sought() const;  ///< the other unknowns of the rest
  /// Those and the fixed ones: all that a result gives a value.
  std::vector<std::string> unknowns() const;
  /// Plain problems, whose real solutions together are those of the rest.
  std::vector<Problem> alternatives() const;
};

/// Throws an InputError on bad input.
Question questionOf(std::string_view text, const QuestionOptions& options = {});

/// Notes that may explain why there is no solution.
std::vector<Message> doubtsAbout(const Question& question);

// givens.cpp
Question withGivensPutIn(Reading reading);

// wanted.cpp
/// The unknowns that the option `for` names. Throws an InputError if it names anything else.
std::vector<std::string> namesIn(const std::string& option);
/// Takes as parameters the letters that are not wanted, if the equations leave them open.
void settleParameters(Question& question, syntax::Diagnostics& diagnostics);
/// The question with the assignment of a given left out, and that given as its parameter.
Question withVaried(Question question, const std::string& given, syntax::Diagnostics& diagnostics);
/// The unknowns that someone who named none may have wanted, if there are fewer equations than letters.
std::vector<std::string> likelyWanted(const Question& question);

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
