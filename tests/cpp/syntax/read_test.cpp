#include "syntax/read.hpp"

#include <catch2/catch.hpp>
#include <string>

#include "syntax/print.hpp"

using namespace racine;

namespace {

struct Case {
  const char* typed;
  const char* read;
  const char* notes = "";  ///< their codes, in order
};

void check(std::initializer_list<Case> cases) {
  for (const Case& each : cases) {
    INFO(each.typed);
    Reading reading;
    CHECK_NOTHROW(reading = readProblem(each.typed));
    if (reading.problem.equations.empty()) continue;
    std::string notes;
    for (const Message& note : reading.notes) notes += (notes.empty() ? "" : " ") + note.code;
    CHECK(toText(reading.problem) == each.read);
    CHECK(notes == each.notes);
    CHECK(toText(readProblem(each.read).problem) == each.read);
  }
}

}  // namespace

TEST_CASE("the readings that saved links depend on") {
  check({
      {"x^3 - 7x + 7", "x^3 - 7*x + 7 = 0"},
      {"0.1x^2 = 2/3", "0.1*x^2 = 2/3"},
      {"1/2x", "(1/2)*x = 0", "read-divisor"},
      {"x^1/2", "(x^1)/2 = 0", "read-fractional-exponent"},
      {"e^2x", "e^2*x = 0", "read-exponent"},
      {"-x^2 = 2^3^2", "-x^2 = 2^(3^2)"},
      {"sin 2x = sin x cos x", "sin(2*x) = sin(x)*cos(x)"},
      {"sin^2 x = sin^-1 x", "sin(x)^2 = asin(x)"},
      {"2e-3 = 2e^x", "0.002 = 2*e^x"},
      {"5!=x", "5! = x", "read-factorial"},
      {"x^2 = 25; 5!=x", "x^2 = 25; 5 != x"},
      {"x^2 - 1; x!=1", "x^2 - 1 = 0; x != 1"},
      {"log x = LN(X) + PI", "ln(x) = ln(X) + pi", "natural-logarithm"},
      {"x_1 + x2 = x_{10} + v_max + e1", "x1 + x2 = x10 + v_max + e1"},
  });
}

TEST_CASE("products and numbers written by hand") {
  check({
      {"2x(x+3) = xy", "2*x*(x + 3) = x*y"},
      {"xln(2) = 2pi x + 2pix", "x*ln(2) = 2*pi*x + 2*pi*x"},
      {"xyz + abc = xe^x", "x*y*z + a*b*c = x*e^x", "read-as-letters"},
      {"(x+1)(x-1) = (x+1)2", "(x + 1)*(x - 1) = (x + 1)*2", "read-product"},
      {"1/(x+1)(x-1)", "(1/(x + 1))*(x - 1) = 0", "read-divisor"},
      {"2*-x = --x - -1", "2*(-x) = x + 1"},
      {"e^-x = e^-x^2", "e^(-x) = e^(-x^2)"},
      {"1e = 2e-x + 2E3 + 2e - 3", "1*e = 2*e - x + 2000 + 2*e - 3"},
      {"x = .5 + 007 + 1e-5 + 1 000 000 + 2. + 1_000", "x = 0.5 + 7 + 0.00001 + 1000000 + 2 + 1000"},
      {"x = 3.141 592 65", "x = 3.14159265"},
      {"x = 1e400 + 0e999999999", "x = 1e400 + 0"},
      {"x = sin 30° + 5%", "x = sin(30*pi/180) + 5/100", "read-percent"},
      {"x2 - 4x", "x2 - 4*x = 0", "read-index"},
      {"x = 2^3! + (2+1)!", "x = 2^(3!) + (2 + 1)!"},
      {"{x + [1 - x]}*2 = x.y.", "(x + (1 - x))*2 = x*y"},
      {"2theta = sin alpha + Delta + rcosphi", "2*θ = sin(α) + Δ + r*cos(φ)"},
      {"thetax + 1", "θ*x + 1 = 0", "read-as-letters"},
      {"E^x = I", "E^x = I", "read-not-constant"},
      {"x = 2j", "x = 2*j", "read-not-constant"},
      {"zyx = xxx + x^2/2", "z*y*x = x*x*x + (x^2)/2"},
      {"x + y = 2 (1)", "x + y = 2*1", "read-product"},
  });
}

