import { describe, expect, test } from "vitest";
import { exportResult, formats } from "../../web/library/export/exporters.ts";
import { type Family, load, type Value } from "../../web/library/index.ts";
import type { Language } from "../../web/library/language.ts";
import { familyProse, plainText } from "../../web/library/notation.ts";

const racine = await load();
const forms = (values: Record<string, Value>) =>
  Object.fromEntries(Object.entries(values).map(([name, { exact, decimal }]) => [name, exact ?? decimal]));
const dataOf = ({ text, base, steps }: Family) => [text, base && forms(base), steps?.map(forms)];
const familiesOf = (text: string, complex = false) => racine.solve(text, { complex, digits: 5 }).families;

describe("a periodic family", () => {
  test.each([
    ["sin x = 0", "x = pi*k", { x: "0" }, [{ x: "pi" }]],
    ["sin x = 0; y = 2x + 1", "x = pi*k; y = 1 + 2*pi*k", { x: "0", y: "1" }, [{ x: "pi", y: "2*pi" }]],
    ["sin y = 0; x = -y", "x = pi*k; y = -pi*k", { x: "0", y: "0" }, [{ x: "pi", y: "-pi" }]],
    ["sin x = 0; cos y = 1", "x = pi*k; y = 2*pi*m", { x: "0", y: "0" }, [{ x: "pi" }, { y: "2*pi" }]],
    ["sin x = 0; cos y = y", "x = pi*k; y = 0.73909...", { x: "0", y: "0.73909" }, [{ x: "pi" }]],
    ["exp z = 2i", "z = ln(2) + pi/2*i + 2*pi*i*k", { z: "ln(2) + pi/2*i" }, [{ z: "2*pi*i" }]],
    ["sin(x + y) = 0", "x = pi*k - y", undefined, [{ x: "pi" }]],
    ["sin(y - x) = 0", "x = pi*k + y", undefined, [{ x: "pi" }]],
    ["sin x = 0; y = x^2", "x = pi*k; y = (pi*k)^2", undefined, undefined],
    ["sin(-x/2) = 0; y = x^2 + i", "x = 2*pi*k; y = (2*pi*k)^2 + i", undefined, undefined],
  ])("of %s is %s", (text, ...data) => {
    expect(familiesOf(text).map(dataOf)).toEqual([data]);
  });

  test.each(["cos x = 1/2", "sin x = -1/2", "tan x = -1", "cot x = 1", "cos(2x) = 0", "sin(x + 10) = 0"])(
    "of %s is the same over the complex numbers",
    (text) => {
      const numbers = (complex: boolean) =>
        familiesOf(text, complex).map(({ base, steps }) => [
          base?.x.decimal,
          base?.x.imaginary,
          steps?.[0].x.decimal,
        ]);
      expect(numbers(false)).not.toEqual([]);
      expect(numbers(true)).toEqual(numbers(false));
    },
  );

  test("that is found in parts reads as one that is not", () => {
    expect(familiesOf("cot x = 1", true)).toEqual(familiesOf("tan x = 1", true));
  });

  test("that two factors give is listed once", () => {
    expect(familiesOf("(tan x - 1)(cot x - 1) = 0", true).map(({ text }) => text)).toEqual([
      "x = pi/4 + pi*k",
    ]);
  });

  test("that lies in another is left out", () => {
    const { families, solutions } = racine.solve(
      "sin(2x) + sin(x)/3 = 0.3; sin(y)(cos(y) - sin(3y)/2 - 0.1) = 0",
    );
    expect(families.map(({ steps }) => steps?.length)).toEqual(solutions.map(() => 2));
  });

  test("with no exact base still holds only solutions", () => {
    const { families, solutions } = racine.solve("sin x + cos(3x) = 0.3; y = -2x");
    expect([families.length, solutions.length]).toEqual([4, 4]);
    for (const { base, steps } of families) {
      const [x, y] = ["x", "y"].map(
        (name) => Number(base?.[name].decimal) + 7 * Number(steps?.[0][name].decimal),
      );
      expect(Math.sin(x) + Math.cos(3 * x)).toBeCloseTo(0.3, 10);
      expect(y).toBeCloseTo(-2 * x, 10);
    }
  });

  test("whose points are not evenly spaced lists one of them", () => {
    expect(racine.solve("sin x = 0; y = x^2 + 1").solutions.map(({ values }) => forms(values))).toEqual([
      { x: "0", y: "1" },
    ]);
  });
});

describe("an interval", () => {
  test("has its ends, and null at infinity", () => {
    expect(familiesOf("abs(x - 1/3) = x - 1/3")).toMatchObject([
      {
        interval: {
          unknown: "x",
          lower: { exact: "1/3" },
          upper: null,
          lowerClosed: true,
          upperClosed: false,
        },
      },
    ]);
  });

  test("that repeats has a step", () => {
    expect(familiesOf("sin x > 1/2; 0 = 0")).toMatchObject([
      {
        interval: { lower: { exact: "pi/6" }, upper: { exact: "5*pi/6" }, lowerClosed: false },
        steps: [{ x: { exact: "2*pi" } }],
      },
    ]);
  });

  test("that is narrow gets the digits that tell its ends apart", () => {
    const [{ interval }] = familiesOf("0 = 0; pi < x < pi + 1e-12");
    expect(interval?.lower?.decimal).not.toBe(interval?.upper?.decimal);
  });
});

test("ends, bases and steps have the digits that were asked for", () => {
  const dottie = "0.7390851332151606416553120876738734040134";
  const pi = "3.141592653589793238462643383279502884197";
  const [above] = racine.solve("x > cos x; 0 = 0", { digits: 40 }).families;
  expect([above.interval?.lower?.decimal, above.text]).toEqual([dottie, `x in (${dottie}..., inf)`]);
  const [{ base, steps, text }] = racine.solve("sin x = 0; cos y = y", { digits: 40 }).families;
  expect(text).toBe("x = pi*k; y = 0.73908513321516064166...");
  expect([base?.y.decimal, steps?.[0].x.decimal]).toEqual([dottie, pi]);
});

describe("the words of a family", () => {
  test.each([
    ["sin(x + y) = 0", "x = pi*k - y, for any integer k and any number y"],
    ["x + y = 1", "x = 1 - y, for any number y"],
    ["x + y = 1; y > 0", "every point where x = 1 - y; y > 0"],
    ["sin x = 0; y > 0", "every point where x = pi*k; y > 0, for some integer k"],
    ["x = x; y = y", "x in (-inf, inf); y in (-inf, inf)"],
  ])("of %s say what its letters range over", (text, words) => {
    expect(familiesOf(text).map((family) => plainText(familyProse(family, "en")))).toEqual([words]);
  });

  test.each(formats.filter((format) => format !== "json"))("in %s call a whole counter whole", (format) => {
    const result = racine.solve("sin x > 1/2; 0 = 0");
    const inOneLine = (language: Language) => exportResult(result, format, language).replaceAll("\n", " ");
    expect(inOneLine("en")).toMatch(/, for (any|some) integer (\$`?)?k/);
    expect(inOneLine("fr")).toMatch(/, pour (tout|un certain) entier (\$`?)?k/);
  });
});
