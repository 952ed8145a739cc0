#pragma once

#include <list>
#include <optional>
#include <string_view>
#include <vector>

#include "expression/problem.hpp"

namespace racine {

/// One way for an equation to hold: all of these do.
struct Case {
  std::vector<Equation> equations;
  std::vector<Condition> conditions;
  /// If there is one, the first equation holds give or take a whole multiple of it.
  std::optional<Expression> period;
  int power = 1;  ///< what a multiplicity in this case is multiplied by; 0 if that is not known
};

/// What a rule makes of an equation. Wherever that is defined, it holds exactly where some case does. A case
/// may be defined in more places, so the caller keeps the domain.
struct Rewriting {
  std::string_view rule;
  std::vector<Case> cases;
};

/// A case, the rule that was applied to it, and what became of each case of that.
struct Record {
  Case given;
  std::string_view rule;  ///< empty if no rule applied
  std::list<Record> cases;
};

// Both take a null record, for when none is kept.
inline Record* addCase(Record* record, const Case& given) {
  return record == nullptr ? nullptr : &record->cases.emplace_back(Record{given});
}
/// Starts the record afresh, since a rule that was tried before may have come to nothing.
inline void noteRule(Record* record, std::string_view rule) {
  if (record == nullptr) return;
  record->rule = rule;
  record->cases.clear();
}

}  // namespace racine
