#include "syntax/program/source.hpp"

#include <utility>

#include "data/ranges.hpp"
#include "number/budget.hpp"
#include "syntax/vocabulary.hpp"

namespace racine::syntax {
namespace {

using enum Lexeme::Form;

constexpr std::string_view kLongSigns = " ** == != ~= <= >= <> := -> => && || .. .* ./ .^ // /. ";
constexpr std::string_view kPythonWords = " import def lambda symbols Symbol sage ";
constexpr std::string_view kMatlabWords = " syms vpasolve fzero clc symsum ";

bool isWordCharacter(char c) { return isLetter(c) || isDigit(c) || c == '_'; }

class Lexer {
 public:
  explicit Lexer(Source& source) : source_(source), text_(source.text), lexemes_(source.lexemes) {}

  bool run() {
    guessLanguage();
    while (index_ < text_.size()) {
      charge(20);
      if (!skipBlank() && !step()) return false;
    }
    add(kSign, index_);
    return open_.empty() || isUnpaired(fault::kUnclosed, open_.back());
  }

 private:
  /// What `%` means must be known before the first one is met.
  void guessLanguage() {
    const std::string_view all = text_.view({0, text_.size()});
    const auto has = [&](std::string_view piece) { return all.find(piece) != all.npos; };
    source_.dialect.isPython = has("import ") || has("**");
    source_.dialect.isMatlab = has("@(") || has(".^") || has("syms ") || has("vpasolve") || has("fzero") ||
                               ((has("; % ") || has("\n% ")) && !source_.dialect.isPython);
    source_.dialect.isJulia = all.starts_with("using ") || has("\nusing ");
    source_.dialect.namesCapitals = has("sympy") || has("sage");
  }

  bool isUnpaired(const Fault& fault, std::size_t lexeme) const {
    if (source_.dialect.isScript) source_.fail(fault, {lexeme, lexeme + 1});
    return false;
  }

  bool beginsLine() const { return lexemes_.empty() || gap_ == Spacing::kLine; }
  std::string_view last() const { return lexemes_.empty() ? "" : source_.word(lexemes_.size() - 1); }
  bool followsValue() const { return !beginsLine() && source_.endsValue(lexemes_.size() - 1); }
  std::size_t lineEnd() const {
    return text_.skip(index_, [](char c) { return c != '\n'; });
  }
  std::size_t past(std::string_view closing, std::size_t from) const {
    const std::size_t place = text_.view({0, text_.size()}).find(closing, from);
    if (place == closing.npos) source_.diagnostics.fail(fault::kUnclosed, text_.origin({index_, from}));
    return place + closing.size();
  }

  /// Elsewhere `%` is a percentage, a remainder, a constant or the last result.
  bool isPercentComment() const {
    if (text_[index_] != '%') return false;
    const std::size_t next = text_.skipSpaces(index_ + 1);
    const std::string_view word = text_.view({next, text_.skip(next, isWordCharacter)});
    if (next == index_ + 1 && isAmong(word, " e i pi i1 i2 i3 i4 i5 i6 i7 i8 i9 ")) return false;
    if (beginsLine() || last() == ";") return !isOneOf(text_[next], "/[;") || source_.dialect.isMatlab;
    if (source_.dialect.isMatlab) return true;
    if (!source_.dialect.isPython && gap_ != Spacing::kNone && word.size() > 2 && isLetter(word[0]) &&
        !findFunction(word) && source_.is(lexemes_.size() - 1, kNumber))
      source_.diagnostics.fail(fault::kAmbiguous, text_.origin({index_, next + word.size()}),
                               "%*" + inUtf8(word), "# " + inUtf8(word));
    return false;
  }

