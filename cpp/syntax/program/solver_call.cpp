#include "syntax/program/solver_call.hpp"

#include "data/ranges.hpp"

namespace racine::syntax {
namespace {

using enum Lexeme::Form;
using enum Meaning::Role;

constexpr std::string_view kPlainSolvers = " solve Solve roots Roots ";
constexpr std::string_view kSymbolicSolvers =
    " NSolve Reduce SolveValues NSolveValues NRoots solveset linsolve nonlinsolve algsys symbolic_solve "
    "real_roots nroots allroots realroots ";
/// These take a starting guess. To the second kind two numbers are a range, and to the third a list of two
/// is.
constexpr std::string_view kGuessingSolvers = " nsolve fsolve FindRoot findroot newton root nlsolve mnewton ";
constexpr std::string_view kBracketingSolvers = " brentq brenth bisect ridder toms748 find_root find_zeros ";
constexpr std::string_view kEitherSolvers = " vpasolve fzero find_zero root_scalar ";

/// Options that change how a solver works or what it prints, and not the solutions.
constexpr std::string_view kIdleOptions =
    " dict set check simplify rational manual verify prec solver tol xtol rtol ftol maxiter maxfev method "
    "fprime fprime2 jac full_output disp options solution_dict to_poly_solve multiplicities explicit "
    "autodiff "
    "WorkingPrecision MaxIterations AccuracyGoal PrecisionGoal Method Cubics Quartics Real Random "
    "ReturnConditions MaxDegree ";

constexpr std::pair<std::string_view, std::string_view> kProperties[] = {
    {"real", " in R"},    {"positive", " > 0"},     {"negative", " < 0"}, {"nonnegative", " >= 0"},
    {"nonzero", " != 0"}, {"nonpositive", " <= 0"}, {"integer", " in Z"}};

class SolverCall {
 public:
  SolverCall(const Source& source, std::size_t name, Meanings& meanings, ProblemWriter& writer,
             Translation& translation)
      : source_(source), name_(name), meanings_(meanings), writer_(writer), translation_(translation) {}

  void write(std::vector<Phrase> arguments) {
    if (arguments.empty()) source_.fail(fault::kMissingValue, place());
    const Phrase subject = arguments[0];
    const std::optional<ScriptFunction> routine = meanings_.routineOf(subject);
    for (std::size_t k = 1; k < arguments.size(); ++k) {
      // MATLAB gives an option as two arguments.
      const bool isPair = source_.is(arguments[k].range.begin, kString) && k + 1 < arguments.size();
      if (isPair)
        readOption(arguments[k], arguments[k + 1]), ++k;
      else
        readArgument(arguments[k], routine.has_value());
    }
    for (const Phrase& name : sought_) writer_.unknowns.emplace_back(source_.word(name.range.begin));
    routine ? writeRoutine(*routine) : writeEquations(subject);
    for (const Phrase& further : statements_) writer_.writeStatement(further);
    writeRanges();
    for (const Phrase& name : sought_) {
      writer_.write(&name == sought_.data() ? " for " : ", ", name.range);
      writer_.write(source_.word(name.range.begin), name.range);
    }
  }

 private:
  struct Bracketing {
    std::optional<Phrase> unknown;  ///< else the only one
    Phrase lower;
    Phrase upper;
  };

  TextRange place() const { return {name_, name_ + 1}; }
  bool takesGuess() const {
    return !source_.isIn(name_, kPlainSolvers) && !source_.isIn(name_, kSymbolicSolvers);
  }
  void noteGuess(Phrase guess) const { translation_.guess = source_.origin(guess.range); }

  bool isSought(Phrase phrase) {
    phrase = meanings_.resolved(phrase);
    const Meaning* meaning = meanings_.meaningOf(phrase);
    if (!source_.isName(phrase.range) || source_.isQualified(phrase.range.begin)) return false;
    return meaning == nullptr ? !source_.isIn(phrase.range.begin, kNamedConstants)
                              : meaning->role == kUnknown;
  }
  void seek(Phrase name) { sought_.push_back(meanings_.resolved(name)); }

  void readOption(Phrase key, Phrase value) {
    std::string_view name = source_.word(key.range.begin);
    if (source_.is(key.range.begin, kString)) name = name.substr(1, name.size() - 2);
    const std::vector<Phrase> items = meanings_.flattened(value);
    if (name == "args") return append(extras_, items);
    if (name == "x0" || name == "x1") return noteGuess(value);
    if (name == "bracket" && items.size() == 2) return ranges_.push_back({{}, items[0], items[1]});
    if (name == "a" || name == "b") return readEnd(value);
    if ((name == "domain" || name == "ring") && readDomain(value)) return;
    if (!isAmong(name, kIdleOptions)) source_.fail(fault::kSolverOption, {key.range.begin, value.range.end});
  }

