#pragma once

#include <cstdint>
#include <string>

#include "question/question.hpp"

namespace racine {

struct Options {
  std::int64_t digits = 20;
  std::int64_t terms = 12;
  bool complex = false;
  std::string method;  ///< empty for no working
  double effort = 1;
  std::string names = "auto";
  std::string wanted;
  std::string varied;

  QuestionOptions ofQuestion() const { return {complex, names, wanted, varied}; }
};

}  // namespace racine