  /// The end of a comment or of a mark that continues the line, if one begins here.
  std::size_t commentEnd() {
    if (text_.has("(*", index_) && !isLetter(text_[index_ - 1])) return past("*)", index_ + 2);
    if (text_.has("/*", index_)) return past("*/", index_ + 2);
    if (text_.has("%{\n", index_)) return past("%}", index_ + 2);
    if (text_.has("//", index_) && (beginsLine() || last() == ";")) return lineEnd();
    if (isPercentComment()) {
      source_.dialect.isMatlab = source_.dialect.isMatlab || !source_.dialect.isPython;
      return lineEnd();
    }
    const bool hasDots = text_.has("...", index_) && !isDigit(text_[index_ - 1]);
    const std::size_t next = text_.skipSpaces(index_ + (hasDots ? 3 : 1));
    const bool continues = (hasDots || text_[index_] == '\\') && isOneOf(text_[next], hasDots ? "\n%" : "\n");
    return continues ? text_.skip(lineEnd(), [](char c) { return c == '\n'; }) : index_;
  }

  bool skipBlank() {
    const char c = text_[index_];
    const std::size_t end = c == ' ' || c == '\n' ? index_ + 1 : isOneOf(c, "(/%.\\") ? commentEnd() : index_;
    if (end == index_) return false;
    source_.dialect.isScript = source_.dialect.isScript || (c != ' ' && c != '\n');
    gap_ = c == '\n' || gap_ == Spacing::kLine ? Spacing::kLine : Spacing::kSpace;
    index_ = end;
    return true;
  }

  void add(Lexeme::Form form, std::size_t end, std::size_t word = 0) {
    lexemes_.push_back({{index_, end}, std::max(word, index_), form, gap_, lexemes_.size() + 1});
    index_ = end;
    gap_ = Spacing::kNone;
  }

  bool step() {
    const char c = text_[index_];
    if (isLetter(c) || (c == '_' && !followsValue())) return name(), true;
    if (isDigit(c) || (c == '.' && isDigit(text_[index_ + 1]))) return number(), true;
    if (c == '"' || (c == '\'' && !isPrime())) return string(c), true;
    if (isOneOf(c, "([{")) return open_.push_back(lexemes_.size()), add(kOpening, index_ + 1), true;
    if (isOneOf(c, ")]}")) return close();
    const bool isCommand =
        c == '\\' || ((c == '%' || c == '@') && isLatin(text_[index_ + 1]) && !followsValue());
    const std::size_t end = isCommand ? std::max(text_.skip(index_ + 1, isAlphanumeric), index_ + 2)
                                      : index_ + 1 + isAmong(text_.view({index_, index_ + 2}), kLongSigns);
    add(kSign, std::min(end, text_.size()));
    return true;
  }

  bool isPrime() const { return gap_ == Spacing::kNone && (followsValue() || last() == "'"); }

  void name() {
    std::size_t word = index_, end = text_.skip(index_, isWordCharacter);
    if (beginsLine() || last() == ";") isImporting_ = isAmong(text_.view({word, end}), " import from using ");
    if (isImporting_) imported_.push_back(text_.view({word, end}));
    const auto isPrefix = [&](std::string_view prefix) {
      return isModule(prefix) || isIn(prefix, imported_);
    };
    while (text_[end] == '.' && isLetter(text_[end + 1]) && isPrefix(text_.view({word, end})))
      end = text_.skip(word = end + 1, isWordCharacter);
    // Julia marks a function that changes its argument.
    if (text_.has("!(", end) && last() == "function") ++end;
    add(kName, end, word);
    Dialect& dialect = source_.dialect;
    const bool isLambda = last() == "lambda";
    dialect.isPython = dialect.isPython || (!isLambda && isAmong(last(), kPythonWords));
    dialect.isMatlab = dialect.isMatlab || isAmong(last(), kMatlabWords);
    dialect.isMathematica = dialect.isMathematica || (text_[end] == '[' && isCapital(text_[word]) &&
                                                      end > word + 2 && !isDigit(text_[end + 1]));
    dialect.isScript = dialect.isScript || (isImporting_ && last() == "import");
  }

