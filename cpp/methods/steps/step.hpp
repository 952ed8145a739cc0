#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "answer/writing.hpp"
#include "polynomial/polynomial.hpp"
#include "question/question.hpp"
#include "rewrite/rewriting.hpp"
#include "search/line/point.hpp"
#include "sets/sets.hpp"

// The solvers record the rules that they apply. These files tell that record as a teacher would.
namespace racine::methods::steps {

struct AlgebraStep;
using Steps = std::vector<AlgebraStep>;

struct StepCase {
  Writing title;
  Steps steps;
};

/// One sentence, which the presenter words, and what follows from it.
struct AlgebraStep {
  std::string_view kind;
  std::vector<Writing> about;  ///< what the sentence names
  std::vector<Writing> gives;  ///< a line each
  std::vector<StepCase> cases;
};

/// Values among which are all the solutions of an equation. Nothing where algebra gives no such list.
using Candidates = std::optional<std::vector<line::Point>>;

/// The letters of the problem, to which the steps must give no other meaning.
using Names = std::vector<std::string>;

/// How the standard unknown of the line is written.
struct Letter {
  Expression symbol;
  Names taken;

  Writing operator()(const Expression& f) const;
  Writing operator()(const Equation& equation) const;
  Writing operator()(const Condition& condition) const;
  Writing operator()(const line::Point& point) const;  ///< "x = 2"
  Letter other() const;                                ///< for a substitution
};

// step.cpp
bool isDecimal(const Expression& part);
Expression withFractions(const Expression& expression);  ///< for its decimals
/// A fraction stays one, unless the constant was written with decimals.
Expression workedOut(const Expression& constant);
/// An equal expression as a book writes it: its constants worked out, and 2^x for exp(x ln 2).
Expression neat(const Expression& expression);
Writing joined(const std::vector<Writing>& items, const Writing& separator);
/// Equal values, each that differs from the one before.
Writing chain(const std::vector<Writing>& values);
Writing written(const Equation& equation);
Writing written(const Solution& solution, std::size_t unknown);
Json toJson(const Steps& steps);

// Each of these adds to `steps`. Those on one unknown take it in the standard form of the line.

// polynomial_steps.cpp
/// For f = 0, which the reader last saw as `shown`. Nothing is added unless f is a quotient of polynomials.
bool tellPolynomial(const Expression& f, const Equation& shown, const Letter& x, bool complex, Steps& steps,
                    Candidates& roots);
/// The constant coefficients are given lowest first.
void tellQuadratic(const std::vector<Expression>& coefficients, const Letter& x, bool complex, Steps& steps);
/// For a condition that is linear in the unknown. Nothing is added for any other.
bool tellLinear(const Condition& condition, const Letter& x, Steps& steps);
/// Irreducible factors, each with its power. `constant` gains what is left.
std::vector<Expression> factorsOf(const Polynomial& f, Rational& constant);

// equation_steps.cpp
/// For one equation in one real unknown, which is not in standard form.
void tellEquation(const Problem& problem, const Names& taken, Steps& steps);

// system_steps.cpp
void tellSystem(const Problem& problem, const Names& taken, const Record& record, const Answer& answer,
                Steps& steps);

// parameter_steps.cpp
void tellCases(const Question& question, sets::PlainSolver solver, Steps& steps);

}  // namespace racine::methods::steps
