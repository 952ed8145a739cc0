#pragma once

#include <optional>
#include <string>
#include <utility>

#include "answer/solution_json.hpp"
#include "syntax/print.hpp"

namespace racine {

/// Mathematics, as text and as LaTeX.
struct Writing {
  std::string text;
  std::string latex;

  Writing(const char* both) : text(both), latex(both) {}
  Writing(std::string plain, std::string typeset) : text(std::move(plain)), latex(std::move(typeset)) {}
  Writing(const Expression& expression) : text(toText(expression)), latex(toLatex(expression)) {}
  Writing(const Problem& statement) : text(toText(statement)), latex(toLatex(statement)) {}

  friend Writing operator+(const Writing& a, const Writing& b) {
    return {a.text + b.text, a.latex + b.latex};
  }
};

Json toJson(const Writing& writing);

/// At most that many digits of one unknown. Three dots mark digits that go on.
Writing digitsOf(const PrintedSolution& point, std::size_t unknown, std::int64_t count);
bool hasShortForm(const Value& value);
/// Its exact form if that is short, and else its digits.
Writing briefly(const PrintedSolution& point, std::size_t unknown, std::int64_t count);
/// An interval. A missing end is infinite.
Writing bracketed(const std::optional<Writing>& lower, bool holdsLower, const std::optional<Writing>& upper,
                  bool holdsUpper);
/// The same as a condition on an unknown; empty for the whole line.
Writing bounding(const Writing& unknown, const std::optional<Writing>& lower, bool holdsLower,
                 const std::optional<Writing>& upper, bool holdsUpper, bool isPoint);

}  // namespace racine
