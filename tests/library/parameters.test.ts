import { describe, expect, test } from "vitest";
import { thresholdsOf } from "../../web/library/cases.ts";
import { type Case, load, type Result } from "../../web/library/index.ts";
import { evaluate, isInInterval } from "../support/evaluate.ts";
import { seeded } from "../support/random.ts";

const racine = await load();
const countOf = ({ status, solutions }: Result) => (status === "infinite" ? "infinite" : solutions.length);
const assigning = (values: Record<string, string>) =>
  Object.entries(values)
    .map(([name, value]) => `${name} = ${value}; `)
    .join("");

function holdsAt({ when, interval }: Case, values: Record<string, string>): boolean {
  if (interval) return isInInterval(evaluate(values[interval.unknown]), interval);
  return when === "" || racine.solve(assigning(values) + when).solutions.length === 1;
}

/** One case holds, and says what solving the problem with those values says. */
function expectAgreement(text: string, result: Result, values: Record<string, string>) {
  const where = assigning(values) + text;
  const holding = result.cases.filter((each) => holdsAt(each, values));
  expect(holding, where).toHaveLength(1);
  const direct = racine.solve(where, { terms: 0 });
  expect([direct.undecided, holding[0].count], where).toEqual([[], countOf(direct)]);
  const numbers = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, evaluate(value)]));
  for (const formulas of holding[0].solutions ?? []) {
    const isIt = (solution: Result["solutions"][number]) =>
      Object.entries(formulas).every(
        ([name, formula]) =>
          Math.abs(evaluate(formula, numbers) - Number(solution.values[name].decimal)) < 1e-6,
      );
    expect(direct.solutions.some(isIt), `${where}: ${JSON.stringify(formulas)}`).toBe(true);
  }
}

describe("formulas", () => {
  test("the general case comes first, and a zero coefficient is not forgotten", () => {
    const { status, parameters, cases } = racine.solve("solve a x + b = 0 for x");
    expect([status, parameters]).toEqual(["cases", ["a", "b"]]);
    expect(cases[0]).toMatchObject({ when: "a != 0", general: true, count: 1, solutions: [{ x: "-b/a" }] });
    expect(cases.map(({ count }) => count).sort()).toEqual([0, 1, "infinite"]);
  });

  test("a quadratic has the formula of the books", () => {
    expect(racine.solve("solve a x^2 + b x + c = 0 for x").cases[0].solutions).toEqual([
      { x: "(-b - sqrt(b^2 - 4*a*c))/(2*a)" },
      { x: "(-b + sqrt(b^2 - 4*a*c))/(2*a)" },
    ]);
  });

  test("a special value is a fraction, and a radicand starts with what is positive", () => {
    const formulas = racine.solve("solve x^2 + x + k = 0 for x").cases.flatMap(({ solutions }) => solutions);
    expect(formulas).toEqual([
      { x: "(-1 - sqrt(1 - 4*k))/2" },
      { x: "(-1 + sqrt(1 - 4*k))/2" },
      { x: "-1/2" },
    ]);
  });

  test.each([
    ["a x^2 + b x + c = 0", "x"],
    ["A = P exp(r t)", "t"],
    ["1/f = 1/u + 1/v", "v"],
    ["abs(x - a) = b", "x"],
    ["(x^2 - a^2)/(x - a) = b", "x"],
    ["x^2 - 2 a x + b = 0; x > 0", "x"],
    ["x^4 + a x^2 + b = 0", "x"],
    ["sqrt(x + a) = b", "x"],
    ["ln(a x + 1) = b", "x"],
    ["a x + b y = 1; c x + y = b", "x,y"],
  ])("of %s agree with solving at random and degenerate values", (text, wanted) => {
    const { pick } = seeded(1841);
    const result = racine.solve(text, { for: wanted });
    expect(result.status).toBe("cases");
    for (let round = 0; round < 30; round++) {
      const choices = ["0", "0", "1", "1", "-1", "2", "-2", "1/4", "7/3"];
      expectAgreement(
        text,
        result,
        Object.fromEntries(result.parameters.map((name) => [name, pick(choices)])),
      );
    }
  });
});

