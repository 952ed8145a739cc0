// Hot path: a text may have millions of tokens.

#include <utility>

#include "expression/problem.hpp"
#include "syntax/limits.hpp"
#include "syntax/names.hpp"
#include "syntax/words.hpp"

namespace racine::syntax {
namespace {

struct SignToken {
  std::string_view spelling;
  Kind kind;
  Relation relation = {};
};

// A longer spelling comes before any that begins it. The bytes from \xC0 are the marks of text.hpp.
// clang-format off
constexpr SignToken kSigns[] = {
    {"+", Kind::kPlus}, {"-", Kind::kMinus}, {"**", Kind::kCaret}, {"*", Kind::kTimes}, {"^", Kind::kCaret},
    {"/=", Kind::kRelation, Relation::kNotEqual}, {"/", Kind::kDivide}, {",", Kind::kComma},
    {"=/=", Kind::kRelation, Relation::kNotEqual}, {"=<", Kind::kRelation, Relation::kLessOrEqual},
    {"===", Kind::kEquals}, {"==", Kind::kEquals}, {"=", Kind::kEquals}, {":=", Kind::kEquals},
    {";", Kind::kSemicolon}, {"|", Kind::kBar}, {"%", Kind::kPercent}, {"_", Kind::kUnderscore},
    {"!==", Kind::kRelation, Relation::kNotEqual}, {"!=", Kind::kRelation, Relation::kNotEqual}, {"!", Kind::kBang},
    {"<>", Kind::kRelation, Relation::kNotEqual}, {"~=", Kind::kRelation, Relation::kNotEqual},
    {"\xC4", Kind::kRelation, Relation::kNotEqual},
    {"<=", Kind::kRelation, Relation::kLessOrEqual}, {"<", Kind::kRelation, Relation::kLess},
    {">=", Kind::kRelation, Relation::kGreaterOrEqual}, {">", Kind::kRelation, Relation::kGreater},
    {"..", Kind::kDots}, {".*", Kind::kTimes}, {"./", Kind::kDivide}, {".^", Kind::kCaret}, {"&&", Kind::kAnd},
    {"\xC0", Kind::kRadicalSign}, {"\xC1", Kind::kRadicalSign}, {"\xC2", Kind::kFractionSign},
    {"\xC3", Kind::kDegreeSign},
};
// clang-format on

constexpr std::string_view kOpenings = "([{\xC5";
constexpr std::string_view kClosings = ")]}\xC6";

class Tokenizer {
 public:
  explicit Tokenizer(Script& script)
      : script_(script),
        text_(script.text),
        tokens_(script.tokens),
        words_(script.text, script.lexicon, script.diagnostics) {}

  void run() {
    tokens_.reserve(text_.size() + 3);
    while (index_ < text_.size()) step();
    closeSystemBrace();
    add(Kind::kEnd, index_);
    if (!open_.empty()) script_.fail(fault::kUnclosed, {open_.back(), open_.back() + 1});
    words_.settleDoubts();
    if (!hasEquals_) splitFactorialEquals();
  }

 private:
  [[noreturn]] void fail(const Fault& fault, std::size_t end, std::string_view first = {}) const {
    script_.diagnostics.fail(fault, text_.origin({index_, end}), first);
  }
  bool follows(Kind kind) const { return !tokens_.empty() && tokens_.back().kind == kind; }
  bool followsValue() const { return !tokens_.empty() && tokens_.back().endsValue(); }
  void mark(int holds) {
    if (!open_.empty()) tokens_[open_.back()].detail |= holds;
  }
  void widenGap(Spacing gap) {
    gap_ = gap > gap_ ? gap : gap_;
    ++index_;
  }

  void add(Kind kind, std::size_t end, std::uint8_t detail = 0) {
    tokens_.push_back(Token{std::uint32_t(index_), kind, gap_, std::uint32_t(end - index_), detail});
    index_ = end;
    gap_ = Spacing::kNone;
    if (kind == Kind::kUnknown) mark(kHoldsUnknown);
    if (kind == Kind::kSemicolon) mark(kHoldsSemicolon);
    if (kind == Kind::kComma)
      mark(script_.isDigitComma(tokens_.size() - 1) ? kHoldsDigitComma : kHoldsPlainComma);
    if (tokens_.back().compares() || kind == Kind::kOr || kind == Kind::kAnd) mark(kHoldsRelation);
    hasEquals_ = hasEquals_ || kind == Kind::kEquals;
    hasIn_ = hasIn_ || kind == Kind::kIn;
  }

