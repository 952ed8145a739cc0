#include <string>
#include <utility>
#include <vector>

#include "syntax/limits.hpp"
#include "syntax/script.hpp"
#include "syntax/vocabulary.hpp"

namespace racine::syntax {
namespace {

struct CommandText {
  std::string_view commands;  ///< each between spaces
  std::string_view plain;
};

// The bytes from \xC0 are the marks of text.hpp.
constexpr CommandText kReplacements[] = {
    {" cdot times ast ", "*"},
    {" div slash ", "/"},
    {" le leq leqslant ", "<="},
    {" ge geq geqslant ", ">="},
    {" lt ", "<"},
    {" gt ", ">"},
    {" ne neq ", "\xC4"},
    {" in ", " in "},
    {" infty ", " inf "},
    {" land wedge ", " and "},
    {" lor vee cup ", " or "},
    {" degree ", "\xC3"},
    {" lvert ", "\xC5"},
    {" rvert ", "\xC6"},
    {" vert mid | ", "|"},
    {" { lbrace ", "{"},
    {" } rbrace ", "}"},
    {" lbrack ", "["},
    {" rbrack ", "]"},
    {" % ", "%"},
    {" \\ cr newline ", ";"},
    {" quad qquad ", "\xC7"},
    {" overline ", " conj "},
    {" lfloor ", " floor("},
    {" rfloor ", ")"},
    {" lceil ", " ceil["},
    {" rceil ", "]"},
    {" bmod ", " mod "},
    {" partial ", "d"},
    {" prime ", "'"},
    {" , ; : > enspace thinspace displaystyle textstyle nonumber notag rm ", " "},
    {" ! big Big bigg Bigg limits ", ""},
};
constexpr std::string_view kFractions = " frac dfrac tfrac cfrac nicefrac sfrac ";
constexpr std::string_view kOpeners = " left bigl Bigl biggl Biggl mathopen ";
constexpr std::string_view kClosers = " right bigr Bigr biggr Biggr mathclose ";
constexpr std::string_view kStyles =
    " text textrm textit textbf mbox mathrm mathit mathbf mathsf mathbb boldsymbol bm operatorname boxed ";
constexpr std::string_view kAnnotations = " label tag hspace phantom color ";
constexpr std::string_view kTables = " array alignat alignat* alignedat ";
constexpr std::string_view kBlocks =
    " cases dcases rcases align align* aligned equation equation* gather gather* gathered eqnarray eqnarray* "
    "split matrix displaymath math ";

class LatexReader {
 public:
  LatexReader(const Text& in, Diagnostics& diagnostics) : in_(in), diagnostics_(diagnostics) {}

  Text read() {
    while (index_ < in_.size()) {
      start_ = index_;
      step();
      if (out_.size() > kMaxTextBytes) fail(fault::kTextLimit);
    }
    return std::move(out_);
  }

 private:
  struct Group {
    bool visible;      ///< whether its braces are kept
    int operandsLeft;  ///< of the fraction that it belongs to
  };

  [[noreturn]] void fail(const Fault& fault) const { diagnostics_.fail(fault, in_.origin({start_, index_})); }
  void emit(std::string_view plain) { out_.append(plain, in_.origin({start_, index_})); }
  void emit(char c) { emit(std::string_view(&c, 1)); }
  bool accept(std::string_view word) {
    if (!in_.has(word, index_)) return false;
    index_ += word.size();
    return true;
  }

  /// The decimal comma, the degree sign and the empty group.
  bool idiom() {
    const bool isEmpty = accept("{}");
    if (accept("^\\circ") || accept("^{\\circ}")) return emit(kDegree), true;
    if (accept("{,}")) return emit(','), true;
    return isEmpty;
  }

  void step() {
    if (isOneOf(in_[index_], "{^") && idiom()) return;
    if (accept("\\not=")) return emit(kNotEqual);
    const char c = in_[index_++];
    if (c == '\\') return command();
    if (c == '{') return open(true, 0);
    if (c == '}') return close();
    if (c == '$') {
      accept("$");
      insideDollars_ = !insideDollars_;
      return emit(kWideSpace);
    }
    if (c == '~' || (c == '\n' && (insideDollars_ || blocks_ > 0))) return emit(c == '~' ? ' ' : kWideSpace);
    if (c == '^' || c == '_') noteLongScript(c == '_');
    index_ = in_.skip(index_, [](char next) { return !isOneOf(next, "\\{}$~\n^_"); });
    out_.appendFrom(in_, {start_, index_});
  }

  /// TeX would take one character of x^23. Whoever typed it meant both.
  void noteLongScript(bool lettersToo) {
    const std::size_t end = in_.skip(index_, lettersToo && isLatin(in_[index_]) ? isLatin : isDigit);
    if (end > index_ + 1) diagnostics_.note(remark::kLatexScript, in_.origin({start_, end}));
  }

  void open(bool visible, int operandsLeft) {
    groups_.push_back({visible, operandsLeft});
    emit(visible ? '{' : ' ');
  }

  void close() {
    if (groups_.empty()) return emit('}');
    const Group group = groups_.back();
    groups_.pop_back();
    emit(group.visible ? '}' : ' ');
    operands(group.operandsLeft);
  }

