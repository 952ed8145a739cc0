import { describe, expect, test } from "vitest";
import { load } from "../../web/library/index.ts";
import type { Options, Value } from "../../web/library/result.ts";
import { evaluate } from "../support/evaluate.ts";
import { seeded } from "../support/random.ts";

const racine = await load();
const values = (text: string, options: Options = {}) =>
  racine
    .solve(text, { terms: 0, ...options })
    .solutions.flatMap((solution) => Object.values(solution.values));
const forms = (text: string, options: Options = {}) => values(text, options).map((value) => value.exact);

/** Every form is linear in i, so two real values of i give its two parts. */
function partsOf(form: string): [number, number] {
  const [real, sum] = [evaluate(form, { i: 0 }), evaluate(form, { i: 1 })];
  return [real, sum - real];
}

function expectTrueForm(value: Value, text: string): void {
  expect(value.exact, `a form for ${value.decimal} in ${text}`).toBeTruthy();
  const [real, imaginary] = partsOf(value.exact ?? "");
  const miss = Math.hypot(real - Number(value.decimal), imaginary - Number(value.imaginary?.decimal ?? 0));
  expect(miss, `${value.exact} in ${text}`).toBeLessThan(1e-6);
}

const { between } = seeded(1841);
const any = () => `(${between(-9, 9)})`;
const positive = () => between(1, 9);
const notZero = () => `(${positive() * (between(0, 1) * 2 - 1)})`;
const polynomial = (degree: number, u = "x") =>
  Array.from({ length: degree + 1 }, (_, k) =>
    k === 0 ? notZero() : `${k === degree ? positive() : any()}*(${u})^${k}`,
  ).join(" + ");

function reciprocal(half: number): string {
  const product = [1, 1, -1, 2][between(0, 3)];
  return `x^${half}*(${polynomial(half, `x + (${product})/x`)})`;
}

const KINDS: [name: string, complex: boolean[], make: () => string][] = [
  ["cubics", [false, true], () => polynomial(3)],
  ["quartics", [false, true], () => polynomial(4)],
  ["quadratics in a shifted power", [false, true], () => polynomial(2, `(2x + ${any()})^${between(2, 5)}`)],
  ["cubics in a power", [false, true], () => polynomial(3, `x^${between(2, 3)}`)],
  ["reciprocal polynomials", [false, true], () => reciprocal(between(2, 4))],
  ["roots of constants", [true], () => `(x + ${any()}*i)^${between(3, 6)} = ${notZero()}*pi + ${any()}*i`],
  ["cubics with an irrational term", [false, true], () => `${polynomial(3)} = pi`],
  ["cubics with complex terms", [true], () => `x^3 + ${notZero()}*i*x + ${notZero()} = 0`],
  ["cubics in an exponential", [false, true], () => polynomial(3, "e^x")],
  ["cubics in a sine", [false], () => polynomial(3, "3*sin(2x + 1)")],
  ["quartics in a logarithm", [false], () => polynomial(4, "4*ln(x)")],
  [
    "lines against exponentials",
    [false],
    () => `${notZero()}*x + ${any()} = ${between(2, 5)}^(${notZero()}*x/4)`,
  ],
  [
    "powers times exponentials",
    [false],
    () => `(x + ${any()})^${between(1, 3)}*e^(${notZero()}*x/4) = ${notZero()}`,
  ],
  ["lines against logarithms", [false], () => `${notZero()}*x/4 + ${any()} = ln(${positive()}*x + ${any()})`],
];

describe("random problems", () => {
  test.each(KINDS)("each root of %s has a form, and that form has its value", (_, modes, make) => {
    let count = 0;
    for (let round = 0; round < 12; round++) {
      const text = make();
      for (const value of modes.flatMap((complex) => values(text, { complex }))) {
        expectTrueForm(value, text);
        count++;
      }
    }
    expect(count).toBeGreaterThan(5);
  });
});

describe("as books write them", () => {
  test.each([
    ["2x^2 + 3x = 1", ["(-3 - sqrt(17))/4", "(-3 + sqrt(17))/4"]],
    ["x^2 + sqrt(2) x = 1; x > 0", ["(sqrt(6) - sqrt(2))/2"]],
    ["x^3 = 1/500", ["cbrt(2)/10"]],
    ["x^3 - 6x - 6", ["cbrt(4) + cbrt(2)"]],
    ["x^3 - 3x + 1", ["2*cos(8*pi/9)", "2*cos(4*pi/9)", "2*cos(2*pi/9)"]],
    ["x^6 - 2x^3 - 1", ["-cbrt(sqrt(2) - 1)", "cbrt(1 + sqrt(2))"]],
    ["x^4 + 4x = 1; x > 0", ["(-sqrt(2) + sqrt(4*sqrt(2) - 2))/2"]],
    ["x e^x = 2", ["lambertw(2)"]],
    ["x^2 = 2^x", ["-2*lambertw(ln(2)/2)/ln(2)", "2", "4"]],
    ["x + ln x = 2", ["lambertw(e^2)"]],
    ["e^x = 3x", ["-lambertw(-1/3)", "-lambertw(-1/3, -1)"]],
  ])("%s", (text, expected) => expect(forms(text)).toEqual(expected));

  test("the fifth roots of unity", () => {
    expect(forms("x^5 = 1", { complex: true })).toContain("(-1 + sqrt(5))/4 + sqrt(10 + 2*sqrt(5))/4*i");
  });
});

describe("through other steps", () => {
  test.each([
    "x^x = 5",
    "x ln(x)^2 = 1",
    "sin(x) e^(sin x) = 1",
    "(x e^x - 2)(x^3 + x - 1) = 0",
    "acos(x) = atan(x)",
    "cos(3x) + cos(x) = 1/3",
    "(x + 1)^(2/3) + x = 3",
    "abs(x)^3 + x = 1",
    "x^4 + x = pi",
    "y = e^x; y^3 + y = 1",
    "x^2 + y^2 = 4; x y + x = 1",
    "x^100 - 2x^50 = 1",
  ])("%s", (text) => {
    const found = values(text);
    expect(found).not.toEqual([]);
    for (const value of found) expectTrueForm(value, text);
  });

  test("roots that doubles cannot tell apart keep their own forms", () => {
    const roots = values("(x^2 - 2)^2 = 1e-60 x", { digits: 50 });
    expect(roots).toHaveLength(2);
    for (const root of roots)
      expect(values(`x = ${root.exact}`, { digits: 50 })[0].decimal).toBe(root.decimal);
  });

  test.each(["x^5 - x - 1", "cos x = x", "x^2 + 1 = 3^x + x^3", "e^x = ln x + 3"])(
    "%s has no form",
    (text) => {
      expect(forms(text).filter((form) => form && /[a-z]/.test(form))).toEqual([]);
    },
  );
});
