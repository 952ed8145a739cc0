#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "algebra/ring.hpp"
#include "parameters/parameters.hpp"

namespace racine::parameters {

/// A function of the parameters, with the signs that it is taken to have.
struct Assumption {
  Expression subject;
  Signs signs;

  bool operator==(const Assumption& other) const = default;
};

/// Something that a run did or met, for the working.
struct Note {
  std::string_view kind;
  std::vector<Expression> parts;
  Signs signs = kAnySign;  ///< of the first part
};

/// Answers questions about the parameters. Where what was assumed so far leaves one open, it assumes an
/// answer, and the other is tried in a later run.
class Assumptions {
 public:
  Assumptions(const Parametric& task, std::vector<bool> answers, std::vector<std::vector<bool>>& laterRuns);

  /// The subject must be defined wherever the assumptions so far hold. Throws `exact::Unsettled` for a
  /// constant whose sign is not proved.
  bool hasSign(const Expression& subject, Signs signs);
  bool isZero(const Expression& subject) { return hasSign(subject, signBit(0)); }
  bool isPositive(const Expression& subject) { return hasSign(subject, signBit(1)); }

  /// Equal wherever the assumptions hold and the expression is defined.
  algebra::Fraction expand(const Expression& expression);
  Expression tidy(const Expression& expression);

  algebra::Ring ring;  ///< of the unknowns, and then the parameters
  std::vector<Assumption> assumed;
  std::vector<Note>* notes = nullptr;  ///< null when nobody listens

 private:
  bool decide(const Expression& subject, Signs signs);
  void noteZero(const algebra::Sparse& factor);
  Expression withZeros(Expression expression) const;

  const Parametric& task_;
  std::vector<bool> answers_;  ///< to each question in turn, those that were forced too
  std::size_t asked_ = 0;
  std::vector<std::vector<bool>>& laterRuns_;
  std::vector<Equation> values_;  ///< of parameters, which follow from what was assumed
};

/// One way through the questions, or several that end alike.
struct Path {
  std::vector<Assumption> assumed;
  Harvest harvest;
};

/// Runs the method once for each way in which its questions can be answered. The paths part the parameters'
/// space.
std::vector<Path> explore(const Parametric& task, const std::function<Harvest(Assumptions&)>& method);

/// The equations and conditions that say the same.
Problem statementsOf(const std::vector<Assumption>& assumed);

}  // namespace racine::parameters
