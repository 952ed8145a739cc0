#include <algorithm>
#include <map>

#include "data/ranges.hpp"
#include "expression/build.hpp"
#include "expression/shape.hpp"
#include "number/budget.hpp"
#include "question/question.hpp"
#include "rewrite/constants.hpp"

namespace racine {
namespace {

using enum Operation;

// A longer value stays an equation, so that a chain of assignments cannot grow without bound.
constexpr int kMaxDepth = 200;
constexpr std::size_t kMaxSize = 10'000;
constexpr Work kMaxWorkToFold = kMillisecondOfWork;

bool holdsLetterConstant(const Expression& value) {
  return contains(value, [](const Expression& part) { return part.is(kE) || part.is(kImaginaryUnit); });
}

bool isNaturalNumber(const Expression& value) {
  return value.is(kNumber) && value.value().isInteger() && value.value().sign() >= 0;
}

class GivenFinder {
 public:
  explicit GivenFinder(Question& question)
      : question_(question), typed_(question.reading.problem), isTaken_(typed_.equations.size()) {}

  void run() {
    // In A = P (1 + i)^10; P = 1; A = 2 it is the last two that assign.
    for (const bool mayHoldLetters : {false, true})
      takeEach([&](const Expression& value) {
        return value.isConstant() && (mayHoldLetters || !holdsLetterConstant(value));
      });
    for (const std::string& name : typed_.unknowns)
      if (values_.count(name) > 0) question_.givens.push_back({name});
    const auto isOpen = [&](const Expression& part) {
      return part.is(kUnknown) && values_.count(part.name()) == 0;
    };
    while (!values_.empty() && takeEach([&](const Expression& value) { return !contains(value, isOpen); })) {
    }
    if (!values_.empty()) writeRest();
  }

 private:
  template <class Test>
  bool takeEach(const Test& isFixed) {
    const std::size_t before = values_.size();
    for (std::size_t k = 0; k < isTaken_.size(); ++k) {
      const auto& [name, typed] = typed_.equations[k];
      charge(50);
      if (!name.is(kUnknown) || values_.count(name.name()) > 0 || !isFixed(typed) ||
          isIn(typed_.equations[k], question_.reading.expressions))
        continue;
      if (isIn(name.name(), listOf(question_.reading.wholes, &WholeUnknown::name)) && !isNaturalNumber(typed))
        continue;
      Expression value = putIn(typed);
      if (!typed.isConstant())
        attempt(kMaxWorkToFold, [&] {
          if (const std::optional<Rational> folded = rationalValue(value)) value = number(*folded);
        });
      if (value.depth() > kMaxDepth || writtenSize(value) > kMaxSize) continue;
      isTaken_[k] = true;
      values_.emplace(name.name(), value);
      question_.fixed.push_back({name.name(), value});
    }
    return values_.size() > before;
  }

  Expression putIn(const Expression& side) const {
    const Replacement value = [&](const Expression& part) -> std::optional<Expression> {
      const auto found = part.is(kUnknown) ? values_.find(part.name()) : values_.end();
      return found == values_.end() ? std::nullopt : std::optional(found->second);
    };
    return typed_.complex ? replaceParts(side, true, value) : rewrite(side, value);
  }

  void writeRest() {
    Problem rest{thoseOf(typed_.unknowns, [&](const std::string& name) { return values_.count(name) == 0; }),
                 {},
                 typed_.conditions,
                 typed_.complex};
    for (std::size_t k = 0; k < isTaken_.size(); ++k)
      if (!isTaken_[k]) rest.equations.push_back(typed_.equations[k]);
    std::vector<Equation> typed = rest.equations;
    rest = mapped(std::move(rest), [&](const Expression& side) { return putIn(side); });
    // There must be something to solve for.
    if (rest.unknowns.empty()) {
      const Fixed last = question_.fixed.back();
      question_.fixed.pop_back();
      rest.unknowns = {last.name};
      rest.equations.insert(rest.equations.begin(), {Expression::unknown(last.name), last.value});
      typed.emplace(typed.begin());
    }
    std::erase_if(rest.conditions, [](const Condition& condition) {
      const std::optional<Rational> difference = rationalValue(condition.difference());
      return difference && holds(condition.relation, difference->sign());
    });
    std::vector<Choice> choices = question_.choices;
    for (Choice& choice : choices)
      for (Problem& alternative : choice)
        alternative = mapped(alternative, [&](const Expression& side) { return putIn(side); });
    question_.choices = std::move(choices);
    question_.typedEquations = std::move(typed);
    question_.rest = std::move(rest);
  }

  Question& question_;
  const Problem& typed_;
  std::vector<bool> isTaken_;  ///< for each equation
  std::map<std::string, Expression> values_;
};

}  // namespace

Question withGivensPutIn(Reading reading) {
  Question question{
      .rest = reading.problem, .typedEquations = reading.problem.equations, .choices = reading.choices};
  question.reading = std::move(reading);
  if (!attemptApart(500 * kMillisecondOfWork, [&] { GivenFinder(question).run(); })) question.fixed.clear();
  if (question.rest.equations.empty()) question.rest.equations.emplace_back();
  return question;
}

}  // namespace racine
