// The other tests are only as good as the oracle, so it is shown true results with one lie each.
#include "solve/hunt.hpp"

using namespace racine;
using namespace racine::testing;
using Catch::Contains;

namespace {

ListedValue exactly(const std::string& decimal) { return {{decimal, decimal, decimal}}; }

}  // namespace

TEST_CASE("the oracle finds a lie in a list of solutions") {
  const Truth truth = truthOf({{{"x", "-sqrt(2)"}}}, false, 1);
  Reply reply = checkedReply("x^2 = 2", {.digits = 15}, truth);
  const auto claim = [&] { return falseClaimIn(reply, truth); };
  ListedValue& positive = reply.solutions.at(1).values.at("x");
  SECTION("a lost root") {
    reply.solutions.erase(reply.solutions.begin());
    CHECK_THAT(claim(), Contains("lost"));
  }
  SECTION("a root that a snapshot loses") {
    reply.snapshots.push_back({.status = "partial", .undecided = {{{{"x", {"-1", "inf"}}}}}});
    CHECK_THAT(claim(), Contains("snapshot") && Contains("lost"));
  }
  SECTION("a false root") {
    positive = exactly("1.4142135");
    CHECK_THAT(claim(), Contains("false solution"));
  }
  SECTION("a point outside the domain") {
    reply.read = "x^2 = 2 + 0*ln(x)";
    CHECK_THAT(claim(), Contains("false solution"));
  }
  SECTION("a wrong digit") {
    positive.real.decimal = "1.41421356237312";
    CHECK_THAT(claim(), Contains("is printed"));
  }
  SECTION("a wide zero") {
    positive.real = {"0", "-1e-500", "1e-700"};
    CHECK_THAT(claim(), Contains("is printed"));
  }
  SECTION("a wrong exact form") {
    positive.exact = "sqrt(3)";
    CHECK_THAT(claim(), Contains("said to be"));
  }
  SECTION("a wrong multiplicity") {
    reply.solutions[0].multiplicity = 2;
    CHECK_THAT(claim(), Contains("multiplicity"));
  }
  SECTION("a wrong status") {
    reply.status = "partial";
    CHECK_THAT(claim(), Contains("status"));
  }
  SECTION("a failed last check") {
    reply.status = "partial";
    reply.undecided.push_back({{}, "failed-check"});
    CHECK_THAT(claim(), Contains("last check"));
  }
}

TEST_CASE("the oracle knows the members of a family") {
  Reply reply{.status = "infinite", .families = {{}}};
  ListedFamily& family = reply.families[0];
  const auto covers = [&](const Plant& plant) { return falseClaimIn(reply, truthOf({plant})).empty(); };
  SECTION("a lattice") {
    family.base = {{"x", exactly("0.5")}, {"y", exactly("0")}};
    family.steps = {{{"x", exactly("2")}, {"y", exactly("1")}}, {{"y", exactly("3")}}};
    CHECK(covers({{"x", "-7/2"}, {"y", "4"}}));
    CHECK(!covers({{"x", "-7/2"}, {"y", "3"}}));
  }
  SECTION("an interval that repeats") {
    family.interval = {"x", exactly("1"), exactly("4"), true, false};
    family.steps = {{{"x", exactly("5")}}};
    CHECK(covers({{"x", "-4"}}));
    CHECK(covers({{"x", "13.9"}}));
    CHECK(!covers({{"x", "14"}}));
  }
  SECTION("a curve") {
    family.text = "x^2 + y^2 = 25";
    CHECK(covers({{"x", "3"}, {"y", "-4"}}));
    CHECK(!covers({{"x", "3"}, {"y", "3"}}));
  }
}