TEST_CASE("functions and their arguments") {
  check({
      {"sin(x)^2 = sin x^2", "sin(x)^2 = sin(x^2)"},
      {"sinxcosx = xsinx + sinhx", "sin(x)*cos(x) = x*sin(x) + sinh(x)"},
      {"SIN(X) = arcsin x + tg x + coth x", "sin(X) = asin(x) + tan(x) + 1/tanh(x)"},
      {"sin^2x + cos^2(2x) = sin -x", "sin(x)^2 + cos(2*x)^2 = sin(-x)"},
      {"sin x/x", "sin(x)/x = 0", "read-argument"},
      {"sin 2*pi*x*y", "sin(2*pi*x)*y = 0", "read-argument"},
      {"acosx + bsinx", "acos(x) + b*sin(x) = 0", "read-name"},
      {"log(x+1,2)", "log2(x + 1) = 0", "read-separating-comma"},
      {"log(x-0,5)", "ln(x - 0.5) = 0", "read-decimal-comma natural-logarithm"},
      {"sin x/cos x", "sin(x)/cos(x) = 0"},
      {"x = sin pi/6", "x = sin(pi/6)", "read-argument"},
      {"sinx(1 + cosx)", "sin(x)*(1 + cos(x)) = 0", "read-argument"},
      {"sin 2(x + 1)", "sin(2*(x + 1)) = 0", "read-argument"},
      {"cos x e^x", "cos(x)*e^x = 0", "read-argument"},
      {"log_2(x) = log(x, 2) + log2(x) + log10 x", "log2(x) = log2(x) + log2(x) + log10(x)"},
      {"log_3 x = log(x,5)", "ln(x)/ln(3) = ln(x)/ln(5)"},
      {"log3(x)", "ln(x)/ln(3) = 0", "read-logarithm-base"},
      {"x = log2 + log100", "x = ln(2) + ln(100)", "natural-logarithm"},
      {"Log[2, x] == 3", "log2(x) = 3", "read-logarithm-base"},
      {"x = max(1,5) + min(x, 1, 2)", "x = max(1, 5) + min(min(x, 1), 2)"},
      {"re(z) = im z + conj(z) + re^z", "re(z) = im(z) + conj(z) + r*e^z"},
      {"root(x, 5) = pow(x, 2)", "x^(1/5) = x^2"},
  });
}

TEST_CASE("bars") {
  check({
      {"||x|-1| = |x||y|", "abs(abs(x) - 1) = abs(x)*abs(y)"},
      {"|x-1|x = 2|x| + |y|", "abs(x - 1)*x = 2*abs(x) + abs(y)"},
      {"|x| - 2|y| = |-|x||", "abs(x) - 2*abs(y) = abs(-abs(x))"},
      {"|2|x|-1|", "abs(2*abs(x) - 1) = 0", "read-bars"},
      {"|x|y + 2|y|", "abs(x)*y + 2*abs(y) = 0", "read-bars"},
      {"ln|x| = |sin x|x", "ln(abs(x)) = abs(sin(x))*x"},
      {"|x|\n|y|", "abs(x) = 0; abs(y) = 0"},
  });
}

TEST_CASE("commas") {
  check({
      {"x^2 − 2,07x + 0,5", "x^2 - 2.07*x + 0.5 = 0", "read-decimal-comma"},
      {"0,5x = 1,250", "0.5*x = 1.25", "read-decimal-comma"},
      {"x = 1,000,000 + 1,000.5", "x = 1000000 + 1000.5", "read-thousands"},
      {"x = 1 000,5", "x = 1000.5", "read-decimal-comma"},
      {"sin(0,5x) = ln(1,5)", "sin(0.5*x) = ln(1.5)", "read-decimal-comma"},
      {"x = max(1,5; 2)", "x = max(1.5, 2)", "read-decimal-comma"},
      {"x+y=3,2x-y=0", "x + y = 3; 2*x - y = 0", "read-separating-comma"},
      {"x=1,y=2", "x = 1; y = 2"},
      {"x^2=1; 0<1,5x<3", "x^2 = 1; 0 < 1.5*x; 1.5*x < 3", "read-decimal-comma"},
      {"x=y; 0<x<1,0<y<1", "x = y; 0 < x; x < 1; 0 < y; y < 1", "read-separating-comma"},
  });
}

