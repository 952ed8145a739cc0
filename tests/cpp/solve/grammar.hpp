#pragma once

#include <map>
#include <string>
#include <vector>

#include "support/plain_problem.hpp"
#include "support/random.hpp"

namespace racine::testing {

/// Writes random problems. In a pattern, a capital letter stands for one of its rules, drawn afresh at each
/// place, and braces hold a fraction that may be disguised.
class Grammar {
 public:
  Grammar(Random random, bool complex) : random_(random), complex_(complex) {
    if (!complex) return;
    rules_['N'].insert(rules_['N'].end(), {"i", "(1 - 2*i)"});
    rules_['C'].insert(rules_['C'].end(), {"i", "1 + i", "-1 - i/2", "-2*i", "-8", "-1"});
    rules_['F'].insert(rules_['F'].end(), {"re", "im", "conj"});
  }

  /// Draws a plant, from the rule given, and makes U and D refer to it.
  Plant plant(const std::vector<std::string>& unknowns, const std::string& pattern = "C") {
    Plant plant;
    rules_['U'] = unknowns;
    rules_['D'].clear();
    for (const std::string& name : unknowns) {
      plant[name] = expand(pattern);
      rules_['D'].push_back(plant[name] == "0" ? name : "(" + name + " - (" + plant[name] + "))");
    }
    return plant;
  }

  void define(char letter, std::vector<std::string> rules) { rules_[letter] = std::move(rules); }

  std::string expand(const std::string& pattern) {
    std::string text;
    for (const char c : pattern) text += rules_.contains(c) ? expand(oneOf(rules_.at(c))) : std::string(1, c);
    return text;
  }

  /// An equation that holds at the plant; empty if none was found. The pattern is its left side, or a whole
  /// equation that is true there wherever it is defined. R, G and Q are drawn once for all their places.
  std::string equation(const std::string& pattern, const Plant& plant) {
    for (int tries = 0; tries < 100; ++tries) {
      for (const auto& [letter, rule] : {std::pair{'R', "Y"}, {'G', "F"}, {'Q', "P"}})
        define(letter, {expand(rule)});
      std::string left = expand(pattern);
      if (left.find('=') != std::string::npos) {
        if (PlainProblem(plain(left), complex_).at(valuationOf(plant, complex_)) == Holding::kSeemsTrue)
          return left;
        continue;
      }
      const auto planted = PlainProblem(plain(left), complex_).plantedAt(plant);
      if (planted) return left + planted->substr(planted->find(" = "));
    }
    return "";
  }

  static std::string plain(std::string text) {
    std::replace(text.begin(), text.end(), '{', '(');
    std::replace(text.begin(), text.end(), '}', ')');
    return text;
  }

  std::string disguised(std::string text) {
    for (std::size_t open = text.find('{'); open != std::string::npos; open = text.find('{')) {
      const std::size_t length = text.find('}') + 1 - open;
      define('K', {plain(text.substr(open, length))});
      text.replace(open, length, expand("(M)"));
    }
    return text;
  }

  const std::string& oneOf(const std::vector<std::string>& choices) {
    return choices[random_.next() % choices.size()];
  }

  int between(int lower, int upper) { return random_.between(lower, upper); }

