#include "syntax/names.hpp"

#include <array>

#include "data/ranges.hpp"
#include "number/budget.hpp"
#include "syntax/vocabulary.hpp"
#include "syntax/words.hpp"

namespace racine::syntax {
namespace {

/// How one run of letters is used throughout a text.
struct Usage {
  TextRange first;
  Spelt spelt;  ///< where it is first used
  std::size_t count = 0;
  bool isAssigned = false;
  bool isAssignedNumber = false;
  bool isSought = false;
  bool isDefined = false;  ///< as a function, to judge by the form of the statement
  bool isBesideName = false;
  bool standsAlone = false;               ///< with no bracket after it
  bool hasArgument = false;               ///< a bracket that is no index
  std::vector<std::string_view> indices;  ///< the first two that differ

  bool isValue() const { return !spelt.isKeyword && !spelt.isApplied; }
};

bool isBlank(char c) { return c == ' '; }
bool isSmall(char c) { return isLatin(c) && !isCapital(c); }

/// Goes through the text once, and tallies the uses of each run.
class Tally {
 public:
  Tally(const Text& text, bool takesDifferentials) : text_(text) {
    while (index_ < text_.size()) {
      const char c = text_[index_];
      const auto differential = takesDifferentials ? differentialAt(text_, index_) : std::nullopt;
      if (differential) {
        differentials.push_back("d" + std::string(text_.view(differential->variable)));
        if (differential->operand != 0) differentials.push_back({'d', differential->operand});
        index_ = differential->end;
        follows_ = Follows::kOperator;
      } else {
        isLetter(c) ? readRun() : isDigit(c) ? readNumber() : readSign(c);
      }
    }
  }

  std::map<std::string_view, Usage> usages;
  std::vector<std::string> differentials;  ///< dx and dy, where they are part of a derivative
  bool juxtaposes = false;
  bool hasTimes = false;
  bool hasCode = false;  ///< a sign that only programs use

 private:
  enum class Follows : std::uint8_t { kStart, kOperator, kValue, kName };

  void beginValue() { juxtaposes = juxtaposes || follows_ >= Follows::kValue; }

  void readNumber() {
    if (text_[index_ - 1] != '.') beginValue();
    index_ = text_.skip(index_, [](char c) { return isDigit(c) || c == '_'; });
    if (text_[index_] == '.' && lowerCase(text_[index_ + 1]) == 'e') ++index_;
    const std::size_t exponent = index_ + (isOneOf(text_[index_ + 1], "+-") ? 2 : 1);
    if (lowerCase(text_[index_]) == 'e' && isDigit(text_[exponent])) index_ = text_.skip(exponent, isDigit);
    follows_ = Follows::kValue;
  }

  void readSign(char c) {
    const char next = text_[++index_];
    if (c == ' ' || (c == '\n' && follows_ == Follows::kOperator) || (c == '.' && isDigit(next))) return;
    if (c == '%' && follows_ < Follows::kValue && isLatin(next)) {
      index_ = text_.skip(index_, isLatin);
      follows_ = Follows::kValue;
      return;
    }
    if (c == '(' && follows_ == Follows::kValue) beginValue();
    hasTimes = hasTimes || c == '*';
    hasCode = hasCode || (c == next && isOneOf(c, "*=")) || (c == '.' && isOneOf(next, "*/^"));
    depth_ += int(isOneOf(c, "([{")) - int(isOneOf(c, ")]}"));
    const bool separates = isOneOf(c, ";,\n\xC7") && depth_ <= 0;
    isSeeking_ = isSeeking_ && isOneOf(c, ",\xC7");
    follows_ = separates                       ? Follows::kStart
               : isOneOf(c, ")]}!%|'\xC3\xC6") ? Follows::kValue
                                               : Follows::kOperator;
  }

  Usage& usageOf(TextRange run) {
    Usage*& letter = letters_[std::uint8_t(text_[run.begin])];
    if (run.end == run.begin + 1 && letter != nullptr) return *letter;
    charge(100);
    Usage& usage = usages[text_.view(run)];
    if (usage.count == 0) usage = {run, speltOut(text_, run)};
    if (run.end == run.begin + 1) letter = &usage;
    return usage;
  }

