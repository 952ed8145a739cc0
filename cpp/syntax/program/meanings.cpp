#include "syntax/program/meanings.hpp"

#include "data/ranges.hpp"
#include "number/budget.hpp"
#include "syntax/limits.hpp"
#include "syntax/vocabulary.hpp"

namespace racine::syntax {

using enum Lexeme::Form;
using enum Meaning::Role;

Meaning* Scope::own(std::string_view name) {
  for (Meaning& meaning : meanings) {
    charge(5);
    if (meaning.name == name) return &meaning;
  }
  return nullptr;
}

Meaning* Scope::find(std::string_view name) {
  Meaning* meaning = own(name);
  return meaning == nullptr && outer != nullptr ? outer->find(name) : meaning;
}

Meanings::Descent::Descent(Meanings& meanings, TextRange place) : meanings_(meanings) {
  charge(200);
  if (++meanings.depth_ > kMaxNesting) meanings.source_.fail(fault::kNestingLimit, place);
}

Meaning& Meanings::define(Scope& scope, std::size_t name, Meaning::Role role, TextRange line) {
  // A parameter is written x_ in Mathematica.
  std::string_view word = source_.word(name);
  if (word.size() > 1 && isOneOf(word.back(), "_!")) word.remove_suffix(1);
  if (scope.own(word) != nullptr) source_.fail(fault::kReassigned, {name, name + 1});
  return scope.meanings.emplace_back(
      Meaning{.name = word, .role = role, .line = line, .spelling = std::string(word)});
}

Meaning* Meanings::meaningOf(Phrase name) const {
  const bool isPlain = source_.isName(name.range) && !source_.isQualified(name.range.begin);
  return isPlain ? name.scope->find(source_.word(name.range.begin)) : nullptr;
}

std::size_t Meanings::assignmentSign(TextRange line) const {
  if (source_.is(line.begin + 1, ":") && line.begin + 2 < line.end) return line.begin + 1;
  const std::size_t sign = source_.find(line, " = := == < > <= >= ");
  return source_.isIn(sign, " = := ") && sign + 1 < line.end ? sign : line.end;
}

std::vector<std::size_t> Meanings::parametersIn(TextRange range) const {
  std::vector<std::size_t> names;
  for (const TextRange parameter :
       source_.commaSeparated(source_.isBracket(range) ? source_.inside(range.begin) : range)) {
    // A type or a test may follow the name.
    if (!source_.is(parameter.begin, kName) ||
        (!source_.isName(parameter) && !source_.isIn(parameter.begin + 1, " : ? ")))
      return {};
    names.push_back(parameter.begin);
  }
  return names;
}

std::optional<ScriptFunction> Meanings::lambdaOf(Phrase phrase) const {
  const auto [begin, end] = phrase.range;
  TextRange parameters{begin, source_.after(begin)};
  std::size_t body = parameters.end + 1;
  if (source_.is(begin, "lambda") && source_.holds(phrase.range, " : ")) {
    parameters = {begin + 1, source_.find(phrase.range, " : ")};
    body = parameters.end + 1;
  } else if (source_.is(begin, "@") && source_.is(begin + 1, kOpening)) {
    parameters = {begin + 1, body = source_.after(begin + 1)};
  } else if (!source_.is(parameters.end, "->")) {
    return std::nullopt;
  }
  ScriptFunction routine{parametersIn(parameters), {{body, end}}, {}, phrase.scope};
  return routine.parameters.empty() || body >= end ? std::nullopt : std::optional(routine);
}

bool Meanings::assign(TextRange line, Scope& scope) {
  const std::size_t sign = assignmentSign(line);
  if (sign == line.end) return false;
  const TextRange target{line.begin, sign};
  const Phrase value{{sign + 1, line.end}, &scope};
  if (source_.isName(target)) return assignOne(line.begin, value, line), true;
  if (source_.isCall(target)) {
    if (assignPlace(target, value, line)) return true;
    const std::vector<std::size_t> parameters = parametersIn({line.begin + 1, sign});
    if (parameters.empty()) return false;
    define(scope, line.begin, kRoutine, line).routine = {parameters, {value.range}, {}, &scope};
    return true;
  }
  const std::vector<TextRange> names =
      source_.isBracket(target) ? source_.items(line.begin, false) : source_.commaSeparated(target);
  if (names.size() < 2 || !allOf(names, [&](TextRange name) { return source_.isName(name); })) return false;
  return assignEach(names, value, line), true;
}

void Meanings::assignOne(std::size_t name, Phrase value, TextRange line) {
  const TextRange range = value.range;
  Meaning& meaning = define(*value.scope, name, kPhrase, line);
  if (const std::optional<ScriptFunction> lambda = lambdaOf(value)) {
    meaning.role = kRoutine;
    meaning.routine = *lambda;
    return;
  }
  // An empty array is there to be filled place by place.
  if (source_.isCall(range) && source_.isIn(range.begin, " zeros empty zeros_like empty_like ")) return;
  meaning.items = {value};
  // x = p[0] gives its name to that unknown.
  Meaning* vector =
      source_.isCall(range) && range.end == range.begin + 4 && source_.is(range.begin + 2, kNumber)
          ? vectorOf({{range.begin, range.begin + 1}, value.scope})
          : nullptr;
  if (vector == nullptr) return;
  meaning.role = kUnknown;
  meaning.spelling = component(*vector, source_.word(range.begin + 2), meaning.name);
}

void Meanings::assignEach(const std::vector<TextRange>& names, Phrase value, TextRange line) {
  if (Meaning* vector = vectorOf(value)) {
    for (std::size_t k = 0; k < names.size(); ++k) {
      Meaning& meaning = define(*value.scope, names[k].begin, kUnknown, line);
      meaning.spelling =
          component(*vector, std::to_string(source_.dialect.isPython ? k : k + 1), meaning.name);
    }
    return;
  }
  const std::vector<Phrase> values = listOf(value).value_or(std::vector<Phrase>());
  if (values.size() != names.size()) source_.fail(fault::kLine, line);
  for (std::size_t k = 0; k < names.size(); ++k)
    define(*value.scope, names[k].begin, kPhrase, line).items = {values[k]};
}

/// The places of a list must be filled in order.
bool Meanings::assignPlace(TextRange target, Phrase value, TextRange line) {
  if (!source_.is(target.begin + 2, kNumber)) return false;
  Meaning* list = value.scope->own(source_.word(target.begin));
  if (list == nullptr) list = &define(*value.scope, target.begin, kPhrase, line);
  const std::string next = std::to_string(list->items.size() + (source_.dialect.isPython ? 0 : 1));
  const bool isColumn = target.end == target.begin + 6 && source_.is(target.begin + 4, "1");
  if (list->role != kPhrase || !source_.is(target.begin + 2, next) ||
      (target.end != target.begin + 4 && !isColumn))
    source_.fail(fault::kLine, line);
  list->items.push_back(value);
  return true;
}

Meaning* Meanings::vectorOf(Phrase phrase) {
  Meaning* meaning = meaningOf(resolved(phrase));
  return meaning != nullptr && meaning->role == kUnknown ? meaning : nullptr;
}

std::string Meanings::component(Meaning& vector, std::string_view index, std::string_view preferred) {
  for (const auto& [known, name] : vector.components) {
    if (known == index) return name;
  }
  const bool isTaken = anyOf(vector.components, [&](const auto& other) { return other.second == preferred; });
  const std::string name =
      preferred.empty() || isTaken ? vector.spelling + std::string(index) : std::string(preferred);
  return vector.components.emplace_back(index, name).second;
}

Phrase Meanings::asUnknown(std::size_t name, const std::string& spelling) {
  Scope* scope = newScope(nullptr);
  Meaning& meaning = define(*scope, name, kUnknown, {name, name + 1});
  meaning.name = source_.word(name);
  if (!spelling.empty()) meaning.spelling = spelling;
  return {{name, name + 1}, scope};
}

std::vector<Phrase> Meanings::argumentsAt(std::size_t opening, Scope* scope) const {
  return racine::listOf(source_.commaSeparated(source_.inside(opening), decimalCommas), [&](TextRange range) {
    return Phrase{range, scope};
  });
}

Phrase Meanings::called(const ScriptFunction& routine, const std::vector<Phrase>& arguments,
                        TextRange place) {
  const Descent descent(*this, place);
  if (arguments.size() != routine.parameters.size()) {
    const auto names =
        racine::listOf(routine.parameters, [&](std::size_t name) { return inUtf8(source_.word(name)); });
    source_.fail(fault::kArguments, place, "f(" + joined(names) + ")");
  }
  Scope* scope = newScope(routine.scope);
  for (std::size_t k = 0; k < arguments.size(); ++k)
    define(*scope, routine.parameters[k], kPhrase, place).items = {arguments[k]};
  const std::size_t assignments = routine.lines.size() - (routine.output ? 0 : 1);
  for (std::size_t k = 0; k < assignments; ++k) {
    if (!assign(routine.lines[k], *scope)) source_.fail(fault::kLine, routine.lines[k]);
  }
  if (!routine.output) return {routine.lines.back(), scope};
  const TextRange output{*routine.output, *routine.output + 1};
  if (scope->own(source_.word(output.begin)) == nullptr) source_.fail(fault::kLine, output);
  return {output, scope};
}

Phrase Meanings::resolved(Phrase phrase) {
  const Descent descent(*this, phrase.range);
  const auto [begin, end] = phrase.range;
  Meaning* meaning = meaningOf({{begin, begin + 1}, phrase.scope});
  if (source_.isName(phrase.range) && meaning != nullptr && meaning->role == kPhrase &&
      meaning->items.size() == 1) {
    meaning->isUsed = true;
    return resolved(meaning->items[0]);
  }
  const bool isCall = source_.isCall(phrase.range);
  if (const auto routine = isCall ? routineOf({{begin, begin + 1}, phrase.scope}) : std::nullopt)
    return resolved(called(*routine, argumentsAt(begin + 1, phrase.scope), phrase.range));
  const bool isWrapped =
      isCall && meaning == nullptr && source_.isIn(begin, kWrappers) && source_.dialect.isScript;
  if (!isWrapped && !(source_.isBracket(phrase.range) && source_.is(begin, "("))) return phrase;
  const TextRange inside = source_.inside(isWrapped ? begin + 1 : begin);
  return source_.holds(inside, " , ; for ") ? phrase : resolved({inside, phrase.scope});
}

std::optional<ScriptFunction> Meanings::routineOf(Phrase phrase) {
  phrase = resolved(phrase);
  const std::size_t first = phrase.range.begin;
  // MATLAB passes a function as @name, and Julia may name one f!.
  const bool isHandle = phrase.range.end == first + 1 && source_.word(first).starts_with('@');
  const bool isMarked = phrase.range.end == first + 2 && source_.is(first + 1, "!");
  Meaning* meaning = isHandle || isMarked ? phrase.scope->find(source_.word(first).substr(isHandle ? 1 : 0))
                                          : meaningOf(phrase);
  if (meaning == nullptr || meaning->role != kRoutine) return lambdaOf(phrase);
  meaning->isUsed = true;
  return meaning->routine;
}

/// `term for name in list`, where the list is one of the script's own.
std::optional<std::vector<Phrase>> Meanings::comprehension(Phrase inside) {
  const std::size_t loop = source_.find(inside.range, " for ");
  const std::size_t in = source_.find({loop, inside.range.end}, " in ");
  if (in == inside.range.end) return std::nullopt;
  const std::vector<std::size_t> names = parametersIn({loop + 1, in});
  const TextRange over{in + 1, inside.range.end};
  const bool isNumbered = source_.isCall(over) && source_.is(over.begin, "enumerate");
  const auto list = listOf({isNumbered ? source_.inside(over.begin + 1) : over, inside.scope});
  if (!list || names.size() != (isNumbered ? 2 : 1)) return std::nullopt;
  std::vector<Phrase> terms;
  for (const Phrase& item : *list) {
    Scope* scope = newScope(inside.scope);
    define(*scope, names.back(), kPhrase, over).items = {item};
    if (isNumbered)
      define(*scope, names[0], kUnknown, over).spelling =
          std::to_string(terms.size() + (source_.dialect.isPython ? 0 : 1));
    terms.push_back({{inside.range.begin, loop}, scope});
  }
  return terms;
}

std::optional<std::vector<Phrase>> Meanings::listOf(Phrase phrase) {
  const Descent descent(*this, phrase.range);
  phrase = resolved(phrase);
  const TextRange range = phrase.range;
  if (Meaning* meaning = meaningOf(phrase); meaning != nullptr && meaning->role == kPhrase) {
    meaning->isUsed = true;
    return meaning->items;
  }
  const auto inScope = [&](TextRange item) { return Phrase{item, phrase.scope}; };
  if (source_.holds(range, " for ")) return comprehension(phrase);
  if (!source_.isBracket(range)) {
    const std::vector<TextRange> parts = source_.commaSeparated(range, decimalCommas);
    return parts.size() > 1 ? std::optional(racine::listOf(parts, inScope)) : std::nullopt;
  }
  if (source_.holds(source_.inside(range.begin), " for "))
    return comprehension({source_.inside(range.begin), phrase.scope});
  return racine::listOf(source_.items(range.begin, decimalCommas), inScope);
}

std::vector<Phrase> Meanings::flattened(Phrase phrase) {
  const Descent descent(*this, phrase.range);
  const auto list = listOf(phrase);
  if (!list) return {phrase};
  std::vector<Phrase> items;
  for (const Phrase& item : *list) append(items, flattened(item));
  return items;
}

Phrase Meanings::itemAt(const std::vector<Phrase>& list, std::size_t opening) const {
  TextRange index = source_.inside(opening);
  if (source_.isBracket(index)) index = source_.inside(index.begin);
  for (std::size_t k = 0; k < list.size() && index.end == index.begin + 1; ++k) {
    if (source_.is(index.begin, std::to_string(source_.dialect.isPython ? k : k + 1))) return list[k];
  }
  source_.fail(fault::kListIndex, {opening - 1, source_.after(opening)});
}

bool Meanings::isConstant(Phrase phrase) {
  const Descent descent(*this, phrase.range);
  for (std::size_t index = phrase.range.begin; index < phrase.range.end; ++index) {
    if (source_.word(index).starts_with('@')) return false;
    if (!source_.is(index, kName) || source_.isQualified(index)) continue;
    const Meaning* meaning = meaningOf({{index, index + 1}, phrase.scope});
    const bool isCalled =
        source_.is(index + 1, kOpening) && (source_.word(index).size() > 1 || source_.isIn(index, kWrappers));
    const bool isFixed = meaning == nullptr
                             ? isCalled || source_.is(index, "e") || source_.isIn(index, kNamedConstants)
                             : meaning->role == kGiven ||
                                   (meaning->role == kPhrase &&
                                    allOf(meaning->items, [&](Phrase item) { return isConstant(item); }));
    if (!isFixed) return false;
  }
  return true;
}

}  // namespace racine::syntax
