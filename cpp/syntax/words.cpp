#include "syntax/words.hpp"

#include <algorithm>

#include "data/ranges.hpp"
#include "functions/table.hpp"
#include "number/budget.hpp"
#include "syntax/names.hpp"
#include "syntax/vocabulary.hpp"

namespace racine::syntax {
namespace {

constexpr std::size_t kLongestName = 11;
constexpr std::size_t kLongestWord = 64;
constexpr std::size_t kLongestSubscript = 32;

struct Keyword {
  std::string_view word;
  Kind kind;
};
// clang-format off
constexpr Keyword kKeywords[] = {
    {"in", Kind::kIn}, {"dans", Kind::kIn}, {"inf", Kind::kInfinity}, {"infinity", Kind::kInfinity},
    {"oo", Kind::kInfinity}, {"and", Kind::kAnd}, {"where", Kind::kAnd}, {"with", Kind::kAnd},
    {"when", Kind::kAnd}, {"if", Kind::kAnd}, {"avec", Kind::kAnd}, {"for", Kind::kFor}, {"pour", Kind::kFor},
    {"solve", Kind::kSolve}, {"nsolve", Kind::kSolve}, {"roots", Kind::kSolve}, {"of", Kind::kTimes},
    {"deg", Kind::kDegreeSign}, {"degrees", Kind::kDegreeSign},
};
// clang-format on

}  // namespace

const std::vector<WordReader::Piece>& WordReader::read(std::size_t begin) {
  pieces_.clear();
  const TextRange word{begin, isLatin(text_[begin]) ? text_.skip(begin, isLatin) : begin + 1};
  if (word.end - begin > kLongestWord) refuse(word);
  if (const auto function = word.end == begin + 1 ? letterAsFunction(begin) : std::nullopt) {
    pieces_.push_back({Kind::kFunction, word, *function});
  } else if (word.end == begin + 1) {
    pieces_.push_back(letterAt(begin));
    trusted_.set(std::uint8_t(text_[begin]));
  } else if (readQualified(begin)) {
    return pieces_;
  } else if (!readWhole(word)) {
    split(word);
    weigh(word);
  }
  Piece& last = pieces_.back();
  if (last.kind == Kind::kFunction) readLogarithmDigits(last);
  const bool isPi = last.kind == Kind::kConstant && Operation(last.detail) == Operation::kPi;
  if (last.kind == Kind::kUnknown || (last.kind == Kind::kConstant && !isPi)) readSubscript(last);
  const char letter = last.kind == Kind::kUnknown && word.end == last.range.end ? char(last.detail) : '\0';
  if (text_[word.end] == '(' && letter == greekByte(U'ζ'))
    diagnostics_.fail(fault::kUnsupported, text_.origin(word));
  return pieces_;
}

/// Whether a bracket comes next, with one of these characters at its own level.
bool WordReader::bracketHolds(std::size_t index, bool (*test)(const Text&, std::size_t)) const {
  if (!bracketFollows(index)) return false;
  int depth = 0;
  // LaTeX may set braces around the bracket.
  index = text_.skipSpaces(index);
  if (text_.has("{(", index)) ++index;
  for (; index < text_.size(); ++index) {
    charge(5);
    depth += int(isOneOf(text_[index], "([{")) - int(isOneOf(text_[index], ")]}"));
    if (depth == 0) break;
    if (depth == 1 && test(text_, index)) return true;
  }
  return false;
}

/// Γ(x) and J_0(x). As I_0 (1 - x) and K_1(x - 2) are usually products, those letters take no sum.
std::optional<std::uint8_t> WordReader::letterAsFunction(std::size_t index) const {
  const char letter = text_[index];
  if (letter != greekByte(U'Γ') && !(isOneOf(letter, "JYIK") && text_[index + 1] == '_')) return std::nullopt;
  const std::size_t end = identifierEnd(text_, index);
  const Lexicon::Traits traits = lexicon_[text_.view({index, end})];
  if (traits.isAssigned || traits.isName || traits.isQuantity) return std::nullopt;
  if (!isLatin(letter)) return end == index + 1 && bracketFollows(end) ? findFunction("gamma") : std::nullopt;
  const std::size_t digits = index + (text_[index + 2] == '{' ? 3 : 2);
  const bool isNumbered = isDigit(text_[digits]) && text_.skip(digits, isDigit) + (digits - index - 2) == end;
  const auto isSign = [](const Text& text, std::size_t at) { return isOneOf(text[at], "+-"); };
  if (!isNumbered || (text_[end] != '(' && !text_.has("{(", end)) ||
      (letter != 'J' && bracketHolds(end, isSign)))
    return std::nullopt;
  return findFunction(std::string("bessel") + lowerCase(letter));
}

/// Whether a word that could be a product of letters, or a Greek letter, is a call.
bool WordReader::isCalled(const FunctionWord& function, TextRange name, TextRange word) const {
  if (name.end != word.end) return false;
  const bool isWhole = name.begin == word.begin;
  if (!isWhole && text_[name.end] != '(') return false;
  const bool isGreek = greekLetter(function.name) != 0;
  if (isGreek && lexicon_[text_.view(name)].isAssigned) return false;
  if (function.pair != nullptr || function.needsOrder()) {
    const auto separates = [](const Text& text, std::size_t at) { return isOneOf(text[at], ",;"); };
    // In beta(x - 0,5) the comma is a decimal one, and in beta(2,3) it is not.
    const auto plainlySeparates = [](const Text& text, std::size_t at) {
      if (text[at] != ',' || !isDigit(text[at - 1]) || !isDigit(text[at + 1])) return isOneOf(text[at], ",;");
      std::size_t start = at - 1;
      while (isDigit(text[start]) || text[start] == '.') --start;
      return isOneOf(text[start], "([") &&
             isOneOf(text[text.skip(at + 1, [](char c) { return isDigit(c) || c == '.'; })], ")]");
    };
    if (isGreek || function.name.size() == 2) return isWhole && bracketHolds(name.end, plainlySeparates);
    if (!isWhole || isAmong(function.name, " comb choose ncr ")) return bracketHolds(name.end, separates);
  }
  if (isGreek) return isOneOf(text_[name.end], "([");
  if (!isWhole) return true;
  if (function.form >= CallForm::kSeries) return bracketFollows(name.end) || text_.has("_{", name.end);
  const std::size_t next = text_.skipSpaces(name.end);
  const bool takesOrder = function.family != nullptr || function.head == kLambertW;
  const bool isSpecial = function.head.function != nullptr && !function.head.function->overComplex;
  if (isSpecial && isOneOf(text_[next], "^|\xC0\xC1\xC2\xC5")) return true;
  if (function.name == "mod" && text_.has(" -", name.end) && text_[name.end + 2] != ' ') return true;
  return argumentFollows(name.end) || (takesOrder && text_[next] == '_');
}

std::string WordReader::lowered(TextRange range) const {
  std::string word(text_.view(range));
  for (char& c : word) c = lowerCase(c);
  return word;
}

bool WordReader::bracketFollows(std::size_t index) const {
  return isOneOf(text_[text_.skipSpaces(index)], "([{");
}

bool WordReader::argumentFollows(std::size_t index) const {
  return bracketFollows(index) || (text_[index] == ' ' && isAlphanumeric(text_[text_.skipSpaces(index)]));
}

/// np.sin, Math.PI, scipy.special.erf, std::exp
std::size_t qualifiedEnd(const Text& text, std::size_t begin) {
  std::size_t end = text.skip(begin, isLatin);
  const std::size_t next = end + (text.has("::", end) ? 2 : text[end] == '.' ? 1 : 0);
  if (next == end || !isLatin(text[next]) || !isModule(text.view({begin, end}))) return begin;
  end = qualifiedEnd(text, next);
  return end > next ? end : text.skip(next, [](char c) { return isAlphanumeric(c) || c == '_'; });
}

bool WordReader::readQualified(std::size_t begin) {
  const TextRange whole{begin, qualifiedEnd(text_, begin)};
  if (whole.end == begin) return false;
  const std::string path = lowered(whole);
  const std::string name = path.substr(path.find_last_of(".:") + 1);
  if (const auto function = findQualifiedFunction(path)) {
    pieces_.push_back({Kind::kFunction, whole, *function});
  } else if (name == "pi" || name == "e") {
    pieces_.push_back({Kind::kConstant, whole, std::uint8_t(name == "e" ? Operation::kE : Operation::kPi)});
  } else if (name == "inf" || name == "oo" || name == "roots" || name == "solve") {
    pieces_.push_back({name.size() <= 3 ? Kind::kInfinity : Kind::kSolve, whole});
  } else {
    diagnostics_.fail(fault::kUnsupported, text_.origin(whole));
  }
  return true;
}

bool WordReader::readWhole(TextRange word) {
  charge(100);
  const std::string name = lowered(word);
  const TextRange withDigits{word.begin, text_.skip(word.end, isAlphanumeric)};
  if (isUnsupportedFunction(name) && (argumentFollows(word.end) || !findFunction(name.substr(0, 3)))) {
    if (name == "sind" || name == "cosd" || name == "tand") refuse(word);
    diagnostics_.fail(fault::kUnsupported, text_.origin(word));
  }
  if (withDigits.end > word.end && bracketFollows(withDigits.end) &&
      isUnsupportedFunction(lowered(withDigits))) {
    diagnostics_.fail(fault::kUnsupported, text_.origin(withDigits));
  }
  if (withDigits.end > word.end && bracketFollows(withDigits.end)) {  // atan2
    const auto function = findFunction(lowered(withDigits));
    if (function && functionWords()[*function].weak)
      return pieces_.push_back({Kind::kFunction, withDigits, *function}), true;
  }
  const bool standsAlone = text_[word.begin - 1] == ' ' && argumentFollows(word.end);
  if (name == "or" || (name == "ou" && standsAlone)) pieces_.push_back({Kind::kOr, word});
  if ((text_.view(word) == "In" && text_[word.end] == '(') || name == "is") refuse(word);
  const bool overDifferential = text_[word.begin - 1] == '/' || text_.has("}{", word.begin - 2);
  if (overDifferential && (name == "dx" || name == "dt"))
    diagnostics_.fail(fault::kDerivative, text_.origin(word));
  if (name == "et" && standsAlone && isAlphanumeric(text_[word.begin - 2]))
    pieces_.push_back({Kind::kAnd, word});
  for (const Keyword& keyword : kKeywords) {
    if (keyword.word == name) pieces_.push_back({keyword.kind, word});
  }
  return !pieces_.empty();
}

void WordReader::split(TextRange word) {
  for (std::size_t begin = word.begin; begin < word.end; begin = pieces_.back().range.end) {
    pieces_.push_back(pieceAt(begin, word));
  }
  const std::string_view typed = text_.view(word);
  if (typed == "xi") diagnostics_.note(remark::kName, text_.origin(word), "x*i");
  if (typed == "mu" || typed == "nu")
    diagnostics_.note(remark::kName, text_.origin(word), typed == "mu" ? "μ" : "ν");
  if (typed == "lg" && pieces_.size() == 1)
    diagnostics_.note(remark::kLogarithmBase, text_.origin(word), "10");
}

/// The longest name that begins here, or else one letter.
WordReader::Piece WordReader::pieceAt(std::size_t begin, TextRange word) const {
  for (std::size_t end = std::min(word.end, begin + kLongestName); end > begin + 1; --end) {
    charge(100);
    const TextRange range{begin, end};
    const std::string name = lowered(range);
    if (name == "pi") return {Kind::kConstant, range, std::uint8_t(Operation::kPi)};
    if (const auto function = findFunction(name)) {
      const FunctionWord& found = functionWords()[*function];
      if (!found.weak || isCalled(found, range, word)) return {Kind::kFunction, range, *function};
    }
    // A short Greek name inside a word is more likely a product of letters.
    const bool alone = end == word.end && (begin == word.begin || pieces_.back().kind == Kind::kFunction);
    const char letter = greekLetter(isCapital(text_[begin + 1]) ? name : text_.view(range));
    if (letter != 0 && name != "xi" && (alone || name.size() > 3))
      return {Kind::kUnknown, range, std::uint8_t(letter)};
  }
  return letterAt(begin);
}

WordReader::Piece WordReader::letterAt(std::size_t index) const {
  const char letter = text_[index];
  const TextRange range{index, index + 1};
  if (letter == 'e') return {Kind::kConstant, range, std::uint8_t(Operation::kE)};
  if (letter == 'i') return {Kind::kConstant, range, std::uint8_t(Operation::kImaginaryUnit)};
  if (letter == greekByte(U'π')) return {Kind::kConstant, range, std::uint8_t(Operation::kPi)};
  return {Kind::kUnknown, range, std::uint8_t(letter)};
}

/// The digits of log2 and log10 belong to the name when an argument follows them.
void WordReader::readLogarithmDigits(Piece& logarithm) {
  if (functionWords()[logarithm.detail].form != CallForm::kLogarithm) return;
  const TextRange digits{logarithm.range.end, text_.skip(logarithm.range.end, isDigit)};
  const std::string_view base = text_.view(digits);
  if (base != "2" && base != "10") return;
  const char next = text_[text_.skipSpaces(digits.end)];
  if (!isAlphanumeric(next) && !isOneOf(next, "([{|^\xC0\xC1\xC2\xC5")) return;
  logarithm.range.end = digits.end;
  logarithm.detail = *findFunction("log" + std::string(base));
  if (isLetter(text_[digits.end]))
    diagnostics_.note(remark::kLogarithmBase, text_.origin(logarithm.range), base);
}

void WordReader::readSubscript(Piece& letter) const {
  std::size_t end = text_.skip(letter.range.end, isDigit);
  if (end == letter.range.end) {
    if (text_[end] != '_') return;
    const bool braced = text_[end + 1] == '{' || text_[end + 1] == '(';
    const char closing = text_[end + 1] == '{' ? '}' : ')';
    const std::size_t first = text_.skipSpaces(end + (braced ? 2 : 1));
    end = text_.skip(first, !braced && isDigit(text_[first]) ? isDigit : isAlphanumeric);
    // Printed bare, x_{1a} would read back as x1*a.
    const bool sound = end > first && (!isDigit(text_[first]) || text_.skip(first, isDigit) == end);
    if (braced) end = text_.skipSpaces(end) + 1;
    if (!sound || (braced && text_[end - 1] != closing)) {
      diagnostics_.fail(fault::kSubscript, text_.origin({letter.range.begin, end}));
    }
  }
  if (end - letter.range.end > kLongestSubscript) {
    diagnostics_.fail(fault::kSubscript, text_.origin({letter.range.begin, end}));
  }
  if (letter.kind == Kind::kConstant)
    letter = {Kind::kUnknown, letter.range, std::uint8_t(text_[letter.range.begin])};
  letter.range.end = end;
}

void WordReader::weigh(TextRange word) {
  std::string loose;
  LetterSet letters;
  for (const Piece& piece : pieces_) {
    if (piece.range.end > piece.range.begin + 1) continue;
    loose += text_[piece.range.begin];
    letters.set(std::uint8_t(loose.back()));
  }
  if (loose.empty()) return;
  if (!isDoubtful(word, loose)) {
    trusted_ |= letters;
    return;
  }
  const bool callsMisspelling = bracketFollows(word.end) && !nearestFunction(lowered(word)).empty() &&
                                (loose.size() == pieces_.size() ? loose.size() > 2 : loose == "e");
  if (callsMisspelling) refuse(word);
  if (doubts_.empty() || doubts_.back().letters != letters) doubts_.push_back({word, letters});
}

/// `loose` has the letters of the word that belong to no name.
bool WordReader::isDoubtful(TextRange word, const std::string& loose) const {
  const bool endsInFunction = pieces_.back().kind == Kind::kFunction;
  const bool hasFunction = anyOf(pieces_, [](const Piece& piece) { return piece.kind == Kind::kFunction; });
  const auto isNearFunction = [&] { return charge(1500), !nearestFunction(lowered(word)).empty(); };
  if (endsInFunction && loose.size() == 1) return text_[word.begin] == text_[word.begin + 1];
  if (bracketFollows(word.end) && !endsInFunction) return hasFunction || loose.size() > 2 || isNearFunction();
  if (endsInFunction && isNearFunction()) return true;
  // "sine x" and "sqr x", but not "sinx cosx".
  const std::size_t next = text_.skipSpaces(word.end);
  const bool functionIsNext = isLatin(text_[next]) && isLatin(text_[next + 1]);
  if (word.end - word.begin > 2 && argumentFollows(word.end) && !functionIsNext && isNearFunction())
    return true;
  // People write abc in order, and x, y and z in any order.
  if (loose.find_first_not_of("xyz") == loose.npos) return false;
  for (std::size_t index = 2; index < pieces_.size(); ++index) {
    const TextRange three{pieces_[index - 2].range.begin, pieces_[index].range.end};
    const std::string_view run = text_.view(three);
    if (run.size() == 3 && !(run[0] < run[1] && (run[1] < run[2] || run[2] == 'e' || run[2] == 'i')))
      return true;
  }
  return false;
}

void WordReader::settleDoubts() const {
  for (const Doubt& doubt : doubts_) {
    if (!lexicon_.trustsLetters && (doubt.letters & ~trusted_).any()) refuse(doubt.word);
  }
}

Spelt speltOut(const Text& text, TextRange run) {
  charge(1000);
  const Lexicon none;
  Diagnostics silent;
  WordReader reader(text, none, silent);
  Spelt spelt{.isTooLong = run.end - run.begin > kLongestWord};
  const char next = text[text.skipSpaces(run.end)];
  const bool hasOperand = isAlphanumeric(next) || isOneOf(next, "([{|^_.\xC0\xC1\xC2\xC5") ||
                          (next == '-' && text[text.skipSpaces(run.end) + 1] != ' ');
  try {
    for (std::size_t index = run.begin; index < run.end && !spelt.isTooLong;
         index = text.skip(index, [](char c) { return isDigit(c) || isOneOf(c, "_{} "); })) {
      for (const auto& [kind, range, detail] : reader.read(index)) {
        index = range.end;
        spelt.isOneSymbol = range.begin == run.begin && range.end >= run.end;
        spelt.isUnknown = kind == Kind::kUnknown;
        spelt.isKeyword = kind != Kind::kUnknown && kind != Kind::kConstant && kind != Kind::kFunction;
        spelt.isApplied = kind == Kind::kFunction && range.end >= run.end;
        const bool isPi = kind == Kind::kConstant && Operation(detail) == Operation::kPi;
        if (kind == Kind::kFunction || isPi)
          spelt.holdsFunction = true;
        else
          spelt.parts.push_back(text.view(range));
        // Vmax and minutes call nothing.
        const bool needsBracket = kind == Kind::kFunction &&
                                  functionWords()[detail].head.function == nullptr &&
                                  functionWords()[detail].family == nullptr;
        const bool lacksOperand =
            (spelt.isApplied && !hasOperand) || (needsBracket && !reader.bracketFollows(index));
        const bool hasStrayMark = text[index] == '_' && kind != Kind::kFunction;
        spelt.isRefused = spelt.isRefused || (!spelt.isOneSymbol && (lacksOperand || hasStrayMark));
      }
    }
  } catch (const InputError&) {
    spelt = {.isRefused = true};
  }
  spelt.isApplied = spelt.isApplied && !spelt.isRefused;
  spelt.trusted = reader.trusted_;
  for (const auto& doubt : reader.doubts_) spelt.doubted |= doubt.letters;
  const std::string word = reader.lowered(run);
  const bool isApplied =
      reader.bracketFollows(run.end) || (reader.argumentFollows(run.end) && word.size() > 2);
  spelt.isSlip =
      !spelt.isOneSymbol && isApplied && (isUnsupportedFunction(word) || !nearestFunction(word).empty());
  return spelt;
}

void WordReader::refuse(TextRange word) const {
  const TextRange shown{word.begin, std::min(word.end, word.begin + kLongestWord)};
  std::string product;
  for (const char letter : text_.view(shown)) (product += product.empty() ? "" : "*") += letter;
  const std::string_view suggestion = nearestFunction(lowered(shown));
  if (suggestion.empty()) diagnostics_.fail(fault::kUnknownWord, text_.origin(word), product);
  diagnostics_.fail(fault::kMisspelt, text_.origin(word), suggestion, product);
}

}  // namespace racine::syntax
