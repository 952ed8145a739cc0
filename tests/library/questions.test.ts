import { describe, expect, test } from "vitest";
import { load, type Options, type Result } from "../../web/library/index.ts";
import { seeded } from "../support/random.ts";

const racine = await load();
const solve = (text: string, options: Options = {}) => racine.solve(text, { digits: 6, ...options });
const codes = ({ notes }: Result) => notes.map(({ code }) => code);
const found = ({ solutions, sought }: Result) =>
  solutions.map(({ values }) => sought.map((name) => `${name}=${values[name].decimal}`).join(" ")).join("; ");

function expectAnswer(text: string, expected: string) {
  const result = solve(text);
  expect([result.status, found(result)]).toEqual(["complete", expected]);
  const again = solve(result.read);
  expect([again.read, found({ ...again, sought: result.sought })]).toEqual([result.read, expected]);
}

describe("names", () => {
  test.each([
    ["Re = 2000; f = 64/Re", "f=0.032"],
    ["M = pi/2; e = 0.8; M = E - e*sin(E)", "E=2.21193"],
    ["200*(1+i)^5 = 300", "i=0.0844718"],
    ["price = 3*qty + 2; price = 20", "qty=6"],
    ["pCO2 + 1 = 3", "pCO2=2"],
    ["Vmax = 10; Km = 2; 5 = Vmax S/(Km + S)", "S=2"],
    ["x[0] + x[1] = 3; x[0] - x[1] = 1", "x0=2 x1=1"],
    ["x(2) = 6", "x=3"],
    ["xy = 6; x = 2", "y=3"],
    ["x = 2e", "x=5.43656"],
    ["solve(ab^2 == 4, ab)", "ab=-2; ab=2"],
    ["profit(x) = 3x - 6; profit(x) = 9", "x=5"],
  ])("%s", expectAnswer);

  test("a note tells of the reading that was not taken, and the option takes it", () => {
    const text = "Re = 2000; f = 64/Re";
    expect(codes(solve(text))).toContain("read-as-name");
    expect(found(solve(text, { names: "letters" }))).toContain("R=735.759");
    expect(solve("ab = 6").unknowns).toEqual(["a", "b"]);
    expect(solve("ab = 6", { names: "words" }).unknowns).toEqual(["ab"]);
  });

  test.each(["sqr(x) = 2", "minimize x^2 - 2x", "foo(x) = 3x^2 + bar(x)"])("%s is still refused", (text) => {
    expect(() => solve(text)).toThrow(expect.objectContaining({ hint: expect.stringMatching(/\w/) }));
  });

  test("long names give the answers that letters give", () => {
    const { between, pick } = seeded(1836);
    const words = ["rate", "pCO2", "T_c", "velocity", "mass2", "gain_max", "depth", "price"];
    const term = (names: string[]) =>
      `${between(1, 9)}*${pick(["@", "@^2", "@^3", "exp(@/9)", "atan(@)"]).replace("@", pick(names))}`;
    for (let round = 0; round < 40; round++) {
      const first = between(0, words.length - 2);
      const text = pick([
        `${term(["x"])} - ${term(["x"])} + x = ${between(1, 9)}; x > -9; x < 9`,
        `x^2 + ${between(1, 5)}*y^2 = ${between(5, 30)}; ${between(1, 4)}*x - y = ${between(-4, 4)}`,
        `y = ${between(1, 9)}/4; ${term(["x"])} + ${term(["y"])} = ${between(9, 30)}`,
      ]);
      const names: Record<string, string> = { x: words[first], y: words[first + 1] };
      const rows = ({ solutions }: Result, name: (letter: string) => string) =>
        solutions
          .map(({ values }) => ["x", "y"].map((letter) => values[name(letter)]?.decimal).join())
          .sort();
      const [plain, renamed] = [text, text.replace(/\b[xy]\b/g, (letter) => names[letter])].map((each) =>
        solve(each),
      );
      expect(renamed.status, text).toBe(plain.status);
      expect(
        rows(renamed, (letter) => names[letter]),
        text,
      ).toEqual(rows(plain, (letter) => letter));
    }
  });
});

describe("givens", () => {
  test("are put in, so that the rest is a problem in one unknown", () => {
    const result = solve("a = 2; (x - a)^2 = 0", { method: "vincent" });
    expect(result).toMatchObject({ given: ["a"], givenAt: { a: [4, 5] }, sought: ["x"] });
    expect(result.solutions).toMatchObject([{ multiplicity: 2, values: { a: { exact: "2" } } }]);
    expect(result.working?.applies).toBe(true);
  });

  test.each([
    ["n = 2; x^n = 4", "x=-2; x=2"],
    ["a = 1/0; x = a", ""],
    ["a = 2; a = 3; x = a", ""],
  ])("%s", expectAnswer);

  test("do not count against the limit on unknowns", () => {
    const names = Array.from({ length: 30 }, (_, k) => `a${k}`);
    const text = `${names.map((name, k) => `${name} = ${k}`).join("; ")}; 2x = ${names.join(" + ")}`;
    expect(found(solve(text))).toBe("x=217.5");
  });

  test("an empty answer says what may have caused it", () => {
    expect(codes(solve("e^x = -1"))).toContain("constant-e");
    expect(codes(solve("a = 2; a = 3; x = a"))).toContain("false-statement");
  });
});

