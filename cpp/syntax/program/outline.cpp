#include "syntax/program/outline.hpp"

#include "data/ranges.hpp"
#include "syntax/program/solver_call.hpp"

namespace racine::syntax {
namespace {

using enum Lexeme::Form;
using enum ScriptLine::Purpose;

constexpr std::string_view kCommands = " import from using restart clear clearvars clc close format pkg ";
constexpr std::string_view kIdleCalls =
    " Clear ClearAll Remove kill load with init_printing digits optimset optimoptions ";
constexpr std::string_view kPrinters = " print println pprint printf fprintf display disp show Print pretty ";
constexpr std::string_view kDeclarers = " syms var @syms @variables @vars symbols Symbol ";

class Outliner {
 public:
  explicit Outliner(Source& source) : source_(source), lines_(source.lines()) {}

  std::vector<ScriptLine> run() {
    while (next_ < lines_.size()) {
      const TextRange line = withoutPrompt(lines_[next_++]);
      if (isIdle(line) || readDeclaration(line) || readRoutine(line))
        source_.dialect.isScript = true;
      else if (!readSolverCall(line))
        outline_.push_back({kStatement, line});
    }
    return std::move(outline_);
  }

 private:
  TextRange withoutPrompt(TextRange line) {
    std::size_t first = line.begin;
    while (source_.is(first, ">") && source_.is(line.begin + 1, ">")) ++first;
    if (source_.is(first, "sage") && source_.is(first + 1, ":")) first += 2;
    if (source_.is(first, "julia") && source_.is(first + 1, ">")) first += 2;
    if (source_.is(first, "In") && source_.is(first + 1, "[") && source_.isIn(first + 4, " := : "))
      first += 5;
    if (source_.is(first, "(") && source_.word(first + 1).starts_with("%i") &&
        source_.word(first + 1).size() > 2)
      first += 3;
    source_.dialect.isScript = source_.dialect.isScript || first > line.begin;
    return {std::min(first, line.end), line.end};
  }

  bool onlyNames(TextRange range) const {
    for (std::size_t index = range.begin; index < range.end; ++index) {
      if (!source_.is(index, kName) && !source_.is(index, ",")) return false;
    }
    return true;
  }

  bool isIdle(TextRange line) {
    const std::size_t first = line.begin;
    if (first == line.end || (source_.is(first, kString) && first + 1 == line.end)) return true;
    // Such an import would give a known name another meaning.
    const bool renames = source_.is(first, "from") && source_.holds(line, " as ") &&
                         !source_.holds(line, " optimize special ");
    if (source_.isIn(first, " import from using ") &&
        (renames || source_.holds(line, " constants PolynomialRoots ")))
      source_.fail(fault::kLine, line);
    if (source_.isIn(first, " import from using "))
      return source_.is(first + 1, kName) && !source_.holds(line, kRelationSigns);
    if (source_.isIn(first, kCommands)) return onlyNames(line);
    const TextRange value = valueOf(line);
    if (source_.isCall(value) && source_.isIn(value.begin, kIdleCalls))
      return !source_.holds(source_.inside(value.begin + 1), kRelationSigns) || !source_.is(first, "with");
    // What comes after the solver may show its result, or keep it under another name.
    const TextRange shown = unwrapped(value);
    const bool showsResult =
        !results_.empty() && shown.end == shown.begin + 1 && isIn(source_.word(shown.begin), results_);
    if (showsResult) noteResults({first, value.begin});
    return showsResult || (source_.isCall(line) && source_.isIn(first, kPrinters) && !holdsSolver(line));
  }

  bool holdsSolver(TextRange range) const {
    for (std::size_t index = range.begin; index < range.end; ++index) {
      if (isSolver(source_.word(index)) && source_.is(index + 1, kOpening)) return true;
    }
    return false;
  }

  void noteResults(TextRange names) {
    for (std::size_t index = names.begin; index < names.end; ++index) {
      if (source_.is(index, kName)) results_.push_back(source_.word(index));
    }
  }

  /// What follows the sign, in a line that assigns to names alone.
  TextRange valueOf(TextRange line) const {
    const std::size_t sign = source_.find(line, " = := : ");
    const TextRange target{line.begin, sign};
    const bool assigns =
        sign + 1 < line.end && onlyNames(source_.isBracket(target) ? source_.inside(line.begin) : target);
    return {assigns ? sign + 1 : line.begin, line.end};
  }

