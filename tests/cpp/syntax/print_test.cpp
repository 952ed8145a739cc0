#include "syntax/print.hpp"

#include <catch2/catch.hpp>
#include <random>

#include "functions/table.hpp"
#include "syntax/read.hpp"

using namespace racine;

namespace {

using enum Operation;

Expression read(const std::string& text) { return readProblem(text + " = 0").problem.equations[0].left; }

class RandomTrees {
 public:
  Expression tree(int depth) {
    if (depth == 0) return leaf();
    const int below = depth - 1;
    switch (pick(9)) {
      case 0:
        return Expression::make(kSum, {tree(below), tree(pick(depth)), tree(pick(depth))});
      case 1:
      case 2:
        return Expression::make(kProduct, {tree(pick(depth)), tree(below)});
      case 3:
        return Expression::make(kQuotient, {tree(pick(depth)), tree(pick(depth))});
      case 4:
        return Expression::make(kPower, {tree(pick(depth)), pick(2) == 0 ? leaf() : tree(1) * x_});
      case 5:
        return Expression::make(kNegate, {tree(below)});
      case 6:
        return Expression::make(pick(2) == 0 ? kMin : kMax, {tree(below), leaf()});
      case 7:
        return Expression::make(kFactorial, {number(pick(6))});
      default: {
        const Function& function = *kFunctions[pick(std::size(kFunctions))];
        // A function of real numbers alone would be refused beside i.
        if (!function.overComplex) return tree(below);
        // The exponential of a constant may be too long to be read.
        return call(function, function == kExp ? tree(below) * x_ : tree(below));
      }
    }
  }

  int pick(int count) { return int(generator_() % count); }

 private:
  Expression leaf() {
    const char* const names[] = {"x", "f", "y1", "θ", "Δ", "v_max", "e1", "E"};
    if (pick(2) == 0) return Expression::unknown(names[pick(8)]);
    if (pick(3) == 0) return Expression::make(Operation(int(kPi) + pick(3)));
    return number({pick(30) - 8, 1 + pick(4)});
  }

  std::mt19937 generator_{8};
  Expression x_ = Expression::unknown("x");
};

constexpr std::uint64_t kPrime = 4'294'967'291;

std::uint64_t inverse(std::uint64_t value) {
  std::uint64_t result = 1;
  for (std::uint64_t exponent = kPrime - 2; exponent > 0; exponent /= 2, value = value * value % kPrime) {
    if (exponent % 2 == 1) result = result * value % kPrime;
  }
  return result;
}

/// The tree's value modulo a prime, with an arbitrary map for each operation but + - * /. It is blind to
/// regrouping that keeps the value, and to nothing else.
std::uint64_t fingerprint(const Expression& tree) {
  if (tree.is(kNumber)) {
    return tree.value().numerator().modulo(kPrime) * inverse(tree.value().denominator().modulo(kPrime)) %
           kPrime;
  }
  if (tree.is(kUnknown)) return std::hash<std::string>()(tree.name()) % kPrime;
  if (tree.is(kNegate)) return (kPrime - fingerprint(tree[0])) % kPrime;
  if (tree.is(kQuotient)) return fingerprint(tree[0]) * inverse(fingerprint(tree[1])) % kPrime;
  std::uint64_t value = tree.is(kSum) ? 0 : tree.is(kProduct) ? 1 : 1000 + tree.head().hash;
  for (const Expression& operand : tree.operands()) {
    const std::uint64_t next = fingerprint(operand);
    value = (tree.is(kSum)       ? value + next
             : tree.is(kProduct) ? value * next
                                 : inverse((value * 7919 + next) % kPrime)) %
            kPrime;
  }
  return value;
}

void checkSameSides(const Problem& problem, const Problem& back) {
  REQUIRE(back.equations.size() == problem.equations.size());
  REQUIRE(back.conditions.size() == 1);
  for (std::size_t index = 0; index < problem.equations.size(); ++index) {
    REQUIRE(fingerprint(back.equations[index].difference()) ==
            fingerprint(problem.equations[index].difference()));
  }
  REQUIRE(back.conditions[0].relation == problem.conditions[0].relation);
  REQUIRE(fingerprint(back.conditions[0].difference()) == fingerprint(problem.conditions[0].difference()));
}

}  // namespace

TEST_CASE("the trees of solvers are bracketed rightly") {
  const Expression x = Expression::unknown("x");
  const Expression half = Expression::make(kQuotient, {number(-1), number(2)});
  CHECK(toText(half + call(kSqrt, number(3)) / number(2) * Expression::make(kImaginaryUnit)) ==
        "-1/2 + sqrt(3)/2*i");
  CHECK(toText(power(number(5), number({1, 7}))) == "5^(1/7)");
  CHECK(toText(power(number(-2), x)) == "(-2)^x");
  CHECK(toText(x + number(-3) * x + half) == "x - 3*x - 1/2");
  CHECK(toText(x / number({2, 3})) == "x/(2/3)");
  CHECK(toText(number({3, 2})) == "1.5");
}

TEST_CASE("LaTeX shows the grouping") {
  CHECK(toLatex(read("1/2x - 2*3^x")) == R"(\frac{1}{2} x - 2 \cdot 3^{x})");
  CHECK(toLatex(read("(x/2)^2 + sin(x)^2")) ==
        R"(\left(\frac{x}{2}\right)^{2} + \left(\sin\left(x\right)\right)^{2})");
  CHECK(toLatex(read("2e-400*θ_1*Α")) == R"(2 \cdot 10^{-400} \theta_{1} \mathrm{A})");
  CHECK(toLatex(readProblem("x = 1; x != 2").problem) == R"(x = 1, \quad x \ne 2)");
}

TEST_CASE("random problems read back, from text and from LaTeX") {
  RandomTrees random;
  for (int round = 0; round < 500; ++round) {
    Problem problem;
    for (int count = random.pick(2); count >= 0; --count)
      problem.equations.push_back({random.tree(4), random.tree(2)});
    problem.conditions.push_back({random.tree(2), Relation(random.pick(5)), random.tree(1)});
    const std::string text = toText(problem);
    INFO(text);
    const Reading reading = readProblem(text);
    checkSameSides(problem, reading.problem);
    for (const Message& note : reading.notes) REQUIRE(note.code == "read-not-constant");

    const std::string again = toText(reading.problem);
    REQUIRE(toText(readProblem(again).problem) == again);
    INFO(toLatex(problem));
    checkSameSides(problem, readProblem(toLatex(problem)).problem);
  }
}
