// Problems on which a proof is easy to get wrong, each with its right answer.
#include "solve/hunt.hpp"

using namespace racine;
using namespace racine::testing;

namespace {

const Options kReal{.terms = 0, .effort = 0.03};
const Options kComplex{.terms = 0, .complex = true, .effort = 0.03};

}  // namespace

TEST_CASE("an exponent that is not proved rational is not taken for irrational") {
  const Truth both = truthOf({{{"x", "-2"}}, {{"x", "2"}}});
  checkedReply("x^(atan(4/3)/atan(1/2)) = 4", kReal, both);
  checkedReply("x^(sin(2)/(sin(1)*cos(1))) = 4", kReal, both);
  checkedReply("x^(atanh(tanh(3))) = -8", kReal, truthOf({{{"x", "-2"}}}));
  checkedReply("x^(cos(pi/7) - cos(2pi/7) + cos(3pi/7) + 1/2) = -1", {.effort = 0.001},
               truthOf({{{"x", "-1"}}}));
  checkedReply("x^(atanh(tanh(2))) + y^2 = 5; y = x + 3", kReal,
               truthOf({{{"x", "-2"}, {"y", "1"}}, {{"x", "-1"}, {"y", "2"}}}));
}

TEST_CASE("an exponent that may be zero, or just above it, keeps a base of zero") {
  const Truth origin = truthOf({{{"x", "0"}}});
  CHECK(checkedReply("x^(i^2 + 1) = 1 + x", kComplex, origin).status == "complete");
  const std::string zero = "ln(atan(4/3)/atan(1/2) - 1)";  // which the engine cannot prove
  checkedReply("x^(" + zero + " + 10^-9000) = 0", kComplex, origin);
}

TEST_CASE("a tail is not cleared where the base of a power touches zero") {
  checkedReply("(cos(x)-1)^x = sin(x)", kReal,
               truthOf({{{"x", "2*pi"}}, {{"x", "4*pi"}}, {{"x", "2000*pi"}}}));
  checkedReply("(sin(x)-1)^pi = x*cos(x)", kReal, truthOf({{{"x", "-3*pi/2"}}, {{"x", "5*pi/2"}}}));
  checkedReply("(cos(pi*x)-1)^sqrt(2) + sin(x-10) = 0", kReal, truthOf({{{"x", "10"}}}));
}

TEST_CASE("a wide enclosure is not printed as 0") {
  const Reply reply = checkedReply("y = x^(log10(100)); cos(x) = -x", {});
  REQUIRE(reply.solutions.size() == 1);
  CHECK(reply.solutions[0].values.at("y").real.decimal == "0.54624683413967175195");
}

TEST_CASE("substitution does not turn a principal power into a real root") {
  const Reply none = checkedReply("(-1)^(z/pi) = -1; 3z = pi", kComplex);
  CHECK(none.status == "complete");
  CHECK(none.solutions.empty());
  checkedReply("z^abs(w) = 1 + sqrt(3)*i; z = -8; w = 1/3", kComplex, truthOf({{{"w", "1/3"}, {"z", "-8"}}}));
  checkedReply("z^(sqrt(1/9)) = w; z = -8", kComplex, truthOf({{{"w", "1 + sqrt(3)*i"}, {"z", "-8"}}}, true));
}

TEST_CASE("a system that is searched as typed keeps its domain") {
  CHECK(checkedReply("x^y + y^x = 2; sin(x) = 2 sin(y); x < 1; y < 1", kReal).solutions.empty());
  CHECK(checkedReply("x^y = 1; a^2 + b^2 + c^2 + x^2 + y^2 = sin(x*y); a = b*c; b = a*c; c = x*a", kReal)
            .solutions.empty());
}

TEST_CASE("a constant radical that is zero does not double multiplicities") {
  const std::string two = GENERATE("max(2, sqrt(4))", "2 + sqrt(sqrt(9) - 3)");
  const Reply reply = checkedReply("x^2 + y^2 = 5; x*y = " + two, kReal,
                                   truthOf({{{"x", "1"}, {"y", "2"}}, {{"x", "-2"}, {"y", "-1"}}}, false, 1));
  CHECK(reply.solutions.size() == 4);
  for (const ListedSolution& solution : reply.solutions) CHECK(solution.multiplicity == 1);
}

TEST_CASE("a real range on complex unknowns does not hide a singular point") {
  Truth truth = truthOf({{{"w", "0"}, {"z", "0"}}}, true, 2);
  truth.solutions[0].singular = true;
  const Reply reply = checkedReply(
      "sin(z) + i*sin(w) + z*sin(w) = 0; sin(z) + i*sin(w) = w*sin(z); z in [-1/2,1/2]; w in [-1/2,1/2]",
      kComplex, truth);
  CHECK(reply.solutions.size() == 1);
}

TEST_CASE("exact values are not sought in an incomplete list of roots") {
  const Reply reply =
      checkedReply("((x-5)^2 - 0.009)^2*(x^4000 + x + 1)", {.terms = 0, .complex = true},
                   truthOf({{{"x", "5 - sqrt(0.009)"}}, {{"x", "5 + sqrt(0.009)"}}}, true, 2));
  CHECK(!reply.snapshots.empty());
  CHECK(reply.status == "complete");
  CHECK(reply.solutions.size() == 4002);
}

TEST_CASE("a spent budget does not misround in silence") {
  const Reply reply = checkedReply("(x+1)^200 = 2.5^200 - 10^-100000", {.digits = 1, .terms = 0});
  std::vector<std::string> decimals;
  decimals.reserve(reply.solutions.size());
  for (const ListedSolution& solution : reply.solutions)
    decimals.push_back(solution.values.at("x").real.decimal);
  CAPTURE(decimals);
  CHECK((decimals == std::vector<std::string>{"-3", "1"} || !reply.notes.empty()));
}

TEST_CASE("a varying power of a negative base has a note on the rule") {
  const Reply reply = checkedReply(GENERATE("(-2)^x = 4", "(-3)^x = -27"), kReal);
  CHECK(reply.solutions.empty());
  CHECK(!reply.notes.empty());
}