describe("scripts", () => {
  test.each([
    ["Solve[{x^2 == 4}, {x}]", "x=-2; x=2"],
    ["solve([x+y, y], [x, y])", "x=0 y=0"],
    [
      "from sympy import *\nx, y = symbols('x y', positive=True)\neq = Eq(x**2 + y**2, 25)\nprint(solve((eq, x - y - 1), (x, y)))",
      "x=4 y=3",
    ],
    [
      "from scipy.optimize import fsolve\ndef f(p):\n    u, v = p\n    return [u + v - 3,\n            u - v - 1]\nfsolve(f, [0, 0])",
      "u=2 v=1",
    ],
    [
      "import scipy.optimize as o\na, b = 1, 2\ndef f(x, c): return x**3 - a*x - b*c\no.brentq(f, 0, 5, args=(3,))",
      "x=2",
    ],
    ["clear; clc\n% two lines\nsyms u v\nS = solve([2*u + v == 0, u - v == 3], [u v])", "u=1 v=-2"],
    ["f = @(x) cos(x) - x;\nx = fzero(f, 1)", "x=0.739085"],
    ["(* turning points *) f[x_] := x^3 - 3 x; NSolve[f'[x] == 0, x]", "x=-1; x=1"],
    ["Solve[Log[x] == Log[E^2] - 2, x]", "x=1"],
    ["f := x -> x^2 - 2; fsolve(f(x) = 0, x = 0..2);", "x=1.41421"],
    ["eq1: x + y = 3$ eq2: x - y = 1$ solve([eq1, eq2], [x, y]);", "x=2 y=1"],
    ["x, y = var('x y')\nsolve([x + y == 6, x - y == 4], x, y)", "x=5 y=1"],
    ["using Symbolics\n@variables x y\nsymbolic_solve([x + y ~ 3, x - y ~ 1], [x, y])", "x=2 y=1"],
  ])("%j", expectAnswer);

  test.each([
    ["import numpy as np\nfor k in range(3):\n    x = 2", "for"],
    ["syms x\nfigure\nsolve(x == 1, x)", "figure"],
    ["from sympy import *\nx = Symbol('x')\na = 1\na = 2\nsolve(x - a, x)", "a = 2"],
  ])("%j is refused at its place", (text, place) => {
    expect(() => solve(text)).toThrow(expect.objectContaining({ start: text.indexOf(place) }));
  });

  test("a starting guess is dropped, with a note", () => {
    const result = solve("nsolve(x**2 - 2, 1)");
    expect(found(result)).toBe("x=-1.41421; x=1.41421");
    expect(result.notes.map(({ text }) => text).join()).toContain("guess");
  });
});

describe("sums, products and derivatives", () => {
  test.each([
    ["Sum(x**k, (k, 0, 3)) = 15", "x=2"],
    ["\\prod_{i=1}^{3} (x - i) = 0", "x=1; x=2; x=3"],
    ["1e5 = sum(599.5505251527569/(1 + r)^k, k, 1, 360); r > 0", "r=0.00500000"],
    ["irr([-100, 230, -132])", "r=0.1; r=0.2"],
    ["f(x) = x^4; f''(x) = 12", "x=-1; x=1"],
    ["n = 3; diff(x^n, x) = 12", "x=-2; x=2"],
    ["d/dx ln x = -1", ""],
    ["d/dx abs(x) = 0", ""],
  ])("%s", expectAnswer);

  test.each(["sum(x^k, k, 1, 100000) = 2", "sum(1/k^2, k, 1, inf) = x", "diff(e^x, x, 21) = 1"])(
    "%s is past a limit",
    (text) => expect(() => solve(text)).toThrow(expect.objectContaining({ name: "RacineError" })),
  );
});

describe("spellings of special functions", () => {
  test.each([
    ["x = -7 mod 3", "x=2"],
    ["x = 1 - 7 mod 3", "x=0"],
    ["x = 7 mod -3", "x=-2"],
    ["k = 2; binomial(x, k) = 3", "x=-2; x=3"],
    ["diff(atan2(x, x + 1), x) = 1", "x=-1; x=0"],
  ])("%s", expectAnswer);

  test.each(["x = ArcTan[1,2]", "x = Gamma[2,1]", "x = norm.cdf(1,2)", "x = sympy.jn(1, 2)"])(
    "%s is refused, and not misread",
    (text) => expect(() => solve(text)).toThrow(expect.objectContaining({ name: "RacineError" })),
  );

  test.each(["x = BESSELJ(2, 1)", "x = Round[5/2]", "x = sinc(1)"])(
    "%s says which meaning it has",
    (text) => {
      expect(codes(solve(text))).toContain("read-convention");
    },
  );
});

test("a constant alone has a value", () => {
  expect(solve("pi", { terms: 5 }).value).toMatchObject({
    decimal: "3.14159",
    exact: "pi",
    continuedFraction: { terms: ["3", "7", "15", "1", "292"] },
  });
  expect(solve("x - pi").value).toBeNull();
});
