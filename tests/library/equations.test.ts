// Equations in one unknown, end to end. Decimal values were computed with mpmath.
import { describe, expect, test } from "vitest";
import { load } from "../../web/library/index.ts";
import type { Result } from "../../web/library/result.ts";

const racine = await load();

/** Each solution as its exact form or its first digits, with a multiplicity other than 1 after a colon. */
function summary({ solutions }: Result): string {
  const written = solutions.map(({ values: { x }, multiplicity }) => {
    // Forms in W have tests of their own, and here it is the digits that matter.
    const form = x?.exact?.includes("lambertw") ? null : x?.exact;
    const value = form ?? Number(x?.decimal).toPrecision(7);
    return multiplicity === 1 ? value : `${value}:${multiplicity}`;
  });
  return written.join(", ");
}

const COMPLETE: Record<string, Record<string, string>> = {
  "tails, by growth": {
    "x^2 = 2^x": "-0.7666647, 2, 4",
    "exp x = x^10": "-0.9127653, 1.118326, 35.77152",
    "exp(exp x) = x^100": "-1.003672, 1.028359, 5.092364",
    "2^x + 3^x = 5^x": "1",
    "exp x = 0": "",
    "tanh x = 1": "",
    "atan x + 1/x = pi/2": "",
    "(1 + 1/x)^x = e": "",
    "ln(1 + e^x) = x": "",
    "e^x + 1 + cos x": "",
    "cosh(sinh(cosh x)) = x": "",
    "4x/3 + 1 = asinh(x + 1)": "-0.2012043",
    "sin x + cos x = 1.5; x > 0": "",
  },
  "poles, jumps and holes": {
    "tan x = 0; x in [1, 7]": "pi, 2*pi",
    "sign(cos x - x) = 1/2": "",
    "sin(x)/x = 1": "",
    "sin(x)/x = 1/2": "-1.895494, 1.895494",
    "(1 - cos x)/x^2 = 1/2": "",
    "tan(x) cos(x) = 1": "",
    "(x^2 - pi)/(x - sqrt(pi))": "-sqrt(pi)",
    "x = 1/sin(pi)": "",
    "(cos x - x) ln(cos x - x) = 1; x > -1": "",
  },
  "edges of ranges and domains": {
    "sqrt x = sin x": "0:null",
    "x ln x = 0": "1",
    "x^x = 1/2": "",
    "x^(x + 1) = 0": "0:null",
    "(-2)^x = 4": "",
    "sin x = 0; x in (0, pi]": "pi",
    "sqrt(x + 1) = x - 1": "3",
    "sqrt(x - 1) + sqrt(1 - x) + x = 1": "1:null",
    "ln(x^2 - 1) = ln(x - 1)": "",
    "sqrt(cos x - x) = 0": "0.7390851:null",
    "x^2 = 2; x < sqrt(2)": "-sqrt(2)",
    "x^3 - 3x + 1; x > 2cos(2pi/9)": "",
    "cos x = x; cos x >= x": "0.7390851",
    "sin x = 0; x^2 = pi^2": "-pi, pi",
  },
  "multiple roots and near misses": {
    "sin x = x": "0:3",
    "e^x = e x": "1:2",
    "x ln x = -1/e": "1/e:2",
    "x + sin x = pi": "pi:3",
    "x^3 - 3pi x^2 + 3pi^2 x - pi^3": "pi:3",
    "cos(x - pi - e) = 1 + (x - pi - e)^2": "pi + e:2",
    "e^(x - 1e10) = 1 + x - 1e10": "10000000000:2",
    "cos(x)^2 - 2x cos x + x^2": "0.7390851:2",
    "sin(tan x) = tan(sin x); -1 < x < 1": "0:7",
    "cos x = 1 + 1e-40": "",
    "e^x = 1 + x - 1e-100": "",
    "e^x = 1 + x + 1e-100": "-1.414214e-50, 1.414214e-50",
  },
  "exact values": {
    "e^(2x) - 5e^x + 6": "ln(2), ln(3)",
    "2^x = 10": "ln(10)/ln(2)",
    "log2(x) + log2(x - 2) = 3": "4",
    "16^(-x) = -ln(x)/ln(16)": "1/4, 0.3642499, 1/2",
    "atan(2x) + atan(3x) = pi/4": "1/6",
    "abs(x - 1) + abs(x + 2) = 5": "-3, 2",
    "x = sin(pi/6)": "1/2",
  },
  "fractional and equal powers": {
    "5/(1+x)^0.3 + 5/(1+x)^1.3 + 5/(1+x)^2.3 + 105/(1+x)^3.3 = 98": "0.06908246",
    "(x^2 + 1)^(x^2) = (x^2 + 1)^(x + 6)": "-2, 0:2, 3",
    "(x - 3)^(x^2) = (x - 3)^(2x + 8)": "3:null, 4:2",
  },
  "cancellation far out, or near zero": {
    "ln(1 + e^x) = x + 10^-20": "46.05170",
    "(1 + 1/x)^x = 2.718281828459": "3.004598e+13",
    "x sin(1/x) = 1 - 10^-25": "-1.290994e+12, 1.290994e+12",
    "(1 - cos x)/x^2 = 1/2 - 10^-30": "-4.898979e-15, 4.898979e-15",
  },
  "a repeated part": {
    "sqrt(cos x - x) = cos x - x": "0, 0.7390851:null",
    "exp(cos x - x) = 1 + cos x - x": "0.7390851:2",
    "ln(x + sin x) = x + sin x - 1": "0.5109734:2",
  },
  "any scale": {
    "cos(1e200 x) = 1e200 x": "7.390851e-201",
    "cos(x/1e200) = x/1e200": "7.390851e+199",
    "1e-400 (e^x - 2 - x)": "-1.841406, 1.146193",
    "e^x + x = 1e1000": "2302.585",
    "sqrt(x - 1) + sin(x - 1) = 1e-100": "1.000000",
    "tan x = e^x; 199 < x < 200": "199.4911",
    "sin x = 0; 1e30 < x < 1e30 + 4": "318309886183790671537767526746*pi",
    "(x + 1)^100000 = x + 2": "-1.999907, 0.000006931530",
  },
};

