import { describe, expect, test } from "vitest";
import { load } from "../../web/library/index.ts";
import type { Options, Result, Value } from "../../web/library/result.ts";

const racine = await load();
const solve = (text: string, options: Options = {}) => racine.solve(text, { complex: true, ...options });
const values = (result: Result) => result.solutions.flatMap((solution) => Object.values(solution.values));
const forms = (text: string) => values(solve(text)).map((value) => value.exact);
const place = (value: Value) => [Number(value.decimal), Number(value.imaginary?.decimal ?? 0)];

describe("complex roots", () => {
  test("real roots are as they are without the option", () => {
    const text = "(x^3 - 7x + 7)(x^2 - 7)(2x - 3)^2(x^4 + x + 1)";
    const digits = (value: Value) => [value.decimal, value.exact, value.continuedFraction?.terms];
    const real = values(solve(text, { complex: false }));
    const all = values(solve(text));
    expect(all).toHaveLength(10);
    expect(all.filter((value) => !value.imaginary).map(digits)).toEqual(real.map(digits));
  });

  test("conjugates mirror each other, and an imaginary root has real part 0", () => {
    const roots = values(solve("x^6 + 5x^4 + 6x^2 + 1", { digits: 60 }));
    expect(roots.map((root) => [root.decimal, root.lower, root.upper])).toEqual(
      Array(6).fill(["0", "0", "0"]),
    );
    const heights = roots.map((root) => root.imaginary?.decimal ?? "");
    const upper = heights.filter((height) => !height.startsWith("-"));
    expect(heights.filter((height) => height.startsWith("-")).sort()).toEqual(
      upper.map((h) => `-${h}`).sort(),
    );
  });

  test("complex coefficients keep their multiplicities", () => {
    const result = solve("(x - i)^3 (x + i)(x - 2)^2");
    expect(values(result).map((value) => value.exact)).toEqual(["2", "-i", "i"]);
    expect(result.solutions.map((solution) => solution.multiplicity)).toEqual([2, 1, 3]);
  });

  test.each([
    ["(x^2 + 1)/(x - i)", ["-i"]],
    ["x^4 = 1; x^2 + (1 - i)x - i", ["-1", "i"]],
    ["x^4 = 1; x != i; x != 1", ["-1", "-i"]],
    ["x^4 = 1; x > -5", ["-1", "1"]],
    ["x^4 = 1; x^2 < 0", ["-i", "i"]],
    ["x^6 = 1; re(x) > 1/2", ["1"]],
    ["x^4 = -4; re(x) <= im(x); im(x) >= 1", ["-1 + i", "1 + i"]],
    ["x^60 = 1; abs(x) < 1", []],
    ["x^2 = -1; abs(x) > -1", ["-i", "i"]],
    ["-6x^3 = 6x", ["0", "-i", "i"]],
    ["x = i/(x - x)", []],
    ["x = i; x != x", []],
  ])("%s is decided exactly", (text, expected) => {
    expect(solve(text).status).toBe("complete");
    expect(forms(text)).toEqual(expected);
  });

  test("an identity holds on the plane, less what is excluded", () => {
    const result = solve("x/x = 1; x != i");
    expect(result.status).toBe("infinite");
    expect(result.families[0]?.text).toMatch(/; x != 0; x - i != 0$/);
  });

  test("a spent budget leaves boxes that cover the roots", () => {
    const result = solve("x^100000 = 1");
    expect(result.status).toBe("partial");
    expect(values(result).map((value) => value.exact)).toEqual(["-1", "1"]);
    const [lower, upper] = (result.undecided[0]?.box["im(x)"] ?? []).map(Number);
    expect(lower).toBeLessThanOrEqual(-1);
    expect(upper).toBeGreaterThanOrEqual(1);
  });
});

describe("exact forms", () => {
  test.each([
    ["x^2 + x + 1", "-1/2 + sqrt(3)/2*i"],
    ["x^2 = -12", "2*sqrt(3)*i"],
    ["(2 + 3i)x = 5", "10/13 - 15*i/13"],
    ["x^3 = 2", "cbrt(2)"],
    ["x^7 = 5", "5^(1/7)*(cos(2*pi/7) + sin(2*pi/7)*i)"],
    ["(x - 1)^3 = 2", "1 + cbrt(2)"],
    ["x^4 - 10x^2 + 1", "sqrt(3) + sqrt(2)"],
    ["x^4 - 2x^2 - 1", "sqrt(sqrt(2) - 1)*i"],
  ])("%s has the root %s", (text, form) => {
    expect(forms(text)).toContain(form);
  });

  test.each([
    "x^5 = 32",
    "3x^6 = -2",
    "x^4 = -2",
    "x^12 = 1",
    "3x^4 + 5x^2 + 7",
    "x^4 + 3x^2 + 1",
    "(1 + i)x^2 = 2i",
    "x^2 + (1 + i)x + 3",
    "(2x + 1)^5 = 1/243",
  ])("each root of %s reads back", (text) => {
    for (const value of values(solve(text))) {
      const back = values(solve(`x = ${value.exact}`));
      expect(back.map(place)).toEqual([place(value).map((part) => expect.closeTo(part, 13))]);
    }
  });
});

describe("factors", () => {
  test.each([
    ["-6x^5 + 6x", "-6*x*(x - 1)*(x + 1)*(x^2 + 1)"],
    ["x^5 + x + 1; x != 0", "(x^2 + x + 1)*(x^3 - x^2 + 1)"],
    ["(x^50 + x + 3)(x^60 - 7x + 1)^2", "(x^50 + x + 3)*(x^60 - 7*x + 1)^2"],
  ])("of %s", (text, expected) => {
    for (const complex of [false, true]) expect(solve(text, { complex }).factorisation?.text).toBe(expected);
  });

  test("each root has its own minimal polynomial", () => {
    const minimal = values(solve("x^5 + x + 1")).map((value) => value.minimalPolynomial?.text);
    expect(minimal.sort()).toEqual([...Array(2).fill("x^2 + x + 1"), ...Array(3).fill("x^3 - x^2 + 1")]);
  });

  test("a small factor is found inside a polynomial too large to factor", () => {
    const result = solve("x^302 + 2x^301 + 7x^300 - x^3 - 3x^2 - 9x - 7");
    expect(result.solutions).toHaveLength(302);
    expect(result.factorisation).toBeNull();
    expect(values(result).flatMap((value) => value.exact ?? [])).toEqual([
      "-1 - sqrt(6)*i",
      "-1 + sqrt(6)*i",
    ]);
  });
});