describe("one parameter", () => {
  test.each([
    ["x^3 - 3x = k", "x", ["-2", "2"]],
    ["e^x = k x", "x", ["0", "e"]],
    ["x^2 = k; x > 1", "x", ["1"]],
    ["x + floor(x) = k; 0 <= x < 2", "x", ["0", "1", "2", "3"]],
    ["x^sqrt(4) = k", "x", ["0"]],
    ["x^log10(1000) = k; x < 1", "x", ["1"]],
    ["k x^3 + x = 1", "x", ["-4/27", "0"]],
    ["sqrt(x + 1) = x + k", "x", ["1", "5/4"]],
    ["x^2 + y^2 = 1; y = x + k", "x,y", ["-sqrt(2)", "sqrt(2)"]],
    ["k x + y = 1; x + k y = 1", "x,y", ["-1", "1"]],
  ])("%s changes at its thresholds", (text, wanted, thresholds) => {
    const result = racine.solve(text, { for: wanted });
    expect(result.status).toBe("cases");
    expect(thresholdsOf(result).map(({ exact }) => exact)).toEqual(thresholds);
    for (const threshold of thresholds)
      for (const shift of ["", " - 1/1000", " + 1/1000", " - 3", " + 3"])
        expectAgreement(text, result, { k: threshold + shift });
  });

  test("counts of random polynomials agree with solving at and between their thresholds", () => {
    const { between, pick } = seeded(1854);
    const coefficient = () => `(${pick(["", "", "k + ", "-k + "])}(${between(-3, 3)}))`;
    for (let round = 0; round < 25; round++) {
      const sum = [4, 3, 2, 1].slice(between(0, 1)).map((power) => `${coefficient()}*x^${power}`);
      const text = `${sum.join(" + ")} = k${pick(["", "; x > 0", "; x <= 1", "; x != k"])}`;
      const result = racine.solve(text, { for: "x" });
      expect(result.status, text).toBe("cases");
      const rational = thresholdsOf(result).flatMap(({ rational, exact }) =>
        rational && exact ? exact : [],
      );
      for (const k of [...rational, ...Array.from({ length: 5 }, () => `${between(-500, 500)}/97`)])
        expectAgreement(text, result, { k });
    }
  });

  test.each([
    ["sin x = k x", "endless-thresholds"],
    ["x^(pi + e) = k", "exponent-unproved"],
  ])("what is not proved of %s is an undecided case", (text, reason) => {
    const { status, cases } = racine.solve(text, { for: "x" });
    expect(status).toBe("partial");
    expect(cases.find(({ count }) => count === null)?.reason?.code).toBe(reason);
  });

  test.each(["n = 3; sum(x^k, k, 1, n) = n", "n = 1; m = 2n; besselj(m, x) = n", "n = 3; diff(x^n, x) = n"])(
    "the given of %s shapes the problem, and cannot be varied",
    (text) => {
      expect(() => racine.solve(text, { vary: "n" })).toThrow(
        expect.objectContaining({ code: "vary-written-in" }),
      );
    },
  );

  test("a given can be varied", () => {
    expect(racine.solve("k = 2; diff(k x^2, x) = 1", { vary: "k" }).status).toBe("cases");
    const result = racine.solve("k = 2; x^2 = k - 1", { vary: "k" });
    expect(thresholdsOf(result).map(({ exact }) => exact)).toEqual(["1"]);
  });
});

test("with no unknown named, more letters than equations stay a curve", () => {
  expect(racine.solve("x^2 + k x + 1 = 0")).toMatchObject({
    status: "infinite",
    cases: [],
    solvableFor: ["x"],
  });
});

test("parameters are refused over the complex numbers", () => {
  expect(() => racine.solve("solve a x = 1 for x", { complex: true })).toThrow(/complex/);
});
