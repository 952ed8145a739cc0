#pragma once

#include <list>
#include <optional>
#include <string>
#include <vector>

#include "syntax/program/source.hpp"

namespace racine::syntax {

struct Scope;

/// Some lexemes, and where their names are looked up.
struct Phrase {
  TextRange range;
  Scope* scope = nullptr;
};

/// A lambda, or a function of one line or several.
struct ScriptFunction {
  std::vector<std::size_t> parameters;
  std::vector<TextRange> lines;  ///< the last is its value, unless it has an output
  std::optional<std::size_t> output;
  Scope* scope = nullptr;
};

/// What a script says that a name is.
struct Meaning {
  enum class Role : std::uint8_t {
    kPhrase,   ///< written out wherever it is used
    kGiven,    ///< a constant, which keeps its name
    kUnknown,  ///< or a vector of them
    kRoutine,
  };

  std::string_view name;
  Role role;
  TextRange line;
  std::vector<Phrase> items;  ///< one, unless it is a list that was filled place by place
  ScriptFunction routine;
  std::string spelling;                                         ///< of an unknown
  std::vector<std::pair<std::string, std::string>> components;  ///< of a vector: each index, and its name
  bool isUsed = false;
};

struct Scope {
  Scope* outer = nullptr;
  std::list<Meaning> meanings;

  Meaning* own(std::string_view name);
  Meaning* find(std::string_view name);
};

/// The names of a script, and what its phrases come to. Nothing is run: a name is assigned once, so it stands
/// for one phrase throughout.
class Meanings {
 public:
  explicit Meanings(const Source& source) : source_(source), global_(newScope(nullptr)) {}

  Scope& global() { return *global_; }
  Meaning& define(Scope& scope, std::size_t name, Meaning::Role role, TextRange line);
  /// `name = phrase`, `a, b = 1, 2` or `F[0] = phrase`. False if the line has no such form.
  bool assign(TextRange line, Scope& scope);
  /// The place of the sign in a line that may assign something; else the line's end.
  std::size_t assignmentSign(TextRange line) const;

  /// Follows names, brackets that only group, and calls of the script's own functions.
  Phrase resolved(Phrase phrase);
  Meaning* meaningOf(Phrase name) const;
  std::optional<std::vector<Phrase>> listOf(Phrase phrase);
  std::vector<Phrase> flattened(Phrase phrase);  ///< the phrase itself, if it is no list
  std::optional<ScriptFunction> routineOf(Phrase phrase);
  Phrase called(const ScriptFunction& routine, const std::vector<Phrase>& arguments, TextRange place);
  std::vector<Phrase> argumentsAt(std::size_t opening, Scope* scope) const;
  /// The lexeme as an unknown, whatever else it means outside.
  Phrase asUnknown(std::size_t name, const std::string& spelling);
  /// The name of one unknown of a vector, which is `preferred` the first time.
  std::string component(Meaning& vector, std::string_view index, std::string_view preferred = {});
  /// The item of a list at a place that is written as a number.
  Phrase itemAt(const std::vector<Phrase>& list, std::size_t opening) const;
  bool isConstant(Phrase phrase);

  bool decimalCommas = false;

  /// Counts a level of recursion for as long as it lives.
  class Descent {
   public:
    Descent(Meanings& meanings, TextRange place);
    Descent(const Descent&) = delete;
    Descent& operator=(const Descent&) = delete;
    ~Descent() { --meanings_.depth_; }

   private:
    Meanings& meanings_;
  };

 private:
  Scope* newScope(Scope* outer) { return &scopes_.emplace_back(Scope{outer}); }
  std::optional<ScriptFunction> lambdaOf(Phrase phrase) const;
  std::vector<std::size_t> parametersIn(TextRange range) const;
  void assignOne(std::size_t name, Phrase value, TextRange line);
  void assignEach(const std::vector<TextRange>& names, Phrase value, TextRange line);
  bool assignPlace(TextRange target, Phrase value, TextRange line);
  std::optional<std::vector<Phrase>> comprehension(Phrase inside);
  Meaning* vectorOf(Phrase phrase);

  const Source& source_;
  std::list<Scope> scopes_;
  Scope* global_;
  int depth_ = 0;
};

constexpr std::string_view kNamedConstants = " pi Pi \xAF inf Inf Infinity oo ";
/// Calls that only present or convert their argument.
constexpr std::string_view kWrappers =
    " N S sym sympify float Float double vpa evalf mpf simplify Simplify FullSimplify nsimplify expand "
    "Expand "
    "Evaluate Rationalize array asarray Matrix list tuple Integer ";

}  // namespace racine::syntax