  /// Puts braces round the operands of a fraction that have none, as in \frac12.
  void operands(int count) {
    for (; count > 0; --count) {
      start_ = in_.skip(index_, [](char c) { return c == ' ' || c == '\n'; });
      const char c = in_[start_];
      const bool greek = c == '\\' && letterNamed(in_.view({start_ + 1, in_.skip(start_ + 1, isLatin)})) != 0;
      if (c != '{' && !greek && !isDigit(c) && !isLetter(c)) return;
      index_ = start_ + 1;
      if (c == '{') return open(true, count - 1);
      const char operand = greek ? letterNamed(name()) : c;
      emit(std::string{'{', operand, '}'});
    }
  }

  static char letterNamed(std::string_view name) {
    return greekLetter(name.substr(name.starts_with("var") ? 3 : 0));
  }

  std::string_view name() {
    const std::size_t begin = index_;
    index_ = isLatin(in_[index_]) ? in_.skip(index_, isLatin) : index_ + 1;
    return in_.view({begin, index_});
  }

  /// Passes over a group that holds no mathematics, and gives what was in it.
  std::string_view skipGroup() {
    index_ = in_.skipSpaces(index_);
    if (!accept("{")) fail(fault::kMissingValue);
    const std::size_t begin = index_;
    index_ = in_.skip(index_, [](char c) { return c != '}'; });
    if (!accept("}")) fail(fault::kUnclosed);
    return in_.view({begin, index_ - 1});
  }

  void command() {
    const std::string_view word = name();
    if (word == " " || word == "\n") return emit(' ');
    if (isAmong(word, kFractions)) return emit(kFraction), operands(2);
    if (isAmong(word, kOpeners) || isAmong(word, kClosers)) return delimiter(isAmong(word, kOpeners));
    if (isAmong(word, " binom dbinom tbinom ")) return emit(" binom"), operands(2);
    if (word == "operatorname" && (accept("{W}") || accept("{B}")))
      return emit(in_[index_ - 2] == 'W' ? " lambertw" : " beta");
    if (word == "sqrt") return radical();
    if (const char letter = letterNamed(word)) return emit(letter);
    if (isAmong(word, kStyles)) return style();
    if (isAmong(word, kAnnotations)) return skipGroup(), emit(' ');
    if (word == "begin" || word == "end") return environment(word == "begin");
    if (isAmong(word, " ( [ ) ] ")) return block(word == "(" || word == "[");
    if (word == "pm" || word == "mp") fail(fault::kPlusOrMinus);
    if (word == "\\" && in_[index_] == '[' && isDigit(in_[index_ + 1])) skipRowSpacing();
    for (const CommandText& replacement : kReplacements) {
      if (isAmong(word, replacement.commands)) return emit(replacement.plain);
    }
    if (isAmong(word, " sum prod ")) return index_ = in_.skipSpaces(index_), emit(" " + std::string(word));
    if (findFunction(word) || word == "Re" || word == "Im") return emit(" " + std::string(word) + " ");
    fail(isUnsupportedFunction(word) ? fault::kUnsupported : fault::kLatexCommand);
  }

  void skipRowSpacing() {
    const std::size_t unit = in_.skip(index_ + 1, [](char c) { return isDigit(c) || c == '.'; });
    if (isAmong(in_.view({unit, unit + 3}), " pt] em] ex] mm] cm] ")) index_ = unit + 3;
  }

  void radical() {
    const std::size_t next = in_.skipSpaces(index_);
    emit(in_[next] == '[' ? kIndexedRadical : kRadical);
    index_ = next;
    noteLongScript(false);
  }

  void style() {
    index_ = in_.skipSpaces(index_);
    if (accept("{")) open(false, 0);
  }

  /// Only bars and the empty delimiter need to be told their side.
  void delimiter(bool opening) {
    index_ = in_.skipSpaces(index_);
    if (accept("|") || accept("\\vert")) return emit(opening ? kOpeningBar : kClosingBar);
    if (accept(".")) emit(opening ? '{' : '}');
  }

  void environment(bool opening) {
    const std::string_view kind = skipGroup();
    if (!isAmong(kind, kTables) && !isAmong(kind, kBlocks)) fail(fault::kLatexCommand);
    if (opening && followsEquals()) fail(fault::kPiecewise);
    if (opening && isAmong(kind, kTables)) skipGroup();
    block(opening);
  }

  bool followsEquals() const {
    std::size_t end = out_.size();
    while (end > 0 && isOneOf(out_[end - 1], " \n{\xC7")) --end;
    return out_[end - 1] == '=';
  }

  void block(bool opening) {
    blocks_ += opening ? 1 : -1;
    emit(kWideSpace);
  }

  const Text& in_;
  Diagnostics& diagnostics_;
  Text out_;
  std::size_t start_ = 0;  ///< of what is being rewritten
  std::size_t index_ = 0;
  std::vector<Group> groups_;
  int blocks_ = 0;
  bool insideDollars_ = false;
};

}  // namespace

Text withoutLatex(Text text, Diagnostics& diagnostics) {
  const std::string_view all = text.view({0, text.size()});
  if (!isOneOf('\\', all) && !isOneOf('$', all)) return text;
  return LatexReader(text, diagnostics).read();
}

}  // namespace racine::syntax