  void readRun() {
    if (const std::size_t end = qualifiedEnd(text_, index_); end > index_) {
      hasCode = true;
      index_ = end;
      follows_ = isOneOf(text_[end], "([") ? Follows::kOperator : Follows::kValue;
      return;
    }
    const TextRange run{index_, identifierEnd(text_, index_)};
    Usage& usage = usageOf(run);
    ++usage.count;
    index_ = run.end;
    const std::size_t next = text_.skip(index_, isBlank);
    if (follows_ == Follows::kStart) readHead(usage, next);
    if (usage.spelt.isKeyword && !usage.isAssigned) {
      isSeeking_ =
          isAmong(text_.view(run), " for pour ") ? depth_ == 0 : isSeeking_ && text_.view(run) == "and";
      follows_ = depth_ == 0 && text_.view(run) != "in" ? Follows::kStart : Follows::kOperator;
      return;
    }
    beginValue();
    usage.isSought =
        usage.isSought || (isSeeking_ && (next == text_.size() || isOneOf(text_[next], ",;:.?\n\xC7") ||
                                          text_.has("and ", next)));
    if (follows_ == Follows::kName) usage.isBesideName = previous_->isBesideName = true;
    const bool opensProse = follows_ == Follows::kStart && next > index_ &&
                            (isOneOf(text_[next], "(|.\xC0\xC2") || isDigit(text_[next]) ||
                             (text_[next] == '-' && text_[next + 1] != ' '));
    usage.isBesideName = usage.isBesideName || opensProse;
    readBracket(usage);
    previous_ = &usage;
    follows_ = usage.isValue() ? Follows::kName : Follows::kOperator;
  }

  /// What follows the first name of a statement.
  void readHead(Usage& usage, std::size_t next) const {
    const auto valueAfter = [&](std::size_t sign) {
      sign += text_[sign] == ':' ? 1 : 0;
      return text_[sign] == '=' ? text_.skip(sign, [](char c) { return c == '=' || c == ' '; }) : 0;
    };
    if (text_[next] == '(') {
      const std::size_t closing =
          text_.skip(next + 1, [](char c) { return isAlphanumeric(c) || isOneOf(c, "_, "); });
      usage.isDefined = usage.isDefined || (text_[closing] == ')' && isLetter(text_[next + 1]) &&
                                            valueAfter(text_.skipSpaces(closing + 1)) > 0);
    }
    const std::size_t value = valueAfter(next);
    // Whoever writes i = sqrt(-1) means the constant.
    if (value == 0 || text_.has("sqrt(-1)", value)) return;
    usage.isAssigned = true;
    const std::size_t end = text_.skip(value, [](char c) { return isDigit(c) || isOneOf(c, ".+-*/^()% "); });
    usage.isAssignedNumber = usage.isAssignedNumber || end == text_.size() || isOneOf(text_[end], ";,\n\xC7");
  }

  void readBracket(Usage& usage) const {
    const char opening = text_[index_];
    if (opening != '(' && opening != '[') {
      usage.standsAlone = usage.standsAlone || opening != '\'';
      return;
    }
    const TextRange inside{index_ + 1, text_.skip(index_ + 1, isDigit)};
    const std::string_view index = text_.view(inside);
    if (index.empty() || !isOneOf(text_[inside.end], ")]"))
      usage.hasArgument = true;
    else if (usage.indices.size() < 2 && !isIn(index, usage.indices))
      usage.indices.push_back(index);
  }

