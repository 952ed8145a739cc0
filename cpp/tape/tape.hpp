#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <vector>

#include "expression/expression.hpp"

namespace racine {

/// Real expressions compiled to one straight-line program, with equal subexpressions merged. Nothing is
/// cancelled, so the domain is that of the text. Copies are cheap. An `Evaluator` runs it.
class Tape {
 public:
  struct Program;  ///< in "tape/program.hpp", for code that walks the steps itself

  /// Every unknown that occurs must be named. A box has a side for each, in this order.
  Tape(const std::vector<Expression>& outputs, const std::vector<std::string>& unknowns);

  std::size_t size() const;  ///< the number of steps
  std::size_t outputCount() const;
  std::size_t unknownCount() const;
  const Program& program() const { return *program_; }

 private:
  std::shared_ptr<const Program> program_;
};

}  // namespace racine