describe.each(Object.entries(COMPLETE))("%s", (_kind, cases) => {
  test.each(Object.entries(cases))("%s", (text, expected) => {
    const result = racine.solve(text);
    expect([result.status, summary(result)]).toEqual(["complete", expected]);
    for (const { values } of result.solutions) {
      if (!values.x?.exact) continue;
      expect(racine.solve(`x = ${values.x.exact}`).solutions[0]?.values.x?.decimal).toBe(values.x.decimal);
    }
  });
});

test.each([
  ["sin x = 1/2", "x = pi/6 + 2*pi*k; x = 5*pi/6 + 2*pi*k"],
  ["sin k = 0", "k = pi*m"],
  ["tan(3x) = sqrt(3)", "x = pi/9 + pi*k/3"],
  ["3 sin x + 4 cos x = 5", "x = asin(3/5) + 2*pi*k"],
  ["sin x = sin(x + 1)", "x = pi/2 - 1/2 + pi*k"],
  ["sin x = 1/2; cos x > 0", "x = pi/6 + 2*pi*k"],
  ["abs(cos x) = cos x", "x in [-pi/2 + 2*pi*k, pi/2 + 2*pi*k]"],
  ["sin(x)^2 + cos(x)^2 = 1", "x in (-inf, inf)"],
  ["x/x = 1", "x in (-inf, 0); x in (0, inf)"],
  ["ln(x^2) = 2 ln x", "x in (0, inf)"],
  ["sqrt(x + 3 - 4sqrt(x - 1)) + sqrt(x + 8 - 6sqrt(x - 1)) = 1", "x in [5, 10]"],
  ["asin(sin x) = x", "x in [-pi/2, pi/2]"],
  ["acosh(cosh x) = x", "x in [0, inf)"],
  ["atan x + atan(1/x) = pi/2", "x in (0, inf)"],
])("%s has the families %s", (text, families) => {
  const result = racine.solve(text);
  expect([result.status, result.undecided]).toEqual(["infinite", []]);
  expect(result.families.map((family) => family.text).join("; ")).toBe(families);
});

test.each([
  ["tan x = x", ["endless-tail", "endless-tail"]],
  ["sin(1/x) = 0", ["solutions-accumulate"]],
  ["exp(cos x - x) = 1 + cos x - x - x^2 (cos x - x)^2", ["touches-zero"]],
])("%s is left partly undecided", (text, reasons) => {
  const { status, undecided } = racine.solve(text);
  expect([status, undecided.map(({ reason }) => reason.code)]).toEqual(["partial", reasons]);
});

test("an angle without bound gives the double roots of its nearest turns", () => {
  const { status, solutions } = racine.solve("sin(x^3 + x) = 1");
  const turns = solutions.map(({ values }) => {
    const x = Number(values.x?.decimal);
    return Math.round(1e6 * ((x ** 3 + x) / (2 * Math.PI) - 1 / 4)) / 1e6 + 0;
  });
  expect(status).toBe("partial");
  expect(turns).toContain(0);
  expect(turns).toEqual(turns.map((_, k) => Math.round(turns[0]) + k));
  expect(solutions.map(({ multiplicity }) => multiplicity)).toEqual(turns.map(() => 2));
});

test.each([
  ["tan x = x", true],
  ["x sin x = 1", true],
  ["sin(1/x) = x", true],
  ["e^x sin x = 1; x > 0", true],
  ["sin x + sin(sqrt(2) x) = 2", false],
  ["sin x = x/10^6", false],
  ["x sin x = 1; sin x > 1/2", false],
  ["x sin x = 1; x < 10^9; x > 0", false],
])("the roots of %s are proved to be endless: %s", (text, isProved) => {
  const { notes } = racine.solve(text, { effort: 0.05, terms: 0 });
  expect(notes.some(({ code }) => code === "infinitely-many")).toBe(isProved);
});

test("a spent budget and every snapshot cover the roots that they do not list", () => {
  const snapshots: Result[] = [];
  const options = { effort: 0.1, digits: 5, terms: 0, onProgress: (one: Result) => snapshots.push(one) };
  const last = racine.solve("sin x + sin(3x)/1e9 = 0; 0 < x < 1e6", options);
  expect(snapshots.length).toBeGreaterThan(0);
  for (const { status, solutions, undecided } of [...snapshots, last]) {
    const turns = solutions.map(({ values }) => Number(values.x?.decimal) / Math.PI);
    expect(turns.map(Math.round)).toEqual(turns.map((_, k) => k + 1));
    const [lower, upper] = (undecided[0]?.box.x ?? []).map((end) => Number(end.replace("inf", "Infinity")));
    expect(status).toBe("partial");
    expect(lower).toBeLessThanOrEqual((turns.length + 1) * Math.PI);
    expect(upper).toBeGreaterThanOrEqual(1e6);
  }
});

test("the digits of a root satisfy its equation", () => {
  const decimal = racine.solve("cos x = x", { digits: 2000 }).solutions[0]?.values.x?.decimal ?? "";
  expect(decimal).toMatch(/^0\.739085133215160641655312087673873404013411758900757464965680\d{1940}$/);
  expect(racine.solve(`x = 1; abs(cos(${decimal}) - ${decimal}) < 2e-2000`).solutions).toHaveLength(1);
});
