// Texts with special functions: how they are read, and what is proved of them.
#include "solve/solve.hpp"
#include "support/random.hpp"
#include "syntax/print.hpp"
#include "syntax/read.hpp"

using namespace racine;

namespace {

std::string reading(const std::string& text) { return toText(readProblem(text).problem); }

Answer solved(const std::string& text) {
  Progress progress;
  Answer answer;
  REQUIRE(attemptApart(2000 * kMillisecondOfWork,
                       [&] { answer = solveProblem(readProblem(text).problem, progress); }));
  return answer;
}

void checkRoots(const std::string& text, const std::vector<double>& roots) {
  CAPTURE(text);
  const Answer answer = solved(text);
  CHECK(answer.undecided.empty());
  CHECK(answer.families.empty());
  REQUIRE(answer.solutions.size() == roots.size());
  for (std::size_t k = 0; k < roots.size(); ++k)
    CHECK(answer.solutions[k].enclose(40)[0].real.lower.toDouble() == Approx(roots[k]).epsilon(1e-7));
}

/// The one interval of solutions, with its ends as they are printed.
std::string intervalOf(const std::string& text) {
  const Answer answer = solved(text);
  CHECK(answer.undecided.empty());
  REQUIRE(answer.families.size() == 1);
  const auto& [lower, upper, holdsLower, holdsUpper] = answer.families[0].interval.value();
  const auto end = [](const std::optional<Solution>& point) {
    return point ? toText(*point->values[0].exact) : "inf";
  };
  return (holdsLower ? "[" : "(") + end(lower) + ", " + end(upper) + (holdsUpper ? "]" : ")");
}

}  // namespace

TEST_CASE("the usual spellings are read, and print back") {
  const std::pair<const char*, const char*> cases[] = {
      {"Gamma[x]", "gamma(x)"},
      {R"(\Gamma{\left(x \right)})", "gamma(x)"},
      {"scipy.special.jv(2, x)", "besselj(2, x)"},
      {"special.k0(x)", "besselk(0, x)"},
      {"BesselY[-1, x]", "-bessely(1, x)"},
      {"J_0(x - 1)", "besselj(0, x - 1)"},
      {"norm.cdf(x)", "normcdf(x)"},
      {"scipy.stats.norm.ppf(x)", "norminv(x)"},
      {"normcdf(x, 1, 2)", "normcdf((x - 1)/2)"},
      {"np.sinc(x)", "sinc(pi*x)"},
      {"erf^-1(x)", "erfinv(x)"},
      {"ProductLog[-1, x]", "lambertw(x, -1)"},
      {"LambertW(0, x)", "lambertw(x)"},
      {"⌊x⌋ + ⌈x⌉", "floor(x) + ceil(x)"},
      {"1 + 2x mod 3", "1 + mod(2*x, 3)"},
      {R"(\binom{x}{3} - \binom{5}{x})", "binomial(x, 3) - binomial(5, x)"},
      {"Beta[x, 2]^2", "beta(x, 2)^2"},
      {"arctan2(1, x)", "atan2(1, x)"},
      {"2^(x!) + (x + 1)!", "2^(x!) + (x + 1)!"},
      {"acsch x", "asinh(1/x)"},
  };
  for (const auto& [typed, printed] : cases) {
    CAPTURE(typed);
    const std::string expected = std::string(printed) + " = 1";
    CHECK(reading(std::string(typed) + " = 1") == expected);
    CHECK(reading(expected) == expected);
    CHECK(reading(toLatex(readProblem(expected).problem)) == expected);
  }
}

TEST_CASE("products and inequalities that look like calls keep their meaning") {
  CHECK(reading("gamma x = 1") == "γ*x = 1");
  CHECK(reading("gamma(x + 1) = 4; gamma = 2") == "γ*(x + 1) = 4; γ = 2");
  CHECK(reading("beta(x - 0,5) = 1") == "β*(x - 0.5) = 1");
  CHECK(reading("I_0(1 - x) = 1") == "I0*(1 - x) = 1");
  CHECK(reading("K_1(x) = K_1 + 1") == "K1*x = K1 + 1");
  CHECK(reading("x^2 = 9; x!=3") == "x^2 = 9; x != 3");
}

