#include "syntax/vocabulary.hpp"

#include <algorithm>
#include <string>

#include "functions/table.hpp"
#include "syntax/text.hpp"

namespace racine::syntax {
namespace {

using enum Operation;
using enum CallForm;

/// Words that are read as something else than a call of one entry.
std::vector<FunctionWord> shorthands() {
  // clang-format off
  return {
      {"log", kLn, kLogarithm}, {"min", kMin}, {"max", kMax}, {"factorial", kFactorial},
      {"pow", kPower}, {"power", kPower}, {"root", kPower, kRoot}, {"nthroot", kPower, kRoot},
      {"sech", kCosh, kReciprocal}, {"csch", kSinh, kReciprocal}, {"cosech", kSinh, kReciprocal},
      {"coth", kTanh, kReciprocal}, {"acoth", kAtanh, kOfReciprocal}, {"arcoth", kAtanh, kOfReciprocal},
      {"asec", kAcos, kOfReciprocal}, {"arcsec", kAcos, kOfReciprocal},
      {"acsc", kAsin, kOfReciprocal}, {"arccsc", kAsin, kOfReciprocal},
      {"asech", kAcosh, kOfReciprocal, true}, {"arcsech", kAcosh, kOfReciprocal, true},
      {"arsech", kAcosh, kOfReciprocal, true}, {"acsch", kAsinh, kOfReciprocal, true},
      {"arccsch", kAsinh, kOfReciprocal, true}, {"arcsch", kAsinh, kOfReciprocal, true},
      {"norm.cdf", kNormcdf, kPlain, true}, {"norm.ppf", kNorminv, kPlain, true},
      {"norm.sf", kNormcdf, kOfNegative, true}, {"special.psi", kDigamma, kPlain, true},
      {"np.sinc", kSinc, kOfHalfTurns, true}, {"np.angle", kArg, kPlain, true},
      {"sum", kSum, kSeries, true}, {"summation", kSum, kSeries, true}, {"symsum", kSum, kSeries, true},
      {"nsum", kSum, kSeries, true}, {"add", kSum, kSeries, true}, {"prod", kProduct, kSeries, true},
      {"product", kProduct, kSeries, true}, {"symprod", kProduct, kSeries, true}, {"mul", kProduct, kSeries, true},
      {"diff", kSum, kDerivative, true}, {"derivative", kSum, kDerivative, true},
      {"subs", kSum, kSubstitution, true}, {"range", kSum, kRange, true}};
  // clang-format on
}

void addEach(std::vector<FunctionWord>& words, std::string_view names, FunctionWord word) {
  for (std::size_t start = 0, end = 0; start < names.size(); start = end + 1) {
    end = std::min(names.find(' ', start), names.size());
    word.name = names.substr(start, end - start);
    words.push_back(word);
  }
}

/// These have no one entry, so their head is only a stand-in.
void addWordsOfTwoArguments(std::vector<FunctionWord>& words) {
  const auto addPair = [&](std::string_view names, const PairFunction& pair) {
    addEach(words, names, {.head = kCall, .weak = true, .pair = &pair});
  };
  addPair("mod", kMod);
  addPair("beta", kBeta);
  addPair("binomial binom nchoosek choose comb ncr", kBinomial);
  addPair("atan2 arctan2", kAtan2);
  const auto addFamily = [&](std::string_view names, FunctionFamily family, std::string_view ofZero = {},
                             std::string_view ofOne = {}) {
    addEach(words, names, {.head = kCall, .weak = true, .family = family});
    addEach(words, ofZero, {.head = kCall, .weak = true, .family = family, .order = 0});
    addEach(words, ofOne, {.head = kCall, .weak = true, .family = family, .order = 1});
  };
  addFamily("besselj jv jn", besselJ, "besselj0 special.j0", "besselj1 special.j1");
  addFamily("bessely yv yn", besselY, "bessely0 special.y0", "bessely1 special.y1");
  addFamily("besseli iv", besselI, "special.i0", "special.i1");
  addFamily("besselk kv kn", besselK, "special.k0", "special.k1");
  addFamily("polygamma", polygamma, {}, "trigamma");
}

std::vector<FunctionWord> allWords() {
  std::vector<FunctionWord> words, rest = shorthands();
  for (const Function* function : kFunctions) {
    const Names& names = function->names;
    if (names.order) continue;
    if (!names.weak.starts_with(names.text)) words.push_back({names.text, *function});
    // "log" is a usual word, and stands with "ln".
    if (*function == kLn) words.push_back(rest[0]);
    addEach(rest, names.others, {.head = *function});
    // The derivatives of these two are entries, which are printed with their order.
    const FunctionFamily family = *function == kSinc              ? sincDerivative
                                  : *function == kReciprocalGamma ? rgammaDerivative
                                                                  : nullptr;
    addEach(rest, names.weak, {.head = *function, .weak = true, .family = family});
  }
  addWordsOfTwoArguments(rest);
  words.insert(words.end(), rest.begin() + 1, rest.end());
  RACINE_ASSERT(words.size() <= UINT8_MAX);
  return words;
}

constexpr std::string_view kUnsupported =
    " cosd det exp2 exp10 expm1 frac gcd hypot int integral lcm lim log1p sind tand trunc ";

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

std::span<const FunctionWord> functionWords() {
  static const std::vector<FunctionWord> kWords = allWords();
  return kWords;
}

std::optional<std::uint8_t> findFunction(std::string_view name) {
  for (const FunctionWord& word : functionWords()) {
    if (word.name == name) return std::uint8_t(&word - functionWords().data());
  }
  return std::nullopt;
}

std::optional<std::uint8_t> findQualifiedFunction(std::string_view path) {
  const std::size_t dot = path.find_last_of(".:");
  const std::string name(path.substr(dot + 1));
  if (path.substr(0, dot).ends_with("norm")) return findFunction("norm." + name);
  const bool isNumPy = isAmong(path.substr(0, path.find('.')), " np numpy scipy special ");
  // NumPy takes halves to the even neighbour.
  if (isNumPy && name == "round") return std::nullopt;
  // In SymPy these are the spherical functions.
  if (path == "sympy.jn" || path == "sympy.yn") return std::nullopt;
  if (const auto own = isNumPy ? findFunction("np." + name) : std::nullopt) return own;
  const auto plain = findFunction(name);
  return plain ? plain : findFunction("special." + name);
}

bool isModule(std::string_view name) {
  return isAmong(name,
                 " np numpy math Math cmath sp sympy mp mpmath std scipy special optimize stats norm npf ");
}

bool isUnsupportedFunction(std::string_view name) {
  return name.size() > 2 && kUnsupported.find(" " + std::string(name) + " ") != std::string_view::npos;
}

std::string_view nearestFunction(std::string_view word) {
  if (word == "in") return "ln";
  if (word.starts_with("squar") || word == "racine") return "sqrt";
  if (word == "arcos") return "arccos";
  for (const FunctionWord& function : functionWords()) {
    const bool comparable =
        word.size() > 2 ? function.name.size() > 2 || word[0] == 'l' : word[0] == function.name[0];
    if (!function.weak && comparable && oneSlipApart(word, function.name)) return function.name;
  }
  for (const FunctionWord& function : functionWords()) {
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