TEST_CASE("coefficient lists") {
  check({
      {"[0, 0, 1, 0, -7, 7]", "x^3 - 7*x + 7 = 0"},
      {"[1 0 -7 7]", "x^3 - 7*x + 7 = 0"},
      {"[1,5]", "x + 5 = 0"},
      {"[1,000,-2]", "x^2 - 2 = 0"},
      {"[1 100 200]", "x^2 + 100*x + 200 = 0"},
      {"[1,5; 2]", "1.5*x + 2 = 0", "read-decimal-comma"},
      {"[1,5 -2,5]", "1.5*x - 2.5 = 0", "read-decimal-comma"},
      {"[-1,\n 1/2,\n 1 + i]; x > 0", "-x^2 + (1/2)*x + (1 + i) = 0; x > 0"},
      {"[x -7]", "x - 7 = 0"},
  });
}

TEST_CASE("conditions and ranges") {
  check({
      {"tan x = x; 0 <= x <= 20", "tan(x) = x; 0 <= x; x <= 20"},
      {"sin t; t in [0,2pi)", "sin(t) = 0; t >= 0; t < 2*pi"},
      {"x; x in [0,5; 1,5]", "x = 0; x >= 0.5; x <= 1.5", "read-decimal-comma"},
      {"x; x in [0, 1,5]", "x = 0; x >= 0; x <= 1.5", "read-decimal-comma"},
      {"x; x in ]0,1[", "x = 0; x > 0; x < 1"},
      {"x; x ∈ [0;+∞[", "x = 0; x >= 0"},
      {"x; x ∈ ℝ", "x = 0"},
      {"x; ln(x) < inf", "x = 0; atan(ln(x)) < 2"},
      {"x^2 = i; x in (-inf, inf)", "x^2 = i; atan(x) < 2"},
      {"x = y; x, y > 0", "x = y; x > 0; y > 0"},
      {"x^2-4=0, x≠2", "x^2 - 4 = 0; x != 2"},
  });
}

TEST_CASE("statements") {
  check({
      {"x + y = 3 and xy = 2", "x + y = 3; x*y = 2"},
      {"solve x^2 = 4 for x.", "x^2 = 4"},
      {"roots of x^2 - 4 (x > 0)", "x^2 - 4 = 0; x > 0"},
      {"solve(x^2 = 4, x)", "x^2 = 4"},
      {"Solve[{x + y == 3, x == y}, {x, y}]", "x + y = 3; x = y"},
      {"solve x^2 = 4 for x > 0", "x^2 = 4; x > 0"},
      {"solve ax = 1; a = 2 for x", "a*x = 1; a = 2", "read-as-letters"},
      {"{ x + y = 3\n x - y = 1", "x + y = 3; x - y = 1"},
      {"x^2 +\n 1 = y\r\n-y = 2;", "x^2 + 1 = y; -y = 2"},
      {"x = y = 2", "x = y; y = 2", "read-chain"},
      {"\uFEFF# a cubic\r\n\r\nx^3 # of x\r\n", "x^3 = 0"},
      {"f(x) = x^2 - 2", "x^2 - 2 = 0", "read-definition"},
      {"f(x) = x^2 - 2; f(x) = 0", "x^2 - 2 = 0"},
      {"f(x) = x^2 - 2 = 7", "x^2 - 2 = 7"},
      {"f(t + 1) = 3 where f(x) = 2x^2", "2*(t + 1)^2 = 3"},
      {"f(x) = x^2; g(x) = f(x) + 1; g(f(y)) = y", "(y^2)^2 + 1 = y"},
      {"x(y) = x + y", "x*y = x + y", "read-product"},
  });
}

