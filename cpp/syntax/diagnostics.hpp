#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "data/message.hpp"
#include "syntax/text.hpp"

namespace racine::syntax {

enum class Fault : std::uint8_t {
  kEmpty,
  kCharacter,
  kPlusOrMinus,
  kDerivative,
  kLatexCommand,
  kUnknownWord,
  kMisspelt,
  kUnsupported,
  kAlternative,
  kUndefinedFunction,
  kUnclosed,
  kUnopened,
  kMismatched,
  kMissingValue,
  kUnexpected,
  kMissingOperator,
  kAmbiguous,
  kNumber,
  kSubscript,
  kArguments,
  kFactorial,
  kInfinity,
  kRange,
  kNumberSet,
  kCoefficient,
  kStrayValue,
  kNoEquation,
  kAbsentUnknown,
  kParameters,
  kPiecewise,
  kTextLimit,
  kNestingLimit,
  kUnknownsLimit,
  kStatementsLimit,
  kNumberLimit,
  kSizeLimit,
};

/// A choice between two readings. Each is reported once, where it is first made.
enum class Remark : std::uint8_t {
  kDivisor,
  kExponent,
  kFractionalExponent,
  kArgument,
  kFactorial,
  kNaturalLogarithm,
  kLogarithmBase,
  kDecimalComma,
  kSeparatingComma,
  kThousands,
  kMixedNumber,
  kPercent,
  kProduct,
  kBars,
  kName,
  kIndex,
  kNotConstant,
  kLatexScript,
  kChain,
  kDefinition,
  kAllUnknowns,
};

/// Words the errors and notes of one reading. Ranges are in bytes of the text as typed.
class Diagnostics {
 public:
  explicit Diagnostics(std::string_view typed) : typed_(typed) {}

  [[noreturn]] void fail(Fault fault, TextRange range, std::string_view first = {},
                         std::string_view second = {}) const;
  bool isNew(Remark remark) const { return (made_ >> int(remark) & 1) == 0; }
  void note(Remark remark, TextRange range, std::string_view reading = {});
  const std::vector<Message>& notes() const { return notes_; }

 private:
  MessageArguments arguments(TextRange range, std::string_view first, std::string_view second) const;

  std::string_view typed_;
  std::uint32_t made_ = 0;
  std::vector<Message> notes_;
};

}  // namespace racine::syntax