  const Text& text_;
  std::size_t index_ = 0;
  int depth_ = 0;
  Follows follows_ = Follows::kStart;
  bool isSeeking_ = false;  ///< after "for"
  Usage* previous_ = nullptr;
  std::array<Usage*, 256> letters_{};
};

class NameJudge {
 public:
  NameJudge(const Tally& tally, const Naming& naming) : tally_(tally), naming_(naming) {
    for (const auto& [run, usage] : tally.usages) {
      trusted_ |= usage.spelt.trusted;
      if (!usage.spelt.isOneSymbol)
        for (const std::string_view part : usage.spelt.parts) ++sharing_[part];
    }
    // Once one run is a name, the text is not one in which every letter stands for itself.
    for (const auto& [run, usage] : tally.usages) {
      mayBeAllLetters_ = mayBeAllLetters_ && !isWord(usage);
      hasWords_ = hasWords_ || isWord(usage) || (usage.isAssigned && isName(run, usage));
    }
  }

  bool isProgram() const {
    return naming_.isScript || ((naming_.callsSolver || tally_.hasCode) && !tally_.juxtaposes);
  }
  bool isDeclared(std::string_view run) const { return isIn(run, naming_.declared); }

  bool isName(std::string_view run, const Usage& usage) const {
    const Spelt& spelt = usage.spelt;
    if (spelt.isOneSymbol && (spelt.isUnknown || greekLetter(run) != 0)) return false;
    if (isAmong(run, " in or for and ")) return false;
    const bool isLetters = naming_.style == NameStyle::kLetters;
    if (isDeclared(run) && (naming_.isScript || !isLetters)) return true;
    if (isLetters) return false;
    if (usage.isSought && usage.count > 1) return true;
    const bool isGiven = (usage.isAssigned || usage.isDefined) && usage.count > 1;
    if (run.size() == 1)
      return run[0] != greekByte(U'π') && (usage.isAssignedNumber || (usage.isAssigned && isGiven));
    if (spelt.isOneSymbol) return usage.isAssigned && (isGiven || run != "pi");
    if (isRefused(usage)) return isWord(usage);
    if (naming_.style == NameStyle::kWords) return true;
    if (isPlainProduct(run, spelt)) return false;
    if (isGiven && (usage.isAssigned || !spelt.isApplied)) return true;
    if (spelt.isApplied || partsAlone(spelt) == spelt.parts.size()) return false;
    if (isProgram() || usage.indices.size() > 1) return true;
    const bool isSubscripted = run.size() > 2 || (isCapital(run[0]) && isSmall(run[1]));
    if (hasWords_)
      return ((!tally_.juxtaposes || usage.isAssigned) && isSubscripted) ||
             (partsAlone(spelt) == 0 && !spelt.holdsFunction);
    const auto isOwn = [&](std::string_view part) { return sharing_.find(part)->second == 1; };
    return tally_.hasTimes && !tally_.juxtaposes && !spelt.holdsFunction && partsAlone(spelt) == 0 &&
           allOf(spelt.parts, isOwn);
  }

  /// Whether someone may well have meant the other reading.
  bool isInDoubt(std::string_view run, const Usage& usage, bool isTakenAsName) const {
    const Spelt& spelt = usage.spelt;
    if (naming_.style != NameStyle::kAuto || spelt.isOneSymbol || isDeclared(run) || usage.isSought)
      return false;
    if (isTakenAsName)
      return !naming_.isScript && !spelt.holdsFunction && spelt.parts.size() <= 3 &&
             (2 * partsAlone(spelt) >= spelt.parts.size() || mayBeAllLetters_);
    if (isRefused(usage) || spelt.isApplied || isOfCoordinates(spelt)) return false;
    if (usage.isAssigned) return !spelt.holdsFunction || usage.count > 1;
    const bool isCoefficient = run.size() == 2 && isOneOf(run[1], "xyzt") && isSmall(run[0]);
    const bool holdsConstant =
        anyOf(spelt.parts, [](std::string_view part) { return part == "e" || part == "i"; });
    return !isCoefficient && !spelt.holdsFunction && !(holdsConstant && run.size() == 2) &&
           partsAlone(spelt) < spelt.parts.size();
  }

 private:
  bool isRefused(const Usage& usage) const {
    return usage.spelt.isRefused || (usage.spelt.doubted & ~trusted_).any();
  }