  bool readDomain(Phrase set) {
    const auto [first, end] = set.range;
    if (source_.isCall(set.range) && source_.is(first, "Interval")) {
      const std::vector<Phrase> ends = meanings_.argumentsAt(first + 1, set.scope);
      if (ends.size() == 2) ranges_.push_back({{}, ends[0], ends[1]});
      return ends.size() == 2;
    }
    if (!source_.isName(set.range) && !(end == first + 3 && source_.is(first + 1, "."))) return false;
    const bool isComplex = source_.isIn(end - 1, " Complexes complex CC ");
    const bool isWhole = source_.isIn(end - 1, " Integers ZZ ");
    translation_.isComplex = translation_.isComplex || isComplex;
    isWhole_ = isWhole_ || isWhole;
    return isComplex || isWhole || source_.isIn(end - 1, " Reals RR ");
  }

  void readEnd(Phrase end) {
    if (lower_) ranges_.push_back({{}, *lower_, end});
    lower_ = lower_ ? std::nullopt : std::optional(end);
  }

  /// `x = 1`, `x = 0..1`, `tol = 1e-9` or `Method -> "Secant"`. False if it is an equation after all.
  bool readKeyed(Phrase argument) {
    const auto [first, end] = argument.range;
    const Phrase key{{first, first + 1}, argument.scope}, value{{first + 2, end}, argument.scope};
    const std::size_t dots = source_.find(value.range, " .. ");
    const bool isOption =
        source_.isIn(first, kIdleOptions) || source_.is(first + 1, "->") || source_.dialect.isPython;
    if (dots < end) {
      ranges_.push_back({key, {{first + 2, dots}, key.scope}, {{dots + 1, end}, key.scope}});
    } else if (isOption) {
      return readOption(key, value), true;
    } else if (takesGuess()) {
      noteGuess(value);
    } else {
      return false;
    }
    return seek(key), true;
  }

  /// Mathematica's {x, guess} or {x, guess, lower, upper}.
  bool readStart(Phrase argument) {
    const auto list = source_.is(name_, "FindRoot") ? meanings_.listOf(argument) : std::nullopt;
    if (!list || list->empty()) return false;
    if (!isSought(list->front())) return allOf(*list, [&](Phrase each) { return readStart(each); });
    seek(list->front());
    noteGuess(argument);
    if (list->size() == 4) ranges_.push_back({list->front(), (*list)[2], (*list)[3]});
    return true;
  }

  void readArgument(Phrase argument, bool followsRoutine) {
    const std::size_t first = argument.range.begin;
    const bool isKeyed =
        source_.is(first, kName) && source_.isIn(first + 1, " = -> ") && first + 2 < argument.range.end;
    if ((isKeyed && readKeyed(argument)) || readDomain(argument) || readStart(argument)) return;
    if (const std::size_t dots = source_.find(argument.range, " .. "); dots < argument.range.end)
      return ranges_.push_back(
          {{}, {{first, dots}, argument.scope}, {{dots + 1, argument.range.end}, argument.scope}});
    // The third argument of NSolve is a precision.
    if (source_.is(name_, "NSolve") && !sought_.empty() && source_.is(first, kNumber) &&
        argument.range.end == first + 1)
      return;
    const std::vector<Phrase> items = meanings_.flattened(argument);
    const bool isList = items.size() > 1;
    if (!followsRoutine && allOf(items, [&](Phrase item) { return isSought(item); })) {
      for (const Phrase& item : items) seek(item);
    } else if (!followsRoutine && !(takesGuess() && meanings_.isConstant(argument))) {
      for (const Phrase& item : items) {
        if (!(isList && source_.is(item.range.begin + 1, "=") && readKeyed(item))) addStatement(item);
      }
    } else if (items.size() == 2 && !source_.isIn(name_, kGuessingSolvers) && sought_.size() < 2) {
      ranges_.push_back({{}, items[0], items[1]});
    } else if (source_.is(name_, "vpasolve") && items.size() == 2 * sought_.size()) {
      for (std::size_t k = 0; k < sought_.size(); ++k)
        ranges_.push_back({sought_[k], items[2 * k], items[2 * k + 1]});
    } else if (ranges_.empty() && source_.isIn(name_, kBracketingSolvers)) {
      readEnd(argument);
    } else if (!translation_.guess && ranges_.empty()) {
      noteGuess(argument);
    } else if (source_.dialect.isPython && !meanings_.routineOf(argument)) {
      append(extras_, items);
    }
  }

  void addStatement(Phrase item) {
    if (meanings_.isConstant(item) && !source_.holds(meanings_.resolved(item).range, kRelationSigns))
      source_.fail(fault::kStrayValue, item.range);
    statements_.push_back(meanings_.resolved(item));
  }

