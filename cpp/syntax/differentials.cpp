#include "syntax/names.hpp"

namespace racine::syntax {
namespace {

struct DifferentialReader {
  const Text& text;
  std::size_t index;

  bool accept(char c) {
    const std::size_t next = text.skipSpaces(index);
    if (text[next] == c) index = next + 1;
    return text[next] == c;
  }

  std::size_t order() {
    if (!accept('^')) return 1;
    const bool isBraced = accept('{');
    std::size_t value = 0;
    for (; isDigit(text[index]) && value < 1'000'000; ++index) value = 10 * value + (text[index] - '0');
    return isBraced && !accept('}') ? 0 : value;
  }

  TextRange letter() {
    const std::size_t begin = text.skipSpaces(index);
    if (isLetter(text[begin])) index = text.skip(begin + 1, isDigit);
    return {begin, std::max(begin, index)};
  }

  std::optional<Differential> read() {
    const bool isBracketed = accept('(');
    const bool isFraction = accept(kFraction) && accept('{');
    if (!accept('d')) return std::nullopt;
    const std::size_t above = order();
    const TextRange operand = letter();
    if (!(isFraction ? accept('}') && accept('{') : accept('/')) || !accept('d')) return std::nullopt;
    const TextRange variable = letter();
    if (variable.begin == variable.end || isLetter(text[index]) || text[index] == '_') return std::nullopt;
    if (above == 0 || order() != above || (isFraction && !accept('}')) || (isBracketed && !accept(')')))
      return std::nullopt;
    // dP/dV is as likely to be a ratio of small changes.
    const char next = text[text.skipSpaces(index)];
    const bool isMeant = operand.begin == operand.end
                             ? isAlphanumeric(next) || isOneOf(next, "([{|\xC0\xC1\xC2\xC5")
                             : operand.end == operand.begin + 1 && isOneOf(text[variable.begin], "xt");
    if (!isMeant) return std::nullopt;
    return Differential{index, variable, operand.begin == operand.end ? '\0' : text[operand.begin], above};
  }
};

}  // namespace

std::optional<Differential> differentialAt(const Text& text, std::size_t begin) {
  const bool mayBegin = text[begin] == 'd' || text[begin] == kFraction ||
                        (text[begin] == '(' && text[begin + 1] == 'd' && !isAlphanumeric(text[begin - 1]));
  return mayBegin ? DifferentialReader{text, begin}.read() : std::nullopt;
}

}  // namespace racine::syntax
