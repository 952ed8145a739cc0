#include <cmath>

#include "solve/grammar.hpp"
#include "solve/hunt.hpp"

using namespace racine;
using namespace racine::testing;

namespace {

constexpr double kMinEffort = 1e-7;

/// One at random in each of `count` steps of equal ratio.
std::vector<double> effortsBetween(double least, double most, int count, Grammar& grammar) {
  std::vector<double> efforts;
  efforts.reserve(count);
  for (int step = 0; step < count; ++step) {
    const double effort = least * std::pow(most / least, (step + grammar.between(0, 99) / 100.0) / count);
    // Short enough to be printed in full, so that a failure can be repeated.
    efforts.push_back(std::ceil(effort * 1e8) / 1e8);
  }
  return efforts;
}

struct Solvable {
  std::string text;
  bool complex = false;
  std::vector<Plant> plants;
};

/// At efforts up to one that suffices, each result must cover the plants and all that an ample budget finds.
void checkCutShort(const Solvable& problem, int count, Grammar& grammar) {
  Truth truth = truthOf(problem.plants, problem.complex);
  const Reply whole = checkedReply(problem.text, {.complex = problem.complex}, truth);
  for (const KnownSolution& known : solutionsOf(whole)) truth.solutions.push_back(known);
  const auto isCutShort = [&](double effort) {
    const Reply reply = checkedReply(problem.text, {.complex = problem.complex, .effort = effort}, truth);
    return reply.status == "partial" || !reply.undecided.empty() || reply.notes != whole.notes;
  };
  INFO(problem.text);
  REQUIRE(whole.undecided.empty());
  REQUIRE(isCutShort(kMinEffort));
  double enough = kMinEffort;
  while (enough < 1 && isCutShort(enough)) enough *= 2;
  for (const double effort : effortsBetween(enough / 100, enough, count, grammar)) isCutShort(effort);
}

}  // namespace

TEST_CASE("every solver stays true when its budget is cut short") {
  const Solvable problem = GENERATE(values<Solvable>(
      {{"(x^2 - 2)^2*(3*x - 1)*(x^31 - 2*(50*x - 1)^2)", false, {{{"x", "-sqrt(2)"}}, {{"x", "1/3"}}}},
       {"(x^3 - 7*x + 7)*(x^2 - 5)/(x - 1) = 0; x^2 > 2", false, {{{"x", "sqrt(5)"}}}},
       {"(z^2 + 2)^2*(z^17 - z + 1)*(2*z - 1 - i)", true, {{{"z", "i*sqrt(2)"}}, {{"z", "(1 + i)/2"}}}},
       {"z^12 = 1; im(z) >= 0", true, {{{"z", "-1"}}, {{"z", "exp(i*pi/6)"}}}},
       {"x^2 = 2^x", false, {{{"x", "2"}}, {{"x", "4"}}}},
       {"(tan(x) - x)*ln(x + 2) = 0; x <= 12", false, {{{"x", "0"}}, {{"x", "-1"}}}},
       {"2*sin(x)^2 = sin(x)", false, {{{"x", "-7*pi"}}, {{"x", "17*pi/6"}}}},
       {"abs(x - 1) + abs(x + 2) = 3", false, {{{"x", "-2"}}, {{"x", "1/7"}}}},
       {"x^2 + y^2 + z^2 = 14; x*y*z = 6; x + y + z = 6", false, {{{"x", "3"}, {"y", "1"}, {"z", "2"}}}},
       {"sqrt(x) + y = 7; x + sqrt(y) = 11", false, {{{"x", "9"}, {"y", "4"}}}},
       {"y^2 = x^2*(x - 1)", false, {{{"x", "0"}, {"y", "0"}}, {{"x", "2"}, {"y", "-2"}}}},
       {"sin(x) = 0; y = 2*x", false, {{{"x", "5*pi"}, {"y", "10*pi"}}}},
       {"sin(x + y) = x*y; x^2 + y^2 + cos(x*y) = exp(x - y) + 3*x^2*y^2; abs(x) < 2; abs(y) < 2",
        false,
        {{{"x", "0"}, {"y", "0"}}}},
       {"sqrt(cos(x) - x) = cos(x) - x", false, {{{"x", "0"}}}},
       {"2*cos(x) + cos(x + y) = 2; 2*sin(x) + sin(x + y) = 1", false, {{{"x", "6*pi"}, {"y", "-3*pi/2"}}}},
       {"3^z + 9^z = 6", true, {{{"z", "1 + 3*pi*i/ln(3)"}}}},
       {"z*ln(z) + exp(z) = e; abs(re(z)) < 2; abs(im(z)) < 2", true, {{{"z", "1"}}}},
       {"w^2 + z^2 = 3; w*z = 2*i", true, {{{"w", "2"}, {"z", "i"}}, {{"w", "-i"}, {"z", "-2"}}}},
       {"exp(z) = 1 + 2*z; abs(re(z)) < 4; abs(im(z)) < 9", true, {{{"z", "0"}}}}}));
  Grammar grammar(seeded(21), problem.complex);
  checkCutShort(problem, rounds(40), grammar);
}