  /// Takes off what only picks from a result, converts it or prints it: double(S.x), sol[0], x /. sol // N.
  TextRange unwrapped(TextRange range) const {
    for (;; charge(100)) {
      const auto [first, end] = range;
      const std::size_t rule = source_.find(range, " /. ");
      if (rule < end) {
        range.begin = rule + 1;
      } else if ((source_.is(end - 2, "//") && source_.isIn(end - 1, kWrappers)) ||
                 (end > first + 2 && source_.is(end - 2, ".") && source_.is(end - 1, kName))) {
        range.end -= 2;
      } else if (source_.isCall(range) && (source_.isIn(first, kWrappers) || source_.isIn(first, kPrinters) ||
                                           source_.is(first, "First"))) {
        const std::vector<TextRange> arguments = source_.commaSeparated(source_.inside(first + 1));
        if (arguments.empty()) return range;
        range = arguments[source_.is(arguments[0].begin, kString) ? arguments.size() - 1 : 0];
      } else if (const std::size_t index = indexAtEnd(range); index < end) {
        range.end = index;
      } else {
        return range;
      }
    }
  }

  std::size_t indexAtEnd(TextRange range) const {
    std::size_t last = range.begin;
    while (last < range.end && source_.after(last) < range.end) last = source_.after(last);
    const bool picks =
        source_.is(last, "[") || (source_.is(last, "(") && isIn(source_.word(last - 1), results_));
    return picks && last > range.begin && !isSolver(source_.word(last - 1)) ? last : range.end;
  }

  bool readDeclaration(TextRange line) {
    const TextRange value = valueOf(line);
    const bool isCommand = source_.is(line.begin + 1, kName) && source_.isIn(line.begin, kDeclarers) &&
                           !source_.holds(line, kRelationSigns);
    const bool isCall = source_.isCall(value) &&
                        (source_.isIn(value.begin, kDeclarers) || source_.is(value.begin, "sym")) &&
                        source_.is(value.begin + 2, kString) && !isDigit(source_.word(value.begin + 2)[1]);
    if (isCommand || isCall) outline_.push_back({kDeclaration, line, value.begin});
    return isCommand || isCall;
  }

  /// Python's `def f(x):` runs as far as its indentation, and `function y = f(x)` to its `end`.
  bool readRoutine(TextRange line) {
    const bool isPython = source_.is(line.begin, "def");
    const bool hasOutput = source_.is(line.begin + 2, "=");
    const std::size_t name = line.begin + (hasOutput ? 3 : 1);
    if ((!isPython && !source_.is(line.begin, "function")) || !source_.is(name, kName) ||
        !source_.is(name + 1, "("))
      return false;
    ScriptFunction routine;
    for (const TextRange parameter : source_.commaSeparated(source_.inside(name + 1))) {
      if (source_.holds(parameter, " = * ")) source_.fail(fault::kLine, parameter);
      routine.parameters.push_back(parameter.begin);
    }
    if (hasOutput) routine.output = line.begin + 1;
    while (next_ < lines_.size()) {
      const TextRange step = lines_[next_];
      const bool isOutside = source_[step.begin].gap == Spacing::kLine &&
                             source_.column(step.begin) <= source_.column(line.begin);
      if (isPython ? isOutside : source_.is(step.begin, "function")) break;
      ++next_;
      if (source_.isIn(step.begin, " end endfunction ") && source_.isName(step)) break;
      if (source_.isIn(step.begin, " if for while else elif try ")) source_.fail(fault::kLine, step);
      if (!isIdle(step))
        routine.lines.push_back({step.begin + (source_.is(step.begin, "return") ? 1 : 0), step.end});
    }
    if (routine.lines.empty() || routine.parameters.empty()) source_.fail(fault::kLine, line);
    outline_.push_back({kRoutine, line, name, std::move(routine)});
    return true;
  }

  bool readSolverCall(TextRange line) {
    if (!holdsSolver(line)) return false;
    const TextRange value = valueOf(line), call = unwrapped(value);
    std::size_t name = call.begin;
    while (source_.after(source_.after(name)) < call.end) name = source_.after(name);
    const bool isMethod = name > call.begin && source_.is(name - 1, ".");
    if (!isSolver(source_.word(name)) || !source_.isCall({name, call.end}) ||
        (name > call.begin && !isMethod))
      return false;
    // root(x, 3) is a cube root, unless it is SciPy's.
    if (source_.is(name, "root") && !source_.isQualified(name) && !source_.mentions({0, name}, "optimize"))
      return false;
    if (!results_.empty()) source_.fail(fault::kSecondSolver, {name, name + 1});
    results_ = {"%", "ans"};
    noteResults({line.begin, value.begin});
    const bool isBare = name == line.begin && call.end == line.end && isPlainSolver(source_.word(name));
    source_.dialect.isScript = source_.dialect.isScript || !isBare;
    outline_.push_back({kSolverCall,
                        call,
                        name,
                        {},
                        isMethod ? std::optional(TextRange{call.begin, name - 1}) : std::nullopt});
    return true;
  }

  Source& source_;
  std::vector<TextRange> lines_;
  std::size_t next_ = 0;
  std::vector<ScriptLine> outline_;
  std::vector<std::string_view> results_;  ///< the names of what the solver gave
};

}  // namespace

std::vector<ScriptLine> outlineOf(Source& source) { return Outliner(source).run(); }

}  // namespace racine::syntax