  void number() {
    const auto isOfNumber = [](char c) { return isDigit(c) || c == '_'; };
    std::size_t end = text_.skip(index_, isOfNumber);
    if (text_[end] == '.' && text_[end + 1] != '.') end = text_.skip(end + 1, isOfNumber);
    const std::size_t mark = text_.has("*^", end) ? 2 : lowerCase(text_[end]) == 'e' ? 1 : 0;
    const std::size_t exponent = end + mark + (isOneOf(text_[end + mark], "+-") ? 1 : 0);
    source_.dialect.isScript = source_.dialect.isScript || mark == 2;
    add(kNumber, mark > 0 && isDigit(text_[exponent]) ? text_.skip(exponent, isDigit) : end);
  }

  /// A quotation mark with no partner on its line is left to be refused where it stands.
  void string(char mark) {
    if (const std::string three(3, mark); text_.has(three, index_))
      return add(kString, past(three, index_ + 3));
    const std::size_t length = text_.view({index_ + 1, lineEnd()}).find(mark);
    length == std::string_view::npos ? add(kSign, index_ + 1) : add(kString, index_ + length + 2);
  }

  bool close() {
    add(kClosing, index_ + 1);
    if (open_.empty()) return isUnpaired(fault::kUnopened, lexemes_.size() - 1);
    lexemes_[open_.back()].after = lexemes_.size();
    open_.pop_back();
    return true;
  }

