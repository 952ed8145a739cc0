#pragma once

#include <string_view>
#include <vector>

#include "data/message.hpp"
#include "syntax/text.hpp"
#include "syntax/wording.hpp"

namespace racine::syntax {

std::string joined(const std::vector<std::string>& names);  ///< by commas

/// Gives the errors and notes of one reading. Ranges are in bytes of the text as typed.
class Diagnostics {
 public:
  explicit Diagnostics(std::string_view typed) : typed_(typed) {}

  [[noreturn]] void fail(const Fault& fault, TextRange range, std::string_view first = {},
                         std::string_view second = {}) const;
  bool isNew(const Remark& remark) const;
  void note(const Remark& remark, TextRange range, std::string_view reading = {});
  const std::vector<Message>& notes() const { return notes_; }

 private:
  MessageArguments arguments(TextRange range, std::string_view first, std::string_view second) const;

  std::string_view typed_;
  std::vector<Message> notes_;
};

}  // namespace racine::syntax
