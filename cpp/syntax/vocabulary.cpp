#include "syntax/vocabulary.hpp"

#include <algorithm>
#include <string>

#include "syntax/text.hpp"

namespace racine::syntax {
namespace {

using enum Operation;
using enum CallForm;

// clang-format off
constexpr FunctionWord kFunctions[] = {
    {"sqrt", kSqrt}, {"sin", kSin}, {"cos", kCos}, {"tan", kTan}, {"ln", kLn}, {"exp", kExp},
    {"log", kLn, kLogarithm}, {"abs", kAbs}, {"cbrt", kCbrt}, {"cot", kCot}, {"sec", kSec}, {"csc", kCsc},
    {"asin", kAsin}, {"acos", kAcos}, {"atan", kAtan}, {"arcsin", kAsin}, {"arccos", kAcos}, {"arctan", kAtan},
    {"sinh", kSinh}, {"cosh", kCosh}, {"tanh", kTanh}, {"asinh", kAsinh}, {"acosh", kAcosh}, {"atanh", kAtanh},
    {"sign", kSign}, {"min", kMin}, {"max", kMax}, {"conj", kConj}, {"log10", kLog10}, {"log2", kLog2},
    {"arcsinh", kAsinh}, {"arccosh", kAcosh}, {"arctanh", kAtanh},
    {"arsinh", kAsinh}, {"arcosh", kAcosh}, {"artanh", kAtanh},
    {"argsh", kAsinh}, {"argch", kAcosh}, {"argth", kAtanh},
    {"tg", kTan}, {"arctg", kAtan}, {"ctg", kCot}, {"cotg", kCot}, {"cotan", kCot}, {"cosec", kCsc},
    {"sech", kCosh, kReciprocal}, {"csch", kSinh, kReciprocal}, {"cosech", kSinh, kReciprocal},
    {"coth", kTanh, kReciprocal}, {"acoth", kAtanh, kOfReciprocal}, {"arcoth", kAtanh, kOfReciprocal},
    {"asec", kAcos, kOfReciprocal}, {"arcsec", kAcos, kOfReciprocal},
    {"acsc", kAsin, kOfReciprocal}, {"arccsc", kAsin, kOfReciprocal},
    {"sgn", kSign}, {"fabs", kAbs}, {"conjugate", kConj}, {"factorial", kFactorial},
    {"pow", kPower}, {"power", kPower}, {"root", kPower, kRoot}, {"nthroot", kPower, kRoot},
    {"re", kRe, kPlain, true}, {"im", kIm, kPlain, true}, {"real", kRe, kPlain, true}, {"imag", kIm, kPlain, true},
    {"sh", kSinh, kPlain, true}, {"ch", kCosh, kPlain, true}, {"th", kTanh, kPlain, true},
    {"lg", kLog10, kPlain, true},
};
// clang-format on

// Conventions differ on acot, so it is left out with those that the engine lacks.
constexpr std::string_view kUnsupported =
    " acot arccot arcctg acsch asech arg atan2 arctan2 binom ceil cosd det diff erf erfc exp2 exp10 expm1 "
    "floor "
    "frac gcd hypot int integral lambertw lcm lim log1p mod prod round sinc sind sum tand trunc ";

// In the order of Unicode, which keeps a place for the final sigma.
constexpr std::string_view kGreekNames[] = {
    "alpha", "beta",   "gamma",   "delta", "epsilon", "zeta",    "eta",  "theta", "iota",
    "kappa", "lambda", "mu",      "nu",    "xi",      "omicron", "pi",   "rho",   "",
    "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",     "omega"};

/// Whether one insertion, deletion, replacement or swap of neighbours turns one word into the other.
bool oneSlipApart(std::string_view a, std::string_view b) {
  while (!a.empty() && !b.empty() && a.front() == b.front()) a.remove_prefix(1), b.remove_prefix(1);
  while (!a.empty() && !b.empty() && a.back() == b.back()) a.remove_suffix(1), b.remove_suffix(1);
  return (a.size() <= 1 && b.size() <= 1) || (a.size() == 2 && b.size() == 2 && a[0] == b[1] && a[1] == b[0]);
}

}  // namespace

std::span<const FunctionWord> functionWords() { return kFunctions; }

std::optional<std::uint8_t> findFunction(std::string_view name) {
  for (const FunctionWord& word : kFunctions) {
    if (word.name == name) return std::uint8_t(&word - kFunctions);
  }
  return std::nullopt;
}

bool isUnsupportedFunction(std::string_view name) {
  return name.size() > 2 && kUnsupported.find(" " + std::string(name) + " ") != std::string_view::npos;
}

std::string_view nearestFunction(std::string_view word) {
  if (word == "in") return "ln";
  if (word.starts_with("squar") || word == "racine") return "sqrt";
  if (word == "arcos") return "arccos";
  for (const FunctionWord& function : kFunctions) {
    const bool comparable =
        word.size() > 2 ? function.name.size() > 2 || word[0] == 'l' : word[0] == function.name[0];
    if (!function.weak && comparable && oneSlipApart(word, function.name)) return function.name;
  }
  for (const FunctionWord& function : kFunctions) {
    if (!function.weak && word.starts_with(function.name)) return function.name;
  }
  return {};
}

char greekLetter(std::string_view name) {
  if (name.size() < 2) return 0;
  for (const std::string_view& known : kGreekNames) {
    if (known.size() != name.size() || known[0] != lowerCase(name[0]) || known.substr(1) != name.substr(1))
      continue;
    return greekByte((isCapital(name[0]) ? U'Α' : U'α') + (&known - kGreekNames));
  }
  return 0;
}

std::string_view greekName(char letter) { return kGreekNames[std::uint8_t(letter - 0x80) % (U'α' - U'Α')]; }

}  // namespace racine::syntax