  Source& source_;
  const Text& text_;
  std::vector<Lexeme>& lexemes_;
  std::size_t index_ = 0;
  Spacing gap_ = Spacing::kNone;
  std::vector<std::size_t> open_;
  std::vector<std::string_view> imported_;
  bool isImporting_ = false;
};

}  // namespace

std::optional<Source> Source::of(const Text& text, const Diagnostics& diagnostics) {
  Source source{text, diagnostics};
  return Lexer(source).run() ? std::optional(std::move(source)) : std::nullopt;
}

const Lexeme& Source::operator[](std::size_t index) const {
  return index < lexemes.size() ? lexemes[index] : lexemes.back();
}

std::string_view Source::word(std::size_t index) const {
  return text.view({(*this)[index].word, (*this)[index].range.end});
}

bool Source::isBracket(TextRange range) const {
  return is(range.begin, kOpening) && after(range.begin) == range.end;
}

bool Source::isCall(TextRange range) const {
  return is(range.begin, kName) && isBracket({range.begin + 1, range.end});
}

std::size_t Source::column(std::size_t index) const {
  std::size_t start = (*this)[index].range.begin;
  while (start > 0 && text[start - 1] != '\n') --start;
  return text.skipSpaces(start) - start;
}

std::size_t Source::find(TextRange range, std::string_view list) const {
  for (; range.begin < range.end && !isIn(range.begin, list); range.begin = after(range.begin)) charge(30);
  return std::min(range.begin, range.end);
}

bool Source::mentions(TextRange range, std::string_view name) const {
  for (; range.begin < range.end && !is(range.begin, name); ++range.begin) charge(10);
  return range.begin < range.end;
}

bool Source::isDigitComma(std::size_t index) const {
  return is(index - 1, kNumber) && is(index + 1, kNumber) && (*this)[index].gap == Spacing::kNone &&
         (*this)[index + 1].gap == Spacing::kNone;
}

std::vector<TextRange> Source::commaSeparated(TextRange range, bool decimalCommas) const {
  std::vector<TextRange> stretches;
  while (range.begin < range.end) {
    const std::size_t colon = is(range.begin, "lambda") ? find(range, " : ") : range.end;
    std::size_t end = find({colon < range.end ? colon : range.begin, range.end}, " , ");
    while (decimalCommas && end < range.end && isDigitComma(end)) end = find({end + 1, range.end}, " , ");
    stretches.push_back({std::exchange(range.begin, end + 1), end});
  }
  return stretches;
}

bool Source::beginsItem(std::size_t index) const {
  return (*this)[index].gap != Spacing::kNone &&
         (!is(index, kSign) || (isIn(index, " + - ") && (*this)[index + 1].gap == Spacing::kNone));
}

/// In [-1,000, 600] the first comma may mark thousands.
void Source::refuseThousands(std::size_t comma) const {
  const std::string before(word(comma - 1)), after(word(comma + 1));
  if (isDigitComma(comma) && after.size() == 3 && before != "0")
    diagnostics.fail(fault::kAmbiguous, origin({comma - 1, comma + 2}), before + after,
                     before + ", " + after);
}

std::vector<TextRange> Source::items(std::size_t opening, bool decimalCommas) const {
  const TextRange all = inside(opening);
  const bool isRow = is(opening, "[") && !holds(all, " , for ");
  // As in MATLAB, [a -b] has two items and [a - b] has one. Elsewhere the space in [2 x + 1] is a product.
  bool isPlain = true, hasName = false;
  for (std::size_t index = all.begin; index < all.end && isRow; ++index) {
    hasName = hasName || is(index, kName);
    isPlain = isPlain && (is(index, kNumber) || (is(index, kName) && !is(index - 1, kNumber)) ||
                          (isIn(index, " + - ") && (index == all.begin || beginsItem(index))));
  }
  const bool isSpaced =
      is(opening, "[") &&
      (dialect.isMatlab || (isRow && (isPlain || !hasName || isIn(opening - 2, " roots irr "))));
  const bool hasSpacedComma =
      text.view({(*this)[all.begin].word, (*this)[all.end].word}).find(", ") != std::string_view::npos;
  std::vector<TextRange> found;
  std::size_t first = all.begin;
  for (std::size_t index = first; index < all.end; index = after(index)) {
    charge(30);
    const Spacing gap = (*this)[index].gap;
    if (hasSpacedComma && is(index, ",")) refuseThousands(index);
    if (is(index, ";") || (is(index, ",") && !(decimalCommas && isDigitComma(index)))) {
      found.push_back({std::exchange(first, index + 1), index});
    } else if (index > first && endsValue(index - 1) && beginsItem(index) &&
               (isSpaced || (isRow && gap == Spacing::kLine && !dialect.isPython))) {
      found.push_back({std::exchange(first, index), index});
    }
  }
  if (first < all.end) found.push_back({first, all.end});
  return found;
}

/// Maxima may end a line with a dollar sign, and Maple with a colon.
bool Source::endsLine(std::size_t first, std::size_t index) const {
  if (!is(index, "$") && !is(index, ":")) return is(index, ";");
  const bool isLast = index + 2 == lexemes.size() || (*this)[index + 1].gap != Spacing::kNone;
  if (is(index, "$"))
    return !is(first, "$") &&
           (is(first + 1, ":") || holds({first, index}, " := ") || (isLast && isCall({first, index})));
  return isIn(first, " restart with assume ") || holds({first, index}, " := ");
}

std::vector<TextRange> Source::lines() const {
  std::vector<TextRange> found;
  std::size_t first = 0;
  const auto cut = [&](std::size_t end, std::size_t next) {
    if (first < end) found.push_back({first, end});
    first = next;
  };
  for (std::size_t index = 0; index + 1 < lexemes.size(); index = after(index)) {
    const bool isWhole = endsValue(index - 1) || isIn(index - 1, " | ! % ' . , $ \xC3 \xC6 ") ||
                         isIn(first, " from def ") || word(index - 1).size() > 2 || word(index - 1) == "%e" ||
                         word(index - 1) == "%i";
    if ((*this)[index].gap == Spacing::kLine && isWhole) cut(index, index);
    if (endsLine(first, index) || (is(index, ":") && is(first, "def"))) cut(index, index + 1);
  }
  cut(lexemes.size() - 1, 0);
  return found;
}

TextRange Source::origin(TextRange range) const {
  const std::size_t begin = (*this)[range.begin].range.begin;
  return text.origin({begin, range.end > range.begin ? (*this)[range.end - 1].range.end : begin});
}

void Source::fail(const Fault& fault, TextRange range, std::string_view first) const {
  diagnostics.fail(fault, origin(range), first);
}

}  // namespace racine::syntax