  void step() {
    const char c = text_[index_];
    if (c == ' ') return widenGap(Spacing::kSpace);
    if (isDigit(c) || (c == '.' && isDigit(text_[index_ + 1]))) return number();
    if (const auto sign = script_.lexicon.hasDifferentials ? differentialAt(text_, index_) : std::nullopt)
      return add(Kind::kDifferential, sign->end);
    if (isLetter(c)) return letters(script_.lexicon.entries.empty() ? index_ : identifierEnd(text_, index_));
    if (c == '%' && !(followsValue() && gap_ < Spacing::kWide) && spelledConstant()) return;
    if (c == '|' && followsValue() && text_.has(" || ", index_ - 1)) return add(Kind::kOr, index_ + 2);
    for (const SignToken& sign : kSigns) {
      if (sign.spelling[0] != c || !text_.has(sign.spelling, index_)) continue;
      return add(sign.kind, index_ + sign.spelling.size(), std::uint8_t(sign.relation));
    }
    if (isOneOf(c, kOpenings) || isOneOf(c, kClosings)) return bracket(c);
    punctuation(c);
  }

  void letters(std::size_t end) {
    const Lexicon::Traits traits = script_.lexicon[text_.view({index_, end})];
    if (traits.isName && !(traits.isFunction && isOneOf(text_[end], "([")))
      return add(Kind::kUnknown, end, end == index_ + 1 ? text_[index_] : 0);
    do {
      for (const auto& piece : words_.read(index_)) add(piece.kind, piece.range.end, piece.detail);
    } while (index_ < end && isLetter(text_[index_]));
  }

  /// Maxima's %e, %i and %pi, which are the constants whatever else the text names so.
  bool spelledConstant() {
    const std::size_t end = text_.skip(index_ + 1, isAlphanumeric);
    const std::string_view name = text_.view({index_ + 1, end});
    if (!isAmong(name, " e i pi ")) return false;
    add(Kind::kConstant, end,
        std::uint8_t(name == "e"   ? Operation::kE
                     : name == "i" ? Operation::kImaginaryUnit
                                   : Operation::kPi));
    return true;
  }

  void punctuation(char c) {
    if (c == '\n') return widenGap(Spacing::kLine);
    if (c == '&' || c == kWideSpace) return widenGap(Spacing::kWide);
    if (c == ':' &&
        (follows(Kind::kSolve) || (tokens_.size() > 2 && script_.is(tokens_.size() - 2, Kind::kFor)))) {
      return add(Kind::kSemicolon, index_ + 1);
    }
    const char next = text_[text_.skipSpaces(index_ + 1)];
    const bool endsSentence = next == '\0' || isOneOf(next, "\n;}\xC7");
    if ((c == '.' || c == '?') && endsSentence && followsValue()) return widenGap(Spacing::kSpace);
    const bool joinsFactors =
        gap_ == Spacing::kNone && (isLetter(text_[index_ + 1]) || text_[index_ + 1] == '(');
    if (c == '.' && joinsFactors && followsValue()) return add(Kind::kTimes, index_ + 1);
    if (c == '\'' && (follows(Kind::kUnknown) || follows(Kind::kClose) || follows(Kind::kPrime)))
      return add(Kind::kPrime, index_ + 1);
    if (c == ':' && !open_.empty()) return add(Kind::kDots, index_ + 1);
    refuseCharacter(text_.origin({index_, index_ + 1}), script_.diagnostics);
  }

  /// Python allows underscores between digits.
  std::size_t skipDigits(std::size_t index) const {
    while (isDigit(text_[index]) ||
           (text_[index] == '_' && isDigit(text_[index - 1]) && isDigit(text_[index + 1]))) {
      ++index;
    }
    return index;
  }