  /// Julia's f!(F, x) fills its first argument.
  void writeRoutine(ScriptFunction routine) {
    if (source_.is(name_, "nlsolve") && routine.parameters.size() == 2) {
      routine.output = routine.parameters[0];
      routine.parameters.erase(routine.parameters.begin());
    }
    std::vector<Phrase> arguments;
    const std::size_t count =
        extras_.empty() && source_.is(name_, "findroot") ? routine.parameters.size() : 1;
    arguments.reserve(count);
    for (std::size_t k = 0; k < count; ++k)
      arguments.push_back(meanings_.asUnknown(routine.parameters[k], ""));
    only_ = arguments[0];
    append(arguments, extras_);
    for (const Phrase& item : meanings_.flattened(meanings_.called(routine, arguments, place())))
      writer_.writeStatement(meanings_.resolved(item));
  }

  void writeEquations(Phrase subject) {
    const bool decimalCommas = meanings_.decimalCommas;
    // Even a problem typed by hand separates the coefficients of [1,0,-2].
    meanings_.decimalCommas = decimalCommas && !meanings_.isConstant(subject);
    const std::vector<Phrase> items = meanings_.flattened(subject);
    meanings_.decimalCommas = decimalCommas;
    const auto isCoefficient = [&](Phrase item) {
      return meanings_.isConstant(item) && !source_.holds(item.range, kRelationSigns);
    };
    if (items.size() > 1 && allOf(items, isCoefficient)) return writePolynomial(items, subject.range);
    for (const Phrase& item : items) writer_.writeStatement(meanings_.resolved(item));
  }

  void writePolynomial(const std::vector<Phrase>& coefficients, TextRange place) {
    writer_.beginStatement(place);
    std::size_t degree = coefficients.size();
    for (const Phrase& coefficient : coefficients) {
      writer_.write(degree-- < coefficients.size() ? " + " : "", place);
      writer_.writeOperand(coefficient);
      if (degree > 0) writer_.write(degree > 1 ? "*x^" + std::to_string(degree) : "*x", place);
    }
  }

  /// The unknown of a range that names none.
  Phrase onlyUnknown(TextRange place) {
    if (only_ || sought_.size() == 1) return only_ ? *only_ : sought_[0];
    std::optional<Phrase> declared;
    for (const Meaning& meaning : meanings_.global().meanings) {
      if (meaning.role != kUnknown || !meaning.isUsed) continue;
      if (declared) source_.fail(fault::kRangeOfWhat, place);
      declared = meanings_.asUnknown(name_, meaning.spelling);
    }
    if (!declared && !source_.mentions({0, source_.lexemes.size()}, "x"))
      source_.fail(fault::kRangeOfWhat, place);
    return declared ? *declared : meanings_.asUnknown(name_, "x");
  }

  void writeRanges() {
    if (lower_) source_.fail(fault::kRange, lower_->range);
    for (const auto& [unknown, lower, upper] : ranges_) {
      const TextRange ends{std::min(lower.range.begin, upper.range.begin),
                           std::max(lower.range.end, upper.range.end)};
      writer_.writeStatement(unknown ? *unknown : onlyUnknown(ends));
      // The reader puts the ends of such a range in order.
      writer_.write(" in {", ends);
      writer_.write(lower);
      writer_.write(" .. ", ends);
      writer_.write(upper);
      writer_.write("}", ends);
    }
    for (const Phrase& name : isWhole_ ? sought_ : std::vector<Phrase>())
      writeProperty("integer", source_.word(name.range.begin), name.range, writer_);
    if (isWhole_ && sought_.empty()) source_.fail(fault::kRangeOfWhat, place());
  }

  const Source& source_;
  std::size_t name_;
  Meanings& meanings_;
  ProblemWriter& writer_;
  Translation& translation_;
  std::vector<Phrase> sought_;
  std::vector<Phrase> statements_;  ///< beside those of the first argument
  std::vector<Phrase> extras_;      ///< further arguments of a routine
  std::vector<Bracketing> ranges_;
  std::optional<Phrase> lower_;  ///< an end that awaits the other
  std::optional<Phrase> only_;   ///< the unknown of a routine
  bool isWhole_ = false;
};

}  // namespace

bool isPlainSolver(std::string_view name) { return isAmong(name, kPlainSolvers); }

bool isSolver(std::string_view name) {
  return anyOf(
      std::vector{kPlainSolvers, kSymbolicSolvers, kGuessingSolvers, kBracketingSolvers, kEitherSolvers},
      [&](std::string_view solvers) { return isAmong(name, solvers); });
}

void writeSolverCall(const Source& source, std::size_t name, std::vector<Phrase> arguments,
                     Meanings& meanings, ProblemWriter& writer, Translation& translation) {
  SolverCall(source, name, meanings, writer, translation).write(std::move(arguments));
}

bool writeProperty(std::string_view property, std::string_view unknown, TextRange place,
                   ProblemWriter& writer) {
  for (const auto& [name, condition] : kProperties) {
    if (name != property) continue;
    writer.beginStatement(place);
    writer.write(std::string(unknown) + std::string(condition), place);
    return true;
  }
  return false;
}

}  // namespace racine::syntax