TEST_CASE("text from documents") {
  check({
      {"x³ − 7x⁻¹ = x₁ × 2 ÷ π", "x^3 - 7*x^(-1) = x1*2/pi"},
      {"𝑥³ –\u200B7·𝑥\u00A0＋ ７𝜃", "x^3 - 7*x + 7*θ = 0"},
      {"√x + ∛(x+1) = 2√3", "sqrt(x) + cbrt(x + 1) = 2*sqrt(3)"},
      {"³√x = x²√3", "cbrt(x) = x^2*sqrt(3)"},
      {"√(x+1)²", "sqrt(x + 1)^2 = 0", "read-argument"},
      {"√2x", "sqrt(2)*x = 0", "read-argument"},
      {"½x = 2½", "(1/2)*x = 2 + 1/2", "read-mixed-number"},
      {"sin²x + sin⁻¹x = e²ˣ + x²y", "sin(x)^2 + asin(x) = e^(2*x) + x^2*y"},
      {"log₂x = log₁₀(x)", "log2(x) = log10(x)"},
  });
}

TEST_CASE("LaTeX") {
  check({
      {R"($\frac{x^{2}}{2} = \sqrt[3]{27}$)", "(x^2)/2 = cbrt(27)"},
      {R"(\frac12x = \frac\pi2 + \frac{1}x + \sqrt2)", "(1/2)*x = pi/2 + 1/x + sqrt(2)"},
      {R"(\left(x+1\right)\cdot 2 = a\sin\theta)", "(x + 1)*2 = a*sin(θ)"},
      {R"(\operatorname{sgn}(x) = \mathrm{e}^{x}, \quad x \le 1{,}5)", "sign(x) = e^x; x <= 1.5",
       "read-decimal-comma"},
      {R"(\sin{2}x)", "sin(2)*x = 0", "read-argument"},
      {R"($x^23$)", "x^23 = 0", "read-latex-script"},
      {R"(\sin\frac{x}{2} = \sin^{2}{\left(x \right)} + \log_{2} x)", "sin(x/2) = sin(x)^2 + log2(x)"},
      {R"(\left|2\left|x\right|\right| = \cos 60^\circ)", "abs(2*abs(x)) = cos(60*pi/180)"},
      {R"(\begin{cases} x + y = 3 \\ x - y = 1 \end{cases})", "x + y = 3; x - y = 1"},
      {"\\begin{align*}\nx\n+ y &= 3 & z &= 1 \\\\[2pt]\nx &= y\n\\end{align*}", "x + y = 3; z = 1; x = y"},
      {R"(\left\{\begin{array}{l} x = 1 \\ y = 2 \end{array}\right.)", "x = 1; y = 2"},
      {R"(solve $x^2 = 4$ for $x$)", "x^2 = 4"},
      {R"(\[ x = 1\,000 \text{ and } x \in \left]0, \infty\right[ \])", "x = 1000; x > 0"},
  });
}

TEST_CASE("text from programs") {
  check({
      {"x**3 - 7*x == np.sin(x) + math.pi", "x^3 - 7*x = sin(x) + pi"},
      {"Math.exp(x) === Math.E + np.log10(x)", "exp(x) = e + log10(x)"},
      {"Sin[x] == ArcTan[x]", "sin(x) = atan(x)"},
      {"2.*x.^2 = x./2.^x", "2*x^2 = x/2^x"},
  });
}

TEST_CASE("unknowns come in natural order") {
  CHECK(readProblem("x10 + x2 + θ + x + B + a + X").problem.unknowns ==
        std::vector<std::string>{"a", "B", "x", "x2", "x10", "X", "θ"});
  CHECK(readProblem("1 = 1").problem.unknowns == std::vector<std::string>{"x"});
  CHECK(readProblem("[1, 0, -2]; y = 1").problem.unknowns == std::vector<std::string>{"x", "y"});
  CHECK(readProblem("x = 2i").problem.complex);
  CHECK_FALSE(readProblem("f(a, b) = a; f(x, i) = 1").problem.complex);
  CHECK_FALSE(readProblem("x = 2I").problem.complex);
}