TEST_CASE("what cannot be computed is refused") {
  for (const char* text :
       {"besselj(1/2, x)", "besselj(n, x)", "besselj(1001, x)", "besselj(x)", "lambertw(x, 2)", "round(x, 2)",
        "np.round(x)", "erf(x) = i", "mod(x, 2) = i", "x! = i", "x = (-1)!"}) {
    CAPTURE(text);
    CHECK_THROWS_AS(readProblem(text), InputError);
  }
}

TEST_CASE("tails, poles and tiny values are decided") {
  checkRoots("erf(x) = 1", {});
  checkRoots("gamma(x) = 0", {});
  checkRoots("x = gamma(-3)", {});
  checkRoots("x = lambertw(-1)", {});
  checkRoots("erf(x) = x", {-0.617446879, 0, 0.617446879});
  checkRoots("erfc(x) = 1e-300", {26.20946996});
  checkRoots("gamma(x) = 10; x > 0", {0.0953252187, 4.39007765});
  checkRoots("gamma(x) = 3; -2 < x < 1", {-1.78118797, -1.33980199, 0.299197623});
  checkRoots("x gamma(x) = 1; -1 < x < 3", {1});
  checkRoots("digamma(x) = 0; x > -1", {-0.504083008, 1.46163214});
  checkRoots("lambertw(x) = ln(x)", {2.71828183});
  checkRoots("besselj(0, x) = 1/2", {-1.52114406, 1.52114406});
  checkRoots("besselj(50, x) = 0; -1 < x < 60", {0, 57.1168992});
  checkRoots("besseli(1, x) = x", {-2.4868376, 0, 2.4868376});
  checkRoots("x besselk(1, x) = 1/2", {1.2571514});
  checkRoots("binomial(5, x) = 0; 0 < x < 7.5", {6, 7});
  checkRoots("x!/(x - 2)! = 20", {5});
  checkRoots("beta(x, 2) = 1/6", {2});
  checkRoots("binomial(x, x - 2) = 10", {5});
  checkRoots("acot(x) = pi/2", {0});
  checkRoots("atan2(x, -1) = pi", {0});
  CHECK(solved("besselj(1, x) = x/2").solutions.at(0).multiplicity == 3);
  CHECK(solved("sinc(x) = 1").solutions.at(0).multiplicity == 2);
  CHECK(!solved("gamma(x) = 1").undecided.empty());
}

TEST_CASE("special values are exact") {
  const std::pair<const char*, const char*> cases[] = {
      {"gamma(5)", "24"},        {"gamma(1/2)", "sqrt(pi)"},  {"(1/2)!", "sqrt(pi)/2"},
      {"beta(1/2, 1/2)", "pi"},  {"lambertw(-1/e)", "-1"},    {"lambertw(2 ln 2)", "ln(2)"},
      {"floor(sqrt(2)^2)", "2"}, {"round(-5/2)", "-3"},       {"mod(7, -3)", "-2"},
      {"sinc(0)", "1"},          {"atan2(-1, -1)", "-3*pi/4"}};
  for (const auto& [text, value] : cases) {
    CAPTURE(text);
    const std::optional<Expression> exact =
        solved(std::string("x = ") + text).solutions.at(0).values[0].exact;
    REQUIRE(exact);
    CHECK(toText(*exact) == value);
  }
}

TEST_CASE("steps are solved value by value, with the ends that belong to them") {
  checkRoots("floor(x) = 1/2", {});
  checkRoots("x floor(x) = 10^12 + 5", {1000000.000005});
  checkRoots("x^2 - 8 floor(x) + 7", {1, 5.74456265, 6.40312424, 7});
  checkRoots("mod(x, 3) = 1; 0 < x < 10", {1, 4, 7});
  CHECK(intervalOf("floor(x) = 2") == "[2, 3)");
  CHECK(solved("floor(x) = 1e50").undecided.empty());
  CHECK(intervalOf("gamma(x + 1) = x gamma(x); x > 0") == "(0, inf)");
  CHECK(intervalOf("ceil(x) = -3") == "(-4, -3]");
  CHECK(intervalOf("round(2x) = 0") == "(-1/4, 1/4)");
  CHECK(intervalOf("floor(x) > 2; 0 = 0") == "[3, inf)");
  CHECK(intervalOf("1/floor(x) = 1") == "[1, 2)");
  const Answer repeating = solved("mod(x, 3) = 1");
  CHECK(repeating.undecided.empty());
  CHECK(repeating.families.at(0).kind == Family::Kind::kPeriodic);
  CHECK(solved("x floor(y) = 3; x + y = 4").solutions.size() == 3);
}