 private:
  Random random_;
  bool complex_;
  std::map<char, std::vector<std::string>> rules_{
      // Coordinates of a plant, and other numbers.
      {'C', {"0", "0", "1", "-1", "2", "-2", "1/2", "-1/3", "-3", "3/4", "10", "-27", "pi", "-sqrt(2)"}},
      {'N', {"1", "2", "3", "{2}", "{-1}", "{1/2}", "(-3/2)", "pi", "sqrt(2)"}},
      {'F', {"sqrt", "cbrt", "exp",  "ln",   "log",  "log10", "log2",  "sin",   "cos",   "tan",  "cot",
             "sec",  "csc",  "asin", "acos", "atan", "asec",  "acsc",  "sinh",  "cosh",  "tanh", "coth",
             "sech", "csch", "abs",  "sign", "abs",  "asinh", "acosh", "atanh", "acoth", "re",   "conj"}},
      // Exponents: those that allow a negative base, and any.
      {'O', {"{2}", "{2}", "{3}", "{-1}", "{-2}", "{1/3}", "{2/3}", "{-1/3}", "{0}", "{1}"}},
      {'P', {"O", "O", "O", "{1/2}", "{3/2}", "pi", "sqrt(2)", "U", "U", "(U/3)", "(U^2)", "abs(U)"}},
      // What vanishes at the plant: anyhow, and from below, so that a power of it is defined at lone points.
      {'Z', {"D", "D", "sin(D)", "atan(D)", "(exp(D) - 1)", "D^2", "abs(D)", "T"}},
      {'T', {"(cos(D) - 1)", "(-sin(D)^2)", "(-abs(sin(D)))", "(-D^2)", "(1 - cosh(D))"}},
      // Expressions, from the smallest.
      {'L', {"U", "U", "U", "(U + N)", "(N*U)", "(U - U/2)", "(U*U)", "Z"}},
      {'A',
       {"L", "F(L)", "F(L)", "F(L)", "L^P", "L^P", "Z^P", "N^L", "min(L, N)", "max(L, L)", "log(L, 3)",
        "root(L, 5)"}},
      {'B', {"A", "F(A)", "(A)^P", "A + A", "A - N*L", "A*A", "A/(A)", "L*A + N"}},
      {'E', {"B", "B", "B + A", "F(B)", "(B)*A", "pow(B, P)"}},
      {'Y', {"U", "L", "L", "F(L)", "sin(U)", "A"}},
      // What invites a rewrite that holds on a part of the domain only.
      {'I',
       {"G(R + Z) = G(R)",
        "(R + Z)^Q = (R)^Q",
        "(R)^(L + Z) - (R)^L",
        "((R)^P)^P",
        "(R)^P*(R)^P",
        "(R)^P/(R)^P + L",
        "(R*L)^Q + (R)^Q",
        "ln((R)^O) + N*ln(L)",
        "ln(L) - ln(L)",
        "exp(N*ln(R))",
        "(R)^2 + N*R",
        "R + N/(R)",
        "G(R)^2 - N*G(R)",
        "F(F(R))",
        "sqrt(L) - N*sqrt(L)",
        "sqrt((R)^2) + N*R",
        "(R)^(R)",
        "N^L*N^L",
        "Z*(B)",
        "Z^2 + Z^2",
        "abs(R) + N*abs(L)",
        "sign(R)*L + max(R, N)",
        "F(sin(N*U)) + N*F(cos(U))",
        "tan(U)*G(cos(U))",
        "G(R) + N*R",
        "F(R)*G(R)",
        "(R)^L - (R)^(L + N)",
        "N*(R)^0.3 + (R)^1.3 - (R)^(-0.7)",
        "F(N*U) + N*F(U)",
        "N^U + N*N^U",
        "ln(L) + N*ln(L)",
        "sin(R + U^3)",
        "U*F(1/U)"}},
      // The constant K, in ways that exact evaluation may or may not see through.
      {'M',
       {"atanh(tanh(K))", "K*atan(4/3)/(2*atan(1/2))", "log10(10^K)", "ln(e^K)", "sinh(asinh(K))",
        "K*sin(2)/(2*sin(1)*cos(1))", "8*K*cos(pi/9)*cos(2*pi/9)*cos(4*pi/9)",
        "-K*ln(2 - sqrt(3))/ln(2 + sqrt(3))", "max(K, K*sqrt(4)/2)", "K + sqrt(sqrt(9) - 3)",
        "K + abs(sqrt(2)*sqrt(3) - sqrt(6))", "K"}}};
};

}  // namespace racine::testing
