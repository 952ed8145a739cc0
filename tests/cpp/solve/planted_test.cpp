#include "solve/grammar.hpp"
#include "solve/hunt.hpp"

using namespace racine;
using namespace racine::testing;

namespace {

constexpr double kEffort = 0.004;

/// Conditions that the plant meets, at an end or inside; half the time none.
std::string rangesAbout(Grammar& grammar, const Plant& plant, bool complex) {
  if (grammar.between(0, 1) == 0) return "";
  std::string text;
  for (const auto& [name, constant] : plant) {
    for (const std::string& part :
         complex ? std::vector<std::string>{"re", "im"} : std::vector<std::string>{""}) {
      grammar.define('V', {part + "(" + name + ")"});
      grammar.define('W', {part + "(" + constant + ")"});
      text += grammar.expand(grammar.oneOf({"; V >= W - 1; V < W + 2", "; V > W - 1/2; V <= W", "; V >= W"}));
    }
  }
  return text;
}

/// Asks a problem with one equation for each pattern. Returns whether any solution was listed.
bool checkPlanted(Grammar& grammar, const Plant& plant, const std::vector<std::string>& patterns,
                  bool complex) {
  std::string text;
  for (const std::string& pattern : patterns) {
    const std::string equation = grammar.equation(pattern, plant);
    if (equation.empty()) return false;
    text += (text.empty() ? "" : "; ") + equation;
  }
  text += rangesAbout(grammar, plant, complex);
  if (grammar.between(0, 3) == 0) {
    // The plant is on the edge of this condition.
    std::string edge = grammar.equation(complex ? "re(A)" : "A", plant);
    if (!edge.empty()) text += "; " + edge.insert(edge.find('='), grammar.oneOf({"<", ">"}));
  }
  Truth truth = truthOf({plant}, complex);
  truth.plainText = Grammar::plain(text);
  const std::string asked = grammar.between(0, 2) == 0 ? grammar.disguised(text) : truth.plainText;
  return !checkedReply(asked, {.terms = 0, .complex = complex, .effort = kEffort}, truth).solutions.empty();
}

/// An engine that left all undecided would never be false, so a share of the problems must be solved.
void hunt(Grammar& grammar, int usualRounds, const std::vector<std::string>& unknowns,
          const std::vector<std::string>& patterns, bool complex) {
  const int count = rounds(usualRounds);
  int solved = 0;
  for (int round = 0; round < count; ++round)
    solved += checkPlanted(grammar, grammar.plant(unknowns), patterns, complex) ? 1 : 0;
  CHECK(solved > count / 8);
}

}  // namespace

TEST_CASE("a root planted in a real equation is covered") {
  Grammar grammar(seeded(1), false);
  hunt(grammar, 150, {"x"}, {"E"}, false);
}

TEST_CASE("a root planted where the base of a power is negative or zero is covered") {
  Grammar grammar(seeded(2), false);
  grammar.define('C', {"-1", "-2", "-1/2", "-8", "3", "10", "25"});
  grammar.define('X',
                 {"U^O", "U^O + N*U", "L^O*A", "T^P + Z", "T^P - N*sin(D)", "T^P + U*sin(D)", "Z^P + A"});
  hunt(grammar, 120, {"x"}, {"X"}, false);
}

TEST_CASE("a solution planted in a real system is covered") {
  Grammar grammar(seeded(3), false);
  hunt(grammar, 70, {"x", "y"}, {"B + y", "A - N*x"}, false);
  hunt(grammar, 30, {"x", "y"}, {"B", "B"}, false);
  hunt(grammar, 20, {"x", "y", "z"}, {"A + x", "A + N*y", "L - z"}, false);
}

TEST_CASE("a solution planted among complex numbers is covered") {
  Grammar grammar(seeded(4), true);
  hunt(grammar, 80, {"z"}, {"B"}, true);
  hunt(grammar, 30, {"w", "z"}, {"A + w", "L - N*z"}, true);
}