  void number() {
    std::size_t end = skipDigits(index_);
    const auto hasDots = [&] { return !open_.empty() && text_.has("..", end) && text_[end + 2] != '.'; };
    if (text_[end] == '.' && !hasDots()) end = skipDigits(end + 1);
    const std::size_t exponent = end + (isOneOf(text_[end + 1], "+-") ? 2 : 1);
    if (lowerCase(text_[end]) == 'e' && isDigit(text_[exponent])) end = text_.skip(exponent, isDigit);
    if (text_[end] == '.' && !hasDots() &&
        (isDigit(text_[end + 1]) || text_[end + 1] == '.' || text_[end - 1] == '.')) {
      fail(fault::kNumber, text_.skip(end, [](char c) { return isDigit(c) || c == '.'; }));
    }
    add(Kind::kNumber, end);
  }

  bool insideRange() const { return !open_.empty() && open_.back() > 0 && precedesRange(open_.back() - 1); }
  bool precedesRange(std::size_t token) const {
    return script_.is(token, Kind::kIn) || (hasIn_ && script_.is(token, Kind::kOr));
  }

  /// The ends of a range may differ, and may face outwards: ]0, 1[.
  void bracket(char c) {
    const bool opensRange = c == ']' && !tokens_.empty() && precedesRange(tokens_.size() - 1);
    const bool closesRange =
        c == '[' && insideRange() && followsValue() &&
        (tokens_[open_.back()].detail & (kHoldsSemicolon | kHoldsPlainComma | kHoldsDigitComma));
    if (opensRange || (isOneOf(c, kOpenings) && !closesRange)) {
      if (open_.size() >= kMaxNesting) fail(fault::kNestingLimit, index_ + 1);
      add(Kind::kOpen, index_ + 1);
      open_.push_back(tokens_.size() - 1);
      return;
    }
    if (open_.empty()) fail(fault::kUnopened, index_ + 1);
    const Token& opening = tokens_[open_.back()];
    if (!insideRange()) {
      const char expected = kClosings[kOpenings.find(text_[opening.begin])];
      if (c != expected)
        fail(fault::kMismatched, index_ + 1, std::string(1, expected == kClosingBar ? '|' : expected));
    }
    open_.pop_back();
    mark(opening.detail & kHoldsUnknown);
    add(Kind::kClose, index_ + 1);
  }

  /// A system is often written after a brace that has no partner.
  void closeSystemBrace() {
    if (open_.size() != 1 || script_.firstCharacter(open_[0]) != '{') return;
    if ((tokens_[open_[0]].detail & kHoldsRelation) == 0) return;
    open_.clear();
    add(Kind::kClose, index_);
  }

  /// 5!=x is 5! = x where there is no other equals sign.
  void splitFactorialEquals() {
    for (std::size_t index = 1; index < tokens_.size(); ++index) {
      Token equals = tokens_[index];
      if (equals.kind != Kind::kRelation || text_[equals.begin] != '!' || !equals.touches()) continue;
      if (!script_.isWholeNumber(index - 1) && !closesConstant(index - 1)) continue;
      script_.note(remark::kFactorial, {index - 1, index + 1});
      tokens_[index] = Token{equals.begin, Kind::kBang, Spacing::kNone, 1, 0};
      equals = Token{equals.begin + 1U, Kind::kEquals, Spacing::kNone, equals.length - 1U, 0};
      tokens_.insert(tokens_.begin() + index + 1, equals);
      return;
    }
  }

  bool closesConstant(std::size_t index) const {
    if (!script_.is(index, Kind::kClose)) return false;
    for (int depth = 1; depth > 0;) {
      --index;
      depth += int(script_.is(index, Kind::kClose)) - int(script_.is(index, Kind::kOpen));
      if (script_.is(index, Kind::kUnknown)) return false;
    }
    return true;
  }

  Script& script_;
  const Text& text_;
  std::vector<Token>& tokens_;
  WordReader words_;
  std::size_t index_ = 0;
  Spacing gap_ = Spacing::kNone;
  std::vector<std::size_t> open_;  ///< the tokens of the brackets that are open
  bool hasEquals_ = false;
  bool hasIn_ = false;
};

}  // namespace

Script tokenize(Text text, Lexicon lexicon, Diagnostics& diagnostics) {
  Script script{std::move(text), std::move(lexicon), {}, diagnostics};
  Tokenizer(script).run();
  return script;
}

}  // namespace racine::syntax
