#include <algorithm>
#include <optional>
#include <string>

#include "syntax/limits.hpp"
#include "syntax/script.hpp"

namespace racine::syntax {
namespace {

constexpr char32_t kMalformed = 0xFFFD;

struct Character {
  char32_t code;
  std::size_t width;  ///< in bytes; 0 for a malformed sequence
};

Character decode(std::string_view text, std::size_t index) {
  const auto lead = std::uint8_t(text[index]);
  if (lead < 0x80) return {lead, 1};
  const std::size_t width = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  if (lead < 0xC2 || lead > 0xF4 || index + width > text.size()) return {kMalformed, 0};
  char32_t code = lead & (0x7F >> width);
  for (const char byte : text.substr(index + 1, width - 1)) {
    if ((byte & 0xC0) != 0x80) return {kMalformed, 0};
    code = code << 6 | (byte & 0x3F);
  }
  const bool overlong = code < (width == 4 ? 0x10000U : width == 3 ? 0x800U : 0x80U);
  if (overlong || (code >= 0xD800 && code <= 0xDFFF)) return {kMalformed, 0};
  return {code, width};
}

struct Spelling {
  std::u16string_view characters;
  std::string_view plain;
};

// The bytes from \xC0 are the marks of text.hpp.
constexpr Spelling kSpellings[] = {
    {u"\u00AD\u200B\u200C\u200D\u200E\u200F\u202A\u202B\u202C\u2060\u2066\u2067\u2068\u2069\uFE0E\uFE0F"
     u"\uFEFF",
     ""},
    {u"\t\u00A0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F\u205F\u2061\u2062"
     u"\u3000",
     " "},
    {u"\r\v\f\u0085\u2028\u2029", "\n"},
    {u"−–—‐‑‒―﹣➖˗", "-"},
    {u"﹢➕", "+"},
    {u"×·⋅∙•∗✕✖⨯・", "*"},
    {u"÷∕⁄➗", "/"},
    {u"ˆ", "^"},
    {u"﹦═≔", "="},
    {u"≤⩽≦", "<="},
    {u"≥⩾≧", ">="},
    {u"≠", "\xC4"},
    {u"∣│", "|"},
    {u"【〔", "["},
    {u"】〕", "]"},
    {u"〖", "("},
    {u"〗", ")"},
    {u"、", ","},
    {u"。", "."},
    {u"…", "..."},
    {u"′’", "'"},
    {u"″", "''"},
    {u"∑", " sum"},
    {u"∏", " prod"},
    {u"⌊", " floor("},
    {u"⌋", ")"},
    {u"⌈", " ceil["},
    {u"⌉", "]"},
    {u"∂", "d"},
    {u"°º˚", "\xC3"},
    {u"√", "\xC0"},
    {u"∛", "\xC1[3]"},
    {u"∜", "\xC1[4]"},
    {u"∞", " inf "},
    {u"∈∊", " in "},
    {u"∧", " and "},
    {u"∨∪", " or "},
    {u"ℜ", " re "},
    {u"ℑ", " im "},
};

// Each character of the first string stands for the one at the same place in the second.
constexpr std::u16string_view kVariants = u"ℎℓℯⅇⅈℝℂℤℕℚµϵϑϕϱϰςϴ∆Ω";
constexpr std::u16string_view kVariantLetters = u"hleeiRCZNQμεθφρκσΘΔΩ";
constexpr Spelling kSuperscripts = {u"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᐟ˙ᵃᵇᶜᵈᵉⁱᵏᵐⁿᵖʳˢᵗᵘᵛʷˣʸᶻ",
                                    "0123456789+-()/.abcdeikmnprstuvwxyz"};
constexpr Spelling kSubscripts = {u"₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ", "0123456789aehijklmnoprstuvx"};
constexpr std::u16string_view kVulgarFractions = u"½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒";
constexpr std::uint8_t kVulgarNumerators[] = {1, 1, 2, 1, 3, 1, 2, 3, 4, 1, 5, 1, 1, 3, 5, 7, 1, 1};
constexpr std::uint8_t kVulgarDenominators[] = {2, 3, 3, 4, 4, 5, 5, 5, 5, 6, 6, 7, 8, 8, 8, 8, 9, 10};

std::optional<std::size_t> placeIn(std::u16string_view characters, char32_t code) {
  const std::size_t place = code > 0xFFFF ? characters.npos : characters.find(char16_t(code));
  if (place == characters.npos) return std::nullopt;
  return place;
}

/// The mathematical alphabets repeat the Latin letters, the Greek ones and the digits in several styles.
char32_t withoutStyle(char32_t code) {
  if (code >= 0xFF01 && code <= 0xFF5E) return code - 0xFF01 + '!';
  if (code >= 0x1D400 && code < 0x1D6A4) {
    const char32_t place = (code - 0x1D400) % 52;
    return place < 26 ? 'A' + place : 'a' + place - 26;
  }
  if (code >= 0x1D6A8 && code < 0x1D7CA) {
    const char32_t place = (code - 0x1D6A8) % 58;
    if (place == 17) return U'Θ';
    if (place < 26) return place == 25 ? code : U'Α' + place;
    return place < 51 ? U'α' + place - 26 : U"∂εθκφρπ"[place - 51];
  }
  if (code >= 0x1D7CE && code <= 0x1D7FF) return '0' + (code - 0x1D7CE) % 10;
  return code;
}

std::optional<std::string> plainSpelling(char32_t styled) {
  char32_t code = withoutStyle(styled);
  if (const auto place = placeIn(kVariants, code)) code = kVariantLetters[*place];
  if (code >= ' ' && code <= '~') return std::string(1, char(code));
  if ((code >= U'Α' && code <= U'Ω' && code != 0x3A2) || (code >= U'α' && code <= U'ω')) {
    return std::string(1, greekByte(code));
  }
  for (const Spelling& spelling : kSpellings) {
    if (placeIn(spelling.characters, code)) return std::string(spelling.plain);
  }
  const auto place = placeIn(kVulgarFractions, code);
  if (!place) return std::nullopt;
  return kFraction + ("{" + std::to_string(kVulgarNumerators[*place])) + "}{" +
         std::to_string(kVulgarDenominators[*place]) + "}";
}

std::string codePointName(char32_t code) {
  std::string digits;
  for (; code > 0 || digits.size() < 4; code >>= 4) digits.insert(0, 1, "0123456789ABCDEF"[code & 15]);
  return "U+" + digits;
}

bool isOrdinary(char c) { return (c >= ' ' && c <= '~' && c != '#') || c == '\n'; }

class CharacterReader {
 public:
  CharacterReader(std::string_view typed, const Diagnostics& diagnostics)
      : typed_(typed), diagnostics_(diagnostics) {}