TEST_CASE("a planted solution survives the rewriting of its equation") {
  Grammar real(seeded(9), false);
  hunt(real, 200, {"x"}, {"I"}, false);
  hunt(real, 50, {"x", "y"}, {"I", "L + N*y + x"}, false);
  Grammar complex(seeded(10), true);
  hunt(complex, 60, {"z"}, {"I"}, true);
}

TEST_CASE("a solution planted far from the first cell of a periodic problem is covered") {
  const bool complex = GENERATE(false, true);
  Grammar grammar(seeded(14), complex);
  grammar.define('C', {"0", "pi/2", "7*pi", "-13*pi/3", "1", "-20", "-13*2*pi/97"});
  grammar.define('S', {"sin", "cos", "sin", "cos", "tan"});
  grammar.define('V', {"U", "U", "2*U", "U + U", "U - U/2", "U + 1"});
  grammar.define('X', {"S(V) + N*S(V)", "S(V)*S(V)", "S(V)^2 - S(V)"});
  const int count = rounds(20);
  int solved = 0;
  for (int round = 0; round < count; ++round) {
    const Plant plant = complex ? grammar.plant({"z"}) : grammar.plant({"x", "y"});
    std::string text = grammar.equation("X", plant);
    if (!complex) text += "; " + grammar.equation("X", plant);
    if (text.empty() || text.starts_with(";") || text.ends_with("; ")) continue;
    const Reply reply = checkedReply(Grammar::plain(text), {.terms = 0, .complex = complex, .effort = 0.03},
                                     truthOf({plant}, complex));
    solved += reply.status == "infinite" ? 1 : 0;
  }
  CHECK(solved > count / 4);
}

TEST_CASE("a root planted on or beside a cut is covered") {
  Grammar grammar(seeded(15), true);
  grammar.define('C', {"-1", "-2", "0", "2", "2*i", "-2*i", "-1 + 7*i", "-2 - i/1000", "1/2 + i"});
  grammar.define('S', {"ln", "ln", "sqrt", "cbrt", "atan", "asin", "acosh"});
  grammar.define('X', {"S(L) + N*U", "S(L)*exp(U)", "S(L) + S(L)*U"});
  hunt(grammar, 40, {"z"}, {"X"}, true);
}

TEST_CASE("a root planted where large terms cancel is covered") {
  Grammar grammar(seeded(16), false);
  grammar.define('C', {"10^4", "-3*10^4", "10^-4", "-1/3000", "30"});
  grammar.define('X', {"(1 + N/U)^U", "U*sin(N/U)", "ln(U^2 + 1) - ln(U^2 + U)", "atan(U) + 1/U",
                       "(exp(U) - 1 - U)/U^2", "U*(cbrt(U^3 + U) - U)"});
  for (int round = rounds(12); round > 0; --round) {
    const Plant plant = grammar.plant({"x"});
    const std::string text = Grammar::plain(grammar.equation("X", plant));
    if (!text.empty()) checkedReply(text, {.terms = 0, .effort = 0.05}, truthOf({plant}));
  }
}

TEST_CASE("a planted solution is covered when equations are too many or too few") {
  Grammar grammar(seeded(13), false);
  hunt(grammar, 50, {"x"}, {"I", "B"}, false);
  for (int round = rounds(40); round > 0; --round)
    checkPlanted(grammar, grammar.plant({"x", "y"}), {round % 2 == 0 ? "I" : "A + A"}, false);
}