  /// A run that cannot be a product, and is neither a slip for a function nor prose.
  bool isWord(const Usage& usage) const {
    if (!isRefused(usage) || usage.spelt.isTooLong) return false;
    if (usage.isAssigned || (usage.isDefined && usage.count > 1)) return true;
    return !usage.spelt.isSlip && (usage.count > 1 || !usage.isBesideName);
  }

  std::size_t partsAlone(const Spelt& spelt) const {
    return thoseOf(spelt.parts, [&](std::string_view part) { return tally_.usages.count(part) > 0; }).size();
  }

  static bool isOfCoordinates(const Spelt& spelt) {
    return allOf(spelt.parts, [](std::string_view part) { return isOneOf(part[0], "xyz") || part == "e"; });
  }

  bool isPlainProduct(std::string_view run, const Spelt& spelt) const {
    return isOfCoordinates(spelt) || (run.size() == 2 && allOf(run, isSmall) && partsAlone(spelt) > 0);
  }

  const Tally& tally_;
  const Naming& naming_;
  LetterSet trusted_;
  std::map<std::string_view, int> sharing_;  ///< how many runs hold each part
  bool hasWords_ = false;
  bool mayBeAllLetters_ = true;
};

Lexicon lexiconOf(const Text& text, const Tally& tally, const Naming& naming, Diagnostics& diagnostics) {
  const NameJudge judge(tally, naming);
  Lexicon lexicon{.trustsLetters = naming.style == NameStyle::kLetters};
  for (const auto& [run, usage] : tally.usages) {
    const bool isName = judge.isName(run, usage);
    const bool mayHaveIndex = (isName || (usage.spelt.isOneSymbol && usage.spelt.isUnknown)) &&
                              !usage.isDefined && !usage.isAssigned;
    const bool isIndexed = mayHaveIndex && (judge.isProgram() ? !usage.indices.empty()
                                                              : usage.indices.size() > 1 &&
                                                                    !usage.standsAlone && !usage.hasArgument);
    const bool isFunction = usage.spelt.isOneSymbol && usage.spelt.isApplied;
    const bool isNotBessel = usage.standsAlone && usage.hasArgument && isOneOf(run[0], "JYIK");
    if (isName || isIndexed || usage.isAssigned || isNotBessel)
      lexicon.entries[run] = {isName, isIndexed, usage.isAssigned, usage.standsAlone || judge.isDeclared(run),
                              isFunction};
    const TextRange place = text.origin(usage.first);
    if (isName && run.size() == 1 && !naming.isScript) diagnostics.note(remark::kNotTheConstant, place);
    if (!judge.isInDoubt(run, usage, isName)) continue;
    std::string product;
    for (const std::string_view part : usage.spelt.parts)
      product += (product.empty() ? "" : "*") + inUtf8(part);
    diagnostics.note(isName ? remark::kAsName : remark::kAsLetters, place, isName ? product : "");
  }
  return lexicon;
}

}  // namespace

std::size_t identifierEnd(const Text& text, std::size_t begin) {
  std::size_t end = text.skip(begin, isAlphanumeric);
  while (text[end] == '_' && isAlphanumeric(text[end + 1])) end = text.skip(end + 1, isAlphanumeric);
  if (!text.has("_{", end)) return end;
  const std::size_t closing = text.skip(end + 2, [](char c) { return isAlphanumeric(c) || c == ' '; });
  return text[closing] == '}' ? closing + 1 : end;
}

Lexicon surveyNames(const Text& text, const Naming& naming, Diagnostics& diagnostics) {
  const Tally tally(text, true);
  // Where dx is a quantity of its own, dy/dx is a quotient.
  if (anyOf(tally.differentials, [&](const std::string& name) {
        return tally.usages.count(name) > 0 || isIn(name, naming.declared);
      }))
    return lexiconOf(text, Tally(text, false), naming, diagnostics);
  Lexicon lexicon = lexiconOf(text, tally, naming, diagnostics);
  lexicon.hasDifferentials = !tally.differentials.empty();
  return lexicon;
}

}  // namespace racine::syntax
