#include "solve/grammar.hpp"
#include "solve/hunt.hpp"

using namespace racine;
using namespace racine::testing;

namespace {

/// A way to ask a question. It keeps the solutions and their multiplicities, and may add an unknown.
struct Route {
  std::string text;  ///< its constants are disguised if they are in braces
  bool complex = false;
  std::string range;  ///< conditions that follow the text
};

/// What one route found that another must cover.
std::vector<KnownSolution> carriedOver(const Reply& reply, const Route& to,
                                       const std::vector<std::string>& unknowns) {
  std::vector<KnownSolution> carried;
  for (KnownSolution known : solutionsOf(reply)) {
    std::erase_if(known.point, [&](const auto& coordinate) {
      return std::find(unknowns.begin(), unknowns.end(), coordinate.first) == unknowns.end();
    });
    if (PlainProblem(to.range, to.complex).at(known.point) != Holding::kSeemsTrue) continue;
    // Domains and odd roots differ between the real and the complex numbers.
    if (reply.complex != to.complex) {
      const auto isReal = [](const auto& coordinate) { return coordinate.second.isReal; };
      if (!std::all_of(known.point.begin(), known.point.end(), isReal)) continue;
      if (PlainProblem(Grammar::plain(to.text), to.complex).at(known.point) != Holding::kSeemsTrue) continue;
    }
    carried.push_back(std::move(known));
  }
  return carried;
}

/// Returns how many solutions were carried from one route to another.
std::size_t checkAgreement(Grammar& grammar, const std::vector<Route>& routes,
                           const std::vector<std::string>& unknowns) {
  std::vector<Reply> replies;
  for (const Route& route : routes) {
    const std::string range = route.range.empty() ? "" : "; " + route.range;
    replies.push_back(checkedReply(grammar.disguised(route.text) + range,
                                   {.terms = 0, .complex = route.complex, .effort = 0.004},
                                   {.plainText = Grammar::plain(route.text) + range}));
  }
  std::size_t carried = 0;
  for (const Reply& from : replies) {
    for (std::size_t to = 0; to < routes.size(); ++to) {
      if (&from == &replies[to]) continue;
      INFO("found by " << from.read << (from.complex ? " (complex)" : ""));
      INFO("asked of " << replies[to].read << (routes[to].complex ? " (complex)" : ""));
      const Truth truth{carriedOver(from, routes[to], unknowns)};
      if (!falseClaimIn(replies[to], {}).empty()) continue;
      CHECK_THAT(falseClaimIn(replies[to], truth), Catch::Equals(""));
      carried += truth.solutions.size();
    }
  }
  return carried;
}

std::string replaced(const std::string& text, char letter, const std::string& by) {
  std::string result;
  for (const char c : text) result += c == letter ? by : std::string(1, c);
  return result;
}

}  // namespace

TEST_CASE("an equation has the same roots by every route") {
  Grammar grammar(seeded(11), false);
  grammar.define('X', {"B", "B", "Z*(B)", "cos(U) + N*U^O", "U^5 - U + N", "U^O + A"});
  std::size_t carried = 0;
  for (int round = rounds(40); round > 0; --round) {
    // The name is in no function's, so it can be replaced as a letter.
    const Plant plant = grammar.plant({"v"});
    const std::string text = round % 4 == 0 ? grammar.expand("X = N") : grammar.equation("X", plant);
    const std::string plain = Grammar::plain(text);
    carried += checkAgreement(grammar,
                              {{plain},
                               {text},
                               {plain, true},
                               {plain, false, "v > -5/2; v <= 2"},
                               {plain + "; y = v^{2}"},
                               {replaced(plain, 'v', "(y - 1)") + "; y = v + 1"}},
                              {"v"});
  }
  CHECK(carried > 400);
}

TEST_CASE("a system has the same solutions and multiplicities by every route") {
  Grammar grammar(seeded(12), false);
  grammar.define('C', {"0", "1", "-1", "2", "-2", "1/2"});
  grammar.define('X', {"x^2 + {2}*y^2", "x*y + {1}", "{2}*x*y - y", "x^{2} - y", "D^2 + {0}*x",
                       "x^3 + {-1}*y", "A + y"});
  // These keep a polynomial system within reach of elimination, which proves multiplicities.
  grammar.define('M', {"K", "K", "max(K, K*sqrt(4)/2)", "K + sqrt(sqrt(9) - 3)", "K + abs(cbrt(8) - 2)"});
  std::size_t carried = 0;
  for (int round = rounds(25); round > 0; --round) {
    const Plant plant = grammar.plant({"x", "y"});
    std::string text = grammar.equation("X", plant) + "; ";
    text += grammar.equation("X + N*x", plant);
    const std::string plain = Grammar::plain(text);
    const std::string square = "x >= -2; x <= 2; y >= -2; y <= 2";
    carried += checkAgreement(
        grammar, {{plain}, {text}, {plain, true}, {plain, false, square}, {plain, true, square}}, {"x", "y"});
  }
  CHECK(carried > 200);
}