TEST_CASE("roots stay true when the close ones beside them are not all found") {
  Grammar grammar(seeded(22), false);
  for (const double effort : effortsBetween(2e-5, 3e-4, rounds(600), grammar)) {
    const auto number = [&](int least, int most) { return std::to_string(grammar.between(least, most)); };
    const bool even = grammar.between(0, 2) != 0;
    grammar.define('V', {number(2, even ? 3 : 40)});
    grammar.define('W', {number(2, 8)});
    grammar.define('K', {even ? number(30, 70) : number(2, 5)});
    std::string text =
        grammar.expand(even ? "((x^2 - V)^2 - W/10^K)" : "((W*x - V)^2 - 8/10^K)^2*(x^60 + x + 1)");
    std::vector<Plant> plants{{{"x", grammar.expand(even ? "-sqrt(V)" : "(V + sqrt(8/10^K))/W")}}};
    for (int factor = 0; even && factor < 3; ++factor) {
      const std::string square = number(5, 99);
      text += "*(x^2 - " + square + ")";
      for (const char* sign : {"", "-"}) plants.push_back({{"x", sign + ("sqrt(" + square + ")")}});
    }
    checkedReply(text, {.terms = 0, .complex = grammar.between(0, 7) != 0, .effort = effort},
                 truthOf(plants));
  }
}

TEST_CASE("a root beside a tie is rounded correctly, or there is a note") {
  Grammar grammar(seeded(23), false);
  for (const double effort : effortsBetween(1e-5, 0.003, rounds(150), grammar)) {
    const int whole = grammar.between(1, 8);
    const bool above = grammar.between(0, 1) == 0;
    std::string text = grammar.oneOf({"x^7 = K.5^7", "x^21 = K.5^21", "(x + 1)^9 = (K.5 + 1)^9"});
    text += (above ? " + 10^-" : " - 10^-") + grammar.oneOf({"40", "1000", "3000"});
    grammar.define('K', {std::to_string(whole)});
    text = grammar.expand(text);
    const Reply reply = checkedReply(text, {.digits = 1, .terms = 0, .effort = effort});
    INFO(text << " at effort " << effort);
    if (reply.solutions.empty() || !reply.notes.empty()) continue;
    CHECK(reply.solutions[0].values.at("x").real.decimal == std::to_string(above ? whole + 1 : whole));
  }
}

TEST_CASE("every snapshot of a long search is true") {
  struct Long {
    Solvable problem;
    Options options;
  };
  const Long search = GENERATE(values<Long>(
      {{{"(x^2 - 2)*(x^400 - 2*(1000*x - 1)^2)", false, {{{"x", "sqrt(2)"}}}},
        {.digits = 25000, .effort = 0.1}},
       {{"((x^2 - 39)*(x^2 - 67)*(x^2 - 85)*((x^2 - 2)^2 - 2*10^-60))^2*(x^4000 + x + 1)",
         true,
         {{{"x", "-sqrt(39)"}}, {{"x", "-sqrt(67)"}}, {{"x", "-sqrt(85)"}}}},
        {.terms = 0, .effort = 0.2}},
       {{"sin(x^2)*exp(sin(x)) = sin(x^2)^2/x; x > 1; x < 90",
         false,
         {{{"x", "sqrt(pi)"}}, {{"x", "50*sqrt(pi)"}}}},
        {.terms = 0, .effort = 0.1}},
       {{"sin(x*y) = sin(x + y)/2; sin(x - y^2) = sin(x*y)/3",
         false,
         {{{"x", "0"}, {"y", "0"}}, {{"x", "7*pi"}, {"y", "0"}}}},
        {.terms = 0, .effort = 0.2}},
       {{"sin(z^2) = z*sin(z)", true, {{{"z", "0"}}, {{"z", "1"}}}}, {.terms = 0, .effort = 0.1}}}));
  Options options = search.options;
  options.complex = search.problem.complex;
  Reply reply = checkedReply(search.problem.text, options, truthOf(search.problem.plants, options.complex));
  INFO(search.problem.text);
  CHECK(!reply.snapshots.empty());
  CHECK_THAT(falseClaimIn(reply, {solutionsOf(reply)}), Catch::Equals(""));
}
