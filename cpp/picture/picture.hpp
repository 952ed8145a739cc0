#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "question/question.hpp"

namespace racine {

/// The two ends of an axis, as decimals or fractions. Both are empty for an axis that is left to the engine.
using AxisText = std::array<std::string, 2>;

struct PictureOptions {
  AxisText x;
  AxisText y;
  /// The frame is a suggestion: it may move to the problem's range, or grow until every curve shows.
  bool fit = false;
  QuestionOptions question;
  /// A graph shows each side, where it has some, and not their difference.
  bool sides = false;
  std::vector<AxisText> meetings;  ///< the ends of solutions, whose heights on those sides are wanted
};

/// The graph of a real problem in one unknown, or the curves of one in two, as the JSON that
/// web/library/picture.ts describes. A picture illustrates; it proves nothing. Bad input gives {"error":
/// ...}.
std::string pictureRequest(std::string_view text, const PictureOptions& options);

}  // namespace racine