  Text read() {
    while (index_ < typed_.size()) {
      if (isOrdinary(typed_[index_])) {
        copyOrdinary();
      } else if (typed_[index_] == '#') {
        index_ = std::min(typed_.find_first_of("\r\n", index_), typed_.size());
      } else if (!readScript(kSuperscripts, "^{") && !readScript(kSubscripts, "_{")) {
        readSign();
      }
      if (text_.size() > kMaxTextBytes) diagnostics_.fail(fault::kTextLimit, {index_, index_});
    }
    return std::move(text_);
  }

 private:
  void copyOrdinary() {
    const std::size_t begin = index_;
    while (index_ < typed_.size() && isOrdinary(typed_[index_])) ++index_;
    text_.appendVerbatim(typed_.substr(begin, index_ - begin), begin);
  }

  bool readScript(const Spelling& script, const char* opening) {
    const std::size_t begin = index_;
    std::string plain;
    while (index_ < typed_.size()) {
      const Character character = decode(typed_, index_);
      const auto place = placeIn(script.characters, character.code);
      if (!place) break;
      plain += script.plain[*place];
      index_ += character.width;
    }
    if (plain.empty()) return false;
    // With nothing before it to raise, the 3 of ³√x is the index of the root.
    constexpr std::string_view kRoot = "√";
    const char before = text_[text_.size() - 1];
    const bool isIndex = opening[0] == '^' && typed_.substr(index_).starts_with(kRoot) &&
                         (before == '\0' || isOneOf(before, " \n+-*/=<>(;,"));
    if (isIndex) index_ += kRoot.size();
    text_.append(isIndex ? kIndexedRadical + ("[" + plain) + "]" : opening + plain + "}", {begin, index_});
    return true;
  }

  void readSign() {
    const Character character = decode(typed_, index_);
    const TextRange range{index_, index_ + character.width};
    const auto plain = plainSpelling(character.code);
    if (character.width == 0) diagnostics_.fail(fault::kCharacter, range, codePointName(character.code));
    text_.append(plain.value_or(std::string(1, kForeign)), range);
    index_ = range.end;
  }

  std::string_view typed_;
  const Diagnostics& diagnostics_;
  std::size_t index_ = 0;
  Text text_;
};

}  // namespace

void refuseCharacter(TextRange bytes, const Diagnostics& diagnostics) {
  const char32_t code = decode(diagnostics.typed(), bytes.begin).code;
  if (code == U'±' || code == U'∓') diagnostics.fail(fault::kPlusOrMinus, bytes);
  diagnostics.fail(fault::kCharacter, bytes, codePointName(code));
}

Text plainCharacters(std::string_view typed, const Diagnostics& diagnostics) {
  if (typed.size() > kMaxTextBytes) diagnostics.fail(fault::kTextLimit, {});
  return CharacterReader(typed, diagnostics).read();
}

}  // namespace racine::syntax