TEST_CASE("an expression keeps its value when an equation fixes its unknown") {
  const bool complex = GENERATE(false, true);
  Grammar grammar(seeded(5), complex);
  grammar.define('X',
                 {"B", "L^P", "U^O", "{-1}^(U/3)", "{-8}^(abs(U)/3)", "{-1}^(U^2/5)", "U^sqrt(1/9)", "Z^Z"});
  for (int round = rounds(120); round > 0; --round) {
    const Plant plant = grammar.plant({"x"});
    const std::string expression = grammar.expand("X");
    const std::string text = "y = " + expression + "; 3*x = 3*(" + plant.at("x") + ")";
    Truth truth = truthOf({plant}, complex);
    truth.plainText = Grammar::plain(text);
    Valuation& point = truth.solutions[0].point;
    const Reckoning value = reckon(Grammar::plain(expression), point, complex);
    point["y"] = value;
    if (!value.isDefined()) truth.solutions.clear();
    const std::string asked = round % 3 == 0 ? grammar.disguised(text) : truth.plainText;
    checkedReply(asked, {.terms = 0, .complex = complex, .effort = kEffort}, truth);
  }
}

TEST_CASE("an unknown that depends on a root with no exact form gets its digits") {
  Grammar grammar(seeded(8), false);
  grammar.define('M', {"log10(10^K)", "ln(e^K)", "K + sqrt(sqrt(9) - 3)"});
  for (int round = rounds(12); round > 0; --round) {
    const std::string text =
        grammar.expand("y = x^O; " + grammar.oneOf({"cos(x) = -2*x", "x^5 - x + 3 = 0"}));
    const Reply reply = checkedReply(grammar.disguised(text), {.terms = 0, .effort = 0.1},
                                     {.plainText = Grammar::plain(text)});
    INFO(reply.read);
    CHECK(reply.solutions.size() == 1);
  }
}

TEST_CASE("a point where some part of the text is undefined is not listed") {
  Grammar grammar(seeded(6), false);
  // Each is undefined at the plant, but has a limit there or a value under another rule.
  grammar.define('H', {"D^D", "D^D", "Z^Z", "D^D + D^D", "Z/Z", "0*ln(Z)", "D*(1/D)", "exp(ln(D))"});
  grammar.define('S', {"sin(D)", "D*exp(U)", "atan(D)", "sinh(D)"});
  for (int round = rounds(60); round > 0; --round) {
    const bool isSystem = round % 3 != 0;
    const Plant plant =
        grammar.plant(isSystem ? std::vector<std::string>{"x", "y"} : std::vector<std::string>{"x"},
                      round % 2 == 0 ? "0" : "1");
    const std::string hole = grammar.expand("H");
    std::string text = hole + grammar.expand(grammar.oneOf({"", " + S"})) + " = ";
    text += hole.find('+') != std::string::npos ? "2" : grammar.oneOf({"1", "1", "0"});
    if (isSystem)
      text += Grammar::plain(
          grammar.expand("; sin(x - " + plant.at("x") + ") = N*sin(y - " + plant.at("y") + ")"));
    checkedReply(text + rangesAbout(grammar, plant, false), {.terms = 0, .effort = kEffort});
  }
}

TEST_CASE("a planted singular point is never called simple") {
  const bool complex = GENERATE(false, true);
  Grammar grammar(seeded(7), complex);
  // Both equations have the same linear part at the origin.
  grammar.define('S', {"sin", "sinh", "tan", ""});
  grammar.define('X', {"U*S(U)", "N*U*S(U)", "S(w)*S(z)", "(cos(U) - 1)"});
  for (int round = rounds(12); round > 0; --round) {
    Truth truth = truthOf({grammar.plant({"w", "z"}, "0")});
    truth.solutions[0].singular = true;
    grammar.define('V', {grammar.oneOf({complex ? "i" : "2", complex ? "(1 + i)" : "(-1)"})});
    std::string text = grammar.expand("S(z) + V*S(w) + X = 0; S(z) + V*S(w) = X");
    if (round % 3 != 0) text += "; z >= -1/2; z <= 1/2; w >= -1/2; w <= 1/2";
    checkedReply(Grammar::plain(text), {.terms = 0, .complex = complex, .effort = 2 * kEffort}, truth);
  }
}
